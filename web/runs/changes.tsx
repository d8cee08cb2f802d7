import type { ComponentChildren, VNode } from "preact";
import type { Changes } from "../../functions/api/contract/index.ts";
import { COMMON_CHECKS } from "../../shared/assessment/common-labels.ts";
import type { Labels } from "../../shared/assessment/standard.ts";
import { isRecord, toPath, valueAt } from "../../shared/model/pointer.ts";
import { findStandard } from "../../shared/standards/registry.ts";
import type { Locale } from "../../shared/text/locale.ts";
import { t, type Text } from "../../shared/text/text.ts";
import { fieldName } from "../../templates/components/wording.ts";
import { STATUSES, WORDS as RESULT_WORDS } from "../../templates/components/words.ts";
import { writeNumber } from "../form/numbers.ts";
import { PROJECT, shapeAt, type Shape } from "../form/shape.ts";
import { referenceLabel } from "../form/suggestions.ts";
import { useLocale } from "../language.ts";
import { designationOf, Outcome, VerdictLabel } from "../results/verdict-label.tsx";
import { runAddress } from "../route.ts";
import { runPath } from "../service/call.ts";
import { Awaited } from "../service/failure.tsx";
import { useResource } from "../service/requests.ts";
import { Fold } from "../ui/fold.tsx";
import { Notice } from "../ui/notice.tsx";
import { usePages } from "../ui/pager.tsx";
import { COMMON } from "../ui/words.ts";

const WORDS = {
  title: t("Changes since the last revision", "Зміни від попередньої редакції", "Изменения с прошлой редакции"),
  earlier: t("Open the earlier revision", "Відкрити попередню редакцію", "Открыть прошлую редакцию"),
  what: t("What", "Що", "Что"),
  before: t("Before", "Було", "Было"),
  after: t("After", "Стало", "Стало"),
  inputs: t("Inputs", "Вихідні дані", "Исходные данные"),
  outcomes: t("Checks with a new outcome", "Перевірки з іншим результатом", "Проверки с другим результатом"),
  values: t("Checks with new values only", "Перевірки, де змінилися лише значення", "Проверки, где изменились только значения"),
  same: t("The inputs are the same.", "Вихідні дані не змінилися.", "Исходные данные не изменились."),
  truncated: t(
    "There are more changes than are listed here.",
    "Змін більше, ніж тут наведено.",
    "Изменений больше, чем здесь приведено.",
  ),
};

type Comparison = [what: ComponentChildren, before: ComponentChildren, after: ComponentChildren];

function Compared<Item>({ items, compare }: { items: readonly Item[]; compare(item: Item): Comparison }): VNode {
  const { say } = useLocale();
  const { shown, pager } = usePages(items);
  return (
    <>
      <table class="records compared">
        <thead>
          <tr>
            {[WORDS.what, WORDS.before, WORDS.after].map((heading) => (
              <th key={heading.en} scope="col">
                {say(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(compare).map(([what, before, after], index) => (
            <tr key={index}>
              <th scope="row">{what}</th>
              <td>{before ?? "—"}</td>
              <td>{after ?? "—"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </>
  );
}

/** An input with every digit, its unit, and its choices in words. */
function inputText(locale: Locale, shape: Shape | undefined, value: unknown): string | undefined {
  const { say } = locale;
  if (typeof value === "number") return `${writeNumber(value, locale.language)}\u00a0${locale.unit(shape?.unit ?? "")}`.trim();
  if (typeof value === "boolean") return say(value ? COMMON.yes : COMMON.no);
  if (Array.isArray(value)) return value.map((item) => inputText(locale, shape?.item, item)).join(" | ");
  if (isRecord(value)) {
    const parts = Object.entries(value).map(([key, part]) => {
      const field = shape && shapeAt(shape, [key]);
      return `${field ? say(field.label) : key}: ${inputText(locale, field, part)}`;
    });
    return parts.join("; ");
  }
  if (typeof value !== "string") return undefined;
  const option = shape?.options.find(([key]) => key === value);
  return option ? say(option[1]) : shape ? referenceLabel(locale, shape, value) : value;
}

function compareInput(
  locale: Locale,
  project: unknown,
  { pointer, subject, before, after }: Changes["inputs"][number],
): Comparison {
  const shape = shapeAt(PROJECT, toPath(pointer));
  // A removed item's pointer is into the earlier project: in this one, another item may stand there.
  const isRemovedItem = after === undefined && /\/\d+$/.test(pointer);
  const name = isRemovedItem
    ? [subject, shape && locale.say(shape.label)].filter(Boolean).join(" › ")
    : fieldName({ ...locale, project }, pointer);
  return [name, inputText(locale, shape, before), inputText(locale, shape, after)];
}

function compareCheck(
  locale: Locale,
  project: unknown,
  { standard, id, subject, before, after }: Changes["checks"][number],
): Comparison {
  const labels: Labels["checks"] = { ...COMMON_CHECKS, ...findStandard(standard)?.labels.checks };
  const side = (state: typeof before): ComponentChildren => {
    if (!state) return undefined;
    const [actual, limit] = state.actual !== undefined && state.limit !== undefined ? locale.pair(state.actual, state.limit) : [];
    return (
      <>
        <Outcome status={state.status}>{locale.say(STATUSES[state.status])}</Outcome>
        <small>
          {actual &&
            `${actual} ${locale.unit(labels[id]?.unit ?? "")} (${locale.say(RESULT_WORDS.limit).toLowerCase()} ${limit})`}
        </small>
      </>
    );
  };
  const items = Object.values(isRecord(project) ? project : {})
    .filter(Array.isArray)
    .flat();
  const name =
    valueAt(
      items.find((item) => subject !== undefined && valueAt(item, "/id") === subject),
      "/name",
    ) ?? subject;
  const what = (
    <>
      {labels[id] ? locale.say(labels[id].label) : id}
      <small>{[name, designationOf(locale, standard)].filter(Boolean).join(" · ")}</small>
    </>
  );
  return [what, side(before), side(after)];
}

function Lists({ changes, project }: { changes: Changes; project: unknown }): VNode {
  const locale = useLocale();
  const { say } = locale;
  const { verdict, assessments, inputs, checks, truncated } = changes;
  const outcome = (side: Changes["assessments"][number]["before"]): ComponentChildren =>
    side && (
      <>
        <VerdictLabel verdict={side.verdict} /> {side.energyClass && <span class="tag">{side.energyClass}</span>}
      </>
    );
  const verdicts: Comparison[] = [
    [say(COMMON.verdict), outcome({ verdict: verdict.before }), outcome({ verdict: verdict.after })],
    ...assessments.map(({ standard, before, after }): Comparison => [
      designationOf(locale, standard),
      outcome(before),
      outcome(after),
    ]),
  ];
  const checkList = (title: Text, hasNewStatus: boolean): VNode | false => {
    const items = checks.filter(({ before, after }) => (before?.status !== after?.status) === hasNewStatus);
    return (
      items.length > 0 && (
        <Fold title={say(title)} count={items.length} startsOpen={hasNewStatus}>
          {() => <Compared items={items} compare={(change) => compareCheck(locale, project, change)} />}
        </Fold>
      )
    );
  };
  return (
    <div class="findings">
      {truncated && <Notice tone="warning" title={say(WORDS.truncated)} />}
      <Compared items={verdicts} compare={(row) => row} />
      <Fold title={say(WORDS.inputs)} count={inputs.length} startsOpen>
        {() =>
          inputs.length === 0 ? (
            <p>{say(WORDS.same)}</p>
          ) : (
            <Compared items={inputs} compare={(change) => compareInput(locale, project, change)} />
          )
        }
      </Fold>
      {checkList(WORDS.outcomes, true)}
      {checkList(WORDS.values, false)}
    </div>
  );
}

export function ChangesSince({ runId, earlier, project }: { runId: string; earlier: string; project: unknown }): VNode {
  const { say } = useLocale();
  const changes = useResource<Changes>(runPath(runId, "changes"));
  return (
    <section class="panel padded stack changes">
      <div class="spread">
        <h2>{say(WORDS.title)}</h2>
        <a href={runAddress(earlier)}>{say(WORDS.earlier)}</a>
      </div>
      <Awaited resource={changes} />
      {changes.value && <Lists changes={changes.value} project={project} />}
    </section>
  );
}
