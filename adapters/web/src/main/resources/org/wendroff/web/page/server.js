// Calls the server, whose answer is lines of JSON: reports of progress, and then a result or an error.

import { encode } from "./sheet.js";

export const limits = { largestRequest: Number.POSITIVE_INFINITY };

/**
 * @template {keyof Calls} K
 * @param {K} name
 * @param {Sheet} sheet
 * @param {{query?: Record<string, string | number>, signal?: AbortSignal, onProgress?: (progress: Progress) => void}} options
 *   aborting the signal stops the server's work too
 * @returns {Promise<Calls[K]>}
 */
export async function call(name, sheet, { query = {}, signal, onProgress } = {}) {
  const body = encode(sheet);
  if (body.length > limits.largestRequest) throw tooLarge();
  const parameters = new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]));
  try {
    const response = await fetch(`call/${name}?${parameters}`, { method: "POST", body, signal });
    for await (const line of lines(response)) {
      const { progress, result, error } = JSON.parse(line);
      if (error) throw new Error(error);
      if (result) return result;
      onProgress?.(progress);
    }
  } catch (error) {
    // A failure of the network is a TypeError.
    if (!(error instanceof TypeError)) throw error;
  }
  throw new Error("the server does not answer; start 'wendroff explore' again on the same port");
}

export function tooLarge() {
  return new Error(
    `the problem passes the page's limit of ${limits.largestRequest / 1e6} MB; the command line takes more`,
  );
}

/** @param {Response} response */
async function* lines(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const complete = part.value.split("\n");
    complete[0] = rest + complete[0];
    rest = complete.pop() ?? "";
    yield* complete;
  }
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
