// Writes a command for cmd.exe so that the program receives each argument as it was given.

/** Backslashes are doubled before the closing quote, which they would otherwise escape. */
function inQuotes(text) {
  return `"${text.replace(/\\+$/, "$&$&")}"`;
}

/** cmd.exe expands %NAME% even in quotes, and its escape, ^, works only outside them. */
function quoted(argument) {
  if (argument.includes('"')) throw new Error(`Windows cannot pass on the argument ${argument}`);
  return argument.split("%").map(inQuotes).join("^%");
}

/** `command` is a bare name, and stays unquoted: a quoted batch file can lose its own folder. */
export function windowsCommandLine(command, args) {
  return [command, ...args.map(quoted)].join(" ");
}
