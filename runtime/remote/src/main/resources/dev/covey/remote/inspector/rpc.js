// Calls the app that served the page.
import { parse, print } from "./json.js";

const PATIENCE_MS = 15000;

/** The app did not answer, as opposed to answering with an error. */
export class Unreachable extends Error {}

let nextId = 1;
let received = 0;

/** How many characters have arrived since this was last asked. */
export function takeReceived() {
  const count = received;
  received = 0;
  return count;
}

export async function call(method, params) {
  const headers = { "Content-Type": "application/json" };
  const token = /[#&]token=([^&]+)/.exec(location.hash);
  if (token) headers.Authorization = `Bearer ${decodeURIComponent(token[1])}`;
  const body = print({ jsonrpc: "2.0", id: nextId++, method, params });
  let response, text;
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    response = await fetch("./", { method: "POST", headers, body, signal });
    text = await response.text();
  } catch {
    throw new Unreachable("The app does not answer. The page will reconnect when it is back.");
  }
  if (response.status === 401) {
    throw new Unreachable("The app needs its token. Add #token=… to this page's address.");
  }
  received += text.length;
  const reply = text.startsWith("{") ? parse(text) : { error: { message: text } };
  if (reply.error) throw Object.assign(new Error(reply.error.message), { code: reply.error.code });
  return reply.result;
}
