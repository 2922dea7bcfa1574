// The entry that VS Code calls, under @vscode/test-electron and in the browser editor alike.
const { join } = require("node:path");
const { Mocha } = require("mocha");

exports.run = async () => {
  const mocha = new Mocha({ ui: "bdd", timeout: 120_000, color: false });
  mocha.addFile(join(__dirname, "extension.cjs"));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} editor tests failed`);
};
