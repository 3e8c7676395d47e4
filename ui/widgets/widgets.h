#pragma once

#include "engine/wording/formatter.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

// These are small widgets that the window uses in many places.
namespace gradeline {

/// Creates a label that wraps, and never reads its text as markup.
QLabel* plainLabel(const QString& text = {});
void setTextColour(QWidget& widget, const QColor& colour);
/// Creates the small title of a part of a panel.
QLabel* headingLabel(const QString& text);
/// Creates a thin line between two panels.
QWidget* dividingLine(Qt::Orientation orientation);
QToolButton* iconButton(const QString& icon, const QString& name);

/// A combo box whose items carry ids. It shrinks below its longest item, and takes the wheel only when it has the
/// focus, so that scrolling a form changes no value.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    struct Item {
        QString id; ///< The id is empty for a heading.
        QString text;

        bool operator==(const Item&) const = default;
    };

    ChoiceBox(const QString& id, const QString& name);

    static QList<Item> itemsForChoices(const std::vector<Choice>& choices, const Formatter& formatter);

    /// Shows the items and selects the current one. An id that is not among the items leaves the box blank.
    void present(const QList<Item>& items, const QString& current);
    [[nodiscard]] std::string id() const { return currentData().toString().toStdString(); }
    /// Lets the text run over several lines where it has to.
    void setWrapping();
    [[nodiscard]] int heightForWidth(int width) const override;
    void showPopup() override;
    /// Returns the width at which no item is cut off.
    [[nodiscard]] int fullWidth() const;

Q_SIGNALS:
    /// This is emitted only when the user chooses an item.
    void chosen(const std::string& id);

protected:
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void addChoiceItem(const Item& item);

    QList<Item> m_items;
    bool m_presenting = false;
};

} // namespace gradeline
