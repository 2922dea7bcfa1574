// Runs the commands that are the server's own, so that any editor can offer them.
import {
  ErrorCodes,
  ResponseError,
  type Connection,
  type ExecuteCommandParams,
} from "vscode-languageserver";
import type { Question } from "../language/spec";
import { workspaceEdit, type Change } from "./code-actions";
import { SERVER_COMMANDS, type Target } from "./protocol";
import type { Workspace } from "./workspace";

export async function runCommand(
  params: ExecuteCommandParams,
  workspace: Workspace,
  connection: Connection,
): Promise<void> {
  const argument: unknown = params.arguments?.[0];
  const { board } = workspace;
  switch (params.command) {
    case SERVER_COMMANDS.compute:
      return questionsIn(argument, workspace).forEach((question) => board.compute(question));
    case SERVER_COMMANDS.cancel:
      return questionsIn(argument, workspace).forEach((question) => board.cancel(question));
    case SERVER_COMMANDS.applyFix: {
      const change = argument as Change | undefined;
      const isCurrent = change && workspace.file(change.uri)?.version === change.version;
      if (isCurrent)
        await connection.workspace.applyEdit(workspaceEdit(change, workspace.abilities));
      return;
    }
    // Some clients run a lens that is only a label.
    case "":
      return;
    default:
      throw new ResponseError(ErrorCodes.InvalidParams, "The server has no such command.");
  }
}

function questionsIn(argument: unknown, workspace: Workspace): Question[] {
  const target = argument as Target | undefined;
  return target?.spec ? workspace.questionsAt(target) : [];
}
