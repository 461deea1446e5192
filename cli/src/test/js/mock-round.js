// A round whose servers answer as a test tells them, for what Java's servers never do.

import { createHash, generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { concat, utf8 } from "../../main/resources/org/haccle4j/internal/cli/web/client/bytes.js";
import {
  FieldReader,
  FieldWriter,
} from "../../main/resources/org/haccle4j/internal/cli/web/client/fields.js";
import {
  decrypt,
  encrypt,
} from "../../main/resources/org/haccle4j/internal/cli/web/client/hpke.js";

export const INT = { kind: "int", bits: 32, signed: true };
const PROGRAM = "ab".repeat(32);

const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
const x509 = (key) => key.export({ type: "spki", format: "der" }).toString("base64");
const newSigningKey = () => generateKeyPairSync("ec", { namedCurve: "P-256" });

export function newLink() {
  const { d, x, y } = newSigningKey().privateKey.export({ format: "jwk" });
  const key = Buffer.concat([d, x, y].map((number) => Buffer.from(number, "base64url")));
  return `https://survey.example/#v=1&name=Z%C3%BC+%26+Co&role=firm&key=${key.toString("base64url")}`;
}

export function parseSubmission(bytes) {
  const reader = new FieldReader(new Uint8Array(bytes), "The submission");
  reader.start("H4JS", 3);
  const [, , , sender] = [
    reader.hash(),
    reader.name(),
    reader.hash(),
    reader.name(),
    reader.name(),
  ];
  const sealedAt = reader.long();
  const lengths = reader.list(() => reader.count());
  reader.raw(2 * 32 + 2 * 4);
  const sealingKey = reader.block().subarray(-32);
  const info = sha256(reader.readSoFar());
  const shares = reader.list(() => reader.block());
  const id = sha256(reader.readSoFar()).toString("hex");
  return { sender, sealedAt, lengths, sealingKey, info, shares, id };
}

class MockServer {
  requests = [];
  /** Functions that answer the next requests, before the usual answers. */
  script = [];
  #signing = newSigningKey();
  #sealing = generateKeyPairSync("x25519");
  #http = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    this.requests.push({ url: request.url, headers: request.headers, body, at: Date.now() });
    const answer = await (this.script.shift() ?? this.#usual)(body, request.url);
    if (answer) {
      response.writeHead(answer.status ?? 200, answer.headers).end(answer.body);
    }
  });
  #usual = (body, url) =>
    url.endsWith("status")
      ? { body: '{"state": "open", "hasResult": false}' }
      : { body: this.receipt(parseSubmission(body)) };

  async start(name, t) {
    await once(this.#http.listen(0, "127.0.0.1"), "listening");
    t.after(() => this.#http.close().closeAllConnections());
    this.name = name;
    this.url = `http://127.0.0.1:${this.#http.address().port}/`;
    this.key = x509(this.#signing.publicKey);
    this.sealingKey = x509(this.#sealing.publicKey);
    return this;
  }

  sign(bytes) {
    return sign("sha256", bytes, { key: this.#signing.privateKey, dsaEncoding: "ieee-p1363" });
  }

  receipt(fields) {
    const { program = PROGRAM, round = "first", server = this.name, signer = this } = fields;
    const out = new FieldWriter().start("H4JA", 1).hash(program).name(round).name(server);
    out.name(fields.sender).hash(fields.id).long(fields.sealedAt);
    const signed = out.long(fields.latest ?? fields.sealedAt).bytes();
    return concat([signed, signer.sign(signed)]);
  }

  openShare(info, share) {
    const secret = Buffer.from(this.#sealing.privateKey.export({ format: "jwk" }).d, "base64url");
    return decrypt(secret, info, utf8(this.name), share);
  }
}

/** Two servers. A firm supplies `xs`, an `int[]`, and receives an `int`. */
export async function mockRound(t) {
  const servers = await Promise.all(["one", "two"].map((name) => new MockServer().start(name, t)));
  const firm = {
    name: "firm",
    isGroup: true,
    supplies: [{ name: "xs", type: { kind: "array", element: INT, slot: 0 } }],
    lengths: [null],
    receives: INT,
    singledOut: [],
  };
  const binding = { publicInputs: "00".repeat(32), receivers: [], groups: [] };
  return { version: 1, name: "first", program: { id: PROGRAM }, servers, roles: [firm], binding };
}

/** For the sender of this submission. The last of the leaves is the fault bit. */
export async function sealResult({ servers }, submission, leaves, fields = {}) {
  const { sender, sealingKey } = parseSubmission(submission.bytes);
  const { program = PROGRAM, round = "first", receiver = sender, party = "firm0" } = fields;
  const out = new FieldWriter().start("H4JR", 1).hash(program).name(round).hash("11".repeat(32));
  const header = out.name(receiver).name(party).integer(0).bytes();
  out.integer(servers.length);
  for (const [index, server] of servers.entries()) {
    const share = new FieldWriter();
    for (const leaf of leaves) {
      share.long(index === 0 ? leaf ^ 0x55n : 0x55n);
    }
    const ciphertext = await encrypt(sealingKey, sha256(header), utf8(server.name), share.bytes());
    out.block(concat([ciphertext, (fields.signer ?? server).sign(concat([header, ciphertext]))]));
  }
  return out.bytes();
}
