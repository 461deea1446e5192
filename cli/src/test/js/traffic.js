// Records what browsers send, and searches it for secrets.

export class Traffic {
  #requests = [];

  record(page) {
    page.context().on("request", (request) => this.#requests.push(describe(request)));
    page.on("websocket", (socket) => this.#requests.push({ url: socket.url(), all: Buffer.of() }));
  }

  requests() {
    return Promise.all(this.#requests);
  }

  /** Those of the secrets that any request holds, in its address, its headers or its body. */
  async find(secrets) {
    const requests = await this.requests();
    const isSent = (bytes) => requests.some(({ all }) => all.includes(bytes));
    return secrets.filter((secret) => spellings(secret).some(isSent));
  }
}

async function describe(request) {
  const url = request.url();
  const body = request.postDataBuffer() ?? Buffer.of();
  const head = `${url}\n${JSON.stringify(request.headers())}\n`;
  return { url, body, all: Buffer.concat([Buffer.from(head), body]) };
}

/** A secret is a bigint, a string or bytes, and too long to occur by chance. */
function spellings(secret) {
  if (typeof secret === "bigint") {
    // The five lowest bytes are within any wider form.
    const low = Buffer.from(leaf(secret).subarray(3));
    return [`${secret < 0 ? -secret : secret}`, low, Buffer.from(low).reverse()];
  }
  if (typeof secret === "string") {
    const units = Buffer.from(secret, "utf16le");
    const leaves = [...secret].map((char) => leaf(BigInt(char.charCodeAt(0))));
    return [
      secret,
      encodeURIComponent(secret),
      units,
      Buffer.from(units).swap16(),
      Buffer.concat(leaves),
      Buffer.concat(leaves).swap64(),
    ];
  }
  // The last group of Base64 depends on what follows.
  const texts = ["hex", "base64", "base64url"].map((form) => secret.toString(form).slice(0, 40));
  return [secret, Buffer.from(secret).reverse(), ...texts];
}

export function leaf(number) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(number);
  return bytes;
}
