import { t } from "../text/text.ts";
import { choice, count, group, text } from "./fields.ts";

export const WORKS = {
  new: t("New building", "Нове будівництво", "Новое строительство", { de: "Neubau", nl: "Nieuwbouw" }),
  renovation: t("Renovation", "Реконструкція, термомодернізація", "Реконструкция", { de: "Umbau", nl: "Renovatie" }),
  existing: t("Existing building", "Наявний будинок", "Существующее здание", { de: "Bestand", nl: "Bestaande bouw" }),
};

export const STAGES = {
  design: t("Design", "Проєкт", "Проект", { de: "Projekt", nl: "Ontwerp" }),
  "as-built": t("As built", "Введення в експлуатацію", "Ввод в эксплуатацию", { de: "Wie gebaut", nl: "Oplevering" }),
  "in-use": t("In use", "Експлуатація", "Эксплуатация", { de: "In Betrieb", nl: "In gebruik" }),
};

const designer = group(t("Designer", "Розробник проєкту", "Разработчик проекта"), {
  name: text(t("Organisation", "Організація", "Организация")).optional(),
  address: text(t("Address", "Адреса", "Адрес")).optional(),
  phone: text(t("Telephone", "Телефон", "Телефон"), 60).optional(),
  responsible: text(t("Person responsible", "Відповідальний виконавець", "Ответственный исполнитель")).optional(),
});

export const generalSchema = group(t("Project", "Проєкт", "Проект"), {
  name: text(t("Name", "Назва", "Название")),
  address: text(t("Address", "Адреса", "Адрес")).optional(),
  reference: text(t("Project reference", "Шифр проєкту", "Шифр проекта"), 100).optional(),
  permit: text(t("Permit", "Номер дозволу", "Номер разрешения"), 100).optional(),
  work: choice(t("Kind of work", "Вид робіт", "Вид работ"), WORKS).optional(),
  stage: choice(t("Stage", "Стадія", "Стадия"), STAGES).optional(),
  yearBuilt: count(t("Year built", "Рік будівництва", "Год строительства"), 1000, 2200).optional(),
  designer: designer.optional(),
});
