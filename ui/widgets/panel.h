#pragma once

#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/widgets/panel_button.h"

#include <QHash>
#include <QSet>
#include <QWidget>

namespace gradeline {

/// A text or a patch of colour in a panel.
struct Piece {
    QRect box;
    QString text{};
    Type type = Type::Body;
    QColor ink{}; ///< The usual one if it is not valid; of the patch if there is no text
    Qt::AlignmentFlag alignment = Qt::AlignLeft;
    QString id{};
    bool symbol = false; ///< An underscore starts a subscript

    bool operator==(const Piece&) const = default;
};

/// A widget that places its own texts and buttons, and repaints only those that changed. Labels in a layout would take
/// several milliseconds of every keystroke.
class Panel : public QWidget {
    Q_OBJECT

public:
    /// Its texts, a line each; or those of one id.
    [[nodiscard]] QString text(const QString& id = {}) const;
    /// The texts that do not fit their boxes, or whose boxes do not fit the panel.
    [[nodiscard]] QStringList clippedTexts() const;
    /// Makes the content anew.
    void refresh();

protected:
    explicit Panel(const QString& id);

    /// Adds all pieces and buttons, and returns the height that the panel takes.
    virtual int compose() = 0;

    [[nodiscard]] const Colours& colours() const { return m_colours; }
    [[nodiscard]] int lineHeight(Type type = Type::Body) const { return sizeOf(QStringLiteral("X"), type).height(); }
    /// Of a text that wraps at a width.
    [[nodiscard]] QSize sizeOf(const QString& text, Type type = Type::Body, int width = 10'000) const;
    [[nodiscard]] int symbolWidth(const QString& written, Type type) const;
    void add(Piece piece) { m_pieces += std::move(piece); }
    /// Adds a text that wraps between two edges, and returns its bottom.
    int write(int left, int top, int right, const QString& text, Type type = Type::Body, const QColor& ink = {});
    /// The button of this id, which has yet to be given its place.
    PanelButton& button(const QString& id, PanelButton::Look look, const QString& words, std::function<void()> act);
    /// Places a button between two edges, and returns its bottom.
    static int place(PanelButton& button, int left, int top, int right);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QList<Piece> m_pieces;
    Colours m_colours = Colours::screen();
    std::array<QFont, 6> m_fonts; ///< By type
    QHash<QString, PanelButton*> m_buttons;
    QSet<PanelButton*> m_usedButtons;
    mutable QHash<std::pair<QString, int>, QSize> m_sizes; ///< By text, and by width and type together
};

} // namespace gradeline
