/** The keys of an instance and of a result, from the JSON Schemas that `formats` ships. */
import { code, table } from "./markdown.js";
import { read } from "./repository.js";

interface Schema {
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
}

interface Key {
  readonly path: string;
  readonly schema: Schema;
  readonly isRequired: boolean;
}

const schemaOf = (name: string): Schema => JSON.parse(read(`packages/formats/schemas/${name}.schema.json`));

/** The keys under a schema that have a description. Of several forms, the first is the one that we write. */
function keysOf(schema: Schema, root: Schema, at = ""): Key[] {
  const form = schema.$ref ? root.$defs?.[schema.$ref.replace("#/$defs/", "")] : schema.anyOf?.[0];
  if (form) return keysOf(form, root, at);
  if (schema.items) return keysOf(schema.items, root, `${at}[]`);
  return Object.entries(schema.properties ?? {}).flatMap(([name, child]) => {
    const path = at ? `${at}.${name}` : name;
    const key = { path, schema: child, isRequired: schema.required?.includes(name) ?? false };
    return [...(child.description ? [key] : []), ...keysOf(child, root, path)];
  });
}

function meaningOf({ schema }: Key): string {
  return `${schema.description}${schema.enum ? ` One of ${schema.enum.map(code).join(", ")}.` : ""}`;
}

export function instanceKeys(): string {
  const root = schemaOf("instance");
  const rows = keysOf(root, root).map((key) => [code(key.path), meaningOf(key), key.isRequired ? "yes" : ""]);
  return table([["Key", "Meaning", "Required"], ...rows]);
}

/** The keys of a result that has a plan, less the insides of those that it repeats from the instance. */
export function resultKeys(): string {
  const root = schemaOf("result");
  const keys = keysOf(root.oneOf?.[0] ?? root, root).filter(({ path }) => !/^(units|goal|servers)\W/.test(path));
  return table([["Key", "Meaning"], ...keys.map((key) => [code(key.path), meaningOf(key)])]);
}
