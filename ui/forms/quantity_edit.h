#pragma once

#include <QLineEdit>

namespace gradeline {

/// A line for a number. Unlike a spin box it takes any text, and never rounds what it stands for.
class QuantityEdit : public QLineEdit {
    Q_OBJECT

public:
    QuantityEdit();

Q_SIGNALS:
    /// By the arrow keys, 1 or −1, or by the page keys, ten times that.
    void stepped(int steps);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
};

/// A value moved by steps of its second significant digit.
double steppedValue(double value, int steps);

} // namespace gradeline
