// What the round is, who learns what, and what protects an answer.

/** @import { Client } from "../../client/api.js" */
/** @import { Round } from "../../client/description.js" */

import { el, hint, newId, p, quoted } from "../dom.js";
import { count, labelOf } from "../words.js";
import { answers } from "./role.js";

const MUTE_METHODS = ["Of", "Run", "Main", "Apply", "Compute", "Calculate"];
const LONGEST_SHOWN = 200;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[,:]|\b(?:true|false|null)\b/g;

/** @type {Record<string, string>} */
const WORDS = { ",": ", ", ":": ": ", true: "yes", false: "no", null: "none" };

/**
 * `com.example.WageSurvey.meanPay` is "Wage survey: mean pay".
 *
 * @param {Round} round
 */
export function titleOf({ program }) {
  const [owner, method = owner] = program.name.split(/[.$]/).slice(-2).map(labelOf);
  const addsNothing = method === owner || MUTE_METHODS.includes(method);
  return addsNothing
    ? owner
    : `${owner}: ${method.replace(/^.(?=\p{Ll})/u, (c) => c.toLowerCase())}`;
}

/**
 * @param {Round} round
 * @param {Client} client
 */
export function about(round, client) {
  const heading = el("h2", { id: newId() }, "About this round");
  const whose = answers(client) ? "your answer" : "an answer";
  const servers = round.servers.length;
  const enough = round.colluders < servers ? `any ${round.colluders}` : all(servers);
  return el(
    "section",
    { class: "about", "aria-labelledby": heading.id },
    heading,
    el("h3", {}, "Who gets a result"),
    receivers(round),
    p(
      `A result needs at least ${count(round.leastSubmissions, "answer")}. `,
      round.canCloseOnOne && el("strong", {}, "It could rest on one answer alone, and reveal it. "),
      "Any result tells something about the answers in it, and more so if they are few.",
    ),
    round.publicInputs.length > 0 && el("h3", {}, "Public settings"),
    ...round.publicInputs.map(setting),
    el("h3", {}, `What protects ${whose}`),
    p(
      `The browser splits ${whose} into ${servers} scrambled parts, and seals (encrypts) one for each server. `,
      "The servers work out the result together, without putting the parts back together.",
    ),
    p(
      `No server can read ${whose} alone, as long as all follow the agreed steps. `,
      `It could be read if ${enough} of them pooled their parts.`,
    ),
    el(
      "ul",
      {},
      ...round.servers.map(({ name, url }) =>
        el("li", {}, quoted(name), ` at ${new URL(url).host}`),
      ),
    ),
    el("h3", {}, "What is not protected"),
    el(
      "ul",
      {},
      el("li", {}, "The servers see who takes part, when, and from which network address."),
      el("li", {}, "You rely on whoever provides this page: a changed page could read everything."),
      el(
        "li",
        {},
        "Anyone with your link can act in your name. So could the organiser, who made it.",
      ),
      el(
        "li",
        {},
        "The organiser chooses the servers and who is invited, and could make people up.",
      ),
    ),
    el(
      "details",
      {},
      el("summary", {}, "Details to check"),
      hint("Program ", quoted(round.program.name), `, with the hash ${round.program.id}`),
      ...round.servers.map(({ name, key, sealingKey }) =>
        hint(quoted(name), ` signs with the key ${key} and receives with ${sealingKey}`),
      ),
    ),
  );
}

/** @param {Round} round */
export function receivers({ binding, roles }) {
  const named = binding.receivers.map(({ name, role }) => el("li", {}, ...party(name, role)));
  const groups = binding.groups.map((group) => {
    const isForAll = roles.some(({ name, receives }) => name === group && receives);
    const members = `${isForAll ? "Each" : "At least one"} ${labelOf(group).toLowerCase()}`;
    return el("li", {}, `${members} that takes part`);
  });
  return named.length + groups.length > 0 ? el("ul", {}, ...named, ...groups) : p("Nobody.");
}

/**
 * @param {string} name
 * @param {string} role
 */
export function party(name, role) {
  return [
    el("strong", { translate: "no" }, quoted(name)),
    name !== role && ` (${labelOf(role).toLowerCase()})`,
  ];
}

/** @param {number} servers */
function all(servers) {
  return servers === 2 ? "both" : `all ${servers}`;
}

/** @param {Round["publicInputs"][number]} input */
function setting({ name, text }) {
  const plain = text
    .replace(/^[[{](.+)[\]}]$/, "$1")
    .replace(JSON_TOKEN, (token) => WORDS[token] ?? JSON.parse(token));
  return plain.length <= LONGEST_SHOWN
    ? p(`${labelOf(name)}: `, quoted(plain))
    : el("details", {}, el("summary", {}, labelOf(name)), p(quoted(plain)));
}
