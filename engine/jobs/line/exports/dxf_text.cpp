#include "engine/jobs/line/exports/dxf_text.h"

namespace gradeline {
namespace {

constexpr std::size_t maximumDxfTextLength = 255;

/// The width of a letter includes this gap to its neighbours, half of it on each side.
constexpr double letterGap = 0.3;

/// These are the combining accents of Unicode, into which the Vietnamese letters decompose.
enum CombiningAccent : char16_t {
    GraveAccent = 0x0300,
    AcuteAccent = 0x0301,
    CircumflexAccent = 0x0302,
    TildeAccent = 0x0303,
    BreveAccent = 0x0306,
    HookAccent = 0x0309,
    HornAccent = 0x031B,
    DotBelowAccent = 0x0323
};

/// Joins each letter with its accents, and replaces the signs that the fonts of CAD programs lack.
QString withCommonSigns(const QString& label) {
    QString text = label.normalized(QString::NormalizationForm_C).simplified();
    for (const QChar dash : QStringView(u"‐‑‒–—−"))
        text.replace(dash, u'-');

    text.replace(u'✗', u'!');
    text.replace(u'„', u'"');
    text.replace(u'№', QStringLiteral("No"));
    return text;
}

bool isVietnameseLetter(QChar letter) {
    return (letter >= u'Ạ' && letter <= u'ỹ') || QStringView(u"ĂăĐđĨĩŨũƠơƯư").contains(letter);
}

/// Returns the letter without its accents.
QChar removeAccents(QChar letter) {
    if (letter == u'Đ')
        return u'D';
    if (letter == u'đ')
        return u'd';
    return QString(letter).normalized(QString::NormalizationForm_D).front();
}

/// The widths lie between those of Arial and those of LibreCAD's font "unicode".
double letterWidth(QChar letter) {
    const QChar plain = removeAccents(letter);
    if (QStringView(u"iIl.,:;!'|()[]").contains(plain))
        return 0.4;
    if (QStringView(u" fjrt").contains(plain))
        return 0.6;
    if (QStringView(u"mwMW%@‰←ЖМФШЩЫЮжшщю").contains(plain))
        return 1.15;
    if (plain.isUpper())
        return 0.95;
    if (plain.script() == QChar::Script_Cyrillic)
        return 0.85;
    return 0.8;
}

/// Returns the letters in ASCII. DXF writes any other letter by its number.
std::string codedLetters(QStringView letters) {
    QString coded;
    for (const QChar letter : letters) {
        const bool printable = letter >= u' ' && letter <= u'~';
        if (printable && letter != u'\\' && letter != u'^')
            coded += letter;
        else
            coded += "\\U+" + QString::number(letter.unicode(), 16).toUpper().rightJustified(4, u'0');
    }
    return coded.toStdString();
}

/// Returns the line of an accent that stands above a letter, around the middle of its own lower edge.
QList<QPointF> upperAccentShape(char16_t accent) {
    switch (accent) {
    case GraveAccent:
        return {{-0.12, 0.2}, {0.08, 0.0}};
    case AcuteAccent:
        return {{-0.08, 0.0}, {0.12, 0.2}};
    case CircumflexAccent:
        return {{-0.18, 0.0}, {0.0, 0.17}, {0.18, 0.0}};
    case TildeAccent:
        return {{-0.22, 0.02}, {-0.1, 0.14}, {0.1, 0.02}, {0.22, 0.14}};
    case BreveAccent:
        return {{-0.18, 0.16}, {-0.1, 0.02}, {0.1, 0.02}, {0.18, 0.16}};
    case HookAccent:
        return {{-0.1, 0.22}, {0.0, 0.27}, {0.11, 0.22}, {0.11, 0.14}, {0.0, 0.08}, {0.0, 0.0}};
    default:
        return {};
    }
}

/// Returns the lines that turn a plain letter into this Vietnamese one, around the middle of its baseline.
std::vector<QList<QPointF>> accentStrokes(QChar letter) {
    if (letter == u'Đ')
        return {{{-0.48, 0.5}, {-0.05, 0.5}}};
    if (letter == u'đ')
        return {{{0.0, 0.85}, {0.42, 0.85}}};

    const double top = letter.isUpper() ? 1.0 : 0.7;
    const double right = (letterWidth(letter) - letterGap) / 2.0;
    double nextLevel = top + 0.12;

    std::vector<QList<QPointF>> strokes;
    for (const QChar accent : QString(letter).normalized(QString::NormalizationForm_D).mid(1)) {
        if (accent.unicode() == DotBelowAccent) {
            strokes.push_back({{0.0, -0.16}, {0.05, -0.21}, {0.0, -0.26}, {-0.05, -0.21}, {0.0, -0.16}});
        } else if (accent.unicode() == HornAccent) {
            strokes.push_back({{right - 0.05, top - 0.12}, {right + 0.13, top - 0.04}, {right + 0.13, top + 0.14}});
        } else {
            QList<QPointF> shape = upperAccentShape(accent.unicode());
            for (QPointF& point : shape)
                point.ry() += nextLevel;
            strokes.push_back(shape);
            nextLevel += 0.24;
        }
    }
    return strokes;
}

/// Lays out the letters of one label from left to right.
class DxfTextCutter {
public:
    DxfTextCutter(const QString& text, Accents accents) {
        for (const QChar letter : text) {
            if (accents == Accents::Drawn && isVietnameseLetter(letter)) {
                finishPiece();
                addDrawnLetter(letter);
            } else {
                if (needsCutBefore(letter))
                    finishPiece();
                m_waiting += letter;
            }
        }
        finishPiece();
    }

    [[nodiscard]] const DxfTextLayout& layout() const { return m_layout; }

private:
    [[nodiscard]] bool needsCutBefore(QChar letter) const {
        if (m_waiting.isEmpty() || letter.isLowSurrogate())
            return false;

        // LibreCAD decodes \U+XXXX before it looks for codes such as %%c, \P and ^I. Only a cut keeps them as text.
        const QChar last = m_waiting.back();
        if (last == u'\\' || last == u'^' || letter == u'\\' || (last == u'%' && letter == u'%'))
            return true;

        // The two halves of a surrogate pair stay together.
        QString longer = m_waiting + letter;
        if (letter.isHighSurrogate())
            longer += letter;
        return codedLetters(longer).size() > maximumDxfTextLength;
    }

    void finishPiece() {
        const QString letters = m_waiting.trimmed();
        if (!letters.isEmpty()) {
            double start = m_layout.width;
            if (m_waiting.startsWith(u' '))
                start += letterWidth(u' ');
            m_layout.pieces.push_back({codedLetters(letters), start + letterGap / 2.0,
                                       start + dxfTextWidth(letters) - letterGap / 2.0, letters.size() == 1});
        }

        for (const QChar letter : m_waiting)
            m_layout.width += letterWidth(letter);
        m_waiting.clear();
    }

    void addDrawnLetter(QChar letter) {
        const double middle = m_layout.width + letterWidth(letter) / 2.0;
        std::vector<QList<QPointF>> strokes = accentStrokes(letter);

        // An accent above an i replaces its dot, so the stem is drawn too.
        if (letter == u'ĩ' || letter == u'ỉ') {
            strokes.push_back({{0.0, 0.0}, {0.0, 0.7}});
            m_layout.width += letterWidth(letter);
        } else {
            m_waiting = removeAccents(letter);
            finishPiece();
        }

        for (QList<QPointF>& stroke : strokes) {
            for (QPointF& point : stroke)
                point.rx() += middle;
            m_layout.strokes.push_back(stroke);
        }
    }

    DxfTextLayout m_layout;
    QString m_waiting; ///< These are the letters of the piece that is not finished yet.
};

} // namespace

double dxfTextWidth(const QString& label) {
    double width = 0.0;
    for (const QChar letter : withCommonSigns(label))
        width += letterWidth(letter);
    return width;
}

DxfTextLayout layOutDxfText(const QString& label, Accents accents) {
    return DxfTextCutter(withCommonSigns(label), accents).layout();
}

} // namespace gradeline
