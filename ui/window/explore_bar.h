#pragma once

#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// The line under a view. It gives the point that is being tried, with the button that takes it; or else a hint.
class ExploreBar : public Panel {
    Q_OBJECT

public:
    explicit ExploreBar(Document& document);

    void setHint(const QString& hint);

protected:
    int compose() override;

private:
    /// What would be changed, and as many of the key figures as there is room for.
    [[nodiscard]] QString figuresOf(const Exploration& tried, int room) const;

    Document& m_document;
    QString m_hint;
};

} // namespace gradeline
