import { commands, languages, window, workspace, type ExtensionContext } from "vscode";
import { COMMANDS, SERVER_COMMANDS, type Target } from "../../server/src/lsp/protocol";
import { copyForOeis, exportAs, exportDocument, exportSpec } from "./export-commands";
import { newSpec, openExample } from "./new-spec";
import { MatrixPanel, PANEL_TYPE } from "./panel";
import { Server } from "./connection";
import { statusItem } from "./status";
import { chooseSpec, isTarget } from "./targets";

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const own = (server = new Server(context));
  const panel = new MatrixPanel(context, own);
  /** A lens or a hover names its spec; the palette and keybindings mean the one at the cursor. */
  const onSpec =
    (action: (target: Target) => unknown) =>
    async (argument: unknown): Promise<unknown> => {
      const target = isTarget(argument) ? argument : await chooseSpec(own);
      return target && action(target);
    };
  const actions: Record<string, (argument: unknown) => unknown> = {
    [COMMANDS.exportMarkdown]: onSpec((target) => exportSpec(own, "markdown", target)),
    [COMMANDS.exportAs]: onSpec((target) => exportAs(own, target)),
    [COMMANDS.showMatrix]: onSpec((target) => panel.open(target, "matrix")),
    [COMMANDS.showSequence]: onSpec((target) => panel.open(target, "sequence")),
    [COMMANDS.switchToXml]: (uri) => {
      const document = workspace.textDocuments.find((each) => each.uri.toString() === uri);
      return document && languages.setTextDocumentLanguage(document, "xml");
    },
    "circulant.exportFileMarkdown": () => exportDocument(own, "markdown"),
    "circulant.copyForOeis": onSpec((target) => copyForOeis(own, target)),
    "circulant.compute": onSpec((target) =>
      commands.executeCommand(SERVER_COMMANDS.compute, target),
    ),
    "circulant.cancel": onSpec((target) => commands.executeCommand(SERVER_COMMANDS.cancel, target)),
    "circulant.newSpec": newSpec,
    "circulant.openTour": () => openExample(context, "tour.circ"),
    "circulant.restartServer": () => own.restart(),
    "circulant.showLog": () => own.showLog(),
  };
  context.subscriptions.push(
    ...Object.entries(actions).map(([id, action]) => commands.registerCommand(id, action)),
    window.registerWebviewPanelSerializer(PANEL_TYPE, {
      deserializeWebviewPanel: (restored, state) => panel.restore(restored, state),
    }),
    panel,
    statusItem(own),
  );
  await own.start();
}

export const deactivate = (): Promise<void> | undefined => server?.stop();
