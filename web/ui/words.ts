import { t } from "../../shared/text/text.ts";

/** Words that several parts of the page use. */
export const COMMON = {
  close: t("Close", "Закрити", "Закрыть"),
  cancel: t("Cancel", "Скасувати", "Отмена"),
  undo: t("Undo", "Скасувати зміну", "Отменить"),
  remove: t("Remove", "Видалити", "Удалить"),
  search: t("Search", "Пошук", "Поиск"),
  nothingFound: t("Nothing matches.", "Нічого не знайдено.", "Ничего не найдено."),
  loading: t("Loading…", "Завантаження…", "Загрузка…"),
  tryAgain: t("Try again", "Спробувати ще раз", "Повторить"),
  required: t("required", "обов’язкове", "обязательное"),
  yes: t("Yes", "Так", "Да"),
  no: t("No", "Ні", "Нет"),
  untitled: t("Untitled project", "Проєкт без назви", "Проект без названия"),
  apiKey: t("API key", "Ключ API", "Ключ API"),
  permit: t("Permit", "Номер дозволу", "Номер разрешения"),
  verdict: t("Verdict", "Висновок", "Заключение"),
  result: t("Result", "Результат", "Результат"),
  project: t("Project", "Проєкт", "Проект"),
  runs: t("Runs", "Реєстр", "Реестр"),
  importNotes: t("Notes from reading the file", "Примітки до читання файлу", "Примечания к чтению файла"),
};
