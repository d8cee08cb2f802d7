/** The parts of an OpenAPI 3.1 document that the reference shows. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  title?: string;
  description?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
}

export type Content = Record<string, { schema?: Schema }>;

interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  security?: unknown[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema?: Schema }[];
  requestBody?: { description?: string; content: Content };
  responses: Record<string, { description: string; content?: Content; headers?: Record<string, { description?: string }> }>;
}

type Paths = Record<string, Record<string, Operation>>;

export interface OpenApi {
  info: { version: string; description?: string };
  paths: Paths;
  webhooks?: Paths;
  components: { schemas: Record<string, Schema> };
}

export interface Endpoint extends Operation {
  method: string;
  path: string;
}

export function endpointsOf(paths: Paths = {}): Endpoint[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );
}

export const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf("/") + 1);

/** Such as `> 0, ≤ 3`. The bounds that only say "a safe integer" are left out. */
export function rangeOf({ minimum, exclusiveMinimum, maximum }: Schema): string {
  const bounds = Object.entries({ "≥": minimum, ">": exclusiveMinimum, "≤": maximum });
  return bounds
    .flatMap(([sign, bound]) => (bound === undefined || Math.abs(bound) >= Number.MAX_SAFE_INTEGER ? [] : `${sign} ${bound}`))
    .join(", ");
}

/** A request to paste into a shell, with `$NAME` for what the reader supplies. */
export function curlFor(origin: string, endpoint: Endpoint, { components }: OpenApi): string {
  const { method, path, security = [], parameters = [], requestBody, responses } = endpoint;
  const variable = (name: string): string =>
    `$${name
      .replace(/([a-z])([A-Z])/g, "$1_$2")
      .replaceAll("-", "_")
      .toUpperCase()}`;
  const body = requestBody?.content["application/json"]?.schema?.$ref;
  const fields = Object.entries(components.schemas[nameIn(body ?? "")]?.properties ?? {});
  const isSmall = fields.every(([, field]) => field.type === "string");
  const data = isSmall
    ? `'${JSON.stringify(Object.fromEntries(fields.map(([name]) => [name, "…"])))}'`
    : `@${nameIn(body ?? "").toLowerCase()}.json`;
  const lines = [
    `curl ${method === "GET" ? "" : `-X ${method} `}${"302" in responses ? "-L " : ""}"${origin}${path.replace(/\{(\w+)\}/g, (_, name: string) => variable(name))}"`,
    security.length > 0 && `-H "Authorization: Bearer $API_KEY"`,
    ...parameters.filter((one) => one.in === "header" && one.required).map(({ name }) => `-H "${name}: ${variable(name)}"`),
    body && `-H "Content-Type: application/json"`,
    body && `--data-binary ${data}`,
  ];
  return lines.filter(Boolean).join(" \\\n  ");
}
