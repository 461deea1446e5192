// Runs `haccle4j survey` over HTTPS, from the jar that HACCLE_JAR names.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createHash, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const resource = (path) => fileURLToPath(new URL(`../resources/${path}`, import.meta.url));
const CERTIFICATE = resource("tls/ec-chain.pem");

/** Makes Chromium trust the test's certificate, and no other that it would refuse. */
export function trustFlag() {
  const key = new X509Certificate(readFileSync(CERTIFICATE)).publicKey;
  const hash = createHash("sha256").update(key.export({ type: "spki", format: "der" }));
  return `--ignore-certificate-errors-spki-list=${hash.digest("base64")}`;
}

export async function startSurvey(t, program, names, ...options) {
  assert.ok(process.env.HACCLE_JAR, "Set HACCLE_JAR to the path of haccle4j.jar.");
  const folder = mkdtempSync(join(tmpdir(), "survey"));
  const quoted = names.map((name) => `"${name.replaceAll('"', '""')}"\n`);
  writeFileSync(join(folder, "names.csv"), `name\n${quoted.join("")}`);
  const java = spawn("java", [
    ...["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", process.env.HACCLE_JAR],
    ...["survey", resource(program), "--folder", join(folder, "survey"), ...options],
    ...["--names", join(folder, "names.csv")],
    ...["--tls-cert", CERTIFICATE, "--tls-key", resource("tls/ec-pkcs8.pem")],
  ]);
  const ended = once(java, "close");
  t.after(async () => {
    java.kill("SIGKILL");
    await ended;
    rmSync(folder, { recursive: true });
  });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    java[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }

  async function until(stream, pattern) {
    while (!pattern.test(printed[stream])) {
      await Promise.race([
        once(java[stream], "data"),
        ended.then(() => assert.fail(`The survey ended:\n${printed.stderr}`)),
      ]);
    }
  }

  await until("stderr", /The survey is open/);
  await until("stdout", new RegExp(`(.*\n){${names.length + 1}}`));
  const rows = printed.stdout.trim().split("\n");
  const script = readFileSync(join(folder, "survey/web/round.js"), "utf8");
  return {
    links: new Map(rows.map((row) => row.split("\t")).map(([name, , link]) => [name, link])),
    servers: [...script.matchAll(/"url": ?"(.*?)"/g)].map(([, url]) => url),
    async close() {
      java.stdin.write("\n");
      await until("stderr", /The results are ready|cannot close/);
      assert.match(printed.stderr, /The results are ready/);
    },
  };
}
