#pragma once

#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// This bar is below a view. It shows the point that is being tried and a button to accept it, or else a hint.
class ExploreBar : public Panel {
    Q_OBJECT

public:
    explicit ExploreBar(Document& document);

    void setHint(const QString& hint);

protected:
    int compose() override;

private:
    /// Returns what would be changed, and as many of the key figures as fit the width.
    [[nodiscard]] QString figuresText(const Exploration& tried, int availableWidth) const;
    void addTriedResult(const Exploration& tried, const QRect& inside, int right);

    Document& m_document;
    QString m_hint;
};

} // namespace gradeline
