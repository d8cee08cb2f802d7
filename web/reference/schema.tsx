import { Fragment, type VNode } from "preact";
import { Fold } from "../ui/fold.tsx";
import { nameIn, rangeOf, type Schema } from "./openapi.ts";

export const referenceAddress = (name: string): string => `#/api/${name}`;

const valuesOf = (schema: Schema): Schema | undefined =>
  typeof schema.additionalProperties === "object" && !schema.properties ? schema.additionalProperties : undefined;

function Either({ parts }: { parts: readonly (VNode | string)[] }): VNode {
  return (
    <>
      {parts.map((part, index) => (
        <Fragment key={index}>
          {index > 0 && " | "}
          {part}
        </Fragment>
      ))}
    </>
  );
}

/** A type in one line, with links to the named ones. */
export function TypeOf({ schema }: { schema: Schema }): VNode {
  const { $ref, items, anyOf, type = "any", format } = schema;
  const constants = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  const inner = items ?? valuesOf(schema);
  if ($ref) return <a href={referenceAddress(nameIn($ref))}>{nameIn($ref)}</a>;
  if (anyOf)
    return (
      <Either
        parts={anyOf.map((one, index) => (
          <TypeOf key={index} schema={one} />
        ))}
      />
    );
  if (constants) return <Either parts={constants.map((value) => JSON.stringify(value))} />;
  if (inner) {
    return (
      <>
        {items ? "array of " : "map of "}
        <TypeOf schema={inner} />
      </>
    );
  }
  const fallback = schema.default === undefined ? "" : `default ${JSON.stringify(schema.default)}`;
  return <>{[[type].flat().join(" | "), format, rangeOf(schema), fallback].filter(Boolean).join(", ")}</>;
}

interface MemberProps {
  name: string;
  schema: Schema;
  marks: readonly (string | false | undefined)[];
}

/** A field or a parameter. One that has fields of its own opens to them. */
export function Member({ name, schema, marks }: MemberProps): VNode {
  const nested = schema.items ?? valuesOf(schema) ?? schema;
  return (
    <li>
      <div class="member-name">
        <code>{name}</code>
        <small>{marks.filter(Boolean).join(", ")}</small>
      </div>
      <div>
        <span class="type">
          <TypeOf schema={schema} />
        </span>
        <p>{[schema.title, schema.description].filter(Boolean).join(". ")}</p>
      </div>
      {nested.properties && (
        <Fold title={`Fields of ${name}`} count={Object.keys(nested.properties).length}>
          {() => <Members schema={nested} />}
        </Fold>
      )}
    </li>
  );
}

export function Members({ schema: { properties = {}, required = [] } }: { schema: Schema }): VNode {
  return (
    <ul class="members">
      {Object.entries(properties).map(([name, schema]) => (
        <Member key={name} name={name} schema={schema} marks={[required.includes(name) && "required"]} />
      ))}
    </ul>
  );
}
