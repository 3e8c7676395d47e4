#pragma once

#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/widgets/panel_button.h"

#include <QHash>
#include <QSet>
#include <QWidget>

namespace gradeline {

/// A text or a patch of colour in a panel.
struct PanelItem {
    QRect box;
    QString text{};
    Type type = Type::Body;
    /// This is the colour of the text, or of the patch if there is no text. An invalid colour means the usual one.
    QColor ink{};
    Qt::AlignmentFlag alignment = Qt::AlignLeft;
    QString id{};
    bool symbol = false; ///< In a symbol, an underscore starts a subscript.

    bool operator==(const PanelItem&) const = default;
};

/// A widget that places its own texts and buttons, and repaints only those that changed. Labels in a layout would take
/// several milliseconds of every keystroke.
class Panel : public QWidget {
    Q_OBJECT

public:
    /// Returns all texts, one on each line, or only those that have the given id.
    [[nodiscard]] QString text(const QString& id = {}) const;
    /// Returns the texts that do not fit their boxes, or whose boxes do not fit the panel.
    [[nodiscard]] QStringList clippedTexts() const;
    /// Rebuilds the content.
    void refresh();

protected:
    explicit Panel(const QString& id);

    /// Adds all items and buttons, and returns the height that the panel needs.
    virtual int compose() = 0;

    [[nodiscard]] const Colours& colours() const { return m_colours; }
    [[nodiscard]] int lineHeight(Type type = Type::Body) const {
        return measureText(QStringLiteral("X"), type).height();
    }
    /// Returns the size of a text that wraps at the given width.
    [[nodiscard]] QSize measureText(const QString& text, Type type = Type::Body, int width = 10'000) const;
    [[nodiscard]] int symbolWidth(const QString& symbol, Type type) const;
    void add(PanelItem item) { m_items += std::move(item); }
    /// Adds a text that wraps between two edges, and returns its bottom.
    int write(int left, int top, int right, const QString& text, Type type = Type::Body, const QColor& ink = {});
    /// Returns the button with this id. The caller still has to place it.
    PanelButton& button(const QString& id, PanelButton::Look look, const QString& label, std::function<void()> action);
    /// Places a button between two edges, and returns its bottom.
    static int place(PanelButton& button, int left, int top, int right);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] bool fitsItsBox(const PanelItem& item) const;
    void updateChangedItems(const QList<PanelItem>& before);

    QList<PanelItem> m_items;
    Colours m_colours = Colours::screen();
    std::array<QFont, 6> m_fonts; ///< There is one font for each Type.
    QHash<QString, PanelButton*> m_buttons;
    QSet<PanelButton*> m_usedButtons;
    /// The key is the text, and a number that combines the width and the type.
    mutable QHash<std::pair<QString, int>, QSize> m_sizes;
};

} // namespace gradeline
