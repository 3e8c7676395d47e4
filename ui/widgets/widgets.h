#pragma once

#include "engine/wording/formatter.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

// Small widgets that the window uses in many places.
namespace gradeline {

/// It wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
void setTextColour(QWidget& widget, const QColor& colour);
/// The small title of a part of a panel.
QLabel* headingLabel(const QString& text);
/// A thin line between two panels.
QWidget* dividingLine(Qt::Orientation orientation);
QToolButton* iconButton(const QString& icon, const QString& name);

/// A combo box whose items carry ids. It shrinks below its longest item, and takes the wheel only when it has the
/// focus, so that scrolling a form changes no value.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    struct Item {
        QString id; ///< Empty for a heading
        QString text;

        bool operator==(const Item&) const = default;
    };

    ChoiceBox(const QString& id, const QString& name);

    static QList<Item> itemsOf(const std::vector<Choice>& choices, const Formatter& formatter);

    /// An id that is none of the items leaves it blank.
    void present(const QList<Item>& items, const QString& current);
    [[nodiscard]] std::string id() const { return currentData().toString().toStdString(); }
    /// Its text then runs over several lines where it has to.
    void setWrapping();
    [[nodiscard]] int heightForWidth(int width) const override;
    void showPopup() override;
    /// The width at which no item is cut off.
    [[nodiscard]] int fullWidth() const;

Q_SIGNALS:
    /// Only for the user's own choice.
    void chosen(const std::string& id);

protected:
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QList<Item> m_items;
    bool m_presenting = false;
};

} // namespace gradeline
