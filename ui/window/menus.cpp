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
        : m_window(&window), m_bar(menuBar), m_tools(toolBar) {}

    void build() {
        m_tools.setMovable(false);
        m_tools.setIconSize({20, 20});
        addFileMenu(*m_bar.addMenu(Ui::tr("&File")));
        addEditMenu(*m_bar.addMenu(Ui::tr("&Edit")));
        addCalculationMenu(*m_bar.addMenu(Ui::tr("&Calculation")));
        addViewMenu(*m_bar.addMenu(Ui::tr("&View")));
        addExamplesMenu(*m_bar.addMenu(Ui::tr("E&xamples")));
        addSettingsMenu(*m_bar.addMenu(Ui::tr("&Settings")));
        QMenu& help = *m_bar.addMenu(Ui::tr("&Help"));
        addTool(add(help, "help", Ui::tr("&Help for this panel"), {Qt::Key_F1},
                    [w = m_window] { showHelp(w->document(), w); }));
        add(help, "about", Ui::tr("&About Gradeline"), {}, [w = m_window] { showAbout(w); });
    }

private:
    QAction* add(QMenu& menu, const QString& id, const QString& text, const QKeySequence& keys,
                 const std::function<void()>& act) {
        QAction* action = menu.addAction(text, keys, &menu, [w = m_window, act] {
            w->document().finishTyping();
            act();
        });
        action->setObjectName(id);
        return action;
    }

    QAction* addChoice(QMenu& menu, const QString& id, const QString& text, bool chosen,
                       const std::function<void()>& act) {
        auto* group = menu.findChild<QActionGroup*>();
        QAction* action = (group ? group : new QActionGroup(&menu))->addAction(add(menu, id, text, {}, act));
        action->setCheckable(true);
        action->setChecked(chosen);
        return action;
    }

    QAction* addTool(QAction* action) {
        action->setIcon(actionIcon(action->objectName()));
        m_tools.addAction(action);
        return action;
    }

    QToolButton* addToolMenu(QMenu& menu, const QString& text) {
        auto* button = new QToolButton;
        button->setText(text + QStringLiteral("  "));
        button->setAccessibleName(QString(menu.title()).remove(u'&'));
        button->setMenu(&menu);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setFocusPolicy(Qt::NoFocus);
        m_tools.addWidget(button);
        return button;
    }

    void addLessons(QMenu& menu) {
        for (const Lesson& lesson : lessons())
            add(menu, "lesson-" + QString::number(&lesson - lessons().data()),
                m_window->document().formatter()(lesson.title), {},
                [w = m_window, &lesson] { w->openCalculation(lesson.calculation()); });
    }

    void addNewMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        for (const Job& job : allJobs())
            add(menu, toQt(job.id), w->document().formatter()(job.title), {}, [w, &job] { w->startJob(job); });
        menu.addSeparator();
        addLessons(*menu.addMenu(Ui::tr("Learn")));
        QToolButton* button = addToolMenu(menu, Ui::tr("New"));
        button->setIcon(actionIcon("add"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setFont(fontOf(Type::Strong));
        w->workspace().list().setNewMenu(&menu);
    }

    /// Each kind of job that has files for other programs gets an entry, which is enabled for its own calculations.
    void addExports(QMenu& menu) {
        MainWindow* const w = m_window;
        for (const JobKind* kind : allJobKinds()) {
            if (kind->fileFormats().empty())
                continue;

            const QString title = w->document().formatter()(kind->exportTitle());
            QAction* action =
                add(menu, "export-" + toQt(kind->id()) + "-file", title, {}, [w] { w->exportCalculation(); });
            QObject::connect(&menu, &QMenu::aboutToShow, action,
                             [w, action, kind] { action->setEnabled(&w->document().kind() == kind); });
        }
    }

    void addFileMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        addNewMenu(*menu.addMenu(Ui::tr("New")));
        add(menu, "new", Ui::tr("&New project"), QKeySequence::New, [w] { w->files().startNew(); });
        addTool(add(menu, "open", Ui::tr("&Open…"), QKeySequence::Open, [w] { w->files().askAndOpen(); }));
        QMenu* recent = menu.addMenu(Ui::tr("Open &recent"));
        recent->setObjectName("recent");
        QObject::connect(&menu, &QMenu::aboutToShow, recent, [w, recent] {
            recent->clear();
            for (const QString& path : w->preferences().recentFiles)
                recent->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), recent,
                                  [w, path] { w->files().open(path); });
            recent->setEnabled(!recent->isEmpty());
        });
        addTool(add(menu, "save", Ui::tr("&Save"), QKeySequence::Save, [w] { w->files().save(); }));
        add(menu, "save-as", Ui::tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [w] { w->files().saveAs(); });
        menu.addSeparator();
        add(menu, "import", Ui::tr("&Import a list of pipes…"), {Qt::CTRL | Qt::Key_I},
            [w] { w->importFile(askToOpen(w, listFileType())); });
        menu.addSeparator();
        m_tools.addSeparator();
        QAction* sheet = addTool(
            add(menu, "sheet-setup", Ui::tr("Set up the s&heet…"), {Qt::CTRL | Qt::Key_H}, [w] { w->setUpSheet(); }));
        sheet->setIconText(Ui::tr("Sheet…"));
        dynamic_cast<QToolButton&>(*m_tools.widgetForAction(sheet)).setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        add(menu, "preview", Ui::tr("Print pre&view…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P},
            [w] { w->printSheet(Destination::Preview); });
        addTool(
            add(menu, "print", Ui::tr("&Print…"), QKeySequence::Print, [w] { w->printSheet(Destination::Printer); }));
        addTool(add(menu, "pdf", Ui::tr("&Export as PDF…"), {Qt::CTRL | Qt::Key_E},
                    [w] { w->printSheet(Destination::PdfFile); }));
        QMenu& whole = *menu.addMenu(Ui::tr("&Whole project"));
        add(whole, "preview-project", Ui::tr("Print pre&view…"), {}, [w] { w->printProject(Destination::Preview); });
        add(whole, "print-project", Ui::tr("&Print…"), {}, [w] { w->printProject(Destination::Printer); });
        add(whole, "pdf-project", Ui::tr("&Export as PDF…"), {}, [w] { w->printProject(Destination::PdfFile); });
        add(whole, "xlsx-project", Ui::tr("Export the &table of pipes…"), {}, [w] { w->exportProjectTable(); });
        addExports(menu);
        menu.addSeparator();
        add(menu, "quit", Ui::tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [w] { w->close(); });
    }

    void addEditMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        QUndoStack* const stack = &w->document().undoStack();
        m_tools.addSeparator();
        QAction* undo = addTool(add(menu, "undo", Ui::tr("&Undo"), QKeySequence::Undo, [stack] { stack->undo(); }));
        QAction* redo = addTool(add(menu, "redo", Ui::tr("&Redo"), {}, [stack] { stack->redo(); }));
        redo->setShortcuts({{Qt::CTRL | Qt::SHIFT | Qt::Key_Z}, {Qt::CTRL | Qt::Key_Y}});
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        QObject::connect(stack, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
        QObject::connect(stack, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
        menu.addSeparator();
        add(menu, "copy-results", Ui::tr("&Copy the results"), {Qt::CTRL | Qt::SHIFT | Qt::Key_C},
            [w] { w->copyResults(); });
        add(menu, "paste-list", Ui::tr("&Paste a list of pipes…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_V},
            [w] { w->importList(QApplication::clipboard()->text().toUtf8()); });
        menu.addSeparator();
        add(menu, "own-series", Ui::tr("Own pipe &series…"), {}, [w] { SeriesDialog(w->document(), w).exec(); });
    }

    void addCalculationMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        menu.addActions(w->workspace().list().actions());
        menu.addSeparator();
        add(menu, "next", Ui::tr("&Next calculation"), {Qt::CTRL | Qt::Key_PageDown},
            [w] { w->document().select(w->document().index() + 1); });
        add(menu, "previous", Ui::tr("Pre&vious calculation"), {Qt::CTRL | Qt::Key_PageUp},
            [w] { w->document().select(w->document().index() - 1); });
        menu.addSeparator();
        m_tools.addSeparator();
        addTool(add(menu, "table", Ui::tr("Design &table…"), {Qt::CTRL | Qt::Key_B}, [w] { w->showDesignTable(); }));
    }

    void addViewMenu(QMenu& menu) {
        Workspace* const space = &m_window->workspace();
        QMenu* views = menu.addMenu(Ui::tr("&Show"));
        QObject::connect(views, &QMenu::aboutToShow, space, [space, views] { space->views().listViews(*views, true); });
        add(menu, "next-view", Ui::tr("&Next view"), {Qt::Key_F6}, [space] { space->views().showNext(1); });
        add(menu, "previous-view", Ui::tr("&Previous view"), {Qt::SHIFT | Qt::Key_F6},
            [space] { space->views().showNext(-1); });
        add(menu, "fill-window", Ui::tr("Let the view fill the &window"), {Qt::Key_F11},
            [space] { space->toggleFilling(); });
        menu.addSeparator();
        add(menu, "go-standard", Ui::tr("Go to the s&tandard"), {Qt::CTRL | Qt::Key_1},
            [space] { space->form().focusStandard(); });
        add(menu, "go-unknown", Ui::tr("Go to the &unknown"), {Qt::CTRL | Qt::Key_2},
            [space] { space->form().focusUnknown(); });
        add(menu, "go-numbers", Ui::tr("Go to the &first number"), {Qt::CTRL | Qt::Key_3},
            [space] { space->focusFirstNumber(); });
    }

    void addExamplesMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        QMenu& books = *menu.addMenu(Ui::tr("From the &books"));
        const auto methodOf = [](const Example& example) { return example.call.substr(0, example.call.find(' ')); };
        for (const Example& example : bookExamples()) {
            if (&example != bookExamples().data() && methodOf(example) != methodOf(*std::prev(&example)))
                books.addSeparator();
            add(books, "example", w->document().formatter()(example.title), {},
                [w, &example] { w->openCalculation(example.calculation()); });
        }
        addLessons(*menu.addMenu(Ui::tr("&Lessons")));
        add(menu, "street", w->document().formatter()(streetTitle), {}, [w] { w->openCalculation(streetExample()); });
    }

    void addSettingsMenu(QMenu& menu) {
        MainWindow* const w = m_window;
        const Formatter& formatter = w->document().formatter();
        m_tools.addSeparator();
        QMenu& countries = *menu.addMenu(Ui::tr("&Country"));
        const Country& present = w->preferences().countryFor(*formatter.language);
        for (const Country& country : allCountries())
            addChoice(countries, "country-" + toQt(country.id), formatter(country.name), &country == &present,
                      [w, &country] { w->setCountry(country); });
        addToolMenu(countries, Ui::tr("Country: %1").arg(formatter(present.name)))
            ->setToolTip(Ui::tr("The country sets the method, rules, pipes, units and paper of new calculations."));

        QMenu& units = *menu.addMenu(Ui::tr("&Units"));
        for (const UnitSystem system : {UnitSystem::Metric, UnitSystem::Us}) {
            const Choice& choice = unitSystemTable().choiceOf(system);
            QAction* action = addChoice(units, "units-" + toQt(choice.id), formatter(choice.label), false,
                                        [w, system] { w->setUnitSystem(system); });
            QObject::connect(&units, &QMenu::aboutToShow, action, [w, action, system] {
                action->setChecked(w->document().calculation().units.system == system);
            });
        }
        addToolMenu(units, QString(units.title()).remove(u'&'));

        QMenu& languages = *menu.addMenu(Ui::tr("&Language"));
        for (const Language& language : allLanguages())
            addChoice(languages, "language-" + toQt(language.code), toQt(language.name),
                      &language == formatter.language, [w, &language] { w->setLanguage(language); });
        addToolMenu(languages, toQt(formatter.language->name));

        QMenu& numbers = *menu.addMenu(Ui::tr("&Number format"));
        const auto addMark = [&](const QString& id, const QString& text, char mark) {
            addChoice(numbers, id, text, w->preferences().decimalMark == mark,
                      [w, mark] { w->changePreferences([mark](Preferences& set) { set.decimalMark = mark; }); });
        };
        addMark("numbers-language", Ui::tr("As the country and language"), '\0');
        addMark("numbers-point", Ui::tr("Decimal point (1.5)"), '.');
        addMark("numbers-comma", Ui::tr("Decimal comma (1,5)"), ',');

        QMenu& themes = *menu.addMenu(Ui::tr("&Theme"));
        const auto addTheme = [&](const QString& id, const QString& text, Theme theme) {
            addChoice(themes, id, text, w->preferences().theme == theme,
                      [w, theme] { w->changePreferences([theme](Preferences& set) { set.theme = theme; }); });
        };
        addTheme("theme-system", Ui::tr("As the system"), Theme::System);
        addTheme("theme-light", Ui::tr("Light"), Theme::Light);
        addTheme("theme-dark", Ui::tr("Dark"), Theme::Dark);
    }

    MainWindow* m_window;
    QMenuBar& m_bar;
    QToolBar& m_tools;
};

} // namespace

void buildMenus(MainWindow& window, QMenuBar& menuBar, QToolBar& toolBar) {
    MenuBuilder(window, menuBar, toolBar).build();
}

} // namespace gradeline
