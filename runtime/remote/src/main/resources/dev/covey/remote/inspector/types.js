// What the app says of its types, fetched once for each run of the app.
import { record } from "./json.js";
import { call } from "./rpc.js";

const known = new Map();

export const forgetTypes = () => known.clear();

/** A type that is loaded, or is part of one that is. */
export const typeOf = (path) => known.get(path);

export async function loadType(path) {
  if (!known.has(path)) {
    const described = await call("covey.describe", { type: path });
    Object.entries(described).forEach(([name, type]) => known.set(name, type));
  }
  return known.get(path);
}

/** A value to start from: the type's default, else one made of zeros and empty parts. */
export function initial(type, within = []) {
  if ("default" in type) return type.default;
  if (within.includes(type)) return null;
  const part = (field) =>
    "default" in field ? field.default : initial(typeOf(field.type), [...within, type]);
  switch (type.kind) {
    case "integer":
    case "float":
      return 0;
    case "boolean":
      return false;
    case "text":
      return "";
    case "duration":
      return { secs: 0, nanos: 0 };
    case "list":
    case "set":
      return [];
    case "map":
      return record([]);
    case "struct":
      return record(type.fields.map((field) => [field.name, part(field)]));
    case "tuple":
    case "vector":
      return type.fields.map(part);
    case "newtype":
      return part(type.fields[0]);
    case "form":
      return initial(typeOf(type.item), [...within, type]);
    case "enum": {
      const { name, data } = type.variants.find((each) => !each.data) ?? type.variants[0];
      return data ? { [name]: initial(data, [...within, type]) } : name;
    }
    default:
      return null;
  }
}

/** JSON has null for NaN and both infinities, so writing one back could change it. */
export function requireFinite(type, value) {
  if (isFinite(type, value)) return value;
  throw new Error("This would write back a number that is not finite. Give that one a value first.");
}

function isFinite(type, value) {
  if (value === null && type.kind !== "newtype") return type.kind !== "float";
  if (type.subclasses && Array.isArray(value)) return isFinite(typeOf(value[0]), value[1]);
  switch (type.kind) {
    case "list":
    case "set":
    case "map":
      return Object.values(value).every((item) => isFinite(typeOf(type.item), item));
    case "optional":
    case "form":
      return isFinite(typeOf(type.item), value);
    case "enum":
      return type.variants.every(
        ({ name, data }) => !data || !Object.hasOwn(value, name) || isFinite(data, value[name]),
      );
    default:
      return (type.fields ?? []).every((field, index) => {
        const key = type.kind === "struct" ? field.name : index;
        return isFinite(typeOf(field.type), type.kind === "newtype" ? value : value[key]);
      });
  }
}
