import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The `chromium` on the PATH, which can reach only this machine. */
export function launchChromium(...flags) {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!executablePath) {
    throw new Error("These tests need chromium on the PATH.");
  }
  const args = [
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ...flags,
  ];
  return chromium.launch({ executablePath, args });
}
