// Runs the browser VS Code on loopback, with a throwaway profile that has circulant.vsix installed.
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../../support/setup.mjs";
import { RIG } from "./install.mjs";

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

export async function serveEditor({ settings = {}, restricted = false } = {}) {
  const profile = mkdtempSync(join(tmpdir(), "circulant-editor-"));
  const password = randomBytes(12).toString("hex");
  const extensions = join(profile, "extensions");
  mkdirSync(join(profile, "data", "User"), { recursive: true });
  writeFileSync(
    join(profile, "data", "User", "settings.json"),
    JSON.stringify({ ...SETTINGS, ...settings }),
  );
  writeFileSync(join(profile, "config.yaml"), `auth: password\npassword: "${password}"\n`, {
    mode: 0o600,
  });
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    TMPDIR: profile,
    XDG_DATA_HOME: profile,
    XDG_CONFIG_HOME: profile,
    XDG_CACHE_HOME: profile,
  };
  // These would override the address or the password, or hand the window to an editor that is already running.
  for (const name of [
    "PORT",
    "CODE_SERVER_HOST",
    "PASSWORD",
    "HASHED_PASSWORD",
    "VSCODE_IPC_HOOK_CLI",
    "CODE_SERVER_PARENT_PID",
  ])
    delete env[name];
  const args = [
    join(RIG, "node_modules", "code-server", "out", "node", "entry.js"),
    "--config",
    join(profile, "config.yaml"),
    "--user-data-dir",
    join(profile, "data"),
    "--extensions-dir",
    extensions,
    "--disable-telemetry",
    "--disable-update-check",
  ];
  execFileSync(process.execPath, [...args, "--install-extension", join(ROOT, "circulant.vsix")], {
    env,
  });
  const flags = [
    "--bind-addr",
    "127.0.0.1:0",
    "--disable-proxy",
    ...(restricted ? [] : ["--disable-workspace-trust"]),
  ];
  const server = spawn(process.execPath, [...args, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const stop = () => {
    process.off("exit", stop);
    try {
      // The whole group, so that the extension host and the language server go too.
      process.kill(-server.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on("exit", stop);
  const origin = await new Promise((resolve, reject) => {
    server.once("exit", (code) => reject(new Error(`The browser editor ended with code ${code}.`)));
    server.stdout.on("data", (text) =>
      /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(text)?.slice(1).forEach(resolve),
    );
  });
  /** `paths` are the workbench's start options, such as openFile. */
  const address = (folder, paths) => {
    const payload = Object.entries(paths).map(([option, path]) => [
      option,
      `vscode-remote://${new URL(origin).host}${path}`,
    ]);
    return `${origin}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`;
  };
  return {
    origin,
    password,
    profile,
    address,
    stop,
    installed: join(
      extensions,
      readdirSync(extensions).find((name) => name.startsWith("circulant.")),
    ),
  };
}
