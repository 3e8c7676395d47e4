#include "engine/documents/files/cell_format.h"

#include "engine/documents/text/number_text.h"
#include "engine/documents/text/unit_names.h"

#include <QDateTime>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace gradeline {

CellFormat CellFormat::ofCode(QString code) {
    static const QRegularExpression literals(QStringLiteral(R"("[^"]*"|[\\_*].|\[[^\]]*\])"));
    static const QRegularExpression dateLetters(QStringLiteral("[dmyhs]"));
    static const QRegularExpression decimals(QStringLiteral(R"(\.(0{1,9}))"));
    constexpr qsizetype longestCode = 255;
    code = code.left(longestCode).section(u';', 0, 0);
    static const QRegularExpression digits(QStringLiteral(R"(General|[#0][#0,.]*)"));
    static const QRegularExpression marks(QStringLiteral(R"(["\\ ]|[_*].|\[[^\]]*\])"));
    const QString shown = QString(code).remove(marks);
    const std::string after = shown.section(digits, 1).toStdString();
    code = code.remove(literals).toLower();
    if (code.contains(dateLetters) && !code.startsWith("standard"))
        return {Shows::Date};
    const bool percent = code.contains(u'%');
    return {percent ? Shows::Percent : Shows::Number, static_cast<int>(decimals.match(code).capturedLength(1)),
            shown.startsWith("1:") || shown.startsWith("1in") ? "1:" : "",
            after != "-" && kindOfUnit(after) ? after : ""};
}

CellFormat CellFormat::builtIn(int id) {
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58))
        return {Shows::Date};
    return {id == 9 || id == 10 ? Shows::Percent : Shows::Number, id == 2 || id == 4 || id == 10 ? 2 : 0};
}

std::string CellFormat::text(double value, bool from1904) const {
    constexpr double lastDay = 2'958'465;
    constexpr double secondsInDay = 86'400;
    if (shows == Shows::Date) {
        if (!(value >= 0.0 && value <= lastDay))
            return "#DATE!";
        const QDateTime time = (from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30))
                                   .startOfDay(QTimeZone::utc())
                                   .addSecs(std::llround(value * secondsInDay));
        return time.toString(value == std::floor(value) ? u"yyyy-MM-dd" : u"yyyy-MM-dd HH:mm").toStdString();
    }
    constexpr int digits = 15; // All that a spreadsheet keeps
    const double shown = shows == Shows::Percent ? 100.0 * value : value;
    std::string number = numberText(shown, digits);
    // The zeros of a pipe named 1.000 count.
    if (std::string padded = fixedText(shown, decimals); padded.starts_with(number))
        number = std::move(padded);
    return before + number + (shows == Shows::Percent ? "%" : after);
}

} // namespace gradeline
