// Talks to the REST API.

import { askForToken } from "./token.js";

/** A refused or failed request. `errors` lists what was wrong with the input, if anything. */
export class RequestError extends Error {
  constructor(message, status, errors = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export const get = (path, query) => json("GET", path, query);
export const post = (path, body, query, signal) => json("POST", path, query, body, signal);
export const put = (path, body) => send("PUT", path, {}, body);
export const remove = (path) => send("DELETE", path);

/** The items of a list. */
export async function list(path, query) {
  return (await get(path, query)).items;
}

/** A route's address. An array in the query repeats its parameter. */
export function address(path, query = {}) {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, value]),
  );
  return `api/${path}${pairs.length > 0 ? "?" : ""}${new URLSearchParams(pairs)}`;
}

/** Gives the response if it is a success. Asks for the token when the server wants one. */
export async function send(method, path, query, body, signal) {
  const isJson = body !== undefined && !(body instanceof FormData);
  const response = await fetch(address(path, query), {
    method,
    headers: isJson ? { "Content-Type": "application/json" } : {},
    body: isJson ? JSON.stringify(body) : body,
    signal,
  }).catch(() => {
    throw new RequestError("The server does not answer. Check that it is still running.", 0);
  });
  if (response.status === 401 && (await askForToken())) {
    return send(method, path, query, body);
  }
  if (!response.ok) {
    throw await refusal(response);
  }
  return response;
}

async function json(method, path, query, body, signal) {
  return (await send(method, path, query, body, signal)).json();
}

async function refusal(response) {
  const { status } = response;
  const problem = await response.json().catch(() => ({}));
  const fallback =
    status === 413
      ? "That is more data than this server accepts at once."
      : `The server answered with status ${status}.`;
  return new RequestError(problem.detail ?? fallback, status, problem.errors);
}
