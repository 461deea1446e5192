import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

/** The command `survey` of the jar in HACCLE_JAR, once all of its `clients` have a link. */
export async function startSurvey(clients, ...args) {
  if (!process.env.HACCLE_JAR) {
    throw new Error("Set HACCLE_JAR to the path of haccle4j.jar.");
  }
  const scratch = mkdtempSync(join(tmpdir(), "haccle4j-"));
  const folder = join(scratch, "survey");
  const java = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", process.env.HACCLE_JAR];
  const child = spawn("java", [...java, "survey", "--folder", folder, ...args]);
  const ended = once(child, "close");
  const stop = async () => {
    child.kill();
    await ended;
    rmSync(scratch, { recursive: true });
  };
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text) => {
    log += text;
  });

  const links = new Map();
  for await (const line of createInterface(child.stdout)) {
    const [name, , link] = line.split("\t");
    if (links.set(name, link).size === clients) {
      break;
    }
  }
  child.stdout.resume();
  if (links.size < clients) {
    await stop();
    throw new Error(log);
  }

  /** Returns when the results are there. */
  const close = async () => {
    child.stdin.write("\n");
    while (!log.includes("The results are ready")) {
      if (log.includes("The round cannot close") || child.exitCode !== null) {
        throw new Error(log);
      }
      await Promise.race([once(child.stderr, "data"), ended]);
    }
  };
  return { links, web: join(folder, "web"), close, stop };
}
