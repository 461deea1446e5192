// Serves the page from its sources, with two servers whose state a test sets.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { mockRound, newLink, parseSubmission } from "./mock-round.js";

const WEB = new URL("../../main/resources/org/haccle4j/internal/cli/web/", import.meta.url);
const POLICY = "default-src 'self'; form-action 'none'";
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** `role` overrides what the mock's firm supplies and receives. */
export async function mockPage(t, role = {}, terms = {}) {
  const round = await mockRound(t);
  const http = createServer(async (request, response) => {
    const [, name, route] = /^\/(\w+)\/v1\/(\w+)$/.exec(request.url) ?? [];
    const desk = desks.find(({ server }) => server.name === name);
    const [status, body] = desk
      ? answer(desk, route, Buffer.concat(await request.toArray()))
      : [200, await file(request.url.slice(1))];
    response.writeHead(status, { "Content-Type": TYPES[extname(request.url)] ?? "text/html" });
    response.end(body);
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  t.after(() => http.close().closeAllConnections());
  const url = `http://127.0.0.1:${http.address().port}/`;
  const desks = round.servers.map((server) => ({ server, state: "open", held: [] }));
  const description = {
    ...round,
    program: { ...round.program, name: "com.example.FarmCensus.totals" },
    servers: round.servers.map((server) => {
      const { name, key, sealingKey } = server;
      return { name, key, sealingKey, url: `${url}${name}/` };
    }),
    roles: [{ ...round.roles[0], ...role }],
    colluders: 2,
    leastSubmissions: 1,
    canCloseOnOne: true,
    publicInputs: [],
    ...terms,
  };

  async function file(path) {
    if (path === "round.js") {
      return `import { joinRound } from "./client/join.js";
        export const round = ${JSON.stringify(description)};
        export const join = (link, options) => joinRound(round, link, { ...options, attempts: 1 });`;
    }
    return (await readFile(new URL(path || "index.html", WEB), "utf8")).replace("{{CSP}}", POLICY);
  }

  return {
    round,
    description,
    role: description.roles[0],
    url,
    desks,
    newLink: () => url + new URL(newLink()).hash,
    setAll: (fields) => desks.map((desk) => Object.assign(desk, fields)),
  };
}

/** A desk has a `state`, the submissions that it `held`, and maybe a `result` or a `failure`. */
function answer({ server, state, held, result, leftOut, failure }, route, body) {
  const refuse = (status, error) => [status, JSON.stringify({ error, message: "It says no." })];
  if (failure) return refuse(...failure);
  if (route === "result") return [200, result];
  if (route === "submissions") {
    if (state !== "open") return refuse(409, "closed");
    held.push(body);
    return [200, server.receipt(parseSubmission(body))];
  }
  const latest = held.length > 0 ? server.receipt(parseSubmission(held.at(-1))) : undefined;
  const receipt = latest && Buffer.from(latest).toString("base64");
  return [200, JSON.stringify({ state, receipt, leftOut, hasResult: Boolean(result) })];
}
