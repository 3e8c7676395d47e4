#pragma once

#include "engine/project/examples.h"
#include "ui/printing/printing.h"
#include "ui/window/project_files.h"
#include "ui/window/workspace.h"

#include <QDialog>
#include <QMainWindow>

namespace gradeline {

/// This is the main window. All state is in the document, so the menus and panels are simply rebuilt when the language
/// or the theme changes.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// A language that is given here overrides the preferences, and is not stored.
    explicit MainWindow(const Language* language = nullptr);
    ~MainWindow() override;

    /// Recovers work that was left unsaved, and opens a project if one is named.
    void start(const QString& path = {});

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] ProjectFiles& files() { return m_files; }
    [[nodiscard]] Workspace& workspace() const { return *m_workspace; }
    [[nodiscard]] const Preferences& preferences() const { return m_preferences; }

    void changePreferences(const std::function<void(Preferences&)>& change);
    void setLanguage(const Language& language);
    void setUnitSystem(UnitSystem system);
    void setCountry(const Country& country);
    void startJob(const Job& job);
    /// Adds a calculation and shows its own chart. It replaces the first calculation if that has not been edited.
    void openCalculation(Calculation calculation);
    void setUpSheet();
    void exportProjectTable();
    void exportCalculation();
    void printSheet(Destination destination);
    void printProject(Destination destination);
    void showDesignTable();
    void copyResults();
    void importList(const QByteArray& text);
    void importFile(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] Formatter preferredFormatter() const;
    void rebuild();
    void updateTitle();
    void reportWrittenFile(const QString& path);
    /// Returns the job whose starting values an unedited project still has, or null if there is none.
    [[nodiscard]] const Job* findUneditedJob() const;
    [[nodiscard]] bool isNewAndUnedited() const { return m_document.isUntouched() && m_files.path().isEmpty(); }

    Preferences m_preferences = Preferences::load();
    const Language* m_givenLanguage;
    Document m_document;
    ProjectFiles m_files;
    Workspace* m_workspace = nullptr;
    QToolBar* m_toolBar = nullptr;
    QDialog* m_tableDialog = nullptr;
    CalculationPointer m_tableCalculation; ///< This calculation was shown when the design table was closed.
    std::vector<SeriesPointer> m_tableSeries;
};

/// Fills an empty menu bar and tool bar.
void buildMenus(MainWindow& window, QMenuBar& menuBar, QToolBar& toolBar);

} // namespace gradeline
