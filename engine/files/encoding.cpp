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

constexpr bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

constexpr bool mayBeLetter(char byte) {
    return isHigh(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

/// The next piece, ending with a whole word where it can, so that no letter is parted from its accent.
QByteArray nextPiece(QIODevice& device) {
    QByteArray piece = device.read(pieceBytes);
    for (char byte = 0; !piece.isEmpty() && piece.size() < 2 * pieceBytes &&
                        (isHigh(piece.back()) || piece.back() >= 'A') && device.getChar(&byte);)
        piece += byte;
    return piece;
}

std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

std::optional<Encoding> markedEncoding(const QByteArray& start) {
    if (start.startsWith("\xD0\xCF\x11\xE0"))
        throw Error::file(Text::tr("This workbook is of another type than .xlsx, or has a password. In the spreadsheet "
                                   "choose Save As, then the type .xlsx or “CSV UTF-8”."));
    const bool wide = start.startsWith(QByteArray("\xFF\xFE\0\0", 4));
    if (start.startsWith("\xFF\xFE") && !wide)
        return Encoding::Utf16Little;
    if (start.startsWith("\xFE\xFF"))
        return Encoding::Utf16Big;
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < start.size(); ++at)
        zeros[static_cast<std::size_t>(at % 2)] += start[at] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more == 0)
        return std::nullopt;
    if (more > start.size() / 10 && fewer < more / 10 + 1)
        return zeros[1] > zeros[0] ? Encoding::Utf16Little : Encoding::Utf16Big;
    throw Error::file(Text::tr("This is not a text file. Save it as “CSV UTF-8”."));
}

/// Whether a word could be one of some language that is written in this code page.
bool isPlausible(const QString& word, Encoding page) {
    const auto has = [&](const auto& test) { return std::ranges::any_of(word, test); };
    if (has([](QChar letter) { return letter == QChar::ReplacementCharacter || letter.isMark(); }))
        return false;
    const auto ascii = [](QChar letter) { return letter.unicode() < 0x80; };
    const auto foreign = std::ranges::count_if(word, [&](QChar letter) { return letter.isLetter() && !ascii(letter); });
    const auto russian = [](QChar letter) { return (letter >= u'А' && letter <= u'я') || letter.toLower() == u'ё'; };
    if (page == Encoding::Dos866)
        return word.size() > 2 && std::ranges::all_of(word, russian);
    // These are Russian letters of DOS misread.
    static const QString strays = QStringLiteral("ЂЃѓ†‡ЉЊЌЋЏђљњќћџЎўЈ¤¦§©¬®\u00AD");
    if (page == Encoding::Windows1251)
        return (foreign == 0 || !has(ascii)) &&
               (word.size() == 1 || !has([](QChar letter) { return strays.contains(letter); }));
    // Icelandic letters are Vietnamese ones misread; so is a grave o or i after a vowel; a run of accents is Cyrillic.
    static const QString vowels = QStringLiteral("aeiouyâêôãõ");
    const QString lower = word.toLower();
    for (qsizetype at = 0; page == Encoding::Windows1252 && at < lower.size(); ++at) {
        if (QStringLiteral("ðþý").contains(lower[at]) ||
            (at > 0 && (lower[at] == u'ò' || lower[at] == u'ì') && vowels.contains(lower[at - 1])))
            return false;
    }
    return word.size() < 3 || has(ascii) || (page == Encoding::Windows1258 && foreign == 3 && lower.startsWith(u'đ'));
}

/// Weighs the code pages by the words of a file that are not plain ASCII.
class CodePageDetector {
public:
    explicit CodePageDetector(const std::function<bool(const QString&)>& isKnownWord) : m_isKnownWord(isKnownWord) {}

    void hear(std::string_view bytes, std::size_t line, std::size_t column) {
        if (m_words.size() < mostWords && std::ranges::count(m_words, bytes, &Word::bytes) == 0)
            m_words.push_back({std::string(bytes), line, column});
    }

    [[nodiscard]] Encoding verdict() const {
        std::array<int, codePages.size()> scores{};
        for (const Word& word : m_words) {
            for (std::size_t page = 0; page < codePages.size(); ++page) {
                const QString text = fromCodePage(word.bytes, codePages[page]);
                scores[page] += m_isKnownWord(text) ? 2 : (isPlausible(text, codePages[page]) ? 0 : -1);
            }
        }
        const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
        for (std::size_t rival = 0; rival < codePages.size(); ++rival) {
            if (rival != best && scores[rival] == scores[best])
                requireAgreement(codePages[best], codePages[rival]);
        }
        return codePages[best];
    }

private:
    static constexpr std::size_t mostWords = 500;

    struct Word {
        std::string bytes;
        std::size_t line;
        std::size_t column;
    };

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
    CodePageDetector detector(isKnownWord);
    std::size_t line = 1;
    std::size_t column = 0;
    std::size_t firstInvalid = 0;
    bool someUtf8 = false;
    std::string word;
    const auto endWord = [&] {
        if (std::ranges::any_of(word, isHigh)) {
            const bool valid = QByteArrayView(word.data(), static_cast<qsizetype>(word.size())).isValidUtf8();
            // Two bytes can be valid UTF-8 by chance; a whole word with more than that hardly can.
            someUtf8 = someUtf8 || (valid && std::ranges::count_if(word, isHigh) > 2);
            firstInvalid = valid || firstInvalid > 0 ? firstInvalid : line;
            detector.hear(word, line, column - std::min(column - 1, word.size()));
        }
        word.clear();
    };
    device.seek(0);
    for (QByteArray piece = nextPiece(device); !piece.isEmpty(); piece = nextPiece(device)) {
        for (const char byte : piece) {
            ++column;
            if (mayBeLetter(byte) && word.size() < 100)
                word += byte;
            else
                endWord();
            line += byte == '\n' ? 1 : 0;
            column = byte == '\n' ? 0 : column;
        }
    }
    ++column;
    endWord();
    if (someUtf8)
        throw Error(Error::Cause::Input, "encoding",
                    {Text::tr("The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding."),
                     {std::to_string(firstInvalid)}});
    return detector.verdict();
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
    if (const auto marked = markedEncoding(device.peek(4096)))
        return *marked;
    for (QByteArray piece = nextPiece(device); !piece.isEmpty(); piece = nextPiece(device)) {
        if (!piece.isValidUtf8() && piece.size() < 2 * pieceBytes)
            return detectCodePage(device, isKnownWord);
    }
    return Encoding::Utf8;
}

TextSource::TextSource(QIODevice& device, Encoding encoding)
    : m_device(device), m_encoding(encoding),
      m_decoder(encoding == Encoding::Utf16Big
                    ? QStringDecoder::Utf16BE
                    : (encoding == Encoding::Utf16Little ? QStringDecoder::Utf16LE : QStringDecoder::Utf8)) {
    device.seek(0);
}

std::string TextSource::next() {
    while (!m_device.atEnd()) {
        const bool byPage = m_encoding >= Encoding::Windows1252;
        const QByteArray piece =
            byPage || m_encoding == Encoding::Utf8 ? nextPiece(m_device) : m_device.read(pieceBytes);
        if (piece.isEmpty())
            throw Error::file(Message::verbatim(m_device.errorString().toStdString()));
        if (m_encoding == Encoding::Utf8 && piece.isValidUtf8() &&
            viewOf(piece).find("\xEF\xBB\xBF") == std::string_view::npos)
            return piece.toStdString();
        QString text = byPage ? fromCodePage(viewOf(piece), m_encoding) : QString(m_decoder(piece));
        if (!text.remove(QChar::ByteOrderMark).isEmpty())
            return text.toStdString();
    }
    return {};
}

} // namespace gradeline
