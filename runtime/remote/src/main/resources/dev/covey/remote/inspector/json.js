// JSON in which a whole number past 2^53 is a BigInt. JSON.parse would round it.

const TOKEN = /\s*("[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}:,]|[^\s[\]{}:,"]+)/y;

/** An object without a prototype, so that any text can be a key. */
export const record = (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null);

export function parse(text) {
  JSON.parse(text); // Refuses what is malformed, so that the code below need not.
  let position = 0;
  const next = () => {
    TOKEN.lastIndex = position;
    const token = TOKEN.exec(text)[1];
    position = TOKEN.lastIndex;
    return token;
  };
  const sequence = (end, item) => {
    const items = [];
    for (let token = next(); token !== end; token = next()) {
      if (token !== ",") items.push(item(token));
    }
    return items;
  };
  const member = (key) => {
    next();
    return [JSON.parse(key), value(next())];
  };
  const value = (token) => {
    if (token === "[") return sequence("]", value);
    if (token === "{") return record(sequence("}", member));
    const plain = JSON.parse(token);
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(plain) ? BigInt(token) : plain;
  };
  return value(next());
}

export function print(value) {
  if (typeof value === "bigint") return String(value);
  if (Object.is(value, -0)) return "-0.0";
  if (Array.isArray(value)) return `[${value.map(print)}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value ?? null);
  const members = Object.entries(value).filter(([, part]) => part !== undefined);
  return `{${members.map(([key, part]) => `${JSON.stringify(key)}:${print(part)}`)}}`;
}
