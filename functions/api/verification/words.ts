import { t } from "../../../shared/text/text.ts";

export const PAGE_LANGUAGES = { en: "English", uk: "Українська", ru: "Русский" };
export type PageLanguage = keyof typeof PAGE_LANGUAGES;

export const VERDICTS = {
  pass: t("The building meets the requirements", "Будівля відповідає вимогам", "Здание соответствует требованиям"),
  fail: t("The building does NOT meet the requirements", "Будівля НЕ відповідає вимогам", "Здание НЕ соответствует требованиям"),
  incomplete: t(
    "Compliance is NOT shown: data is missing",
    "Відповідність НЕ підтверджено: бракує даних",
    "Соответствие НЕ подтверждено: не хватает данных",
  ),
  calculated: t(
    "A calculation only: no requirement was checked",
    "Лише розрахунок: вимоги не перевірялися",
    "Только расчёт: требования не проверялись",
  ),
};

export const WORDS = {
  title: t("Passport verification", "Перевірка паспорта", "Проверка паспорта"),
  language: t("Language", "Мова", "Язык"),
  valid: t(
    "The record is valid: it has been neither superseded nor revoked.",
    "Запис чинний: його не замінено й не відкликано.",
    "Запись действительна: она не заменена и не отозвана.",
  ),
  superseded: t("This passport is superseded", "Цей паспорт замінено", "Этот паспорт заменён"),
  supersededOn: t(
    "A newer revision was registered on {date}. Ask for that one.",
    "Новішу редакцію зареєстровано {date} Запитайте її.",
    "Более новая редакция зарегистрирована {date} Запросите её.",
  ),
  revoked: t("This passport is revoked", "Цей паспорт відкликано", "Этот паспорт отозван"),
  revokedOn: t(
    "It was withdrawn on {date}. Do not rely on it.",
    "Його відкликано {date} Не покладайтеся на нього.",
    "Он отозван {date} Не полагайтесь на него.",
  ),
  unknown: t("No such passport was issued here", "Такий паспорт тут не видавали", "Такой паспорт здесь не выдавался"),
  unknownAdvice: t(
    "Check that the link is complete. If it is, do not rely on the document.",
    "Перевірте, чи посилання повне. Якщо так, не покладайтеся на документ.",
    "Проверьте, полная ли ссылка. Если да, не полагайтесь на документ.",
  ),
  record: t("Record", "Запис", "Запись"),
  runId: t("Run", "Розрахунок", "Расчёт"),
  registeredAt: t("Registered", "Дата реєстрації", "Дата регистрации"),
  registeredBy: t("Registered by", "Ким зареєстровано", "Кем зарегистрировано"),
  permit: t("Permit", "Номер дозволу", "Номер разрешения"),
  reference: t("Project reference", "Шифр проєкту", "Шифр проекта"),
  profile: t("Local requirements", "Місцеві вимоги", "Местные требования"),
  verdict: t("Verdict", "Висновок", "Заключение"),
  energyClass: t("Energy class", "Клас енергоефективності", "Класс энергоэффективности"),
  issuedAt: t("Issued", "Дата видачі", "Дата выдачи"),
  pending: t("Not issued yet", "Ще не видано", "Ещё не выдан"),
  failed: t("Not issued: printing failed", "Не видано: помилка друку", "Не выдан: ошибка печати"),
  hash: t("SHA-256 of the PDF", "SHA-256 файлу PDF", "SHA-256 файла PDF"),
  yourFile: t("Is your PDF the one issued?", "Чи саме цей PDF було видано?", "Тот ли PDF был выдан?"),
  choose: t(
    "Choose the file. It stays on your device: only its hash is sent.",
    "Оберіть файл. Він лишається на вашому пристрої: надсилається лише його хеш.",
    "Выберите файл. Он остаётся на вашем устройстве: отправляется только его хеш.",
  ),
  paste: t("The file's SHA-256", "SHA-256 вашого файлу", "SHA-256 вашего файла"),
  compare: t("Compare", "Порівняти", "Сравнить"),
  matches: t(
    "Your file is the one issued, byte for byte.",
    "Ваш файл побайтово збігається з виданим.",
    "Ваш файл побайтово совпадает с выданным.",
  ),
  differs: t("Your file is NOT the one issued", "Ваш файл НЕ той, що було видано", "Ваш файл НЕ тот, что был выдан"),
  differsAdvice: t(
    "It was changed, saved again, or belongs to another record. What follows is about the issued passport, not your file.",
    "Його змінено, перезбережено, або він належить до іншого запису. Далі йдеться про виданий паспорт, а не про ваш файл.",
    "Он изменён, пересохранён или относится к другой записи. Далее речь о выданном паспорте, а не о вашем файле.",
  ),
  scope: t(
    "The verdict rests on the data that was submitted. This page does not confirm that the building was built so.",
    "Висновок ґрунтується на поданих даних. Ця сторінка не підтверджує, що будівлю збудовано саме так.",
    "Заключение основано на поданных данных. Эта страница не подтверждает, что здание построено именно так.",
  ),
};
