#pragma once

#include "engine/project/examples.h"
#include "ui/printing/printing.h"
#include "ui/window/project_files.h"
#include "ui/window/workspace.h"

#include <QDialog>
#include <QMainWindow>

namespace gradeline {

/// The window. All state is in the document, so its menus and panels are simply made anew for a language or a theme.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// A language that is given here goes before the preferences, and is not stored.
    explicit MainWindow(const Language* language = nullptr);
    ~MainWindow() override;

    /// Brings back work that was left unsaved, and opens a project if one is named.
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
    /// Adds a calculation and shows its own chart. It takes the place of a first one that has not been touched.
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
    void showTitle();
    void noteWritten(const QString& path);
    /// The job that a fresh project still is; null if it is none.
    [[nodiscard]] const Job* freshJob() const;
    [[nodiscard]] bool isFresh() const { return m_document.isUntouched() && m_files.path().isEmpty(); }

    Preferences m_preferences = Preferences::load();
    const Language* m_givenLanguage;
    Document m_document;
    ProjectFiles m_files;
    Workspace* m_workspace = nullptr;
    QToolBar* m_toolBar = nullptr;
    QDialog* m_tableDialog = nullptr;
    CalculationPointer m_tableLeftAt;
    std::vector<SeriesPointer> m_tableSeries;
};

/// Fills an empty menu bar and tool bar.
void buildMenus(MainWindow& window, QMenuBar& menuBar, QToolBar& toolBar);

} // namespace gradeline
