#pragma once

#include <QLineEdit>

namespace gradeline {

/// A line edit for a number. Unlike a spin box, it accepts any text and never rounds the value that it stands for.
class QuantityEdit : public QLineEdit {
    Q_OBJECT

public:
    QuantityEdit();

Q_SIGNALS:
    /// The arrow keys step by 1 or −1, and the page keys by ten times that.
    void stepped(int steps);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
};

/// Returns the value, moved by steps of its second significant digit.
double steppedValue(double value, int steps);

} // namespace gradeline
