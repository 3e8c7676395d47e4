#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"
#include "ui/tables/series_dialog.h"
#include "ui/widgets/dialogs.h"

#include "engine/jobs/line/line_examples.h"
#include "ui/look/look.h"
#include "ui/window/help_dialog.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QMenuBar>
#include <QToolBar>

namespace gradeline {
namespace {

/// Fills the menus and the tool bar together.
class MenuBuilder {
public:
    MenuBuilder(MainWindow& window, QMenuBar& menuBar, QToolBar& toolBar)
        : m_window(&window), m_menuBar(menuBar), m_toolBar(toolBar) {}

    void build() {
        m_toolBar.setMovable(false);
        m_toolBar.setIconSize({20, 20});

        addFileMenu(*m_menuBar.addMenu(Ui::tr("&File")));
        addEditMenu(*m_menuBar.addMenu(Ui::tr("&Edit")));
        addCalculationMenu(*m_menuBar.addMenu(Ui::tr("&Calculation")));
        addViewMenu(*m_menuBar.addMenu(Ui::tr("&View")));
        addExamplesMenu(*m_menuBar.addMenu(Ui::tr("E&xamples")));
        addSettingsMenu(*m_menuBar.addMenu(Ui::tr("&Settings")));
        addHelpMenu(*m_menuBar.addMenu(Ui::tr("&Help")));
    }

private:
    QAction* add(QMenu& menu, const QString& id, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& onTriggered) {
        QAction* action = menu.addAction(text, keys, &menu, [window = m_window, onTriggered] {
            window->document().finishTyping();
            onTriggered();
        });
        action->setObjectName(id);
        return action;
    }

    QAction* addChoice(QMenu& menu, const QString& id, const QString& text, bool chosen,
                       const std::function<void()>& onTriggered) {
        auto* group = menu.findChild<QActionGroup*>();
        if (!group)
            group = new QActionGroup(&menu);

        QAction* action = group->addAction(add(menu, id, text, {}, onTriggered));
        action->setCheckable(true);
        action->setChecked(chosen);
        return action;
    }

    QAction* addTool(QAction* action) {
        action->setIcon(actionIcon(action->objectName()));
        m_toolBar.addAction(action);
        return action;
    }

    QToolButton* addToolMenu(QMenu& menu, const QString& text) {
        auto* button = new QToolButton;
        button->setText(text + QStringLiteral("  "));
        button->setAccessibleName(QString(menu.title()).remove(u'&'));
        button->setMenu(&menu);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setFocusPolicy(Qt::NoFocus);
        m_toolBar.addWidget(button);
        return button;
    }

    void addLessons(QMenu& menu) {
        MainWindow* const window = m_window;
        for (std::size_t index = 0; index < lessons().size(); ++index) {
            const Lesson& lesson = lessons()[index];
            add(menu, "lesson-" + QString::number(index), window->document().formatter()(lesson.title), {},
                [window, &lesson] { window->openCalculation(lesson.calculation()); });
        }
    }

    void addNewMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        for (const Job& job : allJobs())
            add(menu, toQt(job.id), window->document().formatter()(job.title), {},
                [window, &job] { window->startJob(job); });

        menu.addSeparator();
        addLessons(*menu.addMenu(Ui::tr("Learn")));

        QToolButton* button = addToolMenu(menu, Ui::tr("New"));
        button->setIcon(actionIcon("add"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setFont(fontForType(Type::Strong));
        window->workspace().list().setNewMenu(&menu);
    }

    /// Each kind of job that has files for other programs gets an entry, which is enabled for its own calculations.
    void addExports(QMenu& menu) {
        MainWindow* const window = m_window;
        for (const JobKind* kind : allJobKinds()) {
            if (kind->fileFormats().empty())
                continue;

            const QString title = window->document().formatter()(kind->exportTitle());
            QAction* action =
                add(menu, "export-" + toQt(kind->id()) + "-file", title, {}, [window] { window->exportCalculation(); });
            QObject::connect(&menu, &QMenu::aboutToShow, action,
                             [window, action, kind] { action->setEnabled(&window->document().kind() == kind); });
        }
    }

    void addRecentFilesMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        QMenu* recent = menu.addMenu(Ui::tr("Open &recent"));
        recent->setObjectName("recent");

        QObject::connect(&menu, &QMenu::aboutToShow, recent, [window, recent] {
            recent->clear();
            for (const QString& path : window->preferences().recentFiles) {
                const QString text = QDir::toNativeSeparators(path).replace(u'&', "&&");
                recent->addAction(text, recent, [window, path] { window->files().open(path); });
            }
            recent->setEnabled(!recent->isEmpty());
        });
    }

    void addSheetActions(QMenu& menu) {
        MainWindow* const window = m_window;
        QAction* sheet = addTool(add(menu, "sheet-setup", Ui::tr("Set up the s&heet…"), {Qt::CTRL | Qt::Key_H},
                                     [window] { window->setUpSheet(); }));
        sheet->setIconText(Ui::tr("Sheet…"));
        dynamic_cast<QToolButton&>(*m_toolBar.widgetForAction(sheet)).setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

        add(menu, "preview", Ui::tr("Print pre&view…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
            [window] { window->printSheet(Destination::Preview); });
        addTool(add(menu, "print", Ui::tr("&Print…"), QKeySequence::Print,
                    [window] { window->printSheet(Destination::Printer); }));
        addTool(add(menu, "pdf", Ui::tr("&Export as PDF…"), {Qt::CTRL | Qt::Key_E},
                    [window] { window->printSheet(Destination::PdfFile); }));
    }

    void addWholeProjectMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        add(menu, "preview-project", Ui::tr("Print pre&view…"), {},
            [window] { window->printProject(Destination::Preview); });
        add(menu, "print-project", Ui::tr("&Print…"), {}, [window] { window->printProject(Destination::Printer); });
        add(menu, "pdf-project", Ui::tr("&Export as PDF…"), {},
            [window] { window->printProject(Destination::PdfFile); });
        add(menu, "xlsx-project", Ui::tr("Export the &table of pipes…"), {},
            [window] { window->exportProjectTable(); });
    }

    void addFileMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        addNewMenu(*menu.addMenu(Ui::tr("New")));
        add(menu, "new", Ui::tr("&New project"), QKeySequence::New, [window] { window->files().startNew(); });
        addTool(add(menu, "open", Ui::tr("&Open…"), QKeySequence::Open, [window] { window->files().askAndOpen(); }));
        addRecentFilesMenu(menu);
        addTool(add(menu, "save", Ui::tr("&Save"), QKeySequence::Save, [window] { window->files().save(); }));
        add(menu, "save-as", Ui::tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
            [window] { window->files().saveAs(); });

        menu.addSeparator();
        add(menu, "import", Ui::tr("&Import a list of pipes…"), {Qt::CTRL | Qt::Key_I},
            [window] { window->importFile(askToOpen(window, listFileType())); });

        menu.addSeparator();
        m_toolBar.addSeparator();
        addSheetActions(menu);
        addWholeProjectMenu(*menu.addMenu(Ui::tr("&Whole project")));
        addExports(menu);

        menu.addSeparator();
        add(menu, "quit", Ui::tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [window] { window->close(); });
    }

    void addEditMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        QUndoStack* const stack = &window->document().undoStack();
        m_toolBar.addSeparator();
        QAction* undo = addTool(add(menu, "undo", Ui::tr("&Undo"), QKeySequence::Undo, [stack] { stack->undo(); }));
        QAction* redo = addTool(add(menu, "redo", Ui::tr("&Redo"), {}, [stack] { stack->redo(); }));
        redo->setShortcuts({{Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, {Qt::CTRL | Qt::Key_Y}});

        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        QObject::connect(stack, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
        QObject::connect(stack, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);

        menu.addSeparator();
        add(menu, "copy-results", Ui::tr("&Copy the results"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
            [window] { window->copyResults(); });
        add(menu, "paste-list", Ui::tr("&Paste a list of pipes…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_V},
            [window] { window->importList(QApplication::clipboard()->text().toUtf8()); });

        menu.addSeparator();
        add(menu, "own-series", Ui::tr("Own pipe &series…"), {},
            [window] { SeriesDialog(window->document(), window).exec(); });
    }

    void addCalculationMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        menu.addActions(window->workspace().list().actions());

        menu.addSeparator();
        add(menu, "next", Ui::tr("&Next calculation"), {Qt::CTRL | Qt::Key_PageDown},
            [window] { window->document().select(window->document().index() + 1); });
        add(menu, "previous", Ui::tr("Pre&vious calculation"), {Qt::CTRL | Qt::Key_PageUp},
            [window] { window->document().select(window->document().index() - 1); });

        menu.addSeparator();
        m_toolBar.addSeparator();
        addTool(add(menu, "table", Ui::tr("Design &table…"), {Qt::CTRL | Qt::Key_B},
                    [window] { window->showDesignTable(); }));
    }

    void addViewMenu(QMenu& menu) {
        Workspace* const workspace = &m_window->workspace();
        QMenu* views = menu.addMenu(Ui::tr("&Show"));
        QObject::connect(views, &QMenu::aboutToShow, workspace,
                         [workspace, views] { workspace->views().listViews(*views, true); });
        add(menu, "next-view", Ui::tr("&Next view"), {Qt::Key_F6}, [workspace] { workspace->views().showNext(1); });
        add(menu, "previous-view", Ui::tr("&Previous view"), {Qt::SHIFT | Qt::Key_F6},
            [workspace] { workspace->views().showNext(-1); });
        add(menu, "fill-window", Ui::tr("Let the view fill the &window"), {Qt::Key_F11},
            [workspace] { workspace->toggleViewMaximized(); });

        menu.addSeparator();
        add(menu, "go-standard", Ui::tr("Go to the s&tandard"), {Qt::CTRL | Qt::Key_1},
            [workspace] { workspace->form().focusStandard(); });
        add(menu, "go-unknown", Ui::tr("Go to the &unknown"), {Qt::CTRL | Qt::Key_2},
            [workspace] { workspace->form().focusUnknown(); });
        add(menu, "go-numbers", Ui::tr("Go to the &first number"), {Qt::CTRL | Qt::Key_3},
            [workspace] { workspace->focusFirstNumber(); });
    }

    /// The first word of an example's command line names its method.
    static bool haveSameMethod(const Example& first, const Example& second) {
        return first.call.substr(0, first.call.find(' ')) == second.call.substr(0, second.call.find(' '));
    }

    void addExamplesMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        QMenu& books = *menu.addMenu(Ui::tr("From the &books"));
        const Example* previous = nullptr;
        for (const Example& example : bookExamples()) {
            if (previous && !haveSameMethod(example, *previous))
                books.addSeparator();
            add(books, "example", window->document().formatter()(example.title), {},
                [window, &example] { window->openCalculation(example.calculation()); });
            previous = &example;
        }

        addLessons(*menu.addMenu(Ui::tr("&Lessons")));
        add(menu, "street", window->document().formatter()(streetTitle), {},
            [window] { window->openCalculation(streetExample()); });
    }

    void addSettingsMenu(QMenu& menu) {
        m_toolBar.addSeparator();
        addCountryMenu(*menu.addMenu(Ui::tr("&Country")));
        addUnitsMenu(*menu.addMenu(Ui::tr("&Units")));
        addLanguageMenu(*menu.addMenu(Ui::tr("&Language")));
        addNumberFormatMenu(*menu.addMenu(Ui::tr("&Number format")));
        addThemeMenu(*menu.addMenu(Ui::tr("&Theme")));
    }

    void addCountryMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        const Formatter& formatter = window->document().formatter();
        const Country& current = window->preferences().countryFor(*formatter.language);
        for (const Country& country : allCountries())
            addChoice(menu, "country-" + toQt(country.id), formatter(country.name), &country == &current,
                      [window, &country] { window->setCountry(country); });

        QToolButton* button = addToolMenu(menu, Ui::tr("Country: %1").arg(formatter(current.name)));
        button->setToolTip(Ui::tr("The country sets the method, rules, pipes, units and paper of new calculations."));
    }

    void addUnitsMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        const Formatter& formatter = window->document().formatter();
        for (const UnitSystem system : {UnitSystem::Metric, UnitSystem::Us}) {
            const Choice& choice = unitSystemTable().choiceOf(system);
            QAction* action = addChoice(menu, "units-" + toQt(choice.id), formatter(choice.label), false,
                                        [window, system] { window->setUnitSystem(system); });
            QObject::connect(&menu, &QMenu::aboutToShow, action, [window, action, system] {
                action->setChecked(window->document().calculation().units.system == system);
            });
        }

        addToolMenu(menu, QString(menu.title()).remove(u'&'));
    }

    void addLanguageMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        const Language* current = window->document().formatter().language;
        for (const Language& language : allLanguages())
            addChoice(menu, "language-" + toQt(language.code), toQt(language.name), &language == current,
                      [window, &language] { window->setLanguage(language); });

        addToolMenu(menu, toQt(current->name));
    }

    void addNumberFormatMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        const auto addMark = [&](const QString& id, const QString& text, char mark) {
            addChoice(menu, id, text, window->preferences().decimalMark == mark, [window, mark] {
                window->changePreferences([mark](Preferences& preferences) { preferences.decimalMark = mark; });
            });
        };

        addMark("numbers-language", Ui::tr("As the country and language"), '\0');
        addMark("numbers-point", Ui::tr("Decimal point (1.5)"), '.');
        addMark("numbers-comma", Ui::tr("Decimal comma (1,5)"), ',');
    }

    void addThemeMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        const auto addTheme = [&](const QString& id, const QString& text, Theme theme) {
            addChoice(menu, id, text, window->preferences().theme == theme, [window, theme] {
                window->changePreferences([theme](Preferences& preferences) { preferences.theme = theme; });
            });
        };

        addTheme("theme-system", Ui::tr("As the system"), Theme::System);
        addTheme("theme-light", Ui::tr("Light"), Theme::Light);
        addTheme("theme-dark", Ui::tr("Dark"), Theme::Dark);
    }

    void addHelpMenu(QMenu& menu) {
        MainWindow* const window = m_window;
        addTool(add(menu, "help", Ui::tr("&Help for this panel"), {Qt::Key_F1},
                    [window] { showHelp(window->document(), window); }));
        add(menu, "about", Ui::tr("&About Gradeline"), {}, [window] { showAbout(window); });
    }

    MainWindow* m_window;
    QMenuBar& m_menuBar;
    QToolBar& m_toolBar;
};

} // namespace

void buildMenus(MainWindow& window, QMenuBar& menuBar, QToolBar& toolBar) {
    MenuBuilder(window, menuBar, toolBar).build();
}

} // namespace gradeline
