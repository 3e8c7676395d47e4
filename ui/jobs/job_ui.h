#pragma once

#include "ui/document/document.h"
#include "ui/sheet/result_sheet.h"

#include <QPageLayout>
#include <QWidget>

namespace gradeline {

/// A panel lies below the form and the views, such as the table of a line's reaches.
class JobPanel : public QWidget {
public:
    /// Shows the calculation in view, which is of the panel's kind.
    virtual void present() = 0;
    /// This is called when a calculation of another kind comes into view.
    virtual void clear() = 0;
    /// Returns false if the panel has no place for this field.
    virtual bool focusField(const Term& term) = 0;
    virtual void focusFirstNumber() = 0;
};

/// A page is a view of a whole calculation, such as the long section of a line.
class JobPage : public QWidget {
public:
    /// Shows the outcome in view, which has findings.
    virtual void present() = 0;
};

/// A JobUi makes the widgets and the sheet of a kind of job. This class is all that a job with one result needs. A kind
/// with widgets of its own derives from it, and is named in ui/jobs/registry.cpp.
class JobUi {
public:
    JobUi() = default;
    virtual ~JobUi() = default;
    Q_DISABLE_COPY_MOVE(JobUi)

    /// Returns null if the kind has no panel.
    [[nodiscard]] virtual JobPanel* makePanel(Document& /*document*/) const { return nullptr; }
    /// Returns null if the kind has no page.
    [[nodiscard]] virtual JobPage* makePage(Document& /*document*/) const { return nullptr; }
    /// Returns the id of the view whose tab the page takes. It is the first tab, and a calculation opens on it.
    [[nodiscard]] virtual std::string_view viewOfPage() const { return {}; }

    [[nodiscard]] virtual QPageLayout::Orientation orientation() const { return QPageLayout::Portrait; }
    /// Returns whether the user chooses which views the sheet prints.
    [[nodiscard]] virtual bool offersViewsToPrint() const { return true; }
    [[nodiscard]] virtual Blocks sheet(const SheetContent& content) const { return resultSheet(content); }
};

const JobUi& uiOf(const JobKind& kind);

} // namespace gradeline
