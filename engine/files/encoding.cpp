#include "engine/files/encoding.h"

#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/wording/names.h"
#include "engine/wording/utf8.h"

#include <QIODevice>

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

constexpr qint64 pieceBytes = 1 << 16;
constexpr std::array codePages{Encoding::Windows1252, Encoding::Windows1251, Encoding::Windows1258, Encoding::Dos866};

constexpr bool isNonAscii(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

constexpr bool mayBeLetter(char byte) {
    return isNonAscii(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

/// Reads the next piece. It ends with a whole word where it can, so that no letter is separated from its accent.
QByteArray nextPiece(QIODevice& device) {
    QByteArray piece = device.read(pieceBytes);
    while (!piece.isEmpty() && piece.size() < 2 * pieceBytes) {
        const bool mayEndInsideWord = isNonAscii(piece.back()) || piece.back() >= 'A';
        char byte = 0;
        if (!mayEndInsideWord || !device.getChar(&byte))
            break;
        piece += byte;
    }
    return piece;
}

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Recognises UTF-16 by its byte-order mark or by its zero bytes. Throws an Error if the file is not text.
std::optional<Encoding> detectUtf16(const QByteArray& start) {
    if (start.startsWith("\xD0\xCF\x11\xE0"))
        throw Error::file(Text::tr("This workbook is of another type than .xlsx, or has a password. In the spreadsheet "
                                   "choose Save As, then the type .xlsx or “CSV UTF-8”."));

    const bool isUtf32 = start.startsWith(QByteArray("\xFF\xFE\0\0", 4));
    if (start.startsWith("\xFF\xFE") && !isUtf32)
        return Encoding::Utf16Little;
    if (start.startsWith("\xFE\xFF"))
        return Encoding::Utf16Big;

    std::array<qsizetype, 2> zeros{}; // It counts the zero bytes at even and at odd positions.
    for (qsizetype at = 0; at < start.size(); ++at) {
        if (start[at] == '\0')
            ++zeros[static_cast<std::size_t>(at % 2)];
    }

    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more == 0)
        return std::nullopt;
    if (more > start.size() / 10 && fewer < more / 10 + 1)
        return zeros[1] > zeros[0] ? Encoding::Utf16Little : Encoding::Utf16Big;
    throw Error::file(Text::tr("This is not a text file. Save it as “CSV UTF-8”."));
}

bool isAsciiCharacter(QChar character) {
    return character.unicode() < 0x80;
}

bool isRussianLetter(QChar letter) {
    return (letter >= u'А' && letter <= u'я') || letter.toLower() == u'ё';
}

std::ptrdiff_t countNonAsciiLetters(const QString& word) {
    return std::ranges::count_if(word, [](QChar letter) { return letter.isLetter() && !isAsciiCharacter(letter); });
}

bool isPlausibleInWindows1251(const QString& word) {
    const bool mixesAlphabets = countNonAsciiLetters(word) > 0 && std::ranges::any_of(word, isAsciiCharacter);
    if (mixesAlphabets)
        return false;

    // These characters appear when the Russian letters of DOS are misread.
    static const QString misread = QStringLiteral("ЂЃѓ†‡ЉЊЌЋЏђљњќћџЎўЈ¤¦§©¬®\u00AD");
    return word.size() == 1 || std::ranges::none_of(word, [](QChar letter) { return misread.contains(letter); });
}

/// Vietnamese that is read as Windows-1252 shows Icelandic letters, or an o or i with a grave accent after a vowel.
bool looksLikeMisreadVietnamese(const QString& word) {
    static const QString icelandic = QStringLiteral("ðþý");
    static const QString vowels = QStringLiteral("aeiouyâêôãõ");

    const QString lower = word.toLower();
    for (qsizetype at = 0; at < lower.size(); ++at) {
        const bool isGraveOOrI = lower[at] == u'ò' || lower[at] == u'ì';
        const bool followsVowel = at > 0 && vowels.contains(lower[at - 1]);
        if (icelandic.contains(lower[at]) || (isGraveOOrI && followsVowel))
            return true;
    }
    return false;
}

/// Returns whether a word could belong to a language that is written in this code page.
bool isPlausible(const QString& word, Encoding page) {
    const auto isInvalid = [](QChar letter) { return letter == QChar::ReplacementCharacter || letter.isMark(); };
    if (std::ranges::any_of(word, isInvalid))
        return false;

    if (page == Encoding::Dos866)
        return word.size() > 2 && std::ranges::all_of(word, isRussianLetter);
    if (page == Encoding::Windows1251)
        return isPlausibleInWindows1251(word);
    if (page == Encoding::Windows1252 && looksLikeMisreadVietnamese(word))
        return false;

    // A run of accented letters is misread Cyrillic, except for a short Vietnamese word that starts with đ.
    if (word.size() < 3 || std::ranges::any_of(word, isAsciiCharacter))
        return true;
    return page == Encoding::Windows1258 && countNonAsciiLetters(word) == 3 && word.toLower().startsWith(u'đ');
}

/// Scores the code pages by the words of a file that are not plain ASCII.
class CodePageDetector {
public:
    explicit CodePageDetector(const std::function<bool(const QString&)>& isKnownWord) : m_isKnownWord(isKnownWord) {}

    void addWord(std::string_view bytes, std::size_t line, std::size_t column) {
        if (m_words.size() < maximumWords && std::ranges::count(m_words, bytes, &Word::bytes) == 0)
            m_words.push_back({std::string(bytes), line, column});
    }

    [[nodiscard]] Encoding bestCodePage() const {
        std::array<int, codePages.size()> scores{};
        for (const Word& word : m_words) {
            for (std::size_t page = 0; page < codePages.size(); ++page)
                scores[page] += score(word, codePages[page]);
        }

        const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
        for (std::size_t rival = 0; rival < codePages.size(); ++rival) {
            if (rival != best && scores[rival] == scores[best])
                requireAgreement(codePages[best], codePages[rival]);
        }
        return codePages[best];
    }

private:
    static constexpr std::size_t maximumWords = 500;

    struct Word {
        std::string bytes;
        std::size_t line;
        std::size_t column;
    };

    [[nodiscard]] int score(const Word& word, Encoding page) const {
        const QString text = fromCodePage(word.bytes, page);
        if (m_isKnownWord(text))
            return 2;
        return isPlausible(text, page) ? 0 : -1;
    }

    /// Throws an Error if the two code pages read any word differently.
    void requireAgreement(Encoding one, Encoding other) const {
        for (const Word& word : m_words) {
            const QString first = fromCodePage(word.bytes, one);
            const QString second = fromCodePage(word.bytes, other);
            if (first != second)
                throw Error(Error::Cause::Input, "encoding",
                            {Text::tr("Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or "
                                      "save the file as “CSV UTF-8”."),
                             {std::to_string(word.line), std::to_string(word.column), first.toStdString(),
                              second.toStdString()}});
        }
    }

    const std::function<bool(const QString&)>& m_isKnownWord;
    std::vector<Word> m_words;
};

Encoding detectCodePage(QIODevice& device, const std::function<bool(const QString&)>& isKnownWord) {
    constexpr std::size_t maximumWordBytes = 100;

    CodePageDetector detector(isKnownWord);
    std::size_t line = 1;
    std::size_t column = 0;
    std::size_t firstInvalidLine = 0;
    bool hasUtf8Word = false;
    std::string word;

    const auto endWord = [&] {
        const auto nonAsciiBytes = std::ranges::count_if(word, isNonAscii);
        if (nonAsciiBytes > 0) {
            // Two bytes can be valid UTF-8 by chance; a whole word with more than that hardly can.
            const bool valid = QByteArrayView(word.data(), static_cast<qsizetype>(word.size())).isValidUtf8();
            if (valid && nonAsciiBytes > 2)
                hasUtf8Word = true;
            if (!valid && firstInvalidLine == 0)
                firstInvalidLine = line;

            const std::size_t firstColumn = column - std::min(column - 1, word.size());
            detector.addWord(word, line, firstColumn);
        }
        word.clear();
    };

    device.seek(0);
    for (QByteArray piece = nextPiece(device); !piece.isEmpty(); piece = nextPiece(device)) {
        for (const char byte : piece) {
            ++column;
            if (mayBeLetter(byte) && word.size() < maximumWordBytes) {
                word += byte;
                continue;
            }

            endWord();
            if (byte == '\n') {
                ++line;
                column = 0;
            }
        }
    }
    ++column;
    endWord();

    if (hasUtf8Word)
        throw Error(Error::Cause::Input, "encoding",
                    {Text::tr("The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding."),
                     {std::to_string(firstInvalidLine)}});
    return detector.bestCodePage();
}

QStringDecoder::Encoding decoderEncoding(Encoding encoding) {
    if (encoding == Encoding::Utf16Big)
        return QStringDecoder::Utf16BE;
    if (encoding == Encoding::Utf16Little)
        return QStringDecoder::Utf16LE;
    return QStringDecoder::Utf8;
}

} // namespace

const ChoiceTable<Encoding>& encodingTable() {
    static const ChoiceTable<Encoding> table{
        {Encoding::Utf8, {"utf-8", Text("UTF-8")}},
        {Encoding::Utf16Little, {"utf-16le", Text("UTF-16 LE")}},
        {Encoding::Utf16Big, {"utf-16be", Text("UTF-16 BE")}},
        {Encoding::Windows1252, {"windows-1252", Text::tr("Windows-1252 (Western Europe)")}},
        {Encoding::Windows1251, {"windows-1251", Text::tr("Windows-1251 (Cyrillic)")}},
        {Encoding::Windows1258, {"windows-1258", Text::tr("Windows-1258 (Vietnamese)")}},
        {Encoding::Dos866, {"cp866", Text::tr("CP866 (Cyrillic, DOS)")}}};
    return table;
}

Encoding encodingNamed(std::string_view id) {
    for (const auto& [encoding, choice] : encodingTable().entries()) {
        if (foldedName(choice.id) == foldedName(id))
            return encoding;
    }
    throw unknownChoice("encoding", id, idList(encodingTable().choices(), &Choice::id));
}

Encoding detectEncoding(QIODevice& device, const std::function<bool(const QString&)>& isKnownWord) {
    device.seek(0);
    if (const auto utf16 = detectUtf16(device.peek(4096)))
        return *utf16;

    for (QByteArray piece = nextPiece(device); !piece.isEmpty(); piece = nextPiece(device)) {
        if (!piece.isValidUtf8() && piece.size() < 2 * pieceBytes)
            return detectCodePage(device, isKnownWord);
    }
    return Encoding::Utf8;
}

TextSource::TextSource(QIODevice& device, Encoding encoding)
    : m_device(device), m_encoding(encoding), m_decoder(decoderEncoding(encoding)) {
    device.seek(0);
}

std::string TextSource::next() {
    const bool isCodePage = m_encoding >= Encoding::Windows1252;
    const bool isUtf16 = !isCodePage && m_encoding != Encoding::Utf8;

    while (!m_device.atEnd()) {
        const QByteArray piece = isUtf16 ? m_device.read(pieceBytes) : nextPiece(m_device);
        if (piece.isEmpty())
            throw Error::file(Message::verbatim(m_device.errorString().toStdString()));

        const bool needsNoDecoding = m_encoding == Encoding::Utf8 && piece.isValidUtf8() &&
                                     viewOf(piece).find("\xEF\xBB\xBF") == std::string_view::npos;
        if (needsNoDecoding)
            return piece.toStdString();

        QString text;
        if (isCodePage)
            text = fromCodePage(viewOf(piece), m_encoding);
        else
            text = m_decoder(piece);

        text.remove(QChar::ByteOrderMark);
        if (!text.isEmpty())
            return text.toStdString();
    }
    return {};
}

} // namespace gradeline
