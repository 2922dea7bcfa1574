// Tries out the text of a statement before it is suggested.
import { parse } from "../parser";
import { Unreadable } from "../problems";
import { readStatement, type Statement } from "../statements";

/** Undefined unless the text is one statement that can be read. */
export function tryStatement(text: string): Statement | undefined {
  const statements = parse(text).blocks.flatMap((block) => block.statements);
  if (statements.length !== 1) return undefined;
  try {
    return readStatement(text, statements[0]);
  } catch (thrown) {
    if (thrown instanceof Unreadable) return undefined;
    throw thrown;
  }
}
