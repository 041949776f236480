"""Any exception as one message for the user."""

from reportgen._errors import ReportgenError


def describe(error: BaseException) -> str:
    if isinstance(error, ReportgenError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Не хватило памяти. Закройте другие программы и повторите запуск."
    if isinstance(error, OSError):
        return f"Система отказала в операции ({error}). Проверьте путь, права и место на диске."
    return (
        f"Сбой в программе ({type(error).__name__}: {error}). Сообщите о нём разработчикам; "
        "подробности покажет запуск одной записки с переменной окружения REPORTGEN_DEBUG=1."
    )
