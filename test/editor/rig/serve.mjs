// Runs the browser VS Code on loopback, with a throwaway profile that has circulant.vsix in it.
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../support/setup.mjs";
import { editorNode, RIG } from "./install.mjs";

// Nothing here may go online or open a page of its own.
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "files.autoSave": "off",
  "chat.commandCenter.enabled": false,
};

// These would override the address or the password, or hand the window to a running editor.
const MISLEADING_VARIABLES = [
  "PORT",
  "CODE_SERVER_HOST",
  "PASSWORD",
  "HASHED_PASSWORD",
  "VSCODE_IPC_HOOK_CLI",
  "CODE_SERVER_PARENT_PID",
];

/** A new folder for all that the editor reads and writes. */
function makeProfile(settings, password) {
  const profile = mkdtempSync(join(tmpdir(), "circulant-editor-"));
  const user = join(profile, "data", "User");
  mkdirSync(user, { recursive: true });
  writeFileSync(join(user, "settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  const config = `auth: password\npassword: "${password}"\n`;
  writeFileSync(join(profile, "config.yaml"), config, { mode: 0o600 });
  return profile;
}

function environmentFor(profile) {
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    TMPDIR: profile,
    XDG_DATA_HOME: profile,
    XDG_CONFIG_HOME: profile,
    XDG_CACHE_HOME: profile,
  };
  for (const name of MISLEADING_VARIABLES) delete env[name];
  return env;
}

function argumentsFor(profile) {
  return [
    join(RIG, "node_modules", "code-server", "out", "node", "entry.js"),
    ...["--config", join(profile, "config.yaml")],
    ...["--user-data-dir", join(profile, "data")],
    ...["--extensions-dir", join(profile, "extensions")],
    "--disable-telemetry",
    "--disable-update-check",
  ];
}

/** Gives the folder that the extension is then in. */
function installExtension(profile) {
  const args = [...argumentsFor(profile), "--install-extension", join(ROOT, "circulant.vsix")];
  execFileSync(editorNode(), args, { env: environmentFor(profile) });
  const extensions = join(profile, "extensions");
  const folder = readdirSync(extensions).find((name) => name.startsWith("circulant."));
  return join(extensions, folder);
}

function startServer(profile, restricted) {
  const args = [...argumentsFor(profile), "--bind-addr", "127.0.0.1:0", "--disable-proxy"];
  if (!restricted) args.push("--disable-workspace-trust");
  return spawn(editorNode(), args, {
    env: environmentFor(profile),
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
}

/** Ends the server's whole group, so that the extension host and the language server go too. */
function killServer(server) {
  try {
    process.kill(-server.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

/** Resolves when the server listens. */
function originOf(server) {
  return new Promise((resolve, reject) => {
    server.once("exit", (code) => reject(new Error(`The browser editor ended with code ${code}.`)));
    server.stdout.on("data", (text) => {
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(text);
      if (found) resolve(found[1]);
    });
  });
}

/** `paths` are the workbench's start options, such as openFile. */
function addressOf(origin, folder, paths) {
  const remote = `vscode-remote://${new URL(origin).host}`;
  const payload = Object.entries(paths).map(([option, path]) => [option, remote + path]);
  return `${origin}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`;
}

/** With `restricted`, the workspace is not trusted. The editor runs until `stop`, or our exit. */
export async function serveEditor({ settings = {}, restricted = false } = {}) {
  const password = randomBytes(12).toString("hex");
  const profile = makeProfile(settings, password);
  const installed = installExtension(profile);
  const server = startServer(profile, restricted);
  const stop = () => {
    process.off("exit", stop);
    killServer(server);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on("exit", stop);
  const origin = await originOf(server);
  const address = (folder, paths) => addressOf(origin, folder, paths);
  return { origin, password, profile, address, stop, installed };
}
