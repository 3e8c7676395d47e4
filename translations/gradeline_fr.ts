<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>Impossible d’écrire le résultat. Le disque est peut-être plein.</translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation>Indiquez le fichier à lire. Voir gradeline --help.</translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation>%1&#xa0;% effectués. Ctrl+C pour annuler.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n ligne sans résultat.</numerusform>
            <numerusform>%n lignes sans résultat.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» est inconnu ici. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>Le texte dépasse %1 caractères.</translation>
    </message>
    <message>
        <source>This option is not known, or has no value. See gradeline --help.</source>
        <translation>Cette option est inconnue, ou sa valeur manque. Voir gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” was not expected here. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» est un mot de trop. Une valeur contenant une espace se met entre guillemets, comme &quot;118 l/s&quot;.</translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation>Cette donnée figure deux fois.</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Saisissez une valeur.</translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation>Cette commande n’a pas cette option. Voir gradeline --help.</translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation>MÉTHODE</translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation>CHAMP</translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation>VALEUR</translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation>TEXTE</translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation>Ouvrir la fenêtre, avec le projet éventuellement indiqué</translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation>Calculer une conduite&#xa0;; l’inconnue est la donnée omise</translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation>Calculer une liste de conduites, une par ligne</translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation>Calculer toutes les conduites d’un projet</translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation>Établir une table de calcul&#xa0;; une valeur peut être une liste 1;2;5 ou une plage 1..10..1</translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation>Lister les méthodes avec leurs champs, unités et valeurs par défaut</translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation>Écrire un objet JSON par calcul, en unités SI</translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, line, sheet)</source>
        <translation>Écrire la note de calcul (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc, line)</source>
        <translation>Enregistrer le calcul comme projet (calc, line)</translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation>Ajouter une vue, par exemple compare ou long-section (calc)</translation>
    </message>
    <message>
        <source>The method for rows that do not give one (batch, line)</source>
        <translation>Méthode des lignes qui n’en indiquent pas (batch, line)</translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation>Écrire dans un fichier&#xa0;; pour une table, .csv, .xlsx ou .pdf (batch, table)</translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation>Résultats affichés dans la table (table)</translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation>Présentation de l’un des ouvrages (table)</translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation>Encodage du fichier CSV, en cas de doute</translation>
    </message>
    <message>
        <source>The language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation>Séparateur décimal des textes, notes et tables</translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation>Unités des résultats</translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation>Format du papier</translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation>Afficher cette aide, ou la version</translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation>Gradeline dimensionne et vérifie un collecteur ou une conduite d’eau.</translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation>Méthodes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation>Modèles&#xa0;: %1</translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation>Une grandeur dimensionnée porte son unité, et le point est toujours décimal&#xa0;:</translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation>Code de retour&#xa0;: 0 calcul effectué, même si une vérification échoue&#xa0;; 1 pas de solution, ligne en échec ou erreur de fichier&#xa0;; 2 données incorrectes.</translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation>La fenêtre n’ouvre qu’un projet à la fois.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation>Faute d’affichage, la fenêtre ne peut pas s’ouvrir. Voici son calcul sous forme de texte&#xa0;; voir gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See gradeline --help.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une commande ni un fichier. Voir gradeline --help.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Par défaut&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation>Données et constantes</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Vérifications</translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation>Le nom doit se terminer par .csv, .xlsx ou .pdf.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation>La ligne %1 compte plus de %2 colonnes.</translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation>Ce champ n’existe pas. Vouliez-vous dire %1&#xa0;?</translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation>Aucun en-tête dans les %1 premières lignes. Il nomme un champ par colonne, par exemple&#xa0;: DN&#xa0;; pente [‰]&#xa0;; débit [l/s].</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation>La colonne %1 contient «&#xa0;%2&#xa0;» mais n’a pas d’en-tête. Une virgule décimale a peut-être scindé un nombre.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation>Ligne %1, colonne %2 (%3)&#xa0;: %4</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation>Ce n’est pas un fichier texte. Enregistrez-le en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation>Ligne %1, le caractère %2 peut se lire «&#xa0;%3&#xa0;» ou «&#xa0;%4&#xa0;». Choisissez l’encodage, ou enregistrez le fichier en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation>Le fichier est en UTF-8, mais pas la ligne %1. Corrigez cette ligne, ou choisissez l’encodage.</translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation>Windows-1252 (Europe occidentale)</translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation>Windows-1251 (cyrillique)</translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation>Windows-1258 (vietnamien)</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>C’est un dossier.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Son dossier n’existe pas.</translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation>L’accès est refusé.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Le disque est plein.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Ce n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation>Impossible d’écrire %1. %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation>Impossible de lire %1. %2</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Il dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation>Béton (FBS)</translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation>Ovoïde en béton (FBS)</translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation>KORSIS</translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation>ADS, métrique</translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation>ADS, en pouces</translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation>Acier fileté (GOST 3262)</translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation>Acier soudé (GOST 10704)</translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation>Fonte grise (GOST 9583)</translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation>Plastique (MRTU 6-05-917)</translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation>Verre (GOST 8894)</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Fonte ductile</translation>
    </message>
    <message>
        <source>Nominal diameters</source>
        <translation>Diamètres nominaux</translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation>Il y a plus de %1 entrées.</translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation>Les tuyaux de cette gamme ont une autre forme.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Béton</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Plastique</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acier</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Verre</translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation>Diamètre nominal en mm</translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation>Diamètre extérieur en mm</translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation>Diamètre nominal en pouces</translation>
    </message>
    <message>
        <source>An input is missing. Add %1, or both %2 and %3.</source>
        <translation>Données insuffisantes. Ajoutez %1, ou à la fois %2 et %3.</translation>
    </message>
    <message>
        <source>The wall is too thick for this outer diameter.</source>
        <translation>La paroi est si épaisse qu’elle ne laisse aucun passage.</translation>
    </message>
    <message>
        <source>The internal diameter must be less than the outer diameter.</source>
        <translation>Le diamètre intérieur doit être inférieur au diamètre extérieur.</translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation>Donnez à la gamme un nom de %1 caractères au plus.</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation>«&#xa0;%1&#xa0;» est le nom d’une gamme intégrée. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation>Indiquez au moins un diamètre.</translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the internal diameter of another size.</source>
        <translation>Le diamètre %1 répète la désignation ou le diamètre intérieur d’un autre.</translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation>FBS&#xa0;: diamètre à pleine section</translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation>FBS&#xa0;: pente</translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation>FBS&#xa0;: débit capable d’un ovoïde</translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation>FBS&#xa0;: perte de charge</translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation>FBS&#xa0;: hauteur d’après le débit</translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation>FBS&#xa0;: débit d’un ovoïde d’après la hauteur</translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation>FBS&#xa0;: éléments de la section</translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation>KORSIS, exemple 1&#xa0;: diamètre pour 25 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation>KORSIS, exemple 2&#xa0;: diamètre pour 160 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation>KORSIS, exemple 3&#xa0;: débit d’après le remplissage</translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation>Manning&#xa0;: débit d’après la hauteur</translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation>Manning&#xa0;: hauteur d’après le débit</translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation>Manning&#xa0;: tuyau en pouces, à demi-section</translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation>Ayadi&#xa0;: étude de cas</translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation>Chevelev, exemple 1&#xa0;: acier fileté</translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation>Chevelev, exemple 2&#xa0;: acier soudé</translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation>Chevelev, exemple 2&#xa0;: diamètre économique</translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation>Chevelev, exemple 3&#xa0;: fonte neuve</translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation>Chevelev, exemple 4&#xa0;: fonte ductile</translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation>Chevelev, exemple 5&#xa0;: plastique</translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation>Chevelev, exemple 5&#xa0;: diamètre économique</translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation>Chevelev, exemple 6&#xa0;: verre</translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation>Pourquoi le débit culmine avant la pleine section</translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation>Pourquoi l’ovoïde reste propre à faible débit</translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation>Les zones du diagramme de Moody</translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation>Ce qui se passe à Fr = 1</translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation>Cette entrée est absente, inconnue ou d’un type incorrect.</translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation>Le projet est endommagé à l’entrée %1. %2</translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation>Calcul %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Établi par</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Vérifié par</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation>Il compte plus de %1 niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation>Le projet est tronqué ou endommagé vers la ligne %1.</translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation>Ce n’est pas un projet Gradeline.</translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation>Il a été enregistré par un Gradeline plus récent, au format version %1. Mettez le programme à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation>vérification non satisfaite</translation>
    </message>
    <message>
        <source>economic range</source>
        <translation>plage économique</translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation>hors du domaine de la formule</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>pas de résultat</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Tronçon</translation>
    </message>
    <message>
        <source>These columns are not inputs, and are only copied to the output: %1</source>
        <translation>Ces colonnes ne sont pas des champs et sont seulement recopiées&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation>Le fichier n’a pas de colonne «&#xa0;method&#xa0;». Ajoutez-la, ou indiquez --method.</translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation>Impossible de créer le classeur dans le dossier des fichiers temporaires. Son disque est peut-être plein.</translation>
    </message>
    <message>
        <source>The comma in “%1” could separate a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation>La virgule de «&#xa0;%1&#xa0;» peut séparer une liste ou des décimales. Utilisez le point-virgule pour une liste et le point pour les décimales.</translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation>Il n’existe pas de gamme de cette forme. Indiquez plutôt %1.</translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage de la forme DÉBUT..FIN..PAS.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation>La table dépasserait %1 cellules ou %2 colonnes.</translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation>FBS&#xa0;: pleine section</translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation>FBS&#xa0;: remplissage selon la hauteur</translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation>FBS&#xa0;: remplissage selon le débit</translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation>KORSIS&#xa0;: un DN par remplissage et pente</translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation>ADS&#xa0;: débit capable par DN et pente</translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation>Ayadi&#xa0;: J par vitesse et DN</translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation>Chevelev&#xa0;: vitesse et 1000i</translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation>Fonte ductile&#xa0;: J par débit et DN</translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation>Donnez une liste ou une plage à au moins un champ, comme --slope 1..10..1‰.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation>«&#xa0;%1&#xa0;» est ambigu&#xa0;: ce peut être %2 ou %3. Écrivez-le sans séparateur de milliers, ou avec plus ou moins de décimales.</translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation>«&#xa0;%1&#xa0;» est un nombre trop grand ou trop petit.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» demande une unité, parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un couple débit-hauteur, tel que 50 l/s: 35 m.</translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une singularité suivie de son nombre, telle que gate-valve:2.</translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation>Ce champ attend un nombre seul, sans «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité de ce champ. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation>La méthode %1 n’a pas ce champ.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métriques</translation>
    </message>
    <message>
        <source>US customary</source>
        <translation>Américaines</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation>En charge</translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation>rempli à %1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation>%1&#xa0;% par rapport à Colebrook</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>%n vérification non satisfaite</numerusform>
            <numerusform>%n vérifications non satisfaites</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation>%1&#xa0;: %2 (%3).</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>De %1 à %2.</translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation>%1. D’après des sources secondaires.</translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation>Les équations n’ont pas de solution pour ces valeurs. Vérifiez leurs unités.</translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation>Collecteurs gravitaires</translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation>Conduites en charge</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation>Robinet-vanne</translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation>Clapet à battant</translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation>Robinet à soupape</translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation>Robinet d’équerre</translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation>Coude à 90°, petit rayon</translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation>Coude à 90°, rayon moyen</translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation>Coude à 90°, grand rayon</translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation>Coude à 45°</translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation>Té, passage direct</translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation>Té, dérivation</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation>Gamme de tuyaux</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Diamètre nominal</translation>
    </message>
    <message>
        <source>Internal diameter</source>
        <translation>Diamètre intérieur</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diamètre extérieur</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Section height</source>
        <translation>Hauteur de la section</translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation>d_req</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Viscosité cinématique</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Masse volumique</translation>
    </message>
    <message>
        <source>Gravitational acceleration</source>
        <translation>Accélération de la pesanteur</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Débit</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation>Section mouillée</translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Nombre de Reynolds</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Coefficient de perte de charge linéaire</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation>Pente de la ligne de charge</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Perte de charge</translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation>ΔH_t</translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation>Coefficients de pertes singulières</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosité</translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation>k</translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation>n de Manning</translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation>K de Strickler</translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation>C de Hazen-Williams</translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation>Rugosité pour Colebrook</translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation>Écart par rapport à Colebrook</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Vitesse maximale</translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation>Distance depuis l’amont</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation>I</translation>
    </message>
    <message>
        <source>Upstream invert level</source>
        <translation>Cote radier amont</translation>
    </message>
    <message>
        <source>Downstream invert level</source>
        <translation>Cote radier aval</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>Taux de remplissage</translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation>Taux de remplissage supérieur</translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation>Hauteur d’eau</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Rapport des débits</translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation>Q/Q_ps</translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation>Rapport des vitesses</translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation>v/v_ps</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Rapport des sections</translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation>S/S_ps</translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation>Rapport des périmètres</translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation>P/P_ps</translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation>Rapport des rayons</translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation>R/R_ps</translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation>Rapport des largeurs</translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation>Débit à pleine section</translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation>Q_ps</translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation>Vitesse à pleine section</translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation>v_ps</translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation>Aire de la pleine section</translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation>S_ps</translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation>Rayon hydraulique à pleine section</translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation>R_ps</translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation>Périmètre mouillé</translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation>P</translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation>Rayon hydraulique</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Largeur au miroir</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Nombre de Froude</translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation>Hauteur critique</translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation>h_c</translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation>Énergie spécifique</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Contrainte de cisaillement</translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation>Débit de temps sec</translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation>Remplissage par temps sec</translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation>Vitesse par temps sec</translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation>Cisaillement par temps sec</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Condition aval</translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation>Hauteur d’eau aval</translation>
    </message>
    <message>
        <source>Supercritical inflow depth</source>
        <translation>Hauteur d’entrée en régime torrentiel</translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation>Hauteur d’eau amont</translation>
    </message>
    <message>
        <source>Distance to the hydraulic jump</source>
        <translation>Distance au ressaut</translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation>Type de réseau</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Règles de conception</translation>
    </message>
    <message>
        <source>Maximum flow ratio</source>
        <translation>Rapport des débits maximal</translation>
    </message>
    <message>
        <source>Maximum fill ratio</source>
        <translation>Remplissage maximal</translation>
    </message>
    <message>
        <source>Minimum fill ratio</source>
        <translation>Remplissage minimal</translation>
    </message>
    <message>
        <source>Minimum velocity</source>
        <translation>Vitesse minimale</translation>
    </message>
    <message>
        <source>Minimum velocity at h/d = 1/5</source>
        <translation>Vitesse minimale à h/d = 1/5</translation>
    </message>
    <message>
        <source>Minimum slope</source>
        <translation>Pente minimale</translation>
    </message>
    <message>
        <source>Maximum slope</source>
        <translation>Pente maximale</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Diamètre minimal</translation>
    </message>
    <message>
        <source>Minimum shear stress</source>
        <translation>Cisaillement minimal</translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation>Singularités</translation>
    </message>
    <message>
        <source>Sum of all loss coefficients</source>
        <translation>Somme des coefficients de perte singulière</translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation>Perte de charge singulière</translation>
    </message>
    <message>
        <source>Static head</source>
        <translation>Hauteur géométrique</translation>
    </message>
    <message>
        <source>Total head</source>
        <translation>Hauteur manométrique totale</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Perte de pression</translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation>Puissance hydraulique</translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation>Puissance à l’arbre</translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation>Correction de vitesse</translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation>Résistance spécifique</translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation>Courbe de la pompe</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>Rendement de la pompe</translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation>Distance au point haut</translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation>Hauteur du point haut</translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation>Hauteur de pression au point haut</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>Temps de fermeture</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Module d’élasticité</translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation>Épaisseur pour le coup de bélier</translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation>Pression nominale</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>Célérité de l’onde</translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation>Pression maximale</translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation>Facteur économique</translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation>ϑ</translation>
    </message>
    <message>
        <source>Energy price per kWh</source>
        <translation>Prix du kWh</translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation>Coef. d’irrégularité de la consommation</translation>
    </message>
    <message>
        <source>Payback period in years</source>
        <translation>Temps de retour en années</translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation>Coefficient de coût de la conduite</translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation>Débit limite économique</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>Ce n’est pas un nombre fini.</translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation>Cette méthode n’a de formules que pour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>La valeur doit être supérieure à zéro.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>La valeur ne peut pas être négative.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>La valeur doit être d’au moins %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>La valeur ne doit pas dépasser %1.</translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation>Un débit ou une hauteur de la pompe est négatif ou beaucoup trop grand.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Indiquez %1 ou %2, mais pas les deux.</translation>
    </message>
    <message>
        <source>Leave this empty, because it is the unknown.</source>
        <translation>Laissez ce champ vide&#xa0;: c’est l’inconnue.</translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation>Ce champ n’accepte pas ce type de valeur.</translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation>Type de collecteur</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Regards</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Diamètre hydraulique</translation>
    </message>
    <message>
        <source>Friction slope</source>
        <translation>Pente de frottement</translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation>L’A 110 ne donne pas de rugosité pour un collecteur de plus de DN 1000 à regards courants. Choisissez des regards intégrés ou spéciaux.</translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation>L’A 110 n’admet pas de rugosité inférieure à %1.</translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation>Les tables de l’ouvrage s’arrêtent à %1.</translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation>La formule vaut en régime turbulent, mais le nombre de Reynolds n’est que de %1.</translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation>ATV-DVWK-A 110</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Allemagne</translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation>La pleine section suit Prandtl-Colebrook, et le remplissage partiel suit Franke. Les tables de l’ouvrage vont de 0,4 à 100&#xa0;‰ et s’arrêtent à 12 m/s.</translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized internal diameters, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation>La rugosité d’exploitation couvre la paroi, les joints, les branchements, les défauts d’alignement et les regards. Elle ne couvre ni les diamètres inférieurs au nominal, ni les ouvrages de jonction, ni l’entrée, la sortie et les coudes des tronçons d’étranglement et des siphons. Pour le calcul détaillé, saisissez une rugosité de paroi d’au moins 0,1 mm, les coefficients de pertes singulières et la longueur.</translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation>Un débit supérieur au débit à pleine section compte comme une mise en charge. Les limites de capacité (90&#xa0;%) et de dépôts (Macke) proviennent de sources secondaires.</translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation>La rugosité d’exploitation, ou celle de la paroi pour le calcul détaillé.</translation>
    </message>
    <message>
        <source>Collector</source>
        <translation>Collecteur</translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation>Collecteur de transfert</translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation>Maçonné ou coulé en place</translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation>Étranglement, siphon ou tubage</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation>Courants</translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation>Intégrés au tuyau</translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation>Spéciaux</translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation>Pour le calcul détaillé&#xa0;: la somme sur le tronçon, dont la longueur est alors nécessaire.</translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation>Cette donnée est nécessaire avec %1.</translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation>Coefficient de résistance</translation>
    </message>
    <message>
        <source>Diameter correction</source>
        <translation>Coefficient géométrique</translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation>Perte de charge unitaire sans δ</translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation>Le régime est turbulent rugueux.</translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation>Ayadi</translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation>Algérie et pratique française</translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are converted by similarity.</source>
        <translation>Formules explicites pour les conduites de refoulement, J = r·Q²·δ·E, pour une rugosité de 0,1 mm, 1 mm ou 2 mm. Elles sont établies pour de l’eau à 0 °C, de 0,4 à 2,4 m/s et de 80 à 1000 mm&#xa0;; les autres eaux sont traitées par similitude.</translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation>Pour 0,1 mm, l’annexe de l’article donne r·Q²·E sans δ&#xa0;; cette valeur figure ici comme perte de charge unitaire sans δ. À partir de 700 mm, l’annexe conserve aussi la formule des faibles vitesses au-delà de 1 m/s, ce que Gradeline ne fait pas.</translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation>L’article annonce moins de 1&#xa0;% d’écart avec Colebrook. Dans son propre domaine, l’écart atteint 5,4&#xa0;% par défaut et 2&#xa0;% par excès, et l’écart par défaut va à l’encontre de la sécurité. L’écart accompagne chaque résultat.</translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation>Coefficient de perte de charge à Re = 4000</translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation>Pour un nombre de Reynolds de %1, le régime est entre laminaire et turbulent, et la perte de charge est incertaine.</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>Colebrook-White</translation>
    </message>
    <message>
        <source>international</source>
        <translation>pratique internationale</translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation>Darcy-Weisbach avec le coefficient de Colebrook-White, résolu exactement, avec la constante 3,71. Le régime est laminaire jusqu’à un nombre de Reynolds de 2000 et turbulent à partir de 4000&#xa0;; entre les deux, le coefficient est interpolé.</translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation>Les tables de Pont-à-Mousson pour la fonte ductile prennent le diamètre nominal comme diamètre intérieur, et une rugosité de 0,03 ou 0,1 mm. La valeur de calcul avec revêtement de ciment est de 0,1 mm.</translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation>fonte ductile neuve</translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation>fonte ductile, valeur de calcul</translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation>La gamme «&#xa0;%1&#xa0;» n’a pas de diamètre %2. Le plus proche est %3.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Circulaire</translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation>Ovoïde 2:3</translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation>En arche 2:1,5</translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation>Par gamme et diamètre nominal</translation>
    </message>
    <message>
        <source>The internal diameter, or the width of an egg or mouth section.</source>
        <translation>Le diamètre intérieur, ou la largeur d’une section ovoïde ou en arche.</translation>
    </message>
    <message>
        <source>By internal diameter</source>
        <translation>Par diamètre intérieur</translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation>Par diamètre extérieur et épaisseur</translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation>eau à 10 °C</translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation>eaux usées à 20 °C</translation>
    </message>
    <message>
        <source>If this is empty, the value of the method’s tables is used.</source>
        <translation>Si le champ est vide, la valeur est celle des tables de la méthode.</translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. If this is empty, a value for the material is used.</source>
        <translation>Ne sert qu’à l’écart par rapport à Colebrook. Si le champ est vide, elle dépend du matériau.</translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation>Un nombre tel que 75 est sans doute le K de Strickler, égal à 1/n.</translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation>Indiquez à la fois %1 et %2.</translation>
    </message>
    <message>
        <source>The roughness is half the internal diameter or more. It was probably meant in millimetres.</source>
        <translation>La rugosité atteint la moitié du diamètre intérieur ou plus. Il s’agit sans doute de millimètres.</translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation>Même la conduite la plus lisse débite moins. Vérifiez la mesure et ses unités.</translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation>Même la conduite la plus rugueuse débite plus. Vérifiez la mesure et ses unités.</translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation>La formule est établie de %1 à %2, et elle est utilisée ici à %3.</translation>
    </message>
    <message>
        <source>A velocity of %1 is very unusual in a pipe. Check the units of the inputs.</source>
        <translation>Une vitesse de %1 ne se rencontre guère en conduite. Vérifiez les unités des données.</translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation>Obtenu par itération&#xa0;; les étapes ci-dessous le confirment.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Eau</translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation>Règles et limites</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Options de la méthode</translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation>Selon la gamme de tuyaux</translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation>Poids du coût de l’énergie</translation>
    </message>
    <message>
        <source>Internal diameter of the next size</source>
        <translation>Diamètre intérieur suivant</translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation>Débit limite pour un facteur de 1</translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation>Le diamètre économique demande un tuyau d’une gamme.</translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation>L’ouvrage ne donne de débits limites que pour ses gammes en acier soudé, en fonte et en plastique. Pour cette gamme, indiquez vos propres coûts.</translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation>D’après la table de l’ouvrage.</translation>
    </message>
    <message>
        <source>The hydraulic grade line is %1 below the high point. Air will collect there, and the water column may separate.</source>
        <translation>La ligne piézométrique passe à %1 sous le point haut. L’air s’y accumulera, et la veine liquide peut se rompre.</translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation>Pression avec coup de bélier</translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation>Pression sans coup de bélier</translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation>Prenez %1.</translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation>Prenez un diamètre plus grand.</translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation>L’ouvrage ne donne pas de débit limite économique pour ce diamètre.</translation>
    </message>
    <message>
        <source>There is no unknown left. Remove %1 or %2, or solve for the roughness.</source>
        <translation>Il ne reste aucune inconnue. Omettez %1 ou %2, ou cherchez la rugosité.</translation>
    </message>
    <message>
        <source>An input is missing. Add %1 or %2.</source>
        <translation>Données insuffisantes. Ajoutez %1 ou %2.</translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation>Aucun débit ne donne cette perte de charge dans cette conduite. Vérifiez son unité.</translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation>La formule est discontinue ici&#xa0;: le débit le plus proche donne %1 au lieu de %2.</translation>
    </message>
    <message>
        <source>The pump cannot lift the water: its shut-off head is %1, and the static head is %2.</source>
        <translation>La pompe ne peut pas élever l’eau&#xa0;: elle donne %1 à débit nul, et la hauteur géométrique est de %2.</translation>
    </message>
    <message>
        <source>The pump curve does not cross the system curve. Add points at higher flows.</source>
        <translation>La courbe de la pompe ne coupe pas celle de la conduite. Ajoutez des points à plus fort débit.</translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump curve.</source>
        <translation>Le point de fonctionnement est en dehors des points donnés de la courbe de la pompe.</translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation>La méthode n’a de formules que pour quelques rugosités&#xa0;: la plus proche donne %1 au lieu de %2.</translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation>Le régime est laminaire&#xa0;: la perte de charge ne dépend donc pas de la rugosité.</translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation>Pour choisir un diamètre, indiquez au moins une donnée parmi %1, %2 et %3.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Raise the limits, or choose another series.</source>
        <translation>Aucun diamètre ne suffit&#xa0;: même %1 ne respecte pas les limites. Assouplissez-les, ou prenez une autre gamme.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>limite saisie</translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation>Diamètre économique</translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation>débits limites de Chevelev</translation>
    </message>
    <message>
        <source>user-defined costs</source>
        <translation>coûts saisis</translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation>Diamètre et économie</translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation>Pertes linéaires et singulières réunies.</translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation>régions isolées et îles</translation>
    </message>
    <message>
        <source>average</source>
        <translation>valeur moyenne</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>plaines</translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation>b dans le coût au mètre, b₀ + b·d^α, dans la monnaie du prix de l’énergie. α vaut 1,4 pour l’acier, 1,6 pour la fonte et 1,95 pour le plastique.</translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation>D’après mes propres coûts</translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation>S’ajoute aux coefficients des singularités.</translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation>Hauteur du plan d’eau aval au-dessus du plan d’eau amont.</translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation>Par facteur économique</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>acier</translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation>fonte ductile</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>fonte grise</translation>
    </message>
    <message>
        <source>If this is empty, the material of the pipe series is used.</source>
        <translation>Si le champ est vide, la valeur suit la gamme de tuyaux.</translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation>Point de fonctionnement d’une pompe</translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation>Hauteur de la pompe</translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation>Vitesse ramenée à la viscosité de référence</translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation>Celles de la méthode</translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation>SP 32.13330 (Russie)</translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation>TCVN 7957 (Viêt Nam)</translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation>Instruction technique de 1977 (France)</translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation>Ten States Standards (États-Unis)</translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation>Force tractrice (Amérique latine)</translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured.</source>
        <translation>Au-delà d’un taux de remplissage de %1, la conduite peut se mettre en charge, et le régime permanent n’est pas assuré.</translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full.</source>
        <translation>Ce débit peut s’écouler à deux taux de remplissage, %1 et %2, et la conduite peut se mettre en charge.</translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation>Le régime est presque critique (nombre de Froude %1)&#xa0;: la surface libre sera ondulée et instable.</translation>
    </message>
    <message>
        <source>The flow is fast enough to entrain air, and will run deeper than calculated.</source>
        <translation>L’écoulement est assez rapide pour entraîner de l’air, et sa hauteur dépassera celle du calcul.</translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation>La conduite est en charge&#xa0;: elle ne transite ce débit que sous pression, avec une ligne de charge de pente %1.</translation>
    </message>
    <message>
        <source>A supercritical inflow must be shallower than the critical depth, %1.</source>
        <translation>Une entrée en régime torrentiel doit être moins haute que la hauteur critique, %1.</translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation>Un ressaut hydraulique se forme à %1 de l’amont.</translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation>Le remous atteint la voûte&#xa0;: tout ou partie du tronçon est en charge.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation>Posez la conduite avec une pente d’au plus %1.</translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation>Prenez %1, ou posez la conduite avec une pente d’au moins %2.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation>Posez la conduite avec une pente d’au moins %1.</translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation>Au-delà d’une pente de 1:5, la longueur en plan est inférieure de plus de 2&#xa0;% à celle de la conduite. Utilisez la longueur suivant la pente.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>Minimum velocity half full</source>
        <translation>Vitesse minimale à demi-section</translation>
    </message>
    <message>
        <source>Self-cleansing shear stress</source>
        <translation>Autocurage</translation>
    </message>
    <message>
        <source>A user-defined limit. If this is empty, the design rules apply.</source>
        <translation>Votre propre limite. Si le champ est vide, les règles de conception s’appliquent.</translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation>L’aval doit être plus bas que l’amont, d’une hauteur inférieure à la longueur.</translation>
    </message>
    <message>
        <source>The flow depth cannot be more than the height of the pipe, %1.</source>
        <translation>La hauteur d’eau ne peut pas dépasser celle de la conduite, soit %1.</translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation>La pente et le diamètre sont trop faibles pour un régime turbulent&#xa0;: la formule ne s’applique pas.</translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation>Aucune pente ne suffit pour ce débit. Augmentez le diamètre ou le remplissage.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series.</source>
        <translation>Aucun diamètre ne suffit&#xa0;: même %1 ne respecte pas les limites. Augmentez la pente, ou prenez une autre gamme.</translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation>Il n’existe pas de gamme de cette forme&#xa0;: la largeur est arrondie au multiple supérieur de 50 mm.</translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation>Le long du tronçon</translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation>La pente du radier, en&#xa0;‰, en&#xa0;% ou sous la forme 1:250.</translation>
    </message>
    <message>
        <source>The flow depth divided by the height of the section, from 0 to 1.</source>
        <translation>La hauteur d’eau rapportée à celle de la section, de 0 à 1.</translation>
    </message>
    <message>
        <source>The flow divided by the full-bore flow.</source>
        <translation>Le débit rapporté au débit à pleine section.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Eaux pluviales</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Unitaire</translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation>Non prise en compte</translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation>Chute libre</translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation>Le niveau de l’eau au-dessus du radier aval. Il peut dépasser la voûte.</translation>
    </message>
    <message>
        <source>If this flow is given, it is checked for self-cleansing, and the design flow for capacity.</source>
        <translation>S’il est indiqué, ce débit doit assurer l’autocurage, et le débit principal doit transiter.</translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation>Seulement pour une entrée en régime torrentiel, comme en aval d’un tronçon raide ou d’une vanne.</translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation>débit maximal de la section</translation>
    </message>
    <message>
        <source>Half the central angle, in radians</source>
        <translation>Demi-angle au centre, en radians</translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation>Rayon hydraulique par temps sec</translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation>Section mouillée par temps sec</translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation>Obtenu par itération avec les mêmes formules.</translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation>D’après la section à ce remplissage.</translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation>La pente de la ligne de charge pour laquelle la formule à pleine section donne cette vitesse.</translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation>Par intégration de l’équation de l’écoulement graduellement varié le long du tronçon.</translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation>plastique ou acier neufs (140 à 150)</translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation>fonte neuve (130 à 140)</translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation>béton ou revêtement de ciment (120 à 140), acier galvanisé</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>grès</translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation>fonte après 20 ans</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>Hazen-Williams</translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation>États-Unis et Amérique latine</translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation>Formule empirique pour l’eau froide dans les diamètres usuels. Elle ignore la viscosité&#xa0;: la température ne change donc que la comparaison avec Colebrook.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation>Facteur lié au remplissage</translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation>La formule est établie pour les conduites circulaires.</translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation>Interpolation linéaire entre 1&#xa0;; 1,07&#xa0;; 1,13&#xa0;; 1,19&#xa0;; 1,24 et 1,25 pour des taux de remplissage de 0,3 à 0,8.</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Russie</translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation>Iou. V. Voronov et E. A. Pougatchev, tables hydrauliques des tuyaux KORSIS, groupe Polyplastic</translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation>Pour les collecteurs en polyéthylène annelé&#xa0;: formule de Blasius des conduites lisses, avec un facteur qui croît avec le remplissage. Les diamètres nominaux sont extérieurs, et les limites s’y rapportent.</translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation>Le texte de l’ouvrage indique une viscosité de 1,03 mm²/s (20 °C), mais ses tables sont inférieures de 3,5&#xa0;% et correspondent à 1,31 mm²/s. Gradeline suit les tables, ce qui va aussi dans le sens de la sécurité&#xa0;; l’autre valeur est proposée sous «&#xa0;Eau&#xa0;». Au taux de remplissage de 0,1, les tables sont encore plus basses de 1&#xa0;%, car elles arrondissent le rayon hydraulique par défaut.</translation>
    </message>
    <message>
        <source>In a street</source>
        <translation>Sous voirie</translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation>À l’intérieur d’un îlot</translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation>Tables KORSIS</translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the minimum size at its minimum slope, whatever the velocity.</source>
        <translation>En dessous de %1, l’ouvrage ne calcule pas le tronçon&#xa0;: il retient le diamètre minimal à sa pente minimale, quelle que soit la vitesse.</translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation>Lechapt et Calmon</translation>
    </message>
    <message>
        <source>France</source>
        <translation>France</translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C. For other water they are converted by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation>Formules monômes ajustées sur Colebrook pour huit rugosités, de 0,4 à 2 m/s et pour de l’eau à 10 °C&#xa0;; les autres eaux sont traitées par similitude. Elles donnent jusqu’à 9&#xa0;% de moins que Colebrook, ce qui va à l’encontre de la sécurité.</translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation>Exposant du rayon</translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation>n varie avec le remplissage</translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation>Débitance</translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation>n à ce remplissage</translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation>Polyéthylène, intérieur lisse (N-12)</translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation>Polyéthylène annelé</translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation>Grès vitrifié</translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation>Fonte ou acier</translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation>Tôle ondulée, ondes annulaires</translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation>Tôle ondulée, radier revêtu</translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation>Tôle ondulée, entièrement revêtue</translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation>Tôle ondulée, ondes hélicoïdales</translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation>Tôle à nervures spiralées</translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation>La notice ne donne pas de n pour ce matériau à ce diamètre&#xa0;: celui de son plus grand diamètre est retenu.</translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation>Le n d’un tuyau hélicoïdal suppose un écoulement en spirale établi. Partiellement rempli, le tuyau est plus rugueux.</translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation>Les collecteurs d’eaux pluviales sont en général dimensionnés pour des vitesses de %1 à %2.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>Manning-Strickler</translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation>Espagne et Amériques</translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation>Formule de Manning-Strickler, exacte dans les deux systèmes d’unités. Indiquez un matériau, dont le n peut dépendre du diamètre, ou saisissez n ou le K de Strickler. La courbe de Camp, ajustée par Enfinger et Schutzbach (2020), fait varier n avec le remplissage.</translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation>Les tables de la notice arrondissent l’exposant 2/3 à 0,67, d’où un écart allant jusqu’à 1,3&#xa0;%. Gradeline prend 2/3&#xa0;; réglez l’exposant sur 0,67 dans les options pour retrouver les valeurs métriques imprimées.</translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation>La pratique française retient en général 70, et au plus 90.</translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation>Un nombre tel que 0,013 est sans doute le n de Manning, égal à 1/K.</translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation>comme dans les tables imprimées</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation>Oui, d’après Camp</translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation>Notice ADS 2.109</translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation>Exposant du rayon à pleine section</translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation>Pavlovski</translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation>Russie et Viêt Nam</translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation>Formule de N. N. Pavlovski, comme dans les tables d’assainissement de A. A. et N. A. Loukinykh</translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation>Formule de Chézy avec le coefficient de Pavlovski, dont l’exposant dépend de la rugosité et du rayon hydraulique. Les tables de Loukinykh prennent n = 0,014. Choisissez SP 32.13330 ou TCVN 7957 dans les règles pour vérifier le remplissage et la vitesse.</translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation>Indiquez une méthode&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation>Coefficient de vieillissement</translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation>Perte de charge unitaire × 1000</translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation>Coef. de perte de charge sans vieillissement</translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation>Acier ou fonte en service</translation>
    </message>
    <message>
        <source>New steel</source>
        <translation>Acier neuf</translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation>Fonte neuve</translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation>Amiante-ciment ou revêtement polymère</translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation>Béton pressé ou mortier projeté</translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation>Béton ou mortier centrifugé</translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation>Chevelev</translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation>Viêt Nam et Russie</translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation>Formules de Chevelev pour les conduites d’eau, par matériau, données aussi à la manière de l’ouvrage&#xa0;: h = S₀·δ·L·Q². Les tables vont d’environ 0,2 à 3 m/s. En dessous de DN 300, les diamètres intérieurs des gammes métalliques sont déjà réduits de 1 mm pour les dépôts&#xa0;; le coefficient de vieillissement vise les conduites très incrustées.</translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation>Pour le métal en service, la perte de charge unitaire baisse de 0,3&#xa0;% à 1,2 m/s, où la formule change. Si deux débits donnent la même perte de charge, Gradeline retient le plus faible. Pour le plastique, l’équation 26 de l’ouvrage porte un radical de trop, et son équation 34 répète un dénominateur&#xa0;; Gradeline suit les tables.</translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation>Le diamètre économique est le plus petit dont le débit limite n’est pas dépassé. Indiquez le facteur économique, ou vos propres coûts et le rendement de la pompe.</translation>
    </message>
    <message>
        <source>m/m</source>
        <comment>unit</comment>
        <translation>m/m</translation>
    </message>
    <message>
        <source>mm/m</source>
        <comment>unit</comment>
        <translation>mm/m</translation>
    </message>
    <message>
        <source>m/km</source>
        <comment>unit</comment>
        <translation>m/km</translation>
    </message>
    <message>
        <source>ft/ft</source>
        <comment>unit</comment>
        <translation>pi/pi</translation>
    </message>
    <message>
        <source>m</source>
        <comment>unit</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>mm</source>
        <comment>unit</comment>
        <translation>mm</translation>
    </message>
    <message>
        <source>cm</source>
        <comment>unit</comment>
        <translation>cm</translation>
    </message>
    <message>
        <source>km</source>
        <comment>unit</comment>
        <translation>km</translation>
    </message>
    <message>
        <source>in</source>
        <comment>unit</comment>
        <translation>po</translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation>pi</translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation>m²</translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation>pi²</translation>
    </message>
    <message>
        <source>m³/s</source>
        <comment>unit</comment>
        <translation>m³/s</translation>
    </message>
    <message>
        <source>l/s</source>
        <comment>unit</comment>
        <translation>l/s</translation>
    </message>
    <message>
        <source>m³/h</source>
        <comment>unit</comment>
        <translation>m³/h</translation>
    </message>
    <message>
        <source>m³/d</source>
        <comment>unit</comment>
        <translation>m³/j</translation>
    </message>
    <message>
        <source>l/min</source>
        <comment>unit</comment>
        <translation>l/min</translation>
    </message>
    <message>
        <source>cfs</source>
        <comment>unit</comment>
        <translation>pi³/s</translation>
    </message>
    <message>
        <source>gpm</source>
        <comment>unit</comment>
        <translation>gal/min</translation>
    </message>
    <message>
        <source>mgd</source>
        <comment>unit</comment>
        <translation>Mgal/j</translation>
    </message>
    <message>
        <source>m/s</source>
        <comment>unit</comment>
        <translation>m/s</translation>
    </message>
    <message>
        <source>ft/s</source>
        <comment>unit</comment>
        <translation>pi/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <comment>unit</comment>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>m²/s</source>
        <comment>unit</comment>
        <translation>m²/s</translation>
    </message>
    <message>
        <source>mm²/s</source>
        <comment>unit</comment>
        <translation>mm²/s</translation>
    </message>
    <message>
        <source>ft²/s</source>
        <comment>unit</comment>
        <translation>pi²/s</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <comment>unit</comment>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>s</source>
        <comment>unit</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <comment>unit</comment>
        <translation>min</translation>
    </message>
    <message>
        <source>Pa</source>
        <comment>unit</comment>
        <translation>Pa</translation>
    </message>
    <message>
        <source>kPa</source>
        <comment>unit</comment>
        <translation>kPa</translation>
    </message>
    <message>
        <source>bar</source>
        <comment>unit</comment>
        <translation>bar</translation>
    </message>
    <message>
        <source>MPa</source>
        <comment>unit</comment>
        <translation>MPa</translation>
    </message>
    <message>
        <source>GPa</source>
        <comment>unit</comment>
        <translation>GPa</translation>
    </message>
    <message>
        <source>W</source>
        <comment>unit</comment>
        <translation>W</translation>
    </message>
    <message>
        <source>kW</source>
        <comment>unit</comment>
        <translation>kW</translation>
    </message>
    <message>
        <source>s²/m⁶</source>
        <comment>unit</comment>
        <translation>s²/m⁶</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Conduite</translation>
    </message>
    <message>
        <source>Hydraulic grade line</source>
        <translation>Ligne piézométrique</translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation>Hauteur de pression</translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation>Cette vue demande une valeur pour %1.</translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation>Point haut&#xa0;: pression faible</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Point haut</translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation>Les cotes sont comptées depuis le plan d’eau amont. Toutes les pertes singulières sont placées à l’entrée, ce qui va dans le sens de la sécurité.</translation>
    </message>
    <message>
        <source>Given points</source>
        <translation>Points donnés</translation>
    </message>
    <message>
        <source>System curve</source>
        <translation>Courbe du réseau</translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation>Rugosité admise</translation>
    </message>
    <message>
        <source>Required size</source>
        <translation>Diamètre retenu</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation>Rugosité équivalente</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>lisse</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (hors de son domaine)</translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation>Le résultat le plus élevé dépasse de %1 le plus faible. Les valeurs équivalentes donnent le même débit au point de fonctionnement.</translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation>Les diamètres sont choisis selon vos limites ou, à défaut, pour la perte de charge unitaire actuelle.</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>Imposée par</translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation>Rapport à la pleine section</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation>Débit et vitesse</translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation>Avec section et rayon</translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation>Zone instable</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation>Même débit et même pente dans trois sections de même aire.</translation>
    </message>
    <message>
        <source>Franke</source>
        <translation>Franke</translation>
    </message>
    <message>
        <source>Camp</source>
        <translation>Camp</translation>
    </message>
    <message>
        <source>Subcritical flow</source>
        <translation>Régime fluvial</translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation>Régime torrentiel</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Radier</translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation>Ligne d’eau</translation>
    </message>
    <message>
        <source>Water surface or grade line</source>
        <translation>Ligne d’eau ou ligne piézométrique</translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation>Radier et voûte</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Hauteur normale</translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation>Ressaut hydraulique</translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation>L’aval est supposé en chute libre. Indiquez une hauteur d’eau aval pour voir la courbe de remous.</translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation>Rugosité relative k/d</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Laminaire</translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation>Début du turbulent rugueux</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transition</translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation>Pour un collecteur, le diamètre vaut quatre fois le rayon hydraulique.</translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation>Isovitesses</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Point de fonctionnement</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Cote</translation>
    </message>
    <message>
        <source>Energy grade line</source>
        <translation>Ligne de charge</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Faire varier</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation>Il n’existe pas de gamme de tuyaux de cette forme. Vous pouvez saisir la vôtre.</translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation>Abaque</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Diamètres</translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation>Diagramme de Moody</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Domaine admissible</translation>
    </message>
    <message>
        <source>Long section</source>
        <translation>Profil en long</translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation>Réseau et pompe</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Coup de bélier</translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation>Trois formes</translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation>Lois de remplissage</translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation>Un projet contient au plus %1 calculs. Utilisez «&#xa0;gradeline batch&#xa0;» pour les listes plus longues.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>conforme</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>NON CONFORME</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Autres résultats</translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation>Note de calcul hydraulique</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Pas de résultat</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation>Récapitulatif des calculs</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation>Le logo doit être une image PNG ou JPEG d’au plus %1 pixels de côté.</translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation>Établi par (date, signature)</translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation>Vérifié par (date, signature)</translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation>Les applications numériques sont en mètres, secondes et kilogrammes, et les pentes en m/m.</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation>Détail du calcul</translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed.</source>
        <translation>La gamme «&#xa0;%1&#xa0;» est utilisée par un calcul&#xa0;; elle ne peut donc pas être supprimée.</translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation>Deux gammes portent le nom «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation>Table de calcul&#xa0;: %1</translation>
    </message>
    <message>
        <source>k_C</source>
        <comment>symbol of the roughness for Colebrook</comment>
        <translation>k_C</translation>
    </message>
    <message>
        <source>A_0</source>
        <comment>symbol of the dry-weather flow area</comment>
        <translation>S_0</translation>
    </message>
    <message>
        <source>psi</source>
        <comment>unit</comment>
        <translation>psi</translation>
    </message>
    <message>
        <source>psf</source>
        <comment>unit</comment>
        <translation>psf</translation>
    </message>
    <message>
        <source>hp</source>
        <comment>unit</comment>
        <translation>hp</translation>
    </message>
    <message>
        <source>Capacity chart</source>
        <translation>Abaque</translation>
    </message>
    <message>
        <source>Energy curve</source>
        <translation>Énergie spécifique</translation>
    </message>
    <message>
        <source>This command writes CSV or JSON. Give a name that ends in .csv or .json.</source>
        <translation>Cette commande écrit du CSV ou du JSON. Donnez un nom qui se termine par .csv ou .json.</translation>
    </message>
    <message>
        <source>Some cells have no result. %1</source>
        <translation>Certaines cellules n’ont pas de résultat. %1</translation>
    </message>
    <message>
        <source>Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.</source>
        <translation>Certaines cellules échouent à une vérification ou sortent du domaine de la formule. Le CSV ne peut pas les signaler ; le PDF et le XLSX le font.</translation>
    </message>
    <message>
        <source>The list mixes units, so “%1” needs its own.</source>
        <translation>La liste mélange des unités : « %1 » doit donc avoir la sienne.</translation>
    </message>
    <message>
        <source>Allowable head loss</source>
        <translation>Perte admissible</translation>
    </message>
    <message>
        <source>Shut-off head in the main</source>
        <translation>Charge dans la conduite fermée</translation>
    </message>
    <message>
        <source>No slope suits this size. The design window shows the sizes and slopes that pass.</source>
        <translation>Aucune pente ne convient à ce diamètre. Le domaine admissible montre les diamètres et les pentes qui conviennent.</translation>
    </message>
    <message>
        <source>%1 is not checked, because there is no flow or fill.</source>
        <translation>Le critère %1 n’a pas été contrôlé, faute de débit ou de remplissage.</translation>
    </message>
    <message>
        <source>Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks are those of uniform flow.</source>
        <translation>Le remous ralentit l’écoulement à %1 à l’aval. La hauteur, la vitesse, la perte de charge et leurs vérifications sont celles du régime uniforme.</translation>
    </message>
    <message>
        <source>Water below the crown</source>
        <translation>Eau sous la voûte</translation>
    </message>
    <message>
        <source>water surface along the reach</source>
        <translation>ligne d’eau du tronçon</translation>
    </message>
    <message>
        <source>Lower the water level at the outlet, or take a larger pipe.</source>
        <translation>Abaissez le niveau d’eau à l’aval ou prenez un tuyau plus grand.</translation>
    </message>
    <message>
        <source>Local losses are left out of all of these.</source>
        <translation>Les pertes singulières ne sont comptées nulle part ici.</translation>
    </message>
    <message>
        <source>Required internal diameter</source>
        <translation>Diamètre exact sans marge</translation>
    </message>
    <message>
        <source>The catalogue that gives the internal diameter of each size.</source>
        <translation>Le catalogue qui donne le diamètre intérieur de chaque tuyau.</translation>
    </message>
    <message>
        <source>The nominal size in the catalogue. The results show the internal diameter that is used.</source>
        <translation>La valeur du catalogue. Le diamètre intérieur utilisé figure dans les résultats.</translation>
    </message>
    <message>
        <source>%1 It is in the form under “%2”.</source>
        <translation>%1 Ce champ se trouve sous « %2 ».</translation>
    </message>
    <message>
        <source>These are the checks of uniform flow. Backwater is not checked here.</source>
        <translation>Ces vérifications sont celles du régime uniforme. Le remous n’est pas contrôlé ici.</translation>
    </message>
    <message>
        <source>This is too close to zero to calculate with.</source>
        <translation>Cette valeur est trop proche de zéro pour le calcul.</translation>
    </message>
    <message>
        <source>Mark an item as checked elsewhere, such as surge (calc, batch, line, table)</source>
        <translation>Marquer un point comme contrôlé par ailleurs, par exemple surge (calc, batch, line, table)</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>non contrôlé</translation>
    </message>
    <message>
        <source>checked elsewhere</source>
        <translation>contrôlé par ailleurs</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>%n vérification satisfaite</numerusform>
            <numerusform>%n vérifications satisfaites</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n point non contrôlé</numerusform>
            <numerusform>%n points non contrôlés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>%n point contrôlé par ailleurs</numerusform>
            <numerusform>%n points contrôlés par ailleurs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n avertissement</numerusform>
            <numerusform>%n avertissements</numerusform>
        </translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Contrôlé par ailleurs</translation>
    </message>
    <message>
        <source>The formula does not hold here, so the figures are uncertain.</source>
        <translation>La formule n’est pas valable ici&#xa0;; les résultats sont donc incertains.</translation>
    </message>
    <message>
        <source>The flow may be deeper than calculated.</source>
        <translation>L’eau peut monter plus haut que la valeur calculée.</translation>
    </message>
    <message>
        <source>The checks are those of uniform flow, which this reach does not have.</source>
        <translation>Les vérifications sont celles du régime uniforme, qui ne s’établit pas dans ce tronçon.</translation>
    </message>
    <message>
        <source>Add points on both sides of the duty point.</source>
        <translation>Ajoutez des points de part et d’autre du point de fonctionnement.</translation>
    </message>
    <message>
        <source>For this size, enter your own costs.</source>
        <translation>Pour ce diamètre, il faut vos propres coûts.</translation>
    </message>
    <message>
        <source>Self-cleansing</source>
        <translation>Autocurage</translation>
    </message>
    <message>
        <source>Steady depth</source>
        <translation>Stabilité de la hauteur d’eau</translation>
    </message>
    <message>
        <source>Flow along the reach</source>
        <translation>Écoulement le long du tronçon</translation>
    </message>
    <message>
        <source>Minimum pressure</source>
        <translation>Pression minimale</translation>
    </message>
    <message>
        <source>Pump shut-off head</source>
        <translation>Hauteur de la pompe à débit nul</translation>
    </message>
    <message>
        <source>Range of the formula</source>
        <translation>Domaine de validité de la formule</translation>
    </message>
    <message>
        <source>Design limits</source>
        <translation>Limites de conception</translation>
    </message>
    <message>
        <source>Nothing is checked yet.</source>
        <translation>Rien n’a encore été contrôlé.</translation>
    </message>
    <message>
        <source>%1: a failed check cannot be marked as checked elsewhere.</source>
        <translation>%1&#xa0;: une vérification non satisfaite ne peut pas être marquée comme contrôlée par ailleurs.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Il faut renseigner %1.</translation>
    </message>
    <message>
        <source>It needs %1 or %2.</source>
        <translation>Il faut renseigner %1 ou %2.</translation>
    </message>
    <message>
        <source>Without %1, the checks are for the design flow alone.</source>
        <translation>Sans %1, les vérifications ne portent que sur le débit de projet.</translation>
    </message>
    <message>
        <source>The items that you have checked in another way. The sheet lists them.</source>
        <translation>Ce qui a été contrôlé non pas ici, mais par ailleurs. La note de calcul le mentionne.</translation>
    </message>
    <message>
        <source>%1 was chosen because %2 does not meet: %3.</source>
        <translation>%1 a été retenu parce que %2 ne satisfait pas à&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series.</source>
        <translation>%1 est le plus petit diamètre de la gamme.</translation>
    </message>
    <message>
        <source>Within these limits</source>
        <translation>Dans ces limites</translation>
    </message>
    <message>
        <source>Not checked: %1. %2</source>
        <translation>Non contrôlé&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>Take a smaller pipe, or a greater flow.</source>
        <translation>Prenez un tuyau plus petit ou un débit plus grand.</translation>
    </message>
    <message>
        <source>Take a pipe that is rated for at least %1.</source>
        <translation>Prenez un tuyau de pression nominale d’au moins %1.</translation>
    </message>
    <message>
        <source>%1 Or protect the main against the surge.</source>
        <translation>%1 Ou protégez la conduite contre le coup de bélier.</translation>
    </message>
    <message>
        <source>Lay the high point at %1 or lower, or increase the pressure.</source>
        <translation>Placez le point haut à %1 ou plus bas, ou augmentez la pression.</translation>
    </message>
    <message>
        <source>rating of the series at 20 °C</source>
        <translation>pression nominale de la gamme à 20 °C</translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. The checks assume a throttle at the outlet; without one the flow will be greater.</source>
        <translation>La dénivelée dépasse de %1 les pertes de charge. Les vérifications supposent un vannage à l’aval&#xa0;; sans lui, le débit sera plus grand.</translation>
    </message>
    <message>
        <source>The series “%1” is made for gravity flow, not to hold a pressure.</source>
        <translation>La gamme «&#xa0;%1&#xa0;» est faite pour l’écoulement gravitaire, non pour tenir une pression.</translation>
    </message>
    <message>
        <source>The pipe is oversized: the economic size for this flow is %1.</source>
        <translation>Le tuyau est surdimensionné&#xa0;: le diamètre économique pour ce débit est %1.</translation>
    </message>
    <message>
        <source>It needs %1, to compare with %2.</source>
        <translation>Il faut renseigner %1, à comparer à %2.</translation>
    </message>
    <message>
        <source>Warm plastic has a lower pressure rating. Give %1 for this temperature.</source>
        <translation>Le plastique chaud résiste moins. Il faut renseigner %1 pour cette température.</translation>
    </message>
    <message>
        <source>Without the pump curve, the pressure does not include the shut-off head.</source>
        <translation>Sans la courbe de la pompe, la pression ne comprend pas sa hauteur à débit nul.</translation>
    </message>
    <message>
        <source>The pressure assumes that no point of the main is lower than both of its ends.</source>
        <translation>La pression est celle d’une conduite qui ne descend nulle part sous ses deux extrémités.</translation>
    </message>
    <message>
        <source>The given point is a low point, so no high point is checked.</source>
        <translation>Le point donné est un point bas&#xa0;; aucun point haut n’a donc été contrôlé.</translation>
    </message>
    <message>
        <source>Without %1, no pressure is checked.</source>
        <translation>Sans %1, aucune pression n’est contrôlée.</translation>
    </message>
    <message>
        <source>It is assumed to be %1, and may be higher. Add the point at zero flow.</source>
        <translation>Elle est prise égale à %1 et peut être plus grande. Ajoutez le point à débit nul.</translation>
    </message>
    <message>
        <source>The pressures are those of a level main. If it is level, enter 0.</source>
        <translation>Les pressions sont celles d’une conduite horizontale. Si elle l’est, saisissez 0.</translation>
    </message>
    <message>
        <source>The pump has several heads at one flow. Its curve goes through their mean.</source>
        <translation>Plusieurs hauteurs sont données pour un même débit. La courbe passe par leur moyenne.</translation>
    </message>
    <message>
        <source>Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation>Points de débit et de hauteur, par exemple 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</translation>
    </message>
    <message>
        <source>The height above the water level at the inlet. A negative value is a low point.</source>
        <translation>Au-dessus du niveau d’eau amont. Une valeur négative est un point bas.</translation>
    </message>
    <message>
        <source>From the curve through the given points.</source>
        <translation>D’après la courbe passant par les points donnés.</translation>
    </message>
    <message>
        <source>The pump’s maximum head, acting at the lowest point.</source>
        <translation>Plus grande hauteur de la pompe, rapportée au point le plus bas.</translation>
    </message>
    <message>
        <source>Required inlet head</source>
        <translation>Charge nécessaire à l’entrée</translation>
    </message>
    <message>
        <source>Minimum pressure head</source>
        <translation>Hauteur de pression minimale</translation>
    </message>
    <message>
        <source>Give at least one point with a flow and a head above zero.</source>
        <translation>Donnez au moins un point dont le débit et la hauteur sont supérieurs à zéro.</translation>
    </message>
    <message>
        <source>%1 is not given, so the rules for foul sewers apply.</source>
        <translation>%1 n’est pas renseigné&#xa0;; les règles des réseaux d’eaux usées s’appliquent donc.</translation>
    </message>
    <message>
        <source>These rules were made for foul sewers, and are applied as they are.</source>
        <translation>Ces règles sont faites pour les eaux usées et sont appliquées telles quelles.</translation>
    </message>
    <message>
        <source>Above %1 the rules ask for the pipe to be protected against erosion and impact.</source>
        <translation>Au-delà de %1, les règles demandent de protéger le tuyau contre l’érosion et les chocs.</translation>
    </message>
    <message>
        <source>The rules check a smaller flow as if it were %1.</source>
        <translation>Les règles vérifient un débit plus faible comme un débit de %1.</translation>
    </message>
    <message>
        <source>To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown.</source>
        <translation>Pour entrer dans le tuyau depuis le repos, l’eau doit monter à %1 au-dessus du radier, donc au-dessus de la voûte.</translation>
    </message>
    <message>
        <source>The outlet is submerged: the water is %1 above its crown.</source>
        <translation>La sortie est noyée, de %1 au-dessus de la voûte.</translation>
    </message>
    <message>
        <source>The inflow enters at %1, which is above the maximum velocity.</source>
        <translation>L’écoulement entre à %1, ce qui dépasse la vitesse maximale.</translation>
    </message>
    <message>
        <source>Minimum velocity at a tenth of the full flow</source>
        <translation>Vitesse minimale au dixième du débit à pleine section</translation>
    </message>
    <message>
        <source>Minimum velocity at a hundredth of the full flow</source>
        <translation>Vitesse minimale au centième du débit à pleine section</translation>
    </message>
    <message>
        <source>It sets the minimum size under KORSIS and SP 32.13330.</source>
        <translation>Il fixe le diamètre minimal selon KORSIS et SP 32.13330.</translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, but never that it is safe.</source>
        <translation>Estimation d’après Joukowsky et Michaud, de sources secondaires. Elle peut montrer qu’une conduite cède, jamais qu’elle tient.</translation>
    </message>
    <message>
        <source>A result that is the same across a row, shown once (table)</source>
        <translation>Un résultat identique sur toute la ligne, affiché une fois (table)</translation>
    </message>
    <message>
        <source>FBS: full pipes at one slope</source>
        <translation>FBS&#xa0;: pleine section pour une pente</translation>
    </message>
    <message>
        <source>KORSIS: one size by slope and fill</source>
        <translation>KORSIS&#xa0;: un diamètre par pente et remplissage</translation>
    </message>
    <message>
        <source>ADS: capacity and conveyance</source>
        <translation>ADS&#xa0;: capacité et débitance</translation>
    </message>
    <message>
        <source>Ayadi: one size by velocity and roughness</source>
        <translation>Ayadi&#xa0;: un diamètre par vitesse et rugosité</translation>
    </message>
    <message>
        <source>Ductile iron: one size, new and design roughness</source>
        <translation>Fonte ductile&#xa0;: un diamètre, rugosité à neuf et de calcul</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Required width</source>
        <translation>Largeur exacte sans marge</translation>
    </message>
    <message>
        <source>B_req</source>
        <comment>symbol</comment>
        <translation>B_req</translation>
    </message>
    <message>
        <source>Minimum velocity at h/H = 1/5</source>
        <translation>Vitesse minimale à h/H = 1/5</translation>
    </message>
    <message>
        <source>Values of the section</source>
        <translation>Valeurs de la section</translation>
    </message>
    <message>
        <source>Specific resistance for Q in l/s</source>
        <translation>Résistance spécifique pour Q en l/s</translation>
    </message>
    <message>
        <source>Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4.</source>
        <translation>Débit maximal&#xa0;: %1 à %5 = %2. Vitesse maximale&#xa0;: %3 à %4.</translation>
    </message>
    <message>
        <source>The series rates this pipe for only %1.</source>
        <translation>La gamme ne donne à ce tuyau qu’une pression nominale de %1.</translation>
    </message>
    <message>
        <source>The given rating may not be that of this pipe.</source>
        <translation>La pression nominale saisie n’est peut-être pas celle de ce tuyau.</translation>
    </message>
    <message>
        <source>These rules do not check %1. Give %2.</source>
        <translation>Ces règles ne tiennent pas compte de %1. Il faut renseigner %2.</translation>
    </message>
    <message>
        <source>The results would replace the list, and some of it would be lost. Give another name.</source>
        <translation>Les résultats remplaceraient la liste, dont une partie serait perdue. Donnez un autre nom.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. With --sheet you can choose among: %2</source>
        <translation>La feuille «&#xa0;%1&#xa0;» est lue. Avec --sheet, vous pouvez choisir parmi&#xa0;: %2</translation>
    </message>
    <message>
        <source>Use --column HEADING=FIELD to assign it, or --ignore HEADING.</source>
        <translation>Précisez-le avec --column TITRE=CHAMP ou --ignore TITRE.</translation>
    </message>
    <message>
        <source>Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)</source>
        <translation>Indiquer le champ d’une colonne, avec l’unité après un deux-points&#xa0;: W1=diameter:mm (batch, line)</translation>
    </message>
    <message>
        <source>Copy a column to the output without reading it (batch, line)</source>
        <translation>Recopier une colonne sans la lire (batch, line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the list (batch, line)</source>
        <translation>La feuille du classeur qui contient la liste (batch, line)</translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file or a workbook</source>
        <translation>Ajouter vos propres gammes de tuyaux depuis un fichier CSV ou un classeur</translation>
    </message>
    <message>
        <source>The output goes into a file that this command also uses. Send it to another.</source>
        <translation>La sortie va dans un fichier que cette commande utilise aussi. Envoyez-la dans un autre.</translation>
    </message>
    <message>
        <source>This command also uses %1, which would be lost. Give another name.</source>
        <translation>Cette commande utilise aussi %1, qui serait perdu. Donnez un autre nom.</translation>
    </message>
    <message>
        <source>This workbook is of another type than .xlsx, or has a password. In the spreadsheet choose Save As, then the type .xlsx or “CSV UTF-8”.</source>
        <translation>Ce classeur n’est pas de type .xlsx ou a un mot de passe. Dans le tableur, choisissez Enregistrer sous, puis le type .xlsx ou «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>CP866 (Cyrillic, DOS)</source>
        <translation>CP866 (cyrillique, DOS)</translation>
    </message>
    <message>
        <source>Column %1 is already read as %2. Ignore one of the two.</source>
        <translation>La colonne %1 donne déjà %2. Faites ignorer l’une des deux.</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>Seul un classeur a des feuilles.</translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes.</source>
        <translation>La ligne %1 dépasse %2 octets.</translation>
    </message>
    <message>
        <source>The workbook is cut off or damaged.</source>
        <translation>Le classeur est tronqué ou endommagé.</translation>
    </message>
    <message>
        <source>The workbook would unpack to more than %1 MB, or to %2 times its size. Save the list as “CSV UTF-8”.</source>
        <translation>Décompressé, le classeur dépasserait %1 Mo ou %2 fois sa taille. Enregistrez la liste en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>The list’s own %1 could not be compared. %2</source>
        <translation>La valeur de %1 dans la liste n’a pas pu être comparée. %2</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since this method does not take %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a pas été lue, car cette méthode n’utilise pas %2.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, but it could be %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a pas été lue, mais elle pourrait être %2.</translation>
    </message>
    <message>
        <source>Assign the column to a field, or ignore it.</source>
        <translation>Indiquez ce que contient la colonne, ou faites-la ignorer.</translation>
    </message>
    <message>
        <source>“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods for the fields.</source>
        <translation>«&#xa0;%1&#xa0;» ne donne pas un titre et son champ, comme W1=diameter:mm. Voir gradeline methods pour les champs.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the manhole where a reach starts</comment>
        <translation>Regard amont</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the manhole where a reach ends</comment>
        <translation>Regard aval</translation>
    </message>
    <message>
        <source>The inverts and the length give %1, and not %2.</source>
        <translation>Les cotes du radier et la longueur donnent %1, et non %2.</translation>
    </message>
    <message>
        <source>The outer diameter and the wall give %1. The internal diameter of %2 from the list was used.</source>
        <translation>Le diamètre extérieur et l’épaisseur laissent %1. Le diamètre intérieur de la liste, %2, a été retenu.</translation>
    </message>
    <message>
        <source>Size %1 has a different internal diameter. The %2 from the list was used.</source>
        <translation>La dimension %1 a un autre diamètre intérieur que les %2 de la liste, qui ont été retenus.</translation>
    </message>
    <message>
        <source>The list gives %1 as %2, and this calculation as %3.</source>
        <translation>Pour %1, la liste donne %2 et ce calcul %3.</translation>
    </message>
    <message>
        <source>The table would hold more than %1 values.</source>
        <translation>Le tableau contiendrait plus de %1 valeurs.</translation>
    </message>
    <message>
        <source>This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5.</source>
        <translation>Cette largeur et cette hauteur ne sont pas celles de la forme. Un ovoïde fait 2:3, une section en arche 2:1,5.</translation>
    </message>
    <message>
        <source>The series “%1” counts its sizes in another unit.</source>
        <translation>La gamme «&#xa0;%1&#xa0;» exprime ses diamètres dans une autre unité.</translation>
    </message>
    <message>
        <source>“%1” is a formula without its value. Open the file in a spreadsheet, and save it again.</source>
        <translation>«&#xa0;%1&#xa0;» est une formule sans sa valeur. Ouvrez le fichier dans un tableur et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>La mémoire ne suffit pas pour cela.</translation>
    </message>
    <message>
        <source>An internal error stopped this task: %1</source>
        <translation>Gradeline a interrompu ce travail à cause d’une erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unread column</source>
        <translation>Colonne non lue</translation>
    </message>
    <message>
        <source>in/ft</source>
        <comment>unit</comment>
        <translation>in/ft</translation>
    </message>
    <message>
        <source>l/d</source>
        <comment>unit</comment>
        <translation>l/j</translation>
    </message>
    <message>
        <source>MLD</source>
        <comment>unit: million litres a day</comment>
        <translation>Ml/jour</translation>
    </message>
    <message>
        <source>gpd</source>
        <comment>unit</comment>
        <translation>gpd</translation>
    </message>
    <message>
        <source>Another window has stored a series “%1” meanwhile. Give yours another name.</source>
        <translation>Une autre fenêtre a enregistré entre-temps une gamme «&#xa0;%1&#xa0;». Donnez un autre nom à la vôtre.</translation>
    </message>
    <message>
        <source>The project’s logo is damaged, so the sheets are printed without it.</source>
        <translation>Le logo du projet est endommagé&#xa0;; les notes sont imprimées sans lui.</translation>
    </message>
    <message>
        <source>There is no series of this material. Give %1 or %2.</source>
        <translation>Il n’y a pas de gamme de ce matériau. Donnez %1 ou %2.</translation>
    </message>
    <message>
        <source>at %1 in dry weather</source>
        <translation>à %1 par temps sec</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a flow</comment>
        <translation>à %1</translation>
    </message>
    <message>
        <source>h/H</source>
        <comment>symbol</comment>
        <translation>h/H</translation>
    </message>
    <message>
        <source>(h/H)_2</source>
        <comment>symbol</comment>
        <translation>(h/H)_2</translation>
    </message>
    <message>
        <source>h_0/H</source>
        <comment>symbol</comment>
        <translation>h_0/H</translation>
    </message>
    <message>
        <source>Flow of the pump</source>
        <translation>Débit de la pompe</translation>
    </message>
    <message>
        <source>required flow</source>
        <translation>débit demandé</translation>
    </message>
    <message>
        <source>Q_1</source>
        <comment>symbol</comment>
        <translation>Q_1</translation>
    </message>
    <message>
        <source>No size is sufficient: at %1 the pump gives %2, and the static head is %3.</source>
        <translation>Aucun diamètre ne convient&#xa0;: à %1, la pompe fournit %2, et la hauteur géométrique est de %3.</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <comment>of a main</comment>
        <translation>Perte de charge unitaire</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient of a main</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Vitrified clay (EN 295)</source>
        <translation>Grès (EN 295)</translation>
    </message>
    <message>
        <source>Concrete (ASTM C76)</source>
        <translation>Béton (ASTM C76)</translation>
    </message>
    <message>
        <source>D_e</source>
        <comment>symbol</comment>
        <translation>D_e</translation>
    </message>
    <message>
        <source>e</source>
        <comment>symbol</comment>
        <translation>e</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>symbol</comment>
        <translation>Q</translation>
    </message>
    <message>
        <source>λ</source>
        <comment>symbol</comment>
        <translation>λ</translation>
    </message>
    <message>
        <source>K</source>
        <comment>symbol</comment>
        <translation>K</translation>
    </message>
    <message>
        <source>h/d</source>
        <comment>symbol</comment>
        <translation>h/d</translation>
    </message>
    <message>
        <source>(h/d)_2</source>
        <comment>symbol</comment>
        <translation>(h/d)_2</translation>
    </message>
    <message>
        <source>h</source>
        <comment>symbol</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>R</source>
        <comment>symbol</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>E</source>
        <comment>symbol of the specific energy</comment>
        <translation>E</translation>
    </message>
    <message>
        <source>Q_min</source>
        <comment>symbol</comment>
        <translation>Q_min</translation>
    </message>
    <message>
        <source>h_0/d</source>
        <comment>symbol</comment>
        <translation>h_0/d</translation>
    </message>
    <message>
        <source>h_2</source>
        <comment>symbol</comment>
        <translation>h_2</translation>
    </message>
    <message>
        <source>h_i</source>
        <comment>symbol</comment>
        <translation>h_i</translation>
    </message>
    <message>
        <source>h_1</source>
        <comment>symbol</comment>
        <translation>h_1</translation>
    </message>
    <message>
        <source>P_h</source>
        <comment>symbol</comment>
        <translation>P_h</translation>
    </message>
    <message>
        <source>P_s</source>
        <comment>symbol</comment>
        <translation>P_s</translation>
    </message>
    <message>
        <source>δ</source>
        <comment>symbol</comment>
        <translation>δ</translation>
    </message>
    <message>
        <source>S_0</source>
        <comment>symbol</comment>
        <translation>r_i</translation>
    </message>
    <message>
        <source>e_w</source>
        <comment>symbol</comment>
        <translation>e_w</translation>
    </message>
    <message>
        <source>Q_e</source>
        <comment>symbol</comment>
        <translation>Q_e</translation>
    </message>
    <message>
        <source>SP 32.13330</source>
        <translation>SP 32.13330</translation>
    </message>
    <message>
        <source>French instruction of 1977</source>
        <translation>Instruction technique de 1977</translation>
    </message>
    <message>
        <source>secondary source</source>
        <translation>source secondaire</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>non confirmé</translation>
    </message>
    <message>
        <source>R_0</source>
        <comment>symbol</comment>
        <translation>R_0</translation>
    </message>
    <message>
        <source>PVC or polyethylene</source>
        <translation>PVC ou polyéthylène</translation>
    </message>
    <message>
        <source>iron or steel with a spun lining</source>
        <translation>fonte ou acier à revêtement centrifugé</translation>
    </message>
    <message>
        <source>rolled steel, smooth concrete</source>
        <translation>acier laminé, béton lisse</translation>
    </message>
    <message>
        <source>bitumen lining, spun concrete</source>
        <translation>revêtement bitumineux, béton centrifugé</translation>
    </message>
    <message>
        <source>cement lining</source>
        <translation>revêtement de ciment</translation>
    </message>
    <message>
        <source>unlined iron or steel</source>
        <translation>fonte ou acier non revêtus</translation>
    </message>
    <message>
        <source>unlined iron or steel in corrosive water</source>
        <translation>fonte ou acier non revêtus, eau corrosive</translation>
    </message>
    <message>
        <source>Operational roughness</source>
        <translation>Rugosité de service</translation>
    </message>
    <message>
        <source>collector with special manholes; masonry</source>
        <translation>collecteur à regards spéciaux&#xa0;; maçonnerie</translation>
    </message>
    <message>
        <source>collector with standard manholes</source>
        <translation>collecteur à regards standard</translation>
    </message>
    <message>
        <source>transport sewer</source>
        <translation>collecteur de transfert</translation>
    </message>
    <message>
        <source>throttle, pressure pipe, siphon or relining</source>
        <translation>étranglement, conduite en charge, siphon ou tubage</translation>
    </message>
    <message>
        <source>the wall alone, for the individual concept</source>
        <translation>la paroi seule, pour l’approche individuelle</translation>
    </message>
    <message>
        <source>Macke</source>
        <translation>Macke</translation>
    </message>
    <message>
        <source>J_0</source>
        <comment>symbol</comment>
        <translation>J_0</translation>
    </message>
    <message>
        <source>λ_t</source>
        <comment>symbol</comment>
        <translation>λ_t</translation>
    </message>
    <message>
        <source>κ</source>
        <comment>symbol</comment>
        <translation>κ</translation>
    </message>
    <message>
        <source>y</source>
        <comment>symbol of an exponent</comment>
        <translation>y</translation>
    </message>
    <message>
        <source>y_0</source>
        <comment>symbol of an exponent</comment>
        <translation>y_0</translation>
    </message>
    <message>
        <source>K_a</source>
        <comment>symbol</comment>
        <translation>K_a</translation>
    </message>
    <message>
        <source>S_0l</source>
        <comment>symbol</comment>
        <translation>r_il</translation>
    </message>
    <message>
        <source>λ_0</source>
        <comment>symbol</comment>
        <translation>λ_0</translation>
    </message>
    <message>
        <source>ft/s²</source>
        <comment>unit</comment>
        <translation>ft/s²</translation>
    </message>
    <message>
        <source>slug/ft³</source>
        <comment>unit</comment>
        <translation>slug/ft³</translation>
    </message>
    <message>
        <source>ft·lbf/s</source>
        <comment>unit</comment>
        <translation>ft·lbf/s</translation>
    </message>
    <message>
        <source>s²/ft⁶</source>
        <comment>unit</comment>
        <translation>s²/ft⁶</translation>
    </message>
    <message>
        <source>With the points of a pump’s curve, this chart shows its duty point. They can be given when solving for the size or for the duty point.</source>
        <translation>Avec les points de la courbe d’une pompe, ce graphique montre son point de fonctionnement. On les saisit en cherchant le diamètre ou le point de fonctionnement.</translation>
    </message>
    <message>
        <source>This method’s friction is %1 from Colebrook’s at k = %2; the table gives each method against this one.</source>
        <translation>Le frottement de cette méthode s’écarte de %1 de celui de Colebrook pour k = %2&#xa0;; le tableau rapporte chaque méthode à celle-ci.</translation>
    </message>
    <message>
        <source>The outlet is not considered, so the flow is drawn uniform. Give a free outfall or a depth at the outlet to see what it does.</source>
        <translation>L’exutoire n’est pas pris en compte&#xa0;: l’écoulement est tracé uniforme. Indiquez une chute libre ou une hauteur à l’aval pour voir son effet.</translation>
    </message>
    <message>
        <source>Colebrook, k = %1</source>
        <translation>Colebrook, k = %1</translation>
    </message>
    <message>
        <source>sin</source>
        <comment>the sine function</comment>
        <translation>sin</translation>
    </message>
    <message>
        <source>Whether the sheet goes on after its first page (calc, line, sheet)</source>
        <translation>Si la note se poursuit après sa première page (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Write the table of all pipes as a workbook (sheet)</source>
        <translation>Écrire le tableau de toutes les conduites dans un classeur (sheet)</translation>
    </message>
    <message>
        <source>Fill in the sheet; also --job-number, --client, --firm, --author, --checker, --date and --revision (calc, line)</source>
        <translation>Remplir la note&#xa0;; aussi --job-number, --client, --firm, --author, --checker, --date et --revision (calc, line)</translation>
    </message>
    <message>
        <source>Which is the smallest sewer that carries this flow at this slope, if it may run just full?</source>
        <translation>Quel est le plus petit collecteur qui transite ce débit à cette pente, s’il peut couler tout juste plein&#xa0;?</translation>
    </message>
    <message>
        <source>How steep must this sewer be laid to carry the flow just full?</source>
        <translation>À quelle pente faut-il poser ce collecteur pour qu’il transite le débit tout juste plein&#xa0;?</translation>
    </message>
    <message>
        <source>How much does this sewer carry when it runs full, and how fast?</source>
        <translation>Quel débit ce collecteur transite-t-il à pleine section, et à quelle vitesse&#xa0;?</translation>
    </message>
    <message>
        <source>This flow is forced through a full sewer. How much head does it lose along the reach?</source>
        <translation>Ce débit traverse en charge un collecteur. Quelle charge perd-il le long du tronçon&#xa0;?</translation>
    </message>
    <message>
        <source>How deep and how fast does this flow run in the sewer?</source>
        <translation>À quelle hauteur et à quelle vitesse ce débit s’écoule-t-il dans le collecteur&#xa0;?</translation>
    </message>
    <message>
        <source>The water is seen to stand at this level in the sewer. How much is flowing?</source>
        <translation>On observe ce niveau d’eau dans le collecteur. Quel est le débit&#xa0;?</translation>
    </message>
    <message>
        <source>The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?</source>
        <translation>L’eau atteint cette hauteur. Que valent la section mouillée, le périmètre mouillé et la largeur au miroir&#xa0;?</translation>
    </message>
    <message>
        <source>Which sewer carries this flow at this slope within the maximum fill, and how full does it run?</source>
        <translation>Quel collecteur transite ce débit à cette pente sans dépasser le remplissage maximal, et quel est son remplissage&#xa0;?</translation>
    </message>
    <message>
        <source>How much head does this flow lose along the main?</source>
        <translation>Quelle charge ce débit perd-il le long de la conduite&#xa0;?</translation>
    </message>
    <message>
        <source>Which size carries this flow at the least cost of pipe and energy together?</source>
        <translation>Quel diamètre transite ce débit au moindre coût total de conduite et d’énergie&#xa0;?</translation>
    </message>
    <message>
        <source>Spain and South America</source>
        <translation>Espagne et Amérique du Sud</translation>
    </message>
    <message>
        <source>Mexico and Central America</source>
        <translation>Mexique et Amérique centrale</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>États-Unis</translation>
    </message>
    <message>
        <source>Vietnam</source>
        <translation>Viêt Nam</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>country</comment>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Size a sewer</source>
        <translation>Dimensionner un collecteur</translation>
    </message>
    <message>
        <source>Check a sewer</source>
        <translation>Contrôler un collecteur</translation>
    </message>
    <message>
        <source>Pumped main</source>
        <translation>Conduite de refoulement</translation>
    </message>
    <message>
        <source>Gravity main</source>
        <translation>Adduction gravitaire</translation>
    </message>
    <message>
        <source>How full is a round pipe when it carries the most?</source>
        <translation>À quel remplissage une conduite circulaire débite-t-elle le plus&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the water up in the chart, until the flow stops growing.</source>
        <translation>Faites monter l’eau dans le graphique jusqu’à ce que le débit cesse de croître.</translation>
    </message>
    <message>
        <source>The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The velocity has already passed its peak, at 81 %.</source>
        <translation>Le débit est maximal à 94&#xa0;% de la hauteur, où il dépasse de 7,6&#xa0;% celui à pleine section. La vitesse a déjà passé son maximum, à 81&#xa0;%.</translation>
    </message>
    <message>
        <source>From there to the crown, the flow area grows by less than 3 %. By how much does the wetted perimeter grow?</source>
        <translation>De là jusqu’à la voûte, la section mouillée croît de moins de 3&#xa0;%. De combien croît la paroi mouillée&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the water right up to the crown, and watch the velocity.</source>
        <translation>Faites monter l’eau jusqu’à la voûte, et observez la vitesse.</translation>
    </message>
    <message>
        <source>The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction grows with the wall, so the water slows by more than the area gains, and the flow falls.</source>
        <translation>Les derniers centimètres mouillent 19&#xa0;% de paroi en plus, car elle y est presque horizontale. Le frottement croît avec la paroi&#xa0;: l’eau perd plus en vitesse qu’elle ne gagne en section, et le débit baisse.</translation>
    </message>
    <message>
        <source>These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?</source>
        <translation>Ces trois sections ont la même aire. Dans laquelle un filet d’eau entraîne-t-il le mieux les dépôts du radier&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the point down to a tenth of the height, and compare the wall shear stress.</source>
        <translation>Descendez le point au dixième de la hauteur, et comparez la contrainte à la paroi.</translation>
    </message>
    <message>
        <source>The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each square metre of wall, so it pulls harder.</source>
        <translation>Le radier étroit de l’ovoïde garde de la hauteur à un petit débit. Une eau profonde pèse plus par mètre carré de paroi, et entraîne donc mieux.</translation>
    </message>
    <message>
        <source>And when they are well filled, in which does the water run fastest?</source>
        <translation>Et quand elles sont bien remplies, dans laquelle l’eau va-t-elle le plus vite&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the point up to three quarters of the height, and compare the velocities.</source>
        <translation>Montez le point aux trois quarts de la hauteur, et comparez les vitesses.</translation>
    </message>
    <message>
        <source>A circle has the least wall for its area, so it is the best shape for a large flow. The egg gives up a little of that to stay clean in dry weather.</source>
        <translation>Le cercle a le moins de paroi pour son aire&#xa0;: c’est la meilleure forme pour un grand débit. L’ovoïde en cède un peu pour rester propre par temps sec.</translation>
    </message>
    <message>
        <source>Why slope matters less than size</source>
        <translation>Pourquoi la pente compte moins que le diamètre</translation>
    </message>
    <message>
        <source>You double the slope of this pipe. By how much does its capacity grow?</source>
        <translation>Vous doublez la pente de cette conduite. De combien croît sa capacité&#xa0;?</translation>
    </message>
    <message>
        <source>Click on the line of DN 300 at a slope of 10 ‰.</source>
        <translation>Cliquez sur la ligne du DN 300 à une pente de 10 ‰.</translation>
    </message>
    <message>
        <source>Friction grows with the square of the velocity, so the flow grows only with the square root of the slope. Twice the fall means much deeper trenches, for 41 % more.</source>
        <translation>Le frottement croît comme le carré de la vitesse&#xa0;: le débit ne croît donc que comme la racine de la pente. Doubler la pente impose des tranchées bien plus profondes, pour 41&#xa0;% de plus.</translation>
    </message>
    <message>
        <source>You keep the slope and double the size instead. By how much does the capacity grow now?</source>
        <translation>Vous gardez la pente et doublez plutôt le diamètre. De combien la capacité croît-elle cette fois&#xa0;?</translation>
    </message>
    <message>
        <source>Click on the line of DN 600 at a slope of 5 ‰.</source>
        <translation>Cliquez sur la ligne du DN 600 à une pente de 5 ‰.</translation>
    </message>
    <message>
        <source>The area is four times as large, and the water runs 59 % faster as well, with half as much wall for its area. To carry as much in the small pipe would take 40 times the slope.</source>
        <translation>La section est quatre fois plus grande, et avec moitié moins de paroi pour son aire, l’eau va aussi 59&#xa0;% plus vite. Il faudrait à la petite conduite 40 fois la pente.</translation>
    </message>
    <message>
        <source>This flow is laminar. You double its velocity. What does the friction factor do?</source>
        <translation>Cet écoulement est laminaire. Vous doublez sa vitesse. Que fait le coefficient de perte de charge&#xa0;?</translation>
    </message>
    <message>
        <source>It halves</source>
        <translation>Il diminue de moitié</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Aucun changement</translation>
    </message>
    <message>
        <source>It doubles</source>
        <translation>Il double</translation>
    </message>
    <message>
        <source>Drag the point to a Reynolds number of about 1500.</source>
        <translation>Amenez le point à un nombre de Reynolds d’environ 1500.</translation>
    </message>
    <message>
        <source>In laminar flow the factor is 64/Re. The layers of water slide over each other, and the roughness of the wall does not matter at all.</source>
        <translation>En régime laminaire, le coefficient vaut 64/Re. Les couches d’eau glissent les unes sur les autres, et la rugosité de la paroi ne compte pas.</translation>
    </message>
    <message>
        <source>The flow is now very fast. You double its velocity again. What does the friction factor do?</source>
        <translation>L’écoulement est maintenant très rapide. Vous doublez encore sa vitesse. Que fait le coefficient de perte de charge&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of a million.</source>
        <translation>Amenez le point au-delà d’un nombre de Reynolds d’un million.</translation>
    </message>
    <message>
        <source>The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. Between these two zones, both the roughness and the Reynolds number do.</source>
        <translation>Les aspérités dépassent maintenant de la mince couche visqueuse&#xa0;: seule la rugosité compte. Entre ces deux zones, la rugosité et le nombre de Reynolds comptent tous deux.</translation>
    </message>
    <message>
        <source>The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?</source>
        <translation>Le même débit coule dans une conduite de plus en plus pentue. Que fait son énergie spécifique&#xa0;?</translation>
    </message>
    <message>
        <source>It keeps falling</source>
        <translation>Elle baisse toujours</translation>
    </message>
    <message>
        <source>It falls, then rises</source>
        <translation>Elle baisse, puis monte</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Elle monte toujours</translation>
    </message>
    <message>
        <source>Drag the point down to the nose of the curve.</source>
        <translation>Descendez le point jusqu’au nez de la courbe.</translation>
    </message>
    <message>
        <source>At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it has the least energy that can carry it, and the smallest disturbance moves its surface far.</source>
        <translation>D’abord, l’eau perd plus en hauteur qu’elle ne gagne en charge cinétique. Au nez, à Fr = 1, son énergie est la plus faible possible, et la moindre perturbation déplace beaucoup sa surface.</translation>
    </message>
    <message>
        <source>You lay the pipe steeper still. What does the critical depth do?</source>
        <translation>Vous augmentez encore la pente. Que fait la hauteur critique&#xa0;?</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Elle baisse</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>Elle monte</translation>
    </message>
    <message>
        <source>Drag the point on along the lower branch, beyond a Froude number of 2.</source>
        <translation>Poursuivez le long de la branche basse, au-delà d’un nombre de Froude de 2.</translation>
    </message>
    <message>
        <source>The critical depth depends only on the flow and the section, so the curve has not moved. The slope decides only where on it the water runs.</source>
        <translation>La hauteur critique ne dépend que du débit et de la section&#xa0;: la courbe n’a pas bougé. La pente fixe seulement le point de la courbe où l’eau s’écoule.</translation>
    </message>
    <message>
        <source>Where the fitted formulas leave Colebrook</source>
        <translation>Où les formules ajustées s’écartent de Colebrook</translation>
    </message>
    <message>
        <source>At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it give for a very fast flow?</source>
        <translation>À cette vitesse courante, Hazen-Williams rejoint Colebrook. Quelle perte donne-t-elle pour un écoulement très rapide&#xa0;?</translation>
    </message>
    <message>
        <source>Too much</source>
        <translation>Trop forte</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>À peu près la même</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Trop faible</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of five million.</source>
        <translation>Amenez le point au-delà d’un nombre de Reynolds de cinq millions.</translation>
    </message>
    <message>
        <source>The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve levels out. Too little loss is the unsafe side.</source>
        <translation>La formule est une droite dans ce graphique&#xa0;: elle continue de baisser là où la courbe de Colebrook s’aplatit. Une perte trop faible ne va pas dans le sens de la sécurité.</translation>
    </message>
    <message>
        <source>And how much does it give for a very slow flow?</source>
        <translation>Et quelle perte donne-t-elle pour un écoulement très lent&#xa0;?</translation>
    </message>
    <message>
        <source>Drag the point below a Reynolds number of ten thousand.</source>
        <translation>Amenez le point sous un nombre de Reynolds de dix mille.</translation>
    </message>
    <message>
        <source>A straight line can follow a curve only over a short stretch. Every fitted formula has such a range, which is why Gradeline states its deviation from Colebrook.</source>
        <translation>Une droite ne suit une courbe que sur une courte distance. Toute formule ajustée a un tel domaine&#xa0;; c’est pourquoi Gradeline donne son écart à Colebrook.</translation>
    </message>
    <message>
        <source>Job number</source>
        <translation>N° d’affaire</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Firm</source>
        <translation>Bureau d’études</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Prendre %1</translation>
    </message>
    <message>
        <source>Lay at %1</source>
        <translation>Poser à %1</translation>
    </message>
    <message>
        <source>laid at %1</source>
        <translation>posé à %1</translation>
    </message>
    <message>
        <source>This formula takes metres and seconds.</source>
        <translation>Cette formule s’applique en mètres et en secondes.</translation>
    </message>
    <message>
        <source>Heads</source>
        <translation>Charges</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Pression</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>More limits</source>
        <translation>Autres limites</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Tracé</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.</source>
        <translation>Les valeurs sont en pieds, secondes et slugs, et les pentes en simples rapports.</translation>
    </message>
    <message>
        <source>Not checked. %1</source>
        <translation>Non contrôlé. %1</translation>
    </message>
    <message>
        <source>Shut-off pressure</source>
        <translation>Pression à vanne fermée</translation>
    </message>
    <message>
        <source>Minimum full-bore velocity at n = 0.013</source>
        <translation>Vitesse minimale à pleine section pour n = 0,013</translation>
    </message>
    <message>
        <source>Foul (sanitary)</source>
        <translation>Eaux usées</translation>
    </message>
    <message>
        <source>Found by iteration: the depth at which the Froude number is 1.</source>
        <translation>Obtenu par itération&#xa0;: la hauteur pour laquelle le nombre de Froude vaut 1.</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Déborde</translation>
    </message>
    <message>
        <source>Haunch</source>
        <translation>Gousset</translation>
    </message>
    <message>
        <source>Side slope</source>
        <translation>Fruit des berges</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Revanche</translation>
    </message>
    <message>
        <source>Sediment depth</source>
        <translation>Hauteur de dépôt</translation>
    </message>
    <message>
        <source>This can be used only with: %1.</source>
        <translation>Cela ne s’emploie qu’avec&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This can be used only with %1: %2.</source>
        <translation>Cela ne s’emploie qu’avec %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The channel overflows: full to its banks it carries only %1.</source>
        <translation>Le canal déborde&#xa0;: à pleins bords, il ne débite que %1.</translation>
    </message>
    <message>
        <source>Water below the banks</source>
        <translation>Eau sous les berges</translation>
    </message>
    <message>
        <source>Area of the sediment</source>
        <translation>Section du dépôt</translation>
    </message>
    <message>
        <source>Wall under the sediment</source>
        <translation>Paroi sous le dépôt</translation>
    </message>
    <message>
        <source>Width of the sediment</source>
        <translation>Largeur du dépôt</translation>
    </message>
    <message>
        <source>full to the banks</source>
        <translation>à pleins bords</translation>
    </message>
    <message>
        <source>Box</source>
        <comment>a rectangular culvert</comment>
        <translation>Cadre</translation>
    </message>
    <message>
        <source>Open channel</source>
        <translation>Canal ouvert</translation>
    </message>
    <message>
        <source>The inner width of a box, or that of a channel’s bed, which is 0 for a vee.</source>
        <translation>La largeur intérieure d’un cadre, ou celle du fond d’un canal, nulle pour un V.</translation>
    </message>
    <message>
        <source>The inner height of a box, or that of a channel’s banks.</source>
        <translation>La hauteur intérieure d’un cadre, ou celle des berges d’un canal.</translation>
    </message>
    <message>
        <source>The side of the 45° fillet in each of the four corners.</source>
        <translation>Le côté du gousset à 45° dans chacun des quatre angles.</translation>
    </message>
    <message>
        <source>How far the water has to stay below the banks.</source>
        <translation>De combien l’eau doit rester sous les berges.</translation>
    </message>
    <message>
        <source>Depth and fill count from its surface. It is taken to be as rough as the wall.</source>
        <translation>La hauteur d’eau et le remplissage se comptent depuis sa surface. Sa rugosité est prise égale à celle de la paroi.</translation>
    </message>
    <message>
        <source>This leaves no room for the water.</source>
        <translation>Cela ne laisse pas de place à l’eau.</translation>
    </message>
    <message>
        <source>Bed and banks</source>
        <translation>Fond et berges</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Dépôt</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>Débit de projet</translation>
    </message>
    <message>
        <source>“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une durée avec son intensité, comme 5 min&#xa0;: 180 mm/h.</translation>
    </message>
    <message>
        <source>Available slope</source>
        <translation>Pente disponible</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Flow per person</source>
        <translation>Débit par habitant</translation>
    </message>
    <message>
        <source>Peak factor formula</source>
        <translation>Règle de pointe</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Coefficient de pointe</translation>
    </message>
    <message>
        <source>Trade flow and infiltration</source>
        <translation>Industrie et eaux parasites</translation>
    </message>
    <message>
        <source>Mean foul flow</source>
        <translation>Débit moyen d’eaux usées</translation>
    </message>
    <message>
        <source>Peak foul flow</source>
        <translation>Débit de pointe d’eaux usées</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Bassin versant</translation>
    </message>
    <message>
        <source>Runoff coefficient</source>
        <translation>Coefficient de ruissellement</translation>
    </message>
    <message>
        <source>C</source>
        <comment>symbol of the runoff coefficient</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Surface coefficient z</source>
        <translation>Coefficient de surface z</translation>
    </message>
    <message>
        <source>Inlet time</source>
        <translation>Temps d’entrée</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>Intensité de pluie</translation>
    </message>
    <message>
        <source>i</source>
        <comment>symbol of the rain intensity</comment>
        <translation>i_p</translation>
    </message>
    <message>
        <source>Rain table</source>
        <translation>Table de pluie</translation>
    </message>
    <message>
        <source>Rain constant a</source>
        <translation>Constante de pluie a</translation>
    </message>
    <message>
        <source>Rain constant b</source>
        <translation>Constante de pluie b</translation>
    </message>
    <message>
        <source>Rain constant c</source>
        <translation>Constante de pluie c</translation>
    </message>
    <message>
        <source>Rain exponent n</source>
        <translation>Exposant de pluie n</translation>
    </message>
    <message>
        <source>20-minute rain intensity</source>
        <translation>Pluie de 20 minutes</translation>
    </message>
    <message>
        <source>Rain events per year</source>
        <translation>Pluies par an</translation>
    </message>
    <message>
        <source>Rain exponent γ</source>
        <translation>Exposant de pluie γ</translation>
    </message>
    <message>
        <source>Return period in years</source>
        <translation>Période de retour en ans</translation>
    </message>
    <message>
        <source>Storm flow</source>
        <translation>Débit pluvial</translation>
    </message>
    <message>
        <source>The point at %1 is out of range.</source>
        <translation>Le point à %1 est hors limites.</translation>
    </message>
    <message>
        <source>The point at %1 is out of order. The values of the first column have to increase.</source>
        <translation>Le point à %1 n’est pas dans l’ordre. La première colonne doit croître.</translation>
    </message>
    <message>
        <source>These design rules have no peak factor formula. Choose one, or give %1.</source>
        <translation>Ces règles n’en ont pas. Choisissez-en une, ou donnez %1.</translation>
    </message>
    <message>
        <source>From the table of %1, by the mean flow.</source>
        <translation>D’après le tableau de %1, selon le débit moyen.</translation>
    </message>
    <message>
        <source>The people that the sewer serves.</source>
        <translation>Les habitants raccordés au collecteur.</translation>
    </message>
    <message>
        <source>The area that drains to it, for the rational method.</source>
        <translation>La surface drainée, pour la méthode rationnelle.</translation>
    </message>
    <message>
        <source>From people and rain</source>
        <translation>D’après les habitants et la pluie</translation>
    </message>
    <message>
        <source>As the design rules</source>
        <translation>Selon les règles</translation>
    </message>
    <message>
        <source>It is added without the peak factor.</source>
        <translation>Il s’ajoute sans coefficient de pointe.</translation>
    </message>
    <message>
        <source>This gives a flow of %1, which cannot be calculated.</source>
        <translation>Cela donne un débit de %1, qui ne peut pas être calculé.</translation>
    </message>
    <message>
        <source>The rational method is meant for catchments of up to %1.</source>
        <translation>La méthode rationnelle est faite pour des bassins d’au plus %1.</translation>
    </message>
    <message>
        <source>Rain parameter</source>
        <translation>Paramètre de pluie</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>The rain has to last %1, but the table ends at %2.</source>
        <translation>La pluie doit durer %1, mais la table s’arrête à %2.</translation>
    </message>
    <message>
        <source>The formula gives no rain for so short a period.</source>
        <translation>La formule ne donne pas de pluie pour une période si courte.</translation>
    </message>
    <message>
        <source>Durations with their intensities, such as a column of KOSTRA.</source>
        <translation>Des durées avec leurs intensités, par exemple une colonne de KOSTRA.</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>Par formule</translation>
    </message>
    <message>
        <source>The share of the rain that reaches the sewer, from 0 to 1.</source>
        <translation>La part de la pluie qui atteint le collecteur, de 0 à 1.</translation>
    </message>
    <message>
        <source>In place of the runoff coefficient, with the rain of SP 32.13330.</source>
        <translation>À la place du coefficient de ruissellement, avec la pluie du SP 32.13330.</translation>
    </message>
    <message>
        <source>The time that the rain takes from the furthest point of the catchment to the pipe.</source>
        <translation>Le temps que met la pluie du point le plus éloigné du bassin jusqu’à la conduite.</translation>
    </message>
    <message>
        <source>From the rain table, between its points on logarithmic scales.</source>
        <translation>D’après la table de pluie, par interpolation logarithmique.</translation>
    </message>
    <message>
        <source>A larger size is chosen rather than a steeper slope than this, unless the ground or self-cleansing requires that slope anyway.</source>
        <translation>Un diamètre plus grand est préféré à une pente plus forte, sauf si le terrain ou l’autocurage l’exige de toute façon.</translation>
    </message>
    <message>
        <source>%1 is the smallest size that passes within the available slope, or at its slope for self-cleansing.</source>
        <translation>%1 est le plus petit diamètre qui convient dans la pente disponible, ou à sa pente d’autocurage.</translation>
    </message>
    <message>
        <source>To pass its checks the pipe needs %1, which is more than is available.</source>
        <translation>Pour satisfaire ses contrôles, la conduite demande %1, soit plus que la pente disponible.</translation>
    </message>
    <message>
        <source>The minimum slope at which this pipe passes its checks.</source>
        <translation>La plus faible pente à laquelle cette conduite satisfait ses contrôles.</translation>
    </message>
    <message>
        <source>ha</source>
        <comment>unit</comment>
        <translation>ha</translation>
    </message>
    <message>
        <source>km²</source>
        <comment>unit</comment>
        <translation>km²</translation>
    </message>
    <message>
        <source>acre</source>
        <comment>unit</comment>
        <translation>acre</translation>
    </message>
    <message>
        <source>h</source>
        <comment>unit</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>l/s/ha</source>
        <comment>unit</comment>
        <translation>l/s/ha</translation>
    </message>
    <message>
        <source>mm/h</source>
        <comment>unit</comment>
        <translation>mm/h</translation>
    </message>
    <message>
        <source>mm/min</source>
        <comment>unit</comment>
        <translation>mm/min</translation>
    </message>
    <message>
        <source>in/h</source>
        <comment>unit</comment>
        <translation>in/h</translation>
    </message>
    <message>
        <source>m</source>
        <comment>symbol of the side slope</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>Design a sewer with manholes, one reach in each row</source>
        <translation>Dimensionner un collecteur avec regards, un tronçon par ligne</translation>
    </message>
    <message>
        <source>The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)</source>
        <translation>Le profil en long en DXF, ou un fichier d’entrée pour SWMM&#xa0;; aussi .csv et .xlsx (line)</translation>
    </message>
    <message>
        <source>A line needs a method for gravity sewers.</source>
        <translation>Un tracé demande une méthode pour collecteurs gravitaires.</translation>
    </message>
    <message>
        <source>A street with a side road</source>
        <translation>Une rue avec une rue latérale</translation>
    </message>
    <message>
        <source>The list needs the columns %1 and %2, with the names of the manholes.</source>
        <translation>La liste doit avoir les colonnes %1 et %2, avec les noms des regards.</translation>
    </message>
    <message>
        <source>A line has one method for all its reaches.</source>
        <translation>Un tracé a une seule méthode pour tous ses tronçons.</translation>
    </message>
    <message>
        <source>SWMM needs a result for every reach, and %1 has none.</source>
        <translation>SWMM demande un résultat pour chaque tronçon, et %1 n’en a pas.</translation>
    </message>
    <message>
        <source>Cumulative population</source>
        <translation>Population cumulée</translation>
    </message>
    <message>
        <source>Cumulative catchment</source>
        <translation>Surface cumulée</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>Tronçons</translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n tronçon</numerusform>
            <numerusform>%n tronçons</numerusform>
        </translation>
    </message>
    <message>
        <source>All reaches</source>
        <translation>Tous les tronçons</translation>
    </message>
    <message>
        <source>Long section %1. Lengths 1:%2, heights 1:%3</source>
        <translation>Profil en long %1. Longueurs 1:%2, hauteurs 1:%3</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Terrain</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Distance cumulée</translation>
    </message>
    <message>
        <source>The column “%1” was not read.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a pas été lue.</translation>
    </message>
    <message>
        <source>The line has no reaches yet.</source>
        <translation>Le tracé n’a pas encore de tronçon.</translation>
    </message>
    <message>
        <source>Sewer with manholes</source>
        <translation>Collecteur avec regards</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Cotes</translation>
    </message>
    <message>
        <source>The manhole %1 has two ground levels, %2 and %3.</source>
        <translation>Le regard %1 a deux cotes de terrain, %2 et %3.</translation>
    </message>
    <message>
        <source>The manhole %1 has no ground level. Give it, or give %2.</source>
        <translation>Le regard %1 n’a pas de cote de terrain. Donnez-la, ou donnez %2.</translation>
    </message>
    <message>
        <source>The flow from %1 is not known, because that reach has an error.</source>
        <translation>Le débit venant de %1 est inconnu, car ce tronçon a une erreur.</translation>
    </message>
    <message>
        <source>The calculated flow is less than that of an upstream reach, so the upstream flow is used.</source>
        <translation>Ses cumuls donnent moins que le débit d’un tronçon amont&#xa0;; il reprend donc ce débit.</translation>
    </message>
    <message>
        <source>An upstream reach carries more than the given flow: %1.</source>
        <translation>Un tronçon amont débite plus que ce qui est donné ici&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An upstream reach has no result.</source>
        <translation>Un tronçon entrant n’a pas de résultat.</translation>
    </message>
    <message>
        <source>A line has at most %1 reaches.</source>
        <translation>Un tracé a au plus %1 tronçons.</translation>
    </message>
    <message>
        <source>The flow that enters at the upstream manhole. It is passed on without a peak factor.</source>
        <translation>Ce qui entre au regard amont. Il est transmis tel quel.</translation>
    </message>
    <message>
        <source>The amount that enters at the upstream manhole. It is summed along the line.</source>
        <translation>Ce qui s’ajoute au regard amont. Il est cumulé vers l’aval.</translation>
    </message>
    <message>
        <source>The total flow of the reach. It replaces the calculated flow.</source>
        <translation>Le débit total du tronçon, à la place des cumuls.</translation>
    </message>
    <message>
        <source>From the ground to the inside of the crown.</source>
        <translation>Du terrain à la génératrice supérieure intérieure.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>Du terrain au radier.</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>Génératrices supérieures</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>Radiers</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Plans d’eau</translation>
    </message>
    <message>
        <source>If this is empty, the outfall is free.</source>
        <translation>Si ce champ est vide, l’exutoire est libre.</translation>
    </message>
    <message>
        <source>The share of the velocity head that is lost in each manhole.</source>
        <translation>La part de la hauteur cinétique perdue dans chaque regard.</translation>
    </message>
    <message>
        <source>More than one reach leaves the manhole %1: to %2. A line cannot split.</source>
        <translation>Plusieurs tronçons partent du regard %1&#xa0;: vers %2. Un tracé ne peut pas se diviser.</translation>
    </message>
    <message>
        <source>The reaches run in a loop: %1.</source>
        <translation>Les tronçons forment une boucle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Give the name of the manhole.</source>
        <translation>Donnez le nom du regard.</translation>
    </message>
    <message>
        <source>The line ends at more than one manhole: %1.</source>
        <translation>Le tracé se termine à plusieurs regards&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>règles de l’art</translation>
    </message>
    <message>
        <source>Lay the pipe lower.</source>
        <translation>Posez la conduite plus bas.</translation>
    </message>
    <message>
        <source>Allow a flatter slope or less cover, or add a pump.</source>
        <translation>Admettez moins de pente ou de couverture, ou relevez.</translation>
    </message>
    <message>
        <source>No smaller than upstream</source>
        <translation>Pas plus petit qu’en amont</translation>
    </message>
    <message>
        <source>No step up in the manhole</source>
        <translation>Pas de ressaut du radier au regard</translation>
    </message>
    <message>
        <source>The pipe has no fall, so it never drains.</source>
        <translation>La conduite ne descend pas, et ne se vide donc jamais.</translation>
    </message>
    <message>
        <source>Without a fall there is no normal depth to check.</source>
        <translation>Sans pente, il n’y a pas de hauteur normale à contrôler.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>Eau sous le terrain</translation>
    </message>
    <message>
        <source>water levels along the line</source>
        <translation>ligne d’eau du tracé</translation>
    </message>
    <message>
        <source>A downstream reach has no result.</source>
        <translation>Un tronçon plus en aval n’a pas de résultat.</translation>
    </message>
    <message>
        <source>Upstream ground level</source>
        <translation>Cote du terrain amont</translation>
    </message>
    <message>
        <source>Downstream ground level</source>
        <translation>Cote du terrain aval</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>Apport</translation>
    </message>
    <message>
        <source>Minimum cover</source>
        <translation>Couverture minimale</translation>
    </message>
    <message>
        <source>Maximum depth</source>
        <translation>Profondeur maximale</translation>
    </message>
    <message>
        <source>Pipe alignment at manholes</source>
        <translation>Raccord par</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>Niveau d’eau à l’exutoire</translation>
    </message>
    <message>
        <source>Manhole loss coefficient</source>
        <translation>Coefficient de perte au regard</translation>
    </message>
    <message>
        <source>Upstream cover</source>
        <translation>Couverture amont</translation>
    </message>
    <message>
        <source>Downstream cover</source>
        <translation>Couverture aval</translation>
    </message>
    <message>
        <source>Upstream drop</source>
        <translation>Chute amont</translation>
    </message>
    <message>
        <source>Flow time</source>
        <translation>Temps de parcours</translation>
    </message>
    <message>
        <source>Upstream water level</source>
        <translation>Niveau d’eau amont</translation>
    </message>
    <message>
        <source>Downstream water level</source>
        <translation>Niveau d’eau aval</translation>
    </message>
    <message>
        <source>Water level in the manhole</source>
        <translation>Niveau d’eau dans le regard</translation>
    </message>
    <message>
        <source>One of the ground levels is wrong.</source>
        <translation>L’une des cotes de terrain est fausse.</translation>
    </message>
    <message>
        <source>If a name is mistyped, a flow is missing downstream.</source>
        <translation>Si un nom est mal saisi, un débit manque en aval.</translation>
    </message>
    <message>
        <source>The given flow may be too small.</source>
        <translation>Le débit donné est peut-être trop faible.</translation>
    </message>
    <message>
        <source>Link to the other reaches</source>
        <translation>Lien avec les autres tronçons</translation>
    </message>
    <message>
        <source>This view needs a pipe that falls.</source>
        <translation>Cette vue demande une conduite en pente.</translation>
    </message>
    <message>
        <source>Checks, each where it is closest to its limit</source>
        <translation>Contrôles, chacun au tronçon le plus défavorable</translation>
    </message>
    <message>
        <source>Ground, upper</source>
        <translation>Terrain amont</translation>
    </message>
    <message>
        <source>Ground, lower</source>
        <translation>Terrain aval</translation>
    </message>
    <message>
        <source>Invert, upper</source>
        <translation>Radier amont</translation>
    </message>
    <message>
        <source>Invert, lower</source>
        <translation>Radier aval</translation>
    </message>
    <message>
        <source>Give one number: how far the bank runs sideways for a rise of 1.</source>
        <translation>Donnez un seul nombre&#xa0;: la base de la berge pour une hauteur de 1.</translation>
    </message>
    <message>
        <source>The water at the outfall stands above the ground at %1.</source>
        <translation>L’eau à l’exutoire est au-dessus du terrain en %1.</translation>
    </message>
    <message>
        <source>Rules that were made for pipes do not apply to an open channel. Give your own limits, and the roughness of its lining: earth and grass are far rougher than a pipe.</source>
        <translation>Les règles faites pour les conduites ne s’appliquent pas à un canal ouvert. Donnez vos propres limites et la rugosité de son revêtement&#xa0;: la terre et l’herbe sont bien plus rugueuses qu’un tuyau.</translation>
    </message>
    <message>
        <source>Cover, upper</source>
        <translation>Couverture amont</translation>
    </message>
    <message>
        <source>Cover, lower</source>
        <translation>Couverture aval</translation>
    </message>
    <message>
        <source>The flow includes rain, but the sewer system is set to foul.</source>
        <translation>Le débit contient de la pluie, mais le réseau est déclaré en eaux usées.</translation>
    </message>
    <message>
        <source>Pumps and energy</source>
        <translation>Pompes et énergie</translation>
    </message>
    <message>
        <source>“%1” is not a distance with its level, such as 400 m: 320 m.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une distance avec sa cote, comme 400 m: 320 m.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n point</numerusform>
            <numerusform>%n points</numerusform>
        </translation>
    </message>
    <message>
        <source>At %1, lay the pipe at %2 or lower.</source>
        <translation>À %1, posez la conduite à la cote %2 ou plus bas.</translation>
    </message>
    <message>
        <source>Put air valves on the summits, and pump over them.</source>
        <translation>Posez des ventouses aux points hauts et refoulez par-dessus.</translation>
    </message>
    <message>
        <source>%1 Or: %2</source>
        <comment>two pieces of advice</comment>
        <translation>%1 Ou&#xa0;: %2</translation>
    </message>
    <message>
        <source>Profile and local losses</source>
        <translation>Profil et pertes singulières</translation>
    </message>
    <message>
        <source>Water hammer</source>
        <translation>Coup de bélier</translation>
    </message>
    <message>
        <source>The water level, or the head, to reach at the outlet.</source>
        <translation>Le niveau d’eau, ou la cote piézométrique, à atteindre à la sortie.</translation>
    </message>
    <message>
        <source>The water level at the inlet, on the datum of the profile.</source>
        <translation>Le niveau d’eau à l’entrée, dans le repère du profil.</translation>
    </message>
    <message>
        <source>Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. The last distance is the length.</source>
        <translation>Distances le long de la conduite avec ses cotes, comme 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. La dernière distance est la longueur.</translation>
    </message>
    <message>
        <source>With air valves, the water has to be lifted over every summit.</source>
        <translation>Avec des ventouses, l’eau doit être élevée au-dessus de chaque point haut.</translation>
    </message>
    <message>
        <source>The pressure head that is required at the high point, or everywhere on the profile.</source>
        <translation>Ce qui doit rester au point haut, ou partout sur le profil.</translation>
    </message>
    <message>
        <source>Identical pumps that run in parallel, each with the given curve.</source>
        <translation>Pompes identiques qui fonctionnent ensemble, chacune avec la courbe donnée.</translation>
    </message>
    <message>
        <source>As a share of the speed that the curve is for.</source>
        <translation>En proportion de la vitesse pour laquelle la courbe est donnée.</translation>
    </message>
    <message>
        <source>Give at least two points: the inlet and the outlet.</source>
        <translation>Donnez au moins deux points&#xa0;: l’entrée et la sortie.</translation>
    </message>
    <message>
        <source>The first point is the inlet, so its distance has to be 0.</source>
        <translation>Le premier point est l’entrée&#xa0;: sa distance doit être 0.</translation>
    </message>
    <message>
        <source>It contradicts the profile, which ends at %1.</source>
        <translation>Cela contredit le profil, qui se termine à %1.</translation>
    </message>
    <message>
        <source>Full, as a siphon</source>
        <translation>Pleins, en siphon</translation>
    </message>
    <message>
        <source>With air valves</source>
        <translation>Avec ventouses</translation>
    </message>
    <message>
        <source>The pump runs faster than the speed of its curve. Ask the manufacturer whether the pump and its motor allow this.</source>
        <translation>La pompe tourne plus vite que pour sa courbe. Vérifiez qu’elle et son moteur le peuvent.</translation>
    </message>
    <message>
        <source>Before %1, the level changes by more than the length of the pipe. Distances run along the pipe; check their unit.</source>
        <translation>Avant %1, la cote varie de plus que la longueur de conduite. Les distances se comptent le long de la conduite&#xa0;; vérifiez leur unité.</translation>
    </message>
    <message>
        <source>The air valves are open, and the pipe runs part full: %1.</source>
        <translation>Les ventouses sont ouvertes et la conduite coule partiellement pleine&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Gravity cannot carry the water over the summit. A pump with %1 is needed.</source>
        <translation>La dénivelée ne fait pas franchir le point haut. Il faut une pompe de %1.</translation>
    </message>
    <message>
        <source>At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water column may separate.</source>
        <translation>À %2, la ligne piézométrique est à %1 sous la conduite. L’air s’y accumulera et la colonne d’eau peut se rompre.</translation>
    </message>
    <message>
        <source>Summits, for air valves: %1.</source>
        <translation>Points hauts, pour les ventouses&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Low points, for washouts: %1.</source>
        <translation>Points bas, pour les vidanges&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It needs %1, or %2.</source>
        <translation>Il faut %1, ou %2.</translation>
    </message>
    <message>
        <source>No speed from %1 to %2 gives this flow.</source>
        <translation>Aucune vitesse de %1 à %2 ne donne ce débit.</translation>
    </message>
    <message>
        <source>The pump does not run steadily at this flow: its curve rises here.</source>
        <translation>La pompe n’est pas stable à ce débit&#xa0;: sa courbe y est croissante.</translation>
    </message>
    <message>
        <source>Height of the summit</source>
        <translation>Hauteur du point haut déterminant</translation>
    </message>
    <message>
        <source>Height of the lowest point</source>
        <translation>Hauteur du point le plus bas</translation>
    </message>
    <message>
        <source>From the given curve, with its flows times the number of pumps and their speed, and its heads times the square of the speed.</source>
        <translation>D’après la courbe donnée, ses débits multipliés par le nombre de pompes et leur vitesse, ses hauteurs par le carré de la vitesse.</translation>
    </message>
    <message>
        <source>Above the source, at %1. It needs more head than the outlet.</source>
        <translation>Au-dessus de la source, à %1. Il demande plus de hauteur que la sortie.</translation>
    </message>
    <message>
        <source>Its level at %1, where the pressure is lowest.</source>
        <translation>Sa cote à %1, où la pression est la plus faible.</translation>
    </message>
    <message>
        <source>Its air valve is open.</source>
        <translation>Sa ventouse est ouverte.</translation>
    </message>
    <message>
        <source>Above the source.</source>
        <translation>Au-dessus de la source.</translation>
    </message>
    <message>
        <source>Profile</source>
        <comment>of a route</comment>
        <translation>Profil en long</translation>
    </message>
    <message>
        <source>Level of the pipe</source>
        <translation>Cote de la conduite</translation>
    </message>
    <message>
        <source>Source level</source>
        <translation>Niveau de départ</translation>
    </message>
    <message>
        <source>Delivery level</source>
        <translation>Niveau d’arrivée</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Points hauts</translation>
    </message>
    <message>
        <source>Minimum steady head</source>
        <translation>Pression minimale en marche</translation>
    </message>
    <message>
        <source>Distance to the minimum head</source>
        <translation>Distance à la pression minimale</translation>
    </message>
    <message>
        <source>Maximum steady head</source>
        <translation>Pression maximale en marche</translation>
    </message>
    <message>
        <source>Duty pumps in parallel</source>
        <translation>Pompes en parallèle</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>Vitesse de rotation</translation>
    </message>
    <message>
        <source>Flow per pump</source>
        <translation>Débit par pompe</translation>
    </message>
    <message>
        <source>Shaft power per pump</source>
        <translation>Puissance à l’arbre par pompe</translation>
    </message>
    <message>
        <source>Hydraulic energy per volume</source>
        <translation>Énergie hydraulique par volume</translation>
    </message>
    <message>
        <source>Shaft energy per volume</source>
        <translation>Énergie à l’arbre par volume</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Il faut un nombre entier.</translation>
    </message>
    <message>
        <source>The profile may be wrong.</source>
        <translation>Le profil est peut-être faux.</translation>
    </message>
    <message>
        <source>The source level may be wrong.</source>
        <translation>Le niveau de départ est peut-être faux.</translation>
    </message>
    <message>
        <source>m³</source>
        <comment>unit</comment>
        <translation>m³</translation>
    </message>
    <message>
        <source>l</source>
        <comment>unit</comment>
        <translation>l</translation>
    </message>
    <message>
        <source>ft³</source>
        <comment>unit</comment>
        <translation>ft³</translation>
    </message>
    <message>
        <source>gal</source>
        <comment>unit</comment>
        <translation>gal</translation>
    </message>
    <message>
        <source>J/m³</source>
        <comment>unit</comment>
        <translation>J/m³</translation>
    </message>
    <message>
        <source>kWh/m³</source>
        <comment>unit</comment>
        <translation>kWh/m³</translation>
    </message>
    <message>
        <source>kWh/kgal</source>
        <comment>unit</comment>
        <translation>kWh/kgal</translation>
    </message>
    <message>
        <source>ft·lbf/ft³</source>
        <comment>unit</comment>
        <translation>ft·lbf/ft³</translation>
    </message>
    <message numerus="yes">
        <source>%n pump(s)</source>
        <translation>
            <numerusform>%n pompe</numerusform>
            <numerusform>%n pompes</numerusform>
        </translation>
    </message>
    <message>
        <source>One pump</source>
        <translation>Une pompe</translation>
    </message>
    <message>
        <source>One pump at %1</source>
        <translation>Une pompe à %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Point haut</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Point bas</translation>
    </message>
    <message>
        <source>Part full</source>
        <translation>Partiellement plein</translation>
    </message>
    <message>
        <source>All local losses are taken just behind the inlet, which is the safe side.</source>
        <translation>Toutes les pertes singulières sont placées juste après l’entrée, ce qui va dans le sens de la sécurité.</translation>
    </message>
    <message>
        <source>Rating, %1</source>
        <translation>Pression nominale, %1</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Selon le projet</translation>
    </message>
    <message>
        <source>The pipe starts %1 above the water that it draws from. Check the source level.</source>
        <translation>La conduite commence %1 au-dessus de l’eau qui l’alimente. Vérifiez le niveau de départ.</translation>
    </message>
    <message>
        <source>An open air valve leaves no pressure. Raise the delivery level.</source>
        <translation>Une ventouse ouverte ne laisse aucune pression. Relevez le niveau d’arrivée.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulation en cours…</translation>
    </message>
    <message>
        <source>Close the valve in %1, and give the pump a vessel with %2 of air.</source>
        <translation>Fermez la vanne en %1 et équipez la pompe d’un ballon contenant %2 d’air.</translation>
    </message>
    <message>
        <source>Close the valve in %1.</source>
        <translation>Fermez la vanne en %1.</translation>
    </message>
    <message>
        <source>Give the pump a vessel with %1 of air.</source>
        <translation>Équipez la pompe d’un ballon contenant %1 d’air.</translation>
    </message>
    <message>
        <source>Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Ni une fermeture plus lente ni un ballon ne suffisent. Prenez une conduite plus résistante ou plus grosse, ou abaissez ses points hauts.</translation>
    </message>
    <message>
        <source>Protect the main against the surge, or take another pipe.</source>
        <translation>Protégez la conduite contre le coup de bélier, ou prenez un autre tuyau.</translation>
    </message>
    <message>
        <source>Minimum pressure with surge</source>
        <translation>Pression minimale avec coup de bélier</translation>
    </message>
    <message>
        <source>vapour pressure</source>
        <translation>pression de vapeur</translation>
    </message>
    <message>
        <source>The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once.</source>
        <translation>Le débit de la pompe y décroît régulièrement jusqu’à zéro. Avec un ballon, la pompe s’arrête aussitôt.</translation>
    </message>
    <message>
        <source>The air volume of a vessel at the pump, in steady flow.</source>
        <translation>L’air d’un ballon placé à la pompe, en régime permanent.</translation>
    </message>
    <message>
        <source>ζ of the flow that returns into the vessel, at the velocity in the main.</source>
        <translation>ζ du débit qui revient dans le ballon, rapporté à la vitesse dans la conduite.</translation>
    </message>
    <message>
        <source>Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.</source>
        <translation>Donnez-le pour simuler une vanne qui se ferme à la sortie&#xa0;; 0 est un arrêt brusque.</translation>
    </message>
    <message>
        <source>A gate valve cuts the flow only at the end of its stroke.</source>
        <translation>Un robinet-vanne ne coupe le débit qu’en fin de course.</translation>
    </message>
    <message>
        <source>Water boils at −10 m. Thin pipes and drinking water may need more.</source>
        <translation>L’eau bout à −10 m. Les tuyaux minces et l’eau potable peuvent exiger plus.</translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe’s series does not give it.</source>
        <translation>Le coup de bélier en a besoin, et la série du tuyau ne le donne pas.</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>It is checked only until column separation.</source>
        <translation>Elle n’est respectée que jusqu’à la rupture de la colonne.</translation>
    </message>
    <message>
        <source>It is simulated with %1.</source>
        <translation>Il se simule avec %1.</translation>
    </message>
    <message>
        <source>An air vessel is sized for the pump trip, so that cannot be left out.</source>
        <translation>Un ballon se dimensionne pour la disjonction, qui ne peut donc être ignorée.</translation>
    </message>
    <message>
        <source>No value protects this main. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Aucune valeur ne protège cette conduite. Prenez-en une plus résistante ou plus grosse, ou abaissez ses points hauts.</translation>
    </message>
    <message>
        <source>This main loses too much head for its surge to be simulated.</source>
        <translation>Cette conduite perd trop de charge pour que son coup de bélier soit simulé.</translation>
    </message>
    <message>
        <source>The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less.</source>
        <translation>L’événement est trop long à simuler, car une onde parcourt cette conduite en %1. Vérifiez l’unité, ou prenez moins.</translation>
    </message>
    <message>
        <source>Area falls evenly</source>
        <translation>Section à décroissance linéaire</translation>
    </message>
    <message>
        <source>Flow falls evenly</source>
        <translation>Débit à décroissance linéaire</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump.</source>
        <translation>La sortie se ferme en %1 (%2), pompe en marche.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), while the inlet keeps its head.</source>
        <translation>La sortie se ferme en %1 (%2), à charge constante à l’entrée.</translation>
    </message>
    <message>
        <source>The pump’s flow falls linearly to zero in %1, behind a check valve.</source>
        <translation>Le débit de la pompe décroît régulièrement jusqu’à zéro en %1, derrière un clapet.</translation>
    </message>
    <message>
        <source>The pump stops at once, behind a check valve.</source>
        <translation>La pompe s’arrête aussitôt, derrière un clapet.</translation>
    </message>
    <message>
        <source>A main that runs part full cannot be simulated.</source>
        <translation>Une conduite partiellement pleine ne peut pas être simulée.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the valve starts to close. The simulation stops there.</source>
        <translation>La colonne d’eau se rompt à %1, %2 après le début de la fermeture. La simulation s’arrête là.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the pump trips. The simulation stops there.</source>
        <translation>La colonne d’eau se rompt à %1, %2 après la disjonction. La simulation s’arrête là.</translation>
    </message>
    <message>
        <source>The peak when the columns rejoin is not simulated, and may be far higher.</source>
        <translation>La pointe à la refermeture de la colonne n’est pas simulée et peut être bien plus forte.</translation>
    </message>
    <message>
        <source>The air valves would let air in, which is not simulated.</source>
        <translation>Les ventouses laisseraient entrer de l’air, ce qui n’est pas simulé.</translation>
    </message>
    <message>
        <source>The extremes still change with finer cells, so they are uncertain.</source>
        <translation>Les extrêmes changent encore avec des mailles plus fines&#xa0;; ils sont donc incertains.</translation>
    </message>
    <message>
        <source>The surge is that of a straight pipe between the two water levels.</source>
        <translation>Le coup de bélier est celui d’une conduite droite entre les deux niveaux d’eau.</translation>
    </message>
    <message>
        <source>At %1, by the method of characteristics with %2 cells over %3.</source>
        <translation>À %1, par la méthode des caractéristiques avec %2 mailles sur %3.</translation>
    </message>
    <message>
        <source>The minimum value with which the simulation passes.</source>
        <translation>La plus petite valeur avec laquelle la simulation est satisfaisante.</translation>
    </message>
    <message>
        <source>Surge by formula</source>
        <translation>Surpression par formule</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Vanne</translation>
    </message>
    <message>
        <source>Pump trip</source>
        <translation>Disjonction</translation>
    </message>
    <message>
        <source>Run-down time</source>
        <translation>Temps d’arrêt</translation>
    </message>
    <message>
        <source>Initial air volume</source>
        <translation>Air dans le ballon</translation>
    </message>
    <message>
        <source>Minimum allowed surge head</source>
        <translation>Pression transitoire admissible</translation>
    </message>
    <message>
        <source>Distance to the maximum surge head</source>
        <translation>Distance à la pression transitoire maximale</translation>
    </message>
    <message>
        <source>Distance to the minimum surge head</source>
        <translation>Distance à la pression transitoire minimale</translation>
    </message>
    <message>
        <source>Maximum air volume</source>
        <translation>Volume d’air maximal</translation>
    </message>
    <message>
        <source>Time to column separation</source>
        <translation>Temps jusqu’à la rupture</translation>
    </message>
    <message>
        <source>The steady main as an input file for EPANET (calc)</source>
        <translation>La conduite en régime permanent comme fichier d’entrée pour EPANET (calc)</translation>
    </message>
    <message>
        <source>EPANET needs a value above zero for this.</source>
        <translation>EPANET a besoin ici d’une valeur supérieure à zéro.</translation>
    </message>
    <message>
        <source>Why a slow valve can still hammer</source>
        <translation>Pourquoi une vanne lente frappe quand même</translation>
    </message>
    <message>
        <source>This valve shuts in half a second, and the head rises by about 85 m. You shut it four times as slowly. How much is left of the rise?</source>
        <translation>Cette vanne se ferme en une demi-seconde et la charge monte d’environ 85 m. Vous la fermez quatre fois plus lentement. Que reste-t-il de la surpression&#xa0;?</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Un quart</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>La moitié</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Play the wave, and see how long it takes to come back. Then type a closure time of 2 s.</source>
        <translation>Lancez l’onde et voyez le temps qu’elle met à revenir. Saisissez ensuite un temps de fermeture de 2 s.</translation>
    </message>
    <message>
        <source>Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise.</source>
        <translation>La détente n’arrive qu’au retour de l’onde depuis le réservoir, après 2,5 s. Jusque-là, toute vitesse arrêtée par la vanne devient de la charge&#xa0;: a·v/g, la surpression de Joukowsky.</translation>
    </message>
    <message>
        <source>For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?</source>
        <translation>Pour 20 s, la formule de Michaud donne un huitième de cette surpression. Combien ce robinet-vanne donne-t-il vraiment&#xa0;?</translation>
    </message>
    <message>
        <source>An eighth</source>
        <translation>Un huitième</translation>
    </message>
    <message>
        <source>Type a closure time of 20 s, and see when the head starts to rise.</source>
        <translation>Saisissez un temps de fermeture de 20 s et voyez quand la charge commence à monter.</translation>
    </message>
    <message>
        <source>The formula assumes that the flow falls evenly. A gate hardly slows the water until it is nearly shut, and then stops it within the last second or two. That is still a sudden closure.</source>
        <translation>La formule suppose un débit qui décroît régulièrement. Un robinet-vanne freine à peine l’eau avant d’être presque fermé, puis l’arrête en une ou deux secondes. C’est encore une fermeture brusque.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Valve closure</source>
        <translation>Fermeture de vanne</translation>
    </message>
    <message>
        <source>Vapour line</source>
        <translation>Ligne de vaporisation</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>La colonne se rompt</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>Régime permanent</translation>
    </message>
    <message>
        <source>Choose an event, to see the maximum and minimum head along the main.</source>
        <translation>Choisissez l’événement pour voir les charges maximale et minimale le long de la conduite.</translation>
    </message>
    <message>
        <source>Trip the pump</source>
        <translation>Couper la pompe</translation>
    </message>
    <message>
        <source>Close the outlet</source>
        <translation>Fermer la sortie</translation>
    </message>
    <message>
        <source>At the maximum head</source>
        <translation>À la pression maximale</translation>
    </message>
    <message>
        <source>At the minimum head</source>
        <translation>À la pression minimale</translation>
    </message>
    <message>
        <source>At the inlet</source>
        <translation>À l’entrée</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>À mi-parcours</translation>
    </message>
    <message>
        <source>At the outlet</source>
        <translation>À la sortie</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The steady losses are spread evenly as friction. The envelope covers all simulated events.</source>
        <translation>Par la méthode des caractéristiques (Wylie et Streeter 1993), pour une conduite à célérité unique. Les pertes permanentes sont réparties uniformément en frottement. L’enveloppe couvre tous les événements simulés.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <comment>an event and a distance</comment>
        <translation>%1, à %2</translation>
    </message>
    <message>
        <source>The losses of the gate valve are Weisbach’s, from memory and unconfirmed.</source>
        <translation>Les pertes du robinet-vanne sont celles de Weisbach, de mémoire et non confirmées.</translation>
    </message>
    <message>
        <source>atmospheric pressure</source>
        <translation>pression atmosphérique</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>A power failure. If this is automatic, it is simulated once a closure time, a run-down time or a vessel is given.</source>
        <translation>Le courant est coupé. En automatique, c’est simulé dès qu’un temps de fermeture, un temps d’arrêt ou un ballon est donné.</translation>
    </message>
    <message>
        <source>The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger than %2, with a reserve of water.</source>
        <translation>La pompe s’arrête aussitôt et un ballon contenant %1 d’air prend le relais. Le ballon doit dépasser %2, avec une réserve d’eau.</translation>
    </message>
    <message>
        <source>Vessel’s inflow loss ζ</source>
        <translation>Perte au retour dans le ballon ζ</translation>
    </message>
    <message>
        <source>Maximum head with surge</source>
        <translation>Pression transitoire maximale</translation>
    </message>
    <message>
        <source>Minimum head with surge</source>
        <translation>Pression transitoire minimale</translation>
    </message>
    <message>
        <source>Simulated rise</source>
        <translation>Surpression simulée</translation>
    </message>
    <message>
        <source>Envelope until column separation</source>
        <translation>Enveloppe jusqu’à la rupture</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>The series has no wall thickness, so that of class K9 is used: %1.</source>
        <translation>La série n’a pas d’épaisseur&#xa0;; celle de la classe K9 sera alors inscrite&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming check valve, and the creep of plastic.</source>
        <translation>Non modélisés&#xa0;: poches de vapeur, ventouses, inertie de la pompe, débit à travers la pompe arrêtée, coup de clapet et fluage du plastique.</translation>
    </message>
    <message>
        <source>The vessel’s water stands at the first level of the route. Its air is polytropic with the exponent 1.2, and the atmosphere is 10.33 m.</source>
        <translation>L’eau du ballon est à la première cote du tracé. Son air est polytropique d’exposant 1,2, et l’atmosphère vaut 10,33 m.</translation>
    </message>
    <message>
        <source>Any pump can lose its power. Simulate this under %1.</source>
        <translation>Toute pompe peut perdre son alimentation. Faites-le simuler sous %1.</translation>
    </message>
    <message>
        <source>If the outlet has a valve, it needs %1.</source>
        <translation>Si la sortie a une vanne, il faut %1.</translation>
    </message>
    <message>
        <source>A pump’s head rises as the valve closes, so it needs %1.</source>
        <translation>La hauteur d’une pompe augmente quand la vanne se ferme, il faut donc %1.</translation>
    </message>
    <message>
        <source>A pipe for gravity flow has no pressure rating.</source>
        <translation>Un tuyau gravitaire n’en a pas.</translation>
    </message>
    <message>
        <source>For this flow of %2, take %1.</source>
        <translation>Pour ce débit de %2, prenez %1.</translation>
    </message>
    <message>
        <source>This may be an input, or a result of an earlier run. Remove the columns of that run’s results.</source>
        <translation>Ce peut être une donnée, ou le résultat d’un calcul précédent. Supprimez les colonnes de résultats de ce calcul.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump and its vessel.</source>
        <translation>La sortie se ferme en %1 (%2), pompe en marche, avec son ballon.</translation>
    </message>
    <message>
        <source>The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in.</source>
        <translation>Le coup de bélier crée une dépression de %1, qui peut écraser un tuyau mince ou aspirer des impuretés. Limitez-la avec %2.</translation>
    </message>
    <message>
        <source>%1 The pressure head stays between %2 and %3.</source>
        <translation>%1 La hauteur de pression reste entre %2 et %3.</translation>
    </message>
    <message>
        <source>A slower closure is not always gentler, so also try the time that the valve really takes.</source>
        <translation>Une fermeture plus lente n’est pas toujours plus douce&#xa0;: essayez aussi le temps réel de la vanne.</translation>
    </message>
    <message>
        <source>The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)</source>
        <translation>Les unités de toutes les colonnes qui n’en ont pas, par exemple m;mm;l/s;‰ (batch, line)</translation>
    </message>
    <message>
        <source>A table of the manholes, with their levels, positions and inflows (line)</source>
        <translation>Un tableau des regards, avec cotes, positions et apports (line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the manholes, or none (line)</source>
        <translation>La feuille du classeur qui contient les regards, ou none (line)</translation>
    </message>
    <message>
        <source>A field for all rows that have none of their own (batch, line)</source>
        <translation>Un champ pour toutes les lignes sans valeur propre (batch, line)</translation>
    </message>
    <message>
        <source>%1 A project cannot keep this remark. Correct the list, or give --waive %2.</source>
        <translation>%1 Un projet ne peut pas conserver cette remarque. Corrigez la liste, ou indiquez --waive %2.</translation>
    </message>
    <message>
        <source>The manholes are read from the sheet “%1”. With --manhole-sheet you can choose another, or none.</source>
        <translation>Les regards sont lus dans la feuille «&#xa0;%1&#xa0;». Avec --manhole-sheet, vous pouvez en choisir une autre, ou none.</translation>
    </message>
    <message>
        <source>“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. Lengths and levels take m or ft, and sizes take mm or in.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas utilisable ici. Séparez les unités par des points-virgules, comme dans m;mm;l/s;‰. Les longueurs et les cotes prennent m ou ft, et les diamètres mm ou in.</translation>
    </message>
    <message>
        <source>In the table of manholes: %1</source>
        <translation>Dans le tableau des regards&#xa0;: %1</translation>
    </message>
    <message>
        <source>These columns of the series were not read: %1. A column needs a known heading, with its unit.</source>
        <translation>Ces colonnes de la gamme n’ont pas été lues&#xa0;: %1. Une colonne doit avoir un titre connu, avec son unité.</translation>
    </message>
    <message>
        <source>The sum in the list is greater, so a load may be missing.</source>
        <translation>Le cumul de la liste est plus grand&#xa0;; il manque peut-être un apport.</translation>
    </message>
    <message>
        <source>This is less than the %1 of the upstream reaches.</source>
        <translation>C’est moins que les %1 des tronçons en amont.</translation>
    </message>
    <message>
        <source>The column %1, with the names of the manholes, is missing.</source>
        <translation>Il manque la colonne %1, avec les noms des regards.</translation>
    </message>
    <message>
        <source>%1 is not used in the row of %2, since no reach leaves it.</source>
        <translation>La valeur %1 de la ligne de %2 n’est pas utilisée, car aucun tronçon n’en part.</translation>
    </message>
    <message>
        <source>The values of a pipe must be in the row of its upstream manhole.</source>
        <translation>Les valeurs d’une conduite doivent figurer dans la ligne de son regard amont.</translation>
    </message>
    <message>
        <source>The chainage turns back after %1. For a line with branches, add the column %2.</source>
        <translation>La distance cumulée revient en arrière après %1. Pour un collecteur avec des branches, ajoutez la colonne %2.</translation>
    </message>
    <message>
        <source>The rows are read from the head down to the outfall, but the ground rises. If the list starts at the outfall, reverse its rows.</source>
        <translation>Les lignes sont lues de la tête vers l’exutoire, mais le terrain monte. Si la liste commence à l’exutoire, inversez ses lignes.</translation>
    </message>
    <message>
        <source>The inflow there is not counted in any reach.</source>
        <translation>Ce qui y entre n’est compté dans aucun tronçon.</translation>
    </message>
    <message>
        <source>The two tables give the manhole %1 different positions.</source>
        <translation>Les deux tableaux donnent au regard %1 des positions différentes.</translation>
    </message>
    <message>
        <source>%1 of the manhole %2 is not used, since its reaches have levels of their own.</source>
        <translation>La valeur %1 du regard %2 n’est pas utilisée, car ses tronçons ont leurs propres cotes.</translation>
    </message>
    <message>
        <source>The table of manholes also gives this for %1. Give it in one table only.</source>
        <translation>Le tableau des regards le donne aussi pour %1. Ne l’indiquez que dans un seul tableau.</translation>
    </message>
    <message>
        <source>No reach starts or ends at these manholes, so they are not used: %1</source>
        <translation>Aucun tronçon ne commence ni ne finit à ces regards, qui ne sont donc pas utilisés&#xa0;: %1</translation>
    </message>
    <message>
        <source>The manhole %1 is listed twice.</source>
        <translation>Le regard %1 figure deux fois.</translation>
    </message>
    <message>
        <source>The list has %1, which also needs %2. Add a column, or give it as an option.</source>
        <translation>La liste contient %1, qui demande aussi %2. Ajoutez une colonne, ou indiquez-le en option.</translation>
    </message>
    <message>
        <source>The list has no lengths. Add them, or the chainages or coordinates of the manholes.</source>
        <translation>La liste n’a pas de longueurs. Ajoutez-les, ou bien les distances cumulées ou les coordonnées des regards.</translation>
    </message>
    <message>
        <source>The list has no ground levels and no invert levels. Add them, or give a table of manholes with --manhole-list.</source>
        <translation>La liste n’a ni cotes de terrain ni cotes de radier. Ajoutez-les, ou indiquez un tableau des regards avec --manhole-list.</translation>
    </message>
    <message>
        <source>The manholes are %1 apart. The length of %2 was taken.</source>
        <translation>Les regards sont distants de %1. La longueur de %2 a été retenue.</translation>
    </message>
    <message>
        <source>The manholes are only %1 apart. Their coordinates may be in degrees, which cannot be used.</source>
        <translation>Les regards ne sont distants que de %1. Leurs coordonnées sont peut-être en degrés, ce qui n’est pas utilisable.</translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Write the unit into each heading, or give the units once, as in --default-units &quot;%2&quot;.</source>
        <translation>Ces colonnes n’ont pas d’unité&#xa0;: %1. Écrivez l’unité dans chaque titre, ou donnez les unités une seule fois, comme dans --default-units &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>Regard</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>Cote du terrain</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>Cote radier</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Coordonnée est</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Coordonnée nord</translation>
    </message>
    <message>
        <source>Upstream easting</source>
        <translation>Coordonnée est amont</translation>
    </message>
    <message>
        <source>Upstream northing</source>
        <translation>Coordonnée nord amont</translation>
    </message>
    <message>
        <source>Upstream chainage</source>
        <translation>Distance cumulée amont</translation>
    </message>
    <message>
        <source>Downstream easting</source>
        <translation>Coordonnée est aval</translation>
    </message>
    <message>
        <source>Downstream northing</source>
        <translation>Coordonnée nord aval</translation>
    </message>
    <message>
        <source>Downstream chainage</source>
        <translation>Distance cumulée aval</translation>
    </message>
    <message>
        <source>Cumulative inflow</source>
        <translation>Apport cumulé</translation>
    </message>
    <message>
        <source>Cumulative mean inflow</source>
        <translation>Apport moyen cumulé</translation>
    </message>
    <message>
        <source>Cumulative flow</source>
        <translation>Débit cumulé</translation>
    </message>
    <message>
        <source>No row of the list uses it.</source>
        <translation>Aucune ligne de la liste ne l’utilise.</translation>
    </message>
    <message>
        <source>The calculation has no such result to compare it with.</source>
        <translation>Le calcul n’a pas de résultat auquel le comparer.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since its heading does not say which end of the reach it is for.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» n’a pas été lue, car son titre ne dit pas de quelle extrémité du tronçon il s’agit.</translation>
    </message>
    <message>
        <source>Row %1 of the sheet “%2” is hidden or filtered out, and was read.</source>
        <translation>La ligne %1 de la feuille «&#xa0;%2&#xa0;» est masquée ou filtrée, et a été lue.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was read.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est masquée, et a été lue.</translation>
    </message>
    <message>
        <source>“%1” is a row of totals, so it is skipped.</source>
        <translation>«&#xa0;%1&#xa0;» totalise d’autres lignes et n’est donc pas lu.</translation>
    </message>
    <message>
        <source>These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING.</source>
        <translation>Ces colonnes sont inconnues&#xa0;: %1. Précisez chacune avec --column TITRE=CHAMP ou --ignore TITRE.</translation>
    </message>
    <message>
        <source>It is summed over the lengths of the reaches, and takes no peak factor.</source>
        <translation>Elle est cumulée sur la longueur des tronçons, sans coefficient de pointe.</translation>
    </message>
    <message>
        <source>Rules for pipes do not apply to an open channel.</source>
        <translation>Les règles des conduites ne s’appliquent pas à un canal ouvert.</translation>
    </message>
    <message>
        <source>It only guides the choice of a size whose slope is not given.</source>
        <translation>Cette valeur ne guide que le choix d’un diamètre dont la pente n’est pas donnée.</translation>
    </message>
    <message>
        <source>No other reach enters the upstream manhole.</source>
        <translation>Aucun autre tronçon n’arrive au regard amont.</translation>
    </message>
    <message>
        <source>It counts only for the last reach.</source>
        <translation>Cette valeur ne compte que pour le dernier tronçon.</translation>
    </message>
    <message>
        <source>Every row has a value of its own.</source>
        <translation>Chaque ligne a sa propre valeur.</translation>
    </message>
    <message>
        <source>This main needs no pump.</source>
        <translation>Cette conduite n’a pas besoin de pompe.</translation>
    </message>
    <message>
        <source>No surge is simulated.</source>
        <translation>Aucun coup de bélier n’est simulé.</translation>
    </message>
    <message>
        <source>With a vessel, the pump is assumed to stop at once.</source>
        <translation>Avec un ballon, la pompe s’arrête instantanément.</translation>
    </message>
    <message>
        <source>Infiltration per length</source>
        <translation>Infiltration linéaire</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>Apport moyen</translation>
    </message>
    <message>
        <source>%1 is not used. %2</source>
        <translation>La valeur %1 n’est pas utilisée. %2</translation>
    </message>
    <message>
        <source>A part of the load may be missing. Add it, or remove the input that is not used.</source>
        <translation>Il manque peut-être une partie des apports. Ajoutez-la, ou retirez la donnée inutilisée.</translation>
    </message>
    <message>
        <source>It is used only together with %1.</source>
        <translation>Elle ne compte qu’avec %1.</translation>
    </message>
    <message>
        <source>%1 is given, and is used instead.</source>
        <translation>La valeur %1 est donnée et la remplace.</translation>
    </message>
    <message>
        <source>Unused input</source>
        <translation>Donnée inutilisée</translation>
    </message>
    <message>
        <source>This rule needs a population. For a mean inflow alone, choose another rule or give %1.</source>
        <translation>Cette règle demande une population. Pour un apport moyen seul, choisissez une autre règle ou indiquez %1.</translation>
    </message>
    <message>
        <source>It is added to the mean flow of the people, before the peak factor.</source>
        <translation>Il s’ajoute au débit moyen des habitants, avant le coefficient de pointe.</translation>
    </message>
    <message>
        <source>These design rules do not depend on it.</source>
        <translation>Ces règles de conception n’en dépendent pas.</translation>
    </message>
    <message>
        <source>The roughness of this kind of sewer does not depend on it.</source>
        <translation>La rugosité de ce type de collecteur n’en dépend pas.</translation>
    </message>
    <message>
        <source>m³/s/m</source>
        <comment>unit</comment>
        <translation>m³/s/m</translation>
    </message>
    <message>
        <source>l/s/km</source>
        <comment>unit</comment>
        <translation>l/s/km</translation>
    </message>
    <message>
        <source>l/s/m</source>
        <comment>unit</comment>
        <translation>l/s/m</translation>
    </message>
    <message>
        <source>gpd/mi</source>
        <comment>unit</comment>
        <translation>gpd/mi</translation>
    </message>
    <message>
        <source>This kind of calculation has no file for other programs.</source>
        <translation>Ce type de calcul n’a pas de fichier pour d’autres logiciels.</translation>
    </message>
    <message>
        <source>Give a name that ends in one of: %1.</source>
        <translation>Indiquez un nom qui finit par l’une de ces extensions : %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>Long section as DXF</source>
        <translation>Profil en long en DXF</translation>
    </message>
    <message>
        <source>Input file for SWMM</source>
        <translation>Fichier d’entrée pour SWMM</translation>
    </message>
    <message>
        <source>Redesign this reach</source>
        <translation>Faire dimensionner ce tronçon</translation>
    </message>
    <message>
        <source>Export the line for CAD or SWMM…</source>
        <translation>Exporter le tracé pour la CAO ou SWMM…</translation>
    </message>
    <message>
        <source>Input file for EPANET</source>
        <translation>Fichier d’entrée pour EPANET</translation>
    </message>
    <message>
        <source>Export the main for EPANET…</source>
        <translation>Exporter la conduite pour EPANET…</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Réinitialiser le zoom</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Copier le graphique</translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation>Enregistrer le graphique…</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Molette pour zoomer, glisser pour déplacer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Enter this in another way</source>
        <translation>Saisir d’une autre façon</translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation>Ajouter une singularité…</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Méthode de calcul</translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation>Valeurs usuelles (Alt+↓)</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unité&#xa0;: %1</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Écriture des pages…</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>Impossible de démarrer l’imprimante.</translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation>Langue de la note</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation>Mise en page de la note</translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation>Toutes les notes du projet</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Comme la fenêtre</translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation>Ce calcul</translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation>Graphiques et tableaux à imprimer</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Détecter</translation>
    </message>
    <message>
        <source>Standard for rows without one</source>
        <translation>Méthode des lignes qui n’en indiquent pas</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation>Importer une liste de conduites</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>%n ligne en erreur sera ignorée&#xa0;:</numerusform>
            <numerusform>%n lignes en erreur seront ignorées&#xa0;:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>Importer %n ligne</numerusform>
            <numerusform>Importer %n lignes</numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation>Gammes personnalisées</translation>
    </message>
    <message>
        <source>New series</source>
        <translation>Nouvelle gamme</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation>Tuyaux désignés par</translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation>Cliquez sur une cellule pour l’ouvrir comme calcul.</translation>
    </message>
    <message>
        <source>Design table</source>
        <translation>Table de calcul</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>&amp;Aperçu avant impression…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primer…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xporter…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation>CSV à point décimal</translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation>CSV à virgule décimale</translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation>Présentation d’un recueil de tables</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>Valeurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation>Valeurs séparées par des points-virgules, ou plages début..fin..pas. Le pas est inutile pour les diamètres nominaux.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation>L’inconnue et la vitesse</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Calculs</translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation>&amp;Ajouter un calcul</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;upliquer</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation>Choisissez l’inconnue et remplissez les autres champs. Chaque frappe met le résultat à jour.</translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation>L’unité peut être saisie avec le nombre, comme 425 m3/h ou 1:250. Les flèches font varier un nombre pas à pas, et Alt+↓ affiche ses valeurs usuelles.</translation>
    </message>
    <message>
        <source>The button with two arrows lets you enter a value in another way, such as a pipe by its internal diameter, or a depth in place of a fill ratio.</source>
        <translation>Le bouton à deux flèches permet de saisir une donnée autrement&#xa0;: une conduite par son diamètre intérieur, ou une hauteur d’eau au lieu d’un taux de remplissage.</translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation>Tab parcourt le formulaire, F6 les vues, et Ctrl+Z annule toute modification.</translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation>Utiliser la fenêtre</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation>Une aide au dimensionnement d’un collecteur ou d’une conduite d’eau. L’ingénieur qui signe une note de calcul en répond.</translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation>Les traductions sont produites par un modèle de langage et n’ont pas encore été relues par des locuteurs natifs.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation>Aucun résultat à imprimer. %1</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Mise en page des notes…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>&amp;Calcul</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Afficha&amp;ge</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Paramètres</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation>&amp;Aide sur ce panneau</translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation>À &amp;propos de Gradeline</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Nouveau projet</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Projets &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation>&amp;Importer une liste de conduites…</translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation>&amp;Mise en page de la note…</translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation>E&amp;xporter en PDF…</translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation>&amp;Tout le projet</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation>&amp;Copier les résultats</translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation>C&amp;oller une liste de conduites…</translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation>&amp;Gammes personnalisées…</translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation>Calcul sui&amp;vant</translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation>Calcul &amp;précédent</translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation>&amp;Table de calcul…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Afficher</translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation>Vue &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation>Vue &amp;précédente</translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation>Aller à la &amp;méthode</translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation>Aller à l’&amp;inconnue</translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation>Aller au premier &amp;nombre</translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation>Tirés des &amp;ouvrages</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Leçons</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unités</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation>Format des &amp;nombres</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Point décimal (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Virgule décimale (1,5)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Thème</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation>Projet Gradeline</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation>Impossible de créer la copie de récupération du travail non enregistré. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation>Gradeline n’a pas été fermé correctement. Votre travail non enregistré a été récupéré&#xa0;; enregistrez-le pour le conserver.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>facultatif</translation>
    </message>
    <message>
        <source>CSV files and workbooks</source>
        <translation>Fichiers CSV et classeurs</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnue</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sans unité</translation>
    </message>
    <message>
        <source>Field of column %1</source>
        <translation>Champ de la colonne %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unité de la colonne %1</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Under each marked heading, choose its field or “Ignore”.</source>
        <translation>Sous chaque titre marqué, choisissez son champ ou «&#xa0;Ignorer&#xa0;».</translation>
    </message>
    <message>
        <source>Not in the list, so taken by default: %1</source>
        <translation>Absent de la liste, donc pris par défaut&#xa0;: %1</translation>
    </message>
    <message>
        <source>Import from a file…</source>
        <translation>Importer d’un fichier…</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.</source>
        <translation>Logiciel libre sous licence GNU General Public License, version 3 ou ultérieure, sans aucune garantie. Réalisé avec Qt, QCustomPlot, Boost, dxflib, libxlsxwriter et libzip.</translation>
    </message>
    <message>
        <source>Another window or program has saved “%1” since you opened it. Replacing the file would undo those changes.</source>
        <translation>Une autre fenêtre ou un autre programme a enregistré «&#xa0;%1&#xa0;» depuis son ouverture. Remplacer le fichier annulerait ces modifications.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Enregistrer sous un autre nom…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is back as an untitled project.</source>
        <translation>Gradeline n’a pas été fermé correctement. «&#xa0;%1&#xa0;» a été enregistré depuis&#xa0;; votre travail non enregistré revient donc dans un projet sans titre.</translation>
    </message>
    <message>
        <source>≠ marks a row with a value of its own that differs from the result. Point at the row to see both.</source>
        <translation>≠ signale une ligne dont une valeur diffère du résultat. Survolez la ligne pour voir les deux.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Recopier vers le bas</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Type, or paste two columns</source>
        <translation>Saisir, ou coller deux colonnes</translation>
    </message>
    <message>
        <source>Print the working after the first page</source>
        <translation>Imprimer le détail du calcul après la première page</translation>
    </message>
    <message>
        <source>The first page</source>
        <translation>La première page</translation>
    </message>
    <message>
        <source>Give each size its internal diameter, or its outer diameter and wall. Columns can be pasted from a spreadsheet, and a CSV file has the same ones.</source>
        <translation>Donnez pour chaque diamètre son diamètre intérieur, ou son diamètre extérieur et son épaisseur. Les colonnes se collent depuis un tableur&#xa0;; un fichier CSV a les mêmes.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Enter it</source>
        <translation>Saisir</translation>
    </message>
    <message>
        <source>No check fails after this change.</source>
        <translation>Après ce changement, aucun contrôle n’échoue.</translation>
    </message>
    <message>
        <source>This corrects some of the failed checks.</source>
        <translation>Cela corrige une partie des contrôles en échec.</translation>
    </message>
    <message>
        <source>Worked example</source>
        <translation>Exemple traité</translation>
    </message>
    <message>
        <source>The inputs are no longer those of the book.</source>
        <translation>Les données ne sont plus celles du recueil.</translation>
    </message>
    <message>
        <source>There is no printed figure to compare with.</source>
        <translation>Il n’y a pas de valeur imprimée à comparer.</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Imprimé</translation>
    </message>
    <message>
        <source>Back to the design</source>
        <translation>Revenir au projet</translation>
    </message>
    <message>
        <source>Take this</source>
        <translation>Adopter</translation>
    </message>
    <message>
        <source>Fill the window (F11)</source>
        <translation>Remplir la fenêtre (F11)</translation>
    </message>
    <message>
        <source>Click or drag to try another point. The design stays as it is.</source>
        <translation>Cliquez ou glissez pour essayer un autre point. Le projet ne change pas.</translation>
    </message>
    <message>
        <source>Click a row to try it. The design stays as it is.</source>
        <translation>Cliquez sur une ligne pour l’essayer. Le projet ne change pas.</translation>
    </message>
    <message>
        <source>In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or + and − zoom, Shift with the arrow keys pans, and 0 resets.</source>
        <translation>Dans un graphique, un clic, un glisser ou les flèches essaient un autre point, et Entrée l’adopte. La molette ou + et − zooment, Maj avec les flèches déplace, 0 rétablit.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>Lesson, step %1 of %2</source>
        <translation>Leçon, étape %1 sur %2</translation>
    </message>
    <message>
        <source>Your prediction: %1</source>
        <translation>Votre prévision&#xa0;: %1</translation>
    </message>
    <message>
        <source>Now try it. %1</source>
        <translation>Essayez maintenant. %1</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Me montrer</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>C’est juste.</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Pas tout à fait. La réponse&#xa0;: %1</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Étape suivante</translation>
    </message>
    <message>
        <source>You have finished this lesson.</source>
        <translation>Vous avez terminé cette leçon.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Suite&#xa0;: %1</translation>
    </message>
    <message>
        <source>New calculations now follow this country. Those that you have stay as they are.</source>
        <translation>Les nouveaux calculs suivent désormais ce pays. Les calculs existants ne changent pas.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Apprendre</translation>
    </message>
    <message>
        <source>Sheet…</source>
        <translation>Note…</translation>
    </message>
    <message>
        <source>Export the &amp;table of pipes…</source>
        <translation>Exporter le &amp;tableau des conduites…</translation>
    </message>
    <message>
        <source>Let the view fill the &amp;window</source>
        <translation>Vue sur toute la &amp;fenêtre</translation>
    </message>
    <message>
        <source>&amp;Country</source>
        <translation>&amp;Pays</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>Pays&#xa0;: %1</translation>
    </message>
    <message>
        <source>The country sets the method, rules, pipes, units and paper of new calculations.</source>
        <translation>Le pays fixe la méthode, les règles, les tuyaux, les unités et le papier des nouveaux calculs.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Écrit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Insérer</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Redesign the size, slope and inverts of the selected rows</source>
        <translation>Faire recalculer le diamètre, la pente et les radiers des lignes choisies</translation>
    </message>
    <message>
        <source>Blue values are designed. Type over one to pin it; Delete releases it.</source>
        <translation>Les valeurs bleues sont calculées. Une saisie les fixe&#xa0;; Suppr les libère.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Start of the long section</source>
        <translation>Tête du profil en long</translation>
    </message>
    <message>
        <source>Drag an invert to pin it; a double click releases it.</source>
        <translation>Faites glisser un radier pour le fixer&#xa0;; un double clic le libère.</translation>
    </message>
    <message>
        <source>Type or paste distances and levels</source>
        <translation>Saisissez ou collez distances et cotes</translation>
    </message>
    <message>
        <source>Drag a point of the pipe to try it there. The design stays as it is.</source>
        <translation>Glissez un point de la conduite pour l’essayer ailleurs. Le projet ne change pas.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Head against time</source>
        <translation>Pression en fonction du temps</translation>
    </message>
    <message>
        <source>Click a place along the main to see its head against time.</source>
        <translation>Cliquez sur un point de la conduite pour y voir la pression en fonction du temps.</translation>
    </message>
    <message>
        <source>The table has no place for the pasted columns that start with: %1</source>
        <translation>Le tableau n’a pas de place pour les colonnes collées qui commencent par&#xa0;: %1</translation>
    </message>
    <message>
        <source>Paste the other columns</source>
        <translation>Coller les autres colonnes</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Garder les nombres</translation>
    </message>
    <message>
        <source>The points were converted. Take the former numbers in the new unit instead.</source>
        <translation>Les points ont été convertis. Reprendre plutôt les anciens nombres dans la nouvelle unité.</translation>
    </message>
    <message>
        <source>Table of manholes</source>
        <translation>Tableau des regards</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Regards</translation>
    </message>
    <message>
        <source>Import reaches</source>
        <translation>Importer des tronçons</translation>
    </message>
    <message>
        <source>None</source>
        <comment>table of manholes</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>From another file…</source>
        <translation>D’un autre fichier…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignorée</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… et %n autre.</numerusform>
            <numerusform>… et %n autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Choose it under each heading.</source>
        <translation>Ces colonnes n’ont pas d’unité&#xa0;: %1. Choisissez-la sous chaque titre.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>%n ligne est illisible. Corrigez la liste, ou ignorez la colonne&#xa0;:</numerusform>
            <numerusform>%n lignes sont illisibles. Corrigez la liste, ou ignorez la colonne&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>Use my usual units: %1</source>
        <translation>Utiliser mes unités habituelles&#xa0;: %1</translation>
    </message>
    <message>
        <source>As the country and language</source>
        <translation>Selon le pays et la langue</translation>
    </message>
    <message>
        <source>Present reaches</source>
        <translation>Tronçons existants</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Les remplacer</translation>
    </message>
    <message>
        <source>Keep them, and add these rows</source>
        <translation>Les garder et ajouter ces lignes</translation>
    </message>
</context>
</TS>
