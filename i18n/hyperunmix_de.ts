<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated; no native speaker has checked it. -->
<TS version="2.1" language="de"><context><name>HyperUnmix</name>
<message><source>"{first}" and "{second}" are not on the same grid, and the second is no finer; align them first.</source>
  <translation>„{first}“ und „{second}“ liegen nicht auf demselben Raster, und das zweite ist nicht feiner; richten Sie sie zuerst aus.</translation></message>
<message><source>"{first}" and "{second}" are not on the same grid; align them first.</source>
  <translation>„{first}“ und „{second}“ liegen nicht auf demselben Raster; richten Sie sie zuerst aus.</translation></message>
<message><source>"{first}" and "{second}" give different {facts}; the first was used. Correct or remove whichever is wrong.</source>
  <translation>„{first}“ und „{second}“ nennen verschiedene {facts}; die erste Datei wurde verwendet. Korrigieren oder entfernen Sie die falsche.</translation></message>
<message><source>"{first}" and "{second}" have different bands; fit on images of one sensor, and apply the model to the others.</source>
  <translation>„{first}“ und „{second}“ haben verschiedene Kanäle; lernen Sie auf Bildern eines Sensors und wenden Sie das Modell auf die anderen an.</translation></message>
<message><source>"{first}" and "{second}" have the same shape, so their fractions are uncertain; keep one, or give them one class.</source>
  <translation>„{first}“ und „{second}“ haben dieselbe Form, ihre Anteile sind daher unsicher; behalten Sie eines oder geben Sie beiden eine Klasse.</translation></message>
<message><source>"{mask}" differs in size from "{path}"; put that scene's own mask beside it.</source>
  <translation>„{mask}“ hat eine andere Größe als „{path}“; legen Sie die Maske dieser Szene daneben.</translation></message>
<message><source>"{name}" is not Unicode; read it as Western European text.</source>
  <translation>„{name}“ ist nicht Unicode; als westeuropäischer Text gelesen.</translation></message>
<message><source>"{name}" is taken as a spectrum; delete it if it is none.</source>
  <translation>„{name}“ gilt als Spektrum; löschen Sie es, falls es keines ist.</translation></message>
<message><source>"{name}" moved {angle:.1f}° from the given spectrum, and may be another material now; check it, or raise ANCHOR with SOLVER=converged.</source>
  <translation>„{name}“ hat sich um {angle:.1f}° vom gegebenen Spektrum entfernt und ist vielleicht nun ein anderes Material; prüfen Sie es oder erhöhen Sie ANCHOR mit SOLVER=converged.</translation></message>
<message><source>"{part}" is not a band; write {name} as 1;2;3 or 5-20.</source>
  <translation>„{part}“ ist kein Kanal; schreiben Sie {name} als 1;2;3 oder 5-20.</translation></message>
<message><source>"{path}" cannot be checked for other layers ({reason}); choose another name.</source>
  <translation>„{path}“ lässt sich nicht auf andere Layer prüfen ({reason}); wählen Sie einen anderen Namen.</translation></message>
<message><source>"{path}" cannot be opened as a raster; check its path and format.</source>
  <translation>„{path}“ lässt sich nicht als Raster öffnen; prüfen Sie Pfad und Format.</translation></message>
<message><source>"{path}" cannot be read ({reason}); check its path.</source>
  <translation>„{path}“ ist nicht lesbar ({reason}); prüfen Sie den Pfad.</translation></message>
<message><source>"{path}" cannot be read as a spectral library; check its format.</source>
  <translation>„{path}“ ist nicht als Spektralbibliothek lesbar; prüfen Sie das Format.</translation></message>
<message><source>"{path}" cannot be read as a vector layer; check its path.</source>
  <translation>„{path}“ ist nicht als Vektorlayer lesbar; prüfen Sie den Pfad.</translation></message>
<message><source>"{path}" cannot be read. {reason}</source>
  <translation>„{path}“ kann nicht gelesen werden. {reason}</translation></message>
<message><source>"{path}" cannot be replaced ({reason}), so no output was changed; remove its layer from QGIS and close it in other programs, or choose another name.</source>
  <translation>„{path}“ kann nicht ersetzt werden ({reason}), daher wurde keine Ausgabe geändert; entfernen Sie den Layer aus QGIS und schließen Sie die Datei in anderen Programmen, oder wählen Sie einen anderen Namen.</translation></message>
<message><source>"{path}" cannot be written ({reason}); choose an existing, writable folder.</source>
  <translation>„{path}“ kann nicht geschrieben werden ({reason}); wählen Sie einen vorhandenen, beschreibbaren Ordner.</translation></message>
<message><source>"{path}" could not be read; if it is damaged, copy or download it again.</source>
  <translation>„{path}“ konnte nicht gelesen werden; falls die Datei beschädigt ist, kopieren oder laden Sie sie erneut.</translation></message>
<message><source>"{path}" could not be unpacked beside the output ({reason}); check the file and the free space.</source>
  <translation>„{path}“ konnte nicht neben der Ausgabe entpackt werden ({reason}); prüfen Sie die Datei und den freien Speicherplatz.</translation></message>
<message><source>"{path}" could not be written; check the free space and permissions.</source>
  <translation>„{path}“ konnte nicht geschrieben werden; prüfen Sie freien Speicher und Rechte.</translation></message>
<message><source>"{path}" declares an impossible gain or offset; repair its metadata.</source>
  <translation>„{path}“ gibt einen unmöglichen Faktor oder Offset an; reparieren Sie die Metadaten.</translation></message>
<message><source>"{path}" differs from the image in size, and they are not both georeferenced; give a raster of the image's size.</source>
  <translation>„{path}“ hat eine andere Größe als das Bild, und nicht beide sind georeferenziert; geben Sie ein Raster in Bildgröße an.</translation></message>
<message><source>"{path}" does not cover the same ground as the other bands.</source>
  <translation>„{path}“ deckt nicht dasselbe Gebiet ab wie die anderen Kanäle.</translation></message>
<message><source>"{path}" does not lead to an image; give the image file.</source>
  <translation>„{path}“ führt zu keinem Bild; geben Sie die Bilddatei an.</translation></message>
<message><source>"{path}" gives several bands the same wavelength; repair it.</source>
  <translation>„{path}“ gibt mehreren Kanälen dieselbe Wellenlänge; reparieren Sie die Datei.</translation></message>
<message><source>"{path}" has a missing or negative wavelength; repair it.</source>
  <translation>„{path}“ hat eine fehlende oder negative Wellenlänge; korrigieren Sie sie.</translation></message>
<message><source>"{path}" has an unsupported data type; save it as floats.</source>
  <translation>„{path}“ hat einen nicht unterstützten Datentyp; speichern Sie Gleitkommazahlen.</translation></message>
<message><source>"{path}" has its wavelengths in another file; put the library's Wavelengths file with {count} channels in the same folder.</source>
  <translation>Die Wellenlängen von „{path}“ stehen in einer anderen Datei; legen Sie die Wavelengths-Datei der Bibliothek mit {count} Kanälen in denselben Ordner.</translation></message>
<message><source>"{path}" has no .hdr file beside it; copy that too.</source>
  <translation>Neben „{path}“ liegt keine .hdr-Datei; kopieren Sie auch diese.</translation></message>
<message><source>"{path}" has no bands of its own; pick one of its sublayers.</source>
  <translation>„{path}“ hat keine eigenen Kanäle; wählen Sie einen Unterlayer.</translation></message>
<message><source>"{path}" has no known extension for spectra; use .csv, .gpkg or .sli.</source>
  <translation>„{path}“ hat keine bekannte Endung für Spektren; verwenden Sie .csv, .gpkg oder .sli.</translation></message>
<message><source>"{path}" has no known raster extension; use .tif, .bsq or .img.</source>
  <translation>„{path}“ hat keine bekannte Rasterendung; verwenden Sie .tif, .bsq oder .img.</translation></message>
<message><source>"{path}" has no points with a field class; choose a new file.</source>
  <translation>„{path}“ hat keine Punkte mit einem Feld class; wählen Sie eine neue Datei.</translation></message>
<message><source>"{path}" has several different wavelength columns; save each spectrum with its own as a file, and give their folder.</source>
  <translation>„{path}“ hat mehrere verschiedene Wellenlängenspalten; speichern Sie jedes Spektrum mit seiner eigenen als Datei und geben Sie den Ordner an.</translation></message>
<message><source>"{path}" has {bands} bands for {count} endmembers; give the maps and the spectra of one result.</source>
  <translation>„{path}“ hat {bands} Kanäle für {count} Endmember; geben Sie Karten und Spektren desselben Ergebnisses an.</translation></message>
<message><source>"{path}" has {count} pages of one band each. If they are its bands, stack them with Import a sensor product (importscene), and set WAVELENGTHS there.</source>
  <translation>„{path}“ hat {count} Seiten mit je einem Band. Wenn das seine Bänder sind, stapeln Sie sie mit Sensorprodukt importieren (importscene) und setzen Sie dort WAVELENGTHS.</translation></message>
<message><source>"{path}" has {size:,} bytes, but its header describes only {described:,}, so its values may be scrambled; check samples, lines, bands, data type and header offset.</source>
  <translation>„{path}“ hat {size:,} Bytes, aber sein Header beschreibt nur {described:,}, daher sind die Werte womöglich durcheinander; prüfen Sie samples, lines, bands, data type und header offset.</translation></message>
<message><source>"{path}" has {size:,} {what}, more than the limit of {limit:,}; use a part of it.</source>
  <translation>„{path}“ hat {size:,} {what}, mehr als die Grenze von {limit:,}; verwenden Sie einen Teil davon.</translation></message>
<message><source>"{path}" holds complex numbers; give reflectance.</source>
  <translation>„{path}“ enthält komplexe Zahlen; geben Sie Reflektanz an.</translation></message>
<message><source>"{path}" holds masks or viewing geometry; give the reflectance file.</source>
  <translation>„{path}“ enthält Masken oder die Aufnahmegeometrie; geben Sie die Reflektanzdatei an.</translation></message>
<message><source>"{path}" holds no fractions; give a Fractions layer.</source>
  <translation>„{path}“ enthält keine Anteile; geben Sie einen Layer mit Anteilen an.</translation></message>
<message><source>"{path}" holds no spectra; check the file.</source>
  <translation>„{path}“ enthält keine Spektren; prüfen Sie die Datei.</translation></message>
<message><source>"{path}" holds radiance or other level 1 data, not surface reflectance; get the product's level 2 (such as L2A).</source>
  <translation>„{path}“ enthält Strahldichte oder andere Level-1-Daten, keine Bodenreflektanz; besorgen Sie Level 2 des Produkts (etwa L2A).</translation></message>
<message><source>"{path}" holds raw counts, and no reflectance; export it with its white reference applied.</source>
  <translation>„{path}“ enthält Rohwerte und keine Reflektanz; exportieren Sie die Datei mit angewandter Weißreferenz.</translation></message>
<message><source>"{path}" holds several images; give one of: {names}.</source>
  <translation>„{path}“ enthält mehrere Bilder; geben Sie eines davon an: {names}.</translation></message>
<message><source>"{path}" holds the uncertainty of the reflectance; give the reflectance file.</source>
  <translation>„{path}“ enthält die Unsicherheit der Reflektanz; geben Sie die Reflektanzdatei an.</translation></message>
<message><source>"{path}" holds {count} products in archives: {names}. Take out the one that you want, and give it.</source>
  <translation>„{path}“ enthält {count} Produkte in Archiven: {names}. Nehmen Sie das gewünschte heraus und geben Sie es an.</translation></message>
<message><source>"{path}" is a layer; give it the extension .gpkg, .geojson, .shp or .csv.</source>
  <translation>„{path}“ ist ein Layer; geben Sie ihm die Endung .gpkg, .geojson, .shp oder .csv.</translation></message>
<message><source>"{path}" is a level 1 product, which holds radiance; get the L2A product, or set SCALE to unmix radiance all the same.</source>
  <translation>„{path}“ ist ein Level-1-Produkt und enthält Strahldichte; besorgen Sie das L2A-Produkt oder setzen Sie SCALE, um trotzdem Strahldichte zu entmischen.</translation></message>
<message><source>"{path}" is a model of {algorithm}; use Apply a saved model (apply).</source>
  <translation>„{path}“ ist ein Modell von {algorithm}; verwenden Sie Gespeichertes Modell anwenden (apply).</translation></message>
<message><source>"{path}" is a report; give it the extension .html.</source>
  <translation>„{path}“ ist ein Bericht; verwenden Sie die Endung .html.</translation></message>
<message><source>"{path}" is a saved model; give it the extension .json.</source>
  <translation>„{path}“ ist ein gespeichertes Modell; geben Sie ihm die Endung .json.</translation></message>
<message><source>"{path}" is a square of bare numbers, whose spectra may be its rows or its columns; put a row of names above them, with a column for each material.</source>
  <translation>„{path}“ ist ein Quadrat bloßer Zahlen, dessen Spektren die Zeilen oder die Spalten sein können; setzen Sie eine Zeile mit Namen darüber, mit einer Spalte je Material.</translation></message>
<message><source>"{path}" is a swath, which GDAL before 3.5 misplaces; update it.</source>
  <translation>„{path}“ ist ein Aufnahmestreifen, den GDAL vor 3.5 falsch verortet; aktualisieren Sie es.</translation></message>
<message><source>"{path}" is a table; give it the extension .csv or .gpkg.</source>
  <translation>„{path}“ ist eine Tabelle; geben Sie ihr die Endung .csv oder .gpkg.</translation></message>
<message><source>"{path}" is a table; give it the extension .csv.</source>
  <translation>„{path}“ ist eine Tabelle; verwenden Sie die Endung .csv.</translation></message>
<message><source>"{path}" is an export of ENVI's ROIs whose heading does not match its rows; export them again, with their band values.</source>
  <translation>„{path}“ ist ein Export von ENVI-ROIs, dessen Kopf nicht zu den Zeilen passt; exportieren Sie sie erneut mit ihren Bandwerten.</translation></message>
<message><source>"{path}" is an image, not a library; give spectra, or a raster of one row.</source>
  <translation>„{path}“ ist ein Bild, keine Bibliothek; geben Sie Spektren oder ein einzeiliges Raster an.</translation></message>
<message><source>"{path}" is compressed with {method}, which Python cannot read; unpack it yourself, and give the folder.</source>
  <translation>„{path}“ ist mit {method} komprimiert, was Python nicht lesen kann; entpacken Sie es selbst und geben Sie den Ordner an.</translation></message>
<message><source>"{path}" is damaged or incomplete; copy or download it again.</source>
  <translation>„{path}“ ist beschädigt oder unvollständig; kopieren oder laden Sie die Datei erneut.</translation></message>
<message><source>"{path}" is damaged, or is no MATLAB file; save it again with save -v7.</source>
  <translation>„{path}“ ist beschädigt oder keine MATLAB-Datei; speichern Sie sie erneut mit save -v7.</translation></message>
<message><source>"{path}" is damaged, or is no saved model; give a file from OUTPUT_MODEL.</source>
  <translation>„{path}“ ist beschädigt oder kein gespeichertes Modell; geben Sie eine Datei aus OUTPUT_MODEL an.</translation></message>
<message><source>"{path}" is encrypted; unpack it with its password, and give the folder.</source>
  <translation>„{path}“ ist verschlüsselt; entpacken Sie es mit seinem Passwort und geben Sie den Ordner an.</translation></message>
<message><source>"{path}" is no image cube; if it belongs to a sensor product, convert that with Import a sensor product (importscene) first.</source>
  <translation>„{path}“ ist kein Bildwürfel; gehört es zu einem Sensorprodukt, wandeln Sie dieses zuerst mit „Sensorprodukt importieren“ (importscene) um.</translation></message>
<message><source>"{path}" is no known product, and has no single cube with a clear spectral axis; export it as GeoTIFF or ENVI with the producer's tools.</source>
  <translation>„{path}“ ist kein bekanntes Produkt und hat keinen einzelnen Würfel mit klarer Spektralachse; exportieren Sie es mit den Werkzeugen des Herstellers als GeoTIFF oder ENVI.</translation></message>
<message><source>"{path}" is no result of a series; move it, or choose another folder.</source>
  <translation>„{path}“ ist kein Ergebnis einer Serie; verschieben Sie die Datei, oder wählen Sie einen anderen Ordner.</translation></message>
<message><source>"{path}" is not a result of HyperUnmix, so it was kept; the new file is "{name}".</source>
  <translation>„{path}“ ist kein Ergebnis von HyperUnmix und blieb erhalten; die neue Datei ist „{name}“.</translation></message>
<message><source>"{path}" is not a table of spectra; give a column wavelength_nm or band, then one column for each material.</source>
  <translation>„{path}“ ist keine Spektrentabelle; nötig sind eine Spalte wavelength_nm oder band und eine Spalte je Material.</translation></message>
<message><source>"{path}" is not a valid table ({reason}); check its quotes.</source>
  <translation>„{path}“ ist keine gültige Tabelle ({reason}); prüfen Sie die Anführungszeichen.</translation></message>
<message><source>"{path}" is not as delivered, so its scale is unknown; import the original files, or stack these and unmix the stack.</source>
  <translation>„{path}“ ist nicht wie geliefert, daher ist seine Skalierung unbekannt; importieren Sie die Originaldateien, oder stapeln Sie diese und entmischen Sie den Stapel.</translation></message>
<message><source>"{path}" is not laid out as this format usually is; export it as GeoTIFF, ENVI or a plain table with its producer's tools.</source>
  <translation>„{path}“ ist nicht wie in diesem Format üblich aufgebaut; exportieren Sie die Datei mit den Werkzeugen ihres Herstellers als GeoTIFF, ENVI oder einfache Tabelle.</translation></message>
<message><source>"{path}" is only a header; give the data file beside it.</source>
  <translation>„{path}“ ist nur ein Header; geben Sie die Datendatei daneben an.</translation></message>
<message><source>"{path}" is too long a name for this disk; choose a shorter one.</source>
  <translation>„{path}“ ist ein zu langer Name für diesen Datenträger; wählen Sie einen kürzeren.</translation></message>
<message><source>"{path}" lacks "{name}"; give the complete product.</source>
  <translation>In „{path}“ fehlt „{name}“; geben Sie das vollständige Produkt an.</translation></message>
<message><source>"{path}" lists a band twice; remove one.</source>
  <translation>„{path}“ führt einen Kanal doppelt auf; entfernen Sie einen Eintrag.</translation></message>
<message><source>"{path}" lists its spectra one below the other; give one column for each material.</source>
  <translation>„{path}“ führt die Spektren untereinander auf; geben Sie eine Spalte je Material an.</translation></message>
<message><source>"{path}" lists wavelengths or widths, not reflectance; pick a spectrum.</source>
  <translation>„{path}“ enthält Wellenlängen oder Breiten, keine Reflektanz; wählen Sie ein Spektrum.</translation></message>
<message><source>"{path}" must end in .hdr to be a header; rename it.</source>
  <translation>„{path}“ muss auf .hdr enden, um ein Header zu sein; benennen Sie die Datei um.</translation></message>
<message><source>"{path}" was saved by a later HyperUnmix; upgrade the plugin.</source>
  <translation>„{path}“ wurde von einem neueren HyperUnmix gespeichert; aktualisieren Sie die Erweiterung.</translation></message>
<message><source>"{path}", line {line} has more cells than the header; check its separators and decimal commas.</source>
  <translation>„{path}“, Zeile {line} hat mehr Zellen als die Kopfzeile; prüfen Sie Trennzeichen und Dezimalkommas.</translation></message>
<message><source>"{path}", line {line}: "{value}" is not a number; correct or empty it.</source>
  <translation>„{path}“, Zeile {line}: „{value}“ ist keine Zahl; korrigieren oder leeren Sie die Zelle.</translation></message>
<message><source>0° is the same shape; under 5° is close.</source>
  <translation>0° ist dieselbe Form; unter 5° ist nah.</translation></message>
<message><source>1 is perfect, and 0 is no better than the average.</source>
  <translation>1 ist perfekt, 0 nicht besser als der Mittelwert.</translation></message>
<message><source>1 limits the interactions to what the scene supports; 0 leaves them free.</source>
  <translation>1 begrenzt die Wechselwirkungen auf das, was die Szene belegt; 0 lässt sie frei.</translation></message>
<message><source>1 spreads fractions evenly; larger values mix them more.</source>
  <translation>1 verteilt die Anteile gleichmäßig; größere Werte mischen stärker.</translation></message>
<message><source>1 where a pixel is homogeneous, 2 where it is detailed: on a border of segments.</source>
  <translation>1 bei homogenen Pixeln, 2 bei detailreichen: an Segmentgrenzen.</translation></message>
<message><source>A band's name or number. Several, separated by commas, are added up.</source>
  <translation>Name oder Nummer eines Kanals. Mehrere, durch Kommas getrennt, werden addiert.</translation></message>
<message><source>A label raster from any tool, used in place of k-means.</source>
  <translation>Ein Segmentraster aus einem beliebigen Werkzeug, anstelle von k-Means.</translation></message>
<message><source>A landscape</source>
  <translation>Eine Landschaft</translation></message>
<message><source>A layer, a file, or the typed path of a folder.</source>
  <translation>Ein Layer, eine Datei oder der eingegebene Pfad eines Ordners.</translation></message>
<message><source>A map of fractions, or of labels.</source>
  <translation>Eine Karte von Anteilen oder von Klassen.</translation></message>
<message><source>A mineral is mapped where it fits by {fit:.2f} or more.</source>
  <translation>Ein Mineral wird kartiert, wo es mit {fit:.2f} oder mehr passt.</translation></message>
<message><source>A model of {algorithm} cannot make these, so they are not written: {names}.</source>
  <translation>Ein Modell von {algorithm} kann diese Ausgaben nicht erzeugen, daher werden sie nicht geschrieben: {names}.</translation></message>
<message><source>A patch at row {row}, column {column} (x {x:.8g}, y {y:.8g}) fits {ratio:.0f} times worse than the image as a whole, so a material may be missing; look at OUTPUT_RMSE there.</source>
  <translation>Eine Stelle in Zeile {row}, Spalte {column} (x {x:.8g}, y {y:.8g}) passt {ratio:.0f}-mal schlechter als das ganze Bild; vielleicht fehlt ein Material. Sehen Sie sich dort OUTPUT_RMSE an.</translation></message>
<message><source>A picture that blends the colours of all materials by their fractions.</source>
  <translation>Ein Bild, das die Farben aller Materialien nach ihren Anteilen mischt.</translation></message>
<message><source>A pixel that fits less gets none. By default 0.7, or more if the bands are few.</source>
  <translation>Ein Pixel, das schlechter passt, erhält none. Standardmäßig 0,7, bei wenigen Kanälen mehr.</translation></message>
<message><source>A point for each group of touching pixels, with its rank.</source>
  <translation>Ein Punkt je Gruppe sich berührender Pixel, mit seinem Rang.</translation></message>
<message><source>A point for each training pixel that looks impure, or like another class.</source>
  <translation>Ein Punkt für jedes Trainingspixel, das unrein oder wie eine andere Klasse aussieht.</translation></message>
<message><source>A raster with one band for each wavelength, best in surface reflectance.</source>
  <translation>Ein Raster mit einem Kanal je Wellenlänge, am besten in Bodenreflektanz.</translation></message>
<message><source>A series of images</source>
  <translation>Eine Serie von Bildern</translation></message>
<message><source>A spectrum is mapped if it covers this share, or is strong somewhere.</source>
  <translation>Ein Spektrum wird kartiert, wenn es diesen Anteil bedeckt oder irgendwo stark ist.</translation></message>
<message><source>A table of each material's share and area.</source>
  <translation>Eine Tabelle mit Anteil und Fläche jedes Materials.</translation></message>
<message><source>A table with the ratio of every component.</source>
  <translation>Eine Tabelle mit dem Verhältnis jeder Komponente.</translation></message>
<message><source>ACE: 1 means that a pixel differs from the mean just as the target does.</source>
  <translation>ACE: 1 heißt, dass ein Pixel genau so vom Mittel abweicht wie das Ziel.</translation></message>
<message><source>ADMM penalty (ρ)</source>
  <translation>ADMM-Strafparameter (ρ)</translation></message>
<message><source>About {share:.0%} of the image looks like cast shadow. Nothing was learnt from it, and it may be mapped as water or another dark material; leave it out with MASK.</source>
  <translation>Etwa {share:.0%} des Bildes sehen nach Schlagschatten aus. Daraus wurde nichts gelernt, und er kann als Wasser oder anderes dunkles Material kartiert werden; lassen Sie ihn mit MASK aus.</translation></message>
<message><source>About {share:.0%} of the pixels lack some bands and become nodata; leave out bands {bands} to keep more of them.</source>
  <translation>Etwa {share:.0%} der Pixel fehlen einige Kanäle, sie werden Leerwert; lassen Sie die Kanäle {bands} weg, um mehr zu behalten.</translation></message>
<message><source>About {share:.1%} of the pixels have {value:g} in every band; if that is fill, set it as the layer's nodata value.</source>
  <translation>Etwa {share:.1%} der Pixel haben in jedem Band {value:g}; wenn das ein Füllwert ist, setzen Sie ihn als Leerwert des Layers.</translation></message>
<message><source>About {share:.1%} of the pixels hold saturated, dead or spiked values, and their results may be wrong; mask them, or set SCREEN=true.</source>
  <translation>Etwa {share:.1%} der Pixel enthalten gesättigte, tote oder ausreißende Werte, und ihre Ergebnisse können falsch sein; maskieren Sie sie oder setzen Sie SCREEN=true.</translation></message>
<message><source>Above 0, the map shows too much.</source>
  <translation>Über 0 zeigt die Karte zu viel.</translation></message>
<message><source>Above 1, a pixel is unlike anything that was learnt from.</source>
  <translation>Über 1 gleicht ein Pixel nichts, woraus gelernt wurde.</translation></message>
<message><source>Absorptions</source>
  <translation>Absorptionen</translation></message>
<message><source>Abundance weight (μ)</source>
  <translation>Gewicht der Anteile (μ)</translation></message>
<message><source>Across bands</source>
  <translation>Über die Kanäle hinweg</translation></message>
<message><source>Adapt to this image</source>
  <translation>An dieses Bild anpassen</translation></message>
<message><source>Adaptive cosine</source>
  <translation>Adaptiver Kosinus</translation></message>
<message><source>Add</source>
  <translation>Hinzufügen</translation></message>
<message><source>Add shade</source>
  <translation>Schatten hinzufügen</translation></message>
<message><source>Added {name} to the materials.</source>
  <translation>{name} wurde den Materialien hinzugefügt.</translation></message>
<message><source>Adds each material's share and hectares to a layer of polygons, such as districts or fields. A pixel counts by the part of it that lies in a zone. The field valid says how much of each zone the map has values for.</source>
  <translation>Ergänzt einen Polygonlayer, etwa Bezirke oder Felder, um Anteil und Hektar jedes Materials. Ein Pixel zählt mit dem Teil, der in einer Zone liegt. Das Feld valid sagt, für wie viel jeder Zone die Karte Werte hat.</translation></message>
<message><source>All plots have the same fractions; check FRACTION_FIELDS.</source>
  <translation>Alle Probeflächen haben dieselben Anteile; prüfen Sie FRACTION_FIELDS.</translation></message>
<message><source>All scores, overall and for each material.</source>
  <translation>Alle Gütemaße, insgesamt und je Material.</translation></message>
<message><source>All spectra are of the one class "{name}", so the map shows nothing; give them names of their own, or set CLASS_FIELD.</source>
  <translation>Alle Spektren gehören zur einen Klasse „{name}“, daher zeigt die Karte nichts; geben Sie ihnen eigene Namen oder setzen Sie CLASS_FIELD.</translation></message>
<message><source>All spectra in it and below it are read.</source>
  <translation>Alle Spektren darin und darunter werden gelesen.</translation></message>
<message><source>All valid pixels are alike, so none can stand out; check the image and MASK.</source>
  <translation>Alle gültigen Pixel sind gleich, daher kann keines auffallen; prüfen Sie das Bild und MASK.</translation></message>
<message><source>Also add one layer for each material</source>
  <translation>Auch einen Layer je Material hinzufügen</translation></message>
<message><source>Also those at the corners</source>
  <translation>Auch die an den Ecken</translation></message>
<message><source>An ENVI header cannot hold this rotated grid, so "{path}" would lie in the wrong place; give it the extension .tif.</source>
  <translation>Ein ENVI-Header kann dieses gedrehte Raster nicht aufnehmen, daher läge „{path}“ am falschen Ort; geben Sie die Endung .tif an.</translation></message>
<message><source>An angle of 0° is the same shape; under 5° is close.</source>
  <translation>Ein Winkel von 0° ist dieselbe Form; unter 5° ist ähnlich.</translation></message>
<message><source>Anchor</source>
  <translation>Anker</translation></message>
<message><source>Angle of the light</source>
  <translation>Winkel des Lichts</translation></message>
<message><source>Angle of the sensor</source>
  <translation>Winkel des Sensors</translation></message>
<message><source>Annealing time (τ)</source>
  <translation>Abklingzeit (τ)</translation></message>
<message><source>Another Python for the worker</source>
  <translation>Anderes Python für den Arbeitsprozess</translation></message>
<message><source>Answers in</source>
  <translation>Antworten in</translation></message>
<message><source>Any brightness</source>
  <translation>Beliebige Helligkeit</translation></message>
<message><source>Apply</source>
  <translation>Anwenden</translation></message>
<message><source>Apply a saved model</source>
  <translation>Gespeichertes Modell anwenden</translation></message>
<message><source>Approximate, for any size</source>
  <translation>Genähert, für jede Größe</translation></message>
<message><source>Area</source>
  <translation>Fläche</translation></message>
<message><source>Area ({unit})</source>
  <translation>Fläche ({unit})</translation></message>
<message><source>Area per material</source>
  <translation>Fläche je Material</translation></message>
<message><source>Areas by date</source>
  <translation>Flächen nach Datum</translation></message>
<message><source>Areas by zone</source>
  <translation>Flächen nach Zone</translation></message>
<message><source>Areas, under uneven light</source>
  <translation>Flächen, bei ungleichem Licht</translation></message>
<message><source>As published</source>
  <translation>Wie veröffentlicht</translation></message>
<message><source>At random</source>
  <translation>Zufällig</translation></message>
<message><source>Automatic</source>
  <translation>Automatisch</translation></message>
<message><source>Averaged the reference, which is {ratio:.3g} times finer.</source>
  <translation>Die Referenz ist {ratio:.3g}-mal feiner und wurde gemittelt.</translation></message>
<message><source>BANDS includes bands that seem to hold no reflectance: {bands}.</source>
  <translation>BANDS enthält Kanäle, die offenbar keine Reflektanz sind: {bands}.</translation></message>
<message><source>BANDS must be numbers from 1 to {count}, written as 1;2;3.</source>
  <translation>BANDS müssen Zahlen von 1 bis {count} sein, geschrieben als 1;2;3.</translation></message>
<message><source>Back</source>
  <translation>Zurück</translation></message>
<message><source>Band</source>
  <translation>Kanal</translation></message>
<message><source>Band by band</source>
  <translation>Kanal für Kanal</translation></message>
<message><source>Band to compare</source>
  <translation>Zu vergleichender Kanal</translation></message>
<message><source>Band weights</source>
  <translation>Kanalgewichte</translation></message>
<message><source>Bands</source>
  <translation>Kanäle</translation></message>
<message><source>Bands far noisier than the rest are worth leaving out with EXCLUDE.</source>
  <translation>Deutlich stärker verrauschte Kanäle lässt man besser mit EXCLUDE weg.</translation></message>
<message><source>Bands that are much noisier than the rest, and count less: {count}.</source>
  <translation>Bänder, die viel stärker rauschen als die übrigen und weniger zählen: {count}.</translation></message>
<message><source>Bands to use</source>
  <translation>Zu verwendende Kanäle</translation></message>
<message><source>Bias</source>
  <translation>Verzerrung</translation></message>
<message><source>Bias against the layer</source>
  <translation>Systematische Abweichung vom Layer</translation></message>
<message><source>Bilinear fractions (semi-NMF GBM)</source>
  <translation>Bilineare Anteile (Semi-NMF-GBM)</translation></message>
<message><source>Blended materials</source>
  <translation>Gemischte Materialfarben</translation></message>
<message><source>Blind unmixing</source>
  <translation>Blinde Entmischung</translation></message>
<message><source>Block size</source>
  <translation>Blockgröße</translation></message>
<message><source>Brightness</source>
  <translation>Helligkeit</translation></message>
<message><source>By absorptions, for minerals</source>
  <translation>Nach Absorptionen, für Minerale</translation></message>
<message><source>By clusters</source>
  <translation>Nach Clustern</translation></message>
<message><source>By default 4 for each material; the published solver takes 1 for each.</source>
  <translation>Standard sind 4 je Material; der veröffentlichte Löser nimmt 1 je Material.</translation></message>
<message><source>By default all of a table of up to 12 spectra, and otherwise 4.</source>
  <translation>Standard: alle einer Tabelle mit bis zu 12 Spektren, sonst 4.</translation></message>
<message><source>By default it follows from the data.</source>
  <translation>Standardmäßig aus den Daten bestimmt.</translation></message>
<message><source>By default they are picked among the pixels.</source>
  <translation>Standardmäßig werden sie unter den Pixeln ausgewählt.</translation></message>
<message><source>By default, all bands that are not marked bad or empty.</source>
  <translation>Standard: alle Kanäle, die nicht als schlecht markiert oder leer sind.</translation></message>
<message><source>By default, one for each processor core, up to 8. The result is the same.</source>
  <translation>Standard: einer je Prozessorkern, höchstens 8. Das Ergebnis ist dasselbe.</translation></message>
<message><source>By default, the first text that tells all zones apart.</source>
  <translation>Standardmäßig der erste Text, der alle Zonen unterscheidet.</translation></message>
<message><source>By how much one more class must lower the RMSE.</source>
  <translation>Um wie viel eine weitere Klasse den RMSE senken muss.</translation></message>
<message><source>By its name, "{name}" holds radiance or uncertainty, not reflectance.</source>
  <translation>Dem Namen nach enthält „{name}“ Strahldichte oder Unsicherheit, keine Reflektanz.</translation></message>
<message><source>By shape and brightness</source>
  <translation>Nach Form und Helligkeit</translation></message>
<message><source>By the image's noise</source>
  <translation>Nach dem Rauschen des Bildes</translation></message>
<message><source>By the paper's formula</source>
  <translation>Nach der Formel des Artikels</translation></message>
<message><source>By their names, the bands are those of {sensor}.</source>
  <translation>Ihren Namen nach sind es die Kanäle von {sensor}.</translation></message>
<message><source>By their names, the spectra's bands are {sensor}'s.</source>
  <translation>Ihren Namen nach sind die Kanäle der Spektren die von {sensor}.</translation></message>
<message><source>CLASSES cannot be "{value}"; give at least two of {choices}, with commas.</source>
  <translation>CLASSES kann nicht „{value}“ sein; geben Sie mindestens zwei von {choices} an, mit Kommas.</translation></message>
<message><source>COLOURS needs {count} colours such as #2e8b3d, separated by commas.</source>
  <translation>COLOURS braucht {count} Farben wie #2e8b3d, durch Kommas getrennt.</translation></message>
<message><source>Cancelled; no result was written.</source>
  <translation>Abgebrochen; es wurde kein Ergebnis geschrieben.</translation></message>
<message><source>Change</source>
  <translation>Veränderung</translation></message>
<message><source>Check the scale and the bands.</source>
  <translation>Prüfen Sie Skalierung und Kanäle.</translation></message>
<message><source>Check the setup</source>
  <translation>Installation prüfen</translation></message>
<message><source>Choose a result above, or click on a pure pixel and add it as a material.</source>
  <translation>Wählen Sie oben ein Ergebnis, oder klicken Sie auf ein reines Pixel und fügen Sie es als Material hinzu.</translation></message>
<message><source>Choose a spectral library</source>
  <translation>Spektralbibliothek wählen</translation></message>
<message><source>Choose an image first.</source>
  <translation>Wählen Sie zuerst ein Bild.</translation></message>
<message><source>Choose an image, and a file for the answers.</source>
  <translation>Wählen Sie ein Bild und eine Datei für die Antworten.</translation></message>
<message><source>Chosen spectra</source>
  <translation>Gewählte Spektren</translation></message>
<message><source>Class</source>
  <translation>Klasse</translation></message>
<message><source>Class field</source>
  <translation>Klassenfeld</translation></message>
<message><source>Class fractions by regression</source>
  <translation>Klassenanteile durch Regression</translation></message>
<message><source>Class fractions from a library (MESMA)</source>
  <translation>Klassenanteile aus einer Bibliothek (MESMA)</translation></message>
<message><source>Class fractions from training points</source>
  <translation>Klassenanteile aus Trainingspunkten</translation></message>
<message><source>Classes</source>
  <translation>Klassen</translation></message>
<message><source>Classes from the field "{name}", by which the layer is styled.</source>
  <translation>Klassen aus dem Feld „{name}“, nach dem der Layer dargestellt ist.</translation></message>
<message><source>Classes from the field "{name}": {classes}. CLASS_FIELD picks another.</source>
  <translation>Klassen aus dem Feld „{name}“: {classes}. CLASS_FIELD wählt ein anderes.</translation></message>
<message><source>Classes of cover</source>
  <translation>Klassen der Bedeckung</translation></message>
<message><source>Classes: {classes}.</source>
  <translation>Klassen: {classes}.</translation></message>
<message><source>Clear</source>
  <translation>Leeren</translation></message>
<message><source>Click on a pure pixel of the map first.</source>
  <translation>Klicken Sie zuerst auf ein reines Pixel der Karte.</translation></message>
<message><source>Click or drag on the map to see a pixel's spectrum.</source>
  <translation>Klicken oder ziehen Sie auf der Karte, um das Spektrum eines Pixels zu sehen.</translation></message>
<message><source>Cluster pixels (k-means)</source>
  <translation>Pixel clustern (k-Means)</translation></message>
<message><source>Clusters</source>
  <translation>Cluster</translation></message>
<message><source>Clusters the image, then unmixes the clusters' borders with a bilinear model.</source>
  <translation>Clustert das Bild und entmischt dann die Clustergrenzen mit einem bilinearen Modell.</translation></message>
<message><source>Collect</source>
  <translation>Sammeln</translation></message>
<message><source>Colours</source>
  <translation>Farben</translation></message>
<message><source>Columns</source>
  <translation>Spalten</translation></message>
<message><source>Compare methods on a simulated scene</source>
  <translation>Methoden an einer simulierten Szene vergleichen</translation></message>
<message><source>Compares endmembers and fractions with references. Materials are paired by name, or else in the best way. Without references, give the image to learn how well the result reconstructs it. Angles are in degrees, and lower is better.</source>
  <translation>Vergleicht Endmember und Anteile mit Referenzen. Materialien werden nach Namen zugeordnet, sonst bestmöglich. Ohne Referenzen geben Sie das Bild an, um zu erfahren, wie gut das Ergebnis es rekonstruiert. Winkel sind in Grad, und kleiner ist besser.</translation></message>
<message><source>Compare…</source>
  <translation>Vergleichen…</translation></message>
<message><source>Compiling for this processor. This takes some seconds, in the first run only.</source>
  <translation>Kompiliere für diesen Prozessor. Das dauert einige Sekunden, nur beim ersten Lauf.</translation></message>
<message><source>Component</source>
  <translation>Komponente</translation></message>
<message><source>Components</source>
  <translation>Komponenten</translation></message>
<message><source>Components below the line hold more noise than signal.</source>
  <translation>Komponenten unter der Linie enthalten mehr Rauschen als Signal.</translation></message>
<message><source>Condenses the bands into a few components, the clearest first. Use it to see an image's materials in one colour picture, and how much of the image is noise.</source>
  <translation>Verdichtet die Kanäle zu wenigen Komponenten, die klarste zuerst. So sehen Sie die Materialien eines Bildes in einem Farbbild, und wie viel davon Rauschen ist.</translation></message>
<message><source>Constraints</source>
  <translation>Nebenbedingungen</translation></message>
<message><source>Converged</source>
  <translation>Konvergiert</translation></message>
<message><source>Converged after {count} iterations.</source>
  <translation>Nach {count} Iterationen konvergiert.</translation></message>
<message><source>Convergence</source>
  <translation>Konvergenz</translation></message>
<message><source>Correlation with the layer</source>
  <translation>Korrelation mit dem Layer</translation></message>
<message><source>Count</source>
  <translation>Anzahl</translation></message>
<message><source>Count materials (HySime)</source>
  <translation>Materialien zählen (HySime)</translation></message>
<message><source>Cover by district, from a product</source>
  <translation>Bedeckung nach Bezirk, aus einem Produkt</translation></message>
<message><source>Cover needs surface reflectance, and the image looks like radiance; get its level 2 product, or use regression with a few points of your own.</source>
  <translation>Die Bedeckung braucht Bodenreflektanz, und das Bild sieht nach Strahldichte aus; holen Sie sein Level-2-Produkt, oder nutzen Sie regression mit einigen eigenen Punkten.</translation></message>
<message><source>Cover needs the wavelengths of the bands, which the image lacks; set WAVELENGTHS to its sensor, its header or a list.</source>
  <translation>Die Bedeckung braucht die Wellenlängen der Kanäle, die dem Bild fehlen; setzen Sie WAVELENGTHS auf seinen Sensor, seinen Header oder eine Liste.</translation></message>
<message><source>Cover needs {least} bands between 400 and 2450 nm, and the image has {count}; use regression with a few points of your own.</source>
  <translation>Die Bedeckung braucht {least} Kanäle zwischen 400 und 2450 nm, und das Bild hat {count}; nutzen Sie regression mit einigen eigenen Punkten.</translation></message>
<message><source>Cover: green, dry, soil, built, water, snow</source>
  <translation>Bedeckung: grün, trocken, Boden, bebaut, Wasser, Schnee</translation></message>
<message><source>Dark enough to pass for shade, and so mapped only where a spectrum shows them, or is darker than the scene's shade: {names}.</source>
  <translation>Dunkel genug, um als Schatten zu gelten, und daher nur dort kartiert, wo ein Spektrum sie zeigt oder dunkler ist als der Schatten der Szene: {names}.</translation></message>
<message><source>Dask scheduler</source>
  <translation>Dask-Scheduler</translation></message>
<message><source>Dask's {address} has not answered for {seconds} s; restart it, or check the network.</source>
  <translation>Dask unter {address} hat {seconds} s lang nicht geantwortet; starten Sie es neu oder prüfen Sie das Netz.</translation></message>
<message><source>Date</source>
  <translation>Datum</translation></message>
<message><source>Density × grain size</source>
  <translation>Dichte × Korngröße</translation></message>
<message><source>Depth of the absorption</source>
  <translation>Tiefe der Absorption</translation></message>
<message><source>Details</source>
  <translation>Einzelheiten</translation></message>
<message><source>Detection scores</source>
  <translation>Bewertungen</translation></message>
<message><source>Detections</source>
  <translation>Funde</translation></message>
<message><source>Detections of {name}: {count}, in {pixels} pixels that score from {score:.4g}.</source>
  <translation>Funde von {name}: {count}, in {pixels} Pixeln mit Werten ab {score:.4g}.</translation></message>
<message><source>Dirichlet concentration</source>
  <translation>Dirichlet-Konzentration</translation></message>
<message><source>Divides by the broad shape, so that absorptions stand out.</source>
  <translation>Teilt durch die grobe Form, damit Absorptionen hervortreten.</translation></message>
<message><source>Double-click a name to change it. Equal names are merged.</source>
  <translation>Doppelklicken Sie auf einen Namen, um ihn zu ändern. Gleiche Namen werden vereinigt.</translation></message>
<message><source>Doubtful training points</source>
  <translation>Zweifelhafte Trainingspunkte</translation></message>
<message><source>Downloads them with pip into your QGIS profile. QGIS's own NumPy stays as it is.</source>
  <translation>Lädt sie mit pip in Ihr QGIS-Profil. Das NumPy von QGIS bleibt unverändert.</translation></message>
<message><source>Drag over the plot, or type 1340-1460</source>
  <translation>Im Diagramm ziehen oder 1340-1460 eingeben</translation></message>
<message><source>Draw a lasso around some dots first.</source>
  <translation>Ziehen Sie zuerst ein Lasso um einige Punkte.</translation></message>
<message><source>Drop</source>
  <translation>Entfernen</translation></message>
<message><source>ENDMEMBERS has {given} spectra, but the fractions have {count} bands; give the spectra of this result.</source>
  <translation>ENDMEMBERS hat {given} Spektren, die Anteile aber {count} Kanäle; geben Sie die Spektren dieses Ergebnisses an.</translation></message>
<message><source>EXCLUDE has "{part}", which is not a range; write nanometres as 1340-1460,1790-1960.</source>
  <translation>EXCLUDE enthält „{part}“, was kein Bereich ist; schreiben Sie Nanometer als 1340-1460,1790-1960.</translation></message>
<message><source>EXCLUDE needs wavelengths, which the image lacks; set WAVELENGTHS or BANDS.</source>
  <translation>EXCLUDE braucht Wellenlängen, die dem Bild fehlen; setzen Sie WAVELENGTHS oder BANDS.</translation></message>
<message><source>Each dot is a pixel or plot. On the diagonal, the estimate is right.</source>
  <translation>Jeder Punkt ist ein Pixel oder eine Probefläche. Auf der Diagonalen stimmt die Schätzung.</translation></message>
<message><source>Each dot is a pixel; the dark ones are in view. Pure materials lie at the corners. Click a dot to find it on the map, or draw a lasso around some.</source>
  <translation>Jeder Punkt ist ein Pixel; die dunklen sind im Kartenfenster. Reine Materialien liegen an den Ecken. Klicken Sie auf einen Punkt, um ihn auf der Karte zu finden, oder ziehen Sie ein Lasso um einige.</translation></message>
<message><source>Each endmember in colour, its best match in black, and the best other one dotted. Trust a name where the dips lie at the same wavelengths.</source>
  <translation>Jedes Endmember farbig, sein bester Treffer schwarz, der beste andere gepunktet. Vertrauen Sie einem Namen, wenn die Senken bei denselben Wellenlängen liegen.</translation></message>
<message><source>Each material's share of each pixel, from 0 to 1. Nodata is hatched.</source>
  <translation>Der Anteil jedes Materials an jedem Pixel, von 0 bis 1. Fehlende Daten sind schraffiert.</translation></message>
<message><source>Each material: {name}</source>
  <translation>Jedes Material: {name}</translation></message>
<message><source>Each pixel blends its materials' colours by their fractions. Nodata is hatched.</source>
  <translation>Jedes Pixel mischt die Farben seiner Materialien nach ihren Anteilen. Fehlende Daten sind schraffiert.</translation></message>
<message><source>Each pixel's cluster, from 1.</source>
  <translation>Cluster jedes Pixels, ab 1.</translation></message>
<message><source>Each pixel's mineral, with a legend.</source>
  <translation>Das Mineral jedes Pixels, mit Legende.</translation></message>
<message><source>Endmember "{name}" is almost zero, so its fraction means nothing unless fractions sum to one; use METHOD=fcls.</source>
  <translation>Endmember „{name}“ ist fast null, sein Anteil sagt also nur etwas aus, wenn die Anteile eins ergeben; verwenden Sie METHOD=fcls.</translation></message>
<message><source>Endmember spectra</source>
  <translation>Endmember-Spektren</translation></message>
<message><source>Endmember {number} is almost zero, so it has no shape to brighten or normalise; remove it, or set BRIGHTNESS=keep.</source>
  <translation>Endmember {number} ist fast null und hat keine Form zum Aufhellen oder Normieren; entfernen Sie ihn oder setzen Sie BRIGHTNESS=keep.</translation></message>
<message><source>Endmember {number} is very dark, so BRIGHTNESS=scale may find it almost everywhere; check its map, or use BRIGHTNESS=area.</source>
  <translation>Endmember {number} ist sehr dunkel, sodass BRIGHTNESS=scale es fast überall finden kann; prüfen Sie seine Karte oder verwenden Sie BRIGHTNESS=area.</translation></message>
<message><source>Endmembers</source>
  <translation>Endmember</translation></message>
<message><source>Endmembers from points or polygons</source>
  <translation>Endmember aus Punkten oder Polygonen</translation></message>
<message><source>Endmembers: {averaged} averaged from their purest pixels, {fitted} fitted to the edges of the mixtures.</source>
  <translation>Endmember: {averaged} aus ihren reinsten Pixeln gemittelt, {fitted} an die Ränder der Mischungen angepasst.</translation></message>
<message><source>Errors of each class</source>
  <translation>Fehler jeder Klasse</translation></message>
<message><source>Estimate</source>
  <translation>Schätzung</translation></message>
<message><source>Estimates against the truth</source>
  <translation>Schätzungen gegen die Wahrheit</translation></message>
<message><source>Estimates how many materials an image holds, and the noise of each band. Use the suggested count: HySime's own counts every variation above the noise, which on real images is far more than the materials.</source>
  <translation>Schätzt die Zahl der Materialien im Bild und das Rauschen jedes Kanals. Verwenden Sie die vorgeschlagene Zahl: HySime selbst zählt jede Variation über dem Rauschen, in echten Bildern weit mehr als die Materialien.</translation></message>
<message><source>Evaluation</source>
  <translation>Bewertung</translation></message>
<message><source>Even light</source>
  <translation>Gleichmäßiges Licht</translation></message>
<message><source>Every pixel holds too many impossible or broken values; check SCALE and the bands, or set SCREEN=false.</source>
  <translation>Jedes Pixel enthält zu viele unmögliche oder defekte Werte; prüfen Sie SCALE und die Kanäle oder setzen Sie SCREEN=false.</translation></message>
<message><source>Everything that HyperUnmix needs is there.</source>
  <translation>Alles, was HyperUnmix braucht, ist vorhanden.</translation></message>
<message><source>Exact, for small images</source>
  <translation>Exakt, für kleine Bilder</translation></message>
<message><source>Expects little of the classes and spectra that the image seems to lack. Turn it off to save a model for very different scenes.</source>
  <translation>Erwartet wenig von den Klassen und Spektren, die dem Bild zu fehlen scheinen. Schalten Sie es aus, um ein Modell für ganz andere Szenen zu speichern.</translation></message>
<message><source>Expects little of the classes that the image seems to lack, and learns from its purest pixels. Turn it off to save a model for very different scenes.</source>
  <translation>Erwartet wenig von den Klassen, die dem Bild zu fehlen scheinen, und lernt aus seinen reinsten Pixeln. Schalten Sie es ab, um ein Modell für sehr verschiedene Szenen zu speichern.</translation></message>
<message><source>Extreme pixels</source>
  <translation>Extreme Pixel</translation></message>
<message><source>Extreme pixels (VCA)</source>
  <translation>Extreme Pixel (VCA)</translation></message>
<message><source>FRACTION_FIELDS are for plots; give a LAYER, and no CLASS_FIELD.</source>
  <translation>FRACTION_FIELDS gelten für Probeflächen; geben Sie einen LAYER an, und kein CLASS_FIELD.</translation></message>
<message><source>False colour</source>
  <translation>Falschfarben</translation></message>
<message><source>False-alarm rate</source>
  <translation>Falschalarmrate</translation></message>
<message><source>Favours few materials in each pixel. By default it is chosen and logged.</source>
  <translation>Bevorzugt wenige Materialien je Pixel. Standardmäßig gewählt und protokolliert.</translation></message>
<message><source>Favours similar fractions in neighbours. By default it is chosen and logged.</source>
  <translation>Bevorzugt ähnliche Anteile bei Nachbarn. Standardmäßig gewählt und protokolliert.</translation></message>
<message><source>Features compared</source>
  <translation>Verglichene Objekte</translation></message>
<message><source>Few spectra in each pixel</source>
  <translation>Wenige Spektren je Pixel</translation></message>
<message><source>Few spectra in the whole image</source>
  <translation>Wenige Spektren im ganzen Bild</translation></message>
<message><source>Field with the true fraction</source>
  <translation>Feld mit dem wahren Anteil</translation></message>
<message><source>Fields of the spectra: {fields}.</source>
  <translation>Felder der Spektren: {fields}.</translation></message>
<message><source>Fields with fractions</source>
  <translation>Felder mit Anteilen</translation></message>
<message><source>Figures</source>
  <translation>Kennzahlen</translation></message>
<message><source>Filter size</source>
  <translation>Filtergröße</translation></message>
<message><source>Final sparsity</source>
  <translation>Endgültige Sparsität</translation></message>
<message><source>Find a material, or anomalies</source>
  <translation>Ein Material oder Anomalien finden</translation></message>
<message><source>Find materials in a library (sparse unmixing)</source>
  <translation>Materialien in einer Bibliothek finden (sparse Entmischung)</translation></message>
<message><source>Find the materials</source>
  <translation>Die Materialien finden</translation></message>
<message><source>Finds endmembers and fractions together, favouring few materials in each pixel and similar fractions in pixels with similar spectra. Use it on evenly lit, highly mixed images. With sparsity, smoothness and the sum-to-one weight at 0 it is plain NMF.</source>
  <translation>Findet Endmember und Anteile gemeinsam und bevorzugt wenige Materialien je Pixel sowie ähnliche Anteile bei ähnlichen Spektren. Für gleichmäßig beleuchtete, stark gemischte Bilder. Mit Sparsität, Glätte und Summengewicht 0 ist es einfache NMF.</translation></message>
<message><source>Finds endmembers and fractions together, letting each pixel learn from its 8 neighbours. Use it on noisy images whose materials form patches. It can also keep given endmembers fixed.</source>
  <translation>Findet Endmember und Anteile gemeinsam, wobei jedes Pixel von seinen 8 Nachbarn lernt. Für verrauschte Bilder, deren Materialien Flächen bilden. Vorgegebene Endmember können auch fest bleiben.</translation></message>
<message><source>Finds endmembers in the uniform parts of an image, and unmixes the borders between them with a bilinear model. Use it where large patches meet and light bounces between them, as at forest edges.</source>
  <translation>Findet Endmember in den einheitlichen Bildteilen und entmischt die Grenzen dazwischen mit einem bilinearen Modell. Für Stellen, wo große Flächen aneinanderstoßen und Licht zwischen ihnen streut, etwa an Waldrändern.</translation></message>
<message><source>Fit</source>
  <translation>Passung</translation></message>
<message><source>Fitting on a sample of {count} pixels.</source>
  <translation>Anpassung an einer Stichprobe von {count} Pixeln.</translation></message>
<message><source>Fitting one model on {count} images.</source>
  <translation>Ein Modell wird an {count} Bilder angepasst.</translation></message>
<message><source>Folder for the results</source>
  <translation>Ordner für die Ergebnisse</translation></message>
<message><source>For an image that has lost its wavelengths: a multispectral sensor's name, such as Sentinel-2 or Landsat 8, the path of an ENVI header or of a raster with the same bands, or a list of numbers.</source>
  <translation>Für ein Bild, das seine Wellenlängen verloren hat: der Name eines Multispektralsensors wie Sentinel-2 oder Landsat 8, der Pfad eines ENVI-Headers oder eines Rasters mit denselben Kanälen, oder eine Liste von Zahlen.</translation></message>
<message><source>For each class, the number of its spectrum in the endmember output, or 0.</source>
  <translation>Je Klasse die Nummer ihres Spektrums in der Endmember-Ausgabe, oder 0.</translation></message>
<message><source>For endmembers without wavelengths: which library bands they have, as 3-103,114-147.</source>
  <translation>Für Endmember ohne Wellenlängen: welche Bibliothekskanäle sie haben, etwa 3-103,114-147.</translation></message>
<message><source>For land-cover polygons or pure points. By default a likely one.</source>
  <translation>Für Landbedeckungspolygone oder reine Punkte. Standard ist ein naheliegendes.</translation></message>
<message><source>For one material alone: from 0 to 1, or in percent.</source>
  <translation>Für ein einzelnes Material: von 0 bis 1 oder in Prozent.</translation></message>
<message><source>Formats that GDAL cannot read</source>
  <translation>Formate, die GDAL nicht lesen kann</translation></message>
<message><source>Fractions</source>
  <translation>Anteile</translation></message>
<message><source>Fractions are shares of each pixel's signal; for area fractions, set BRIGHTNESS=area.</source>
  <translation>Die Anteile sind Anteile am Signal jedes Pixels; für Flächenanteile setzen Sie BRIGHTNESS=area.</translation></message>
<message><source>Fractions are shares of the grains' cross-section; for mass, set WEIGHTS.</source>
  <translation>Die Anteile beziehen sich auf den Querschnitt der Körner; für Masse setzen Sie WEIGHTS.</translation></message>
<message><source>Fractions are weighted: with density × grain size, they are shares of mass.</source>
  <translation>Die Anteile sind gewichtet: mit Dichte × Korngröße sind es Massenanteile.</translation></message>
<message><source>Fractions in powders and soils (Hapke)</source>
  <translation>Anteile in Pulvern und Böden (Hapke)</translation></message>
<message><source>Fractions of known materials</source>
  <translation>Anteile bekannter Materialien</translation></message>
<message><source>Fractions sum to one</source>
  <translation>Anteile ergeben eins</translation></message>
<message><source>From a library…</source>
  <translation>Aus einer Bibliothek…</translation></message>
<message><source>From now on, the worker uses {python}.</source>
  <translation>Ab jetzt verwendet der Arbeitsprozess {python}.</translation></message>
<message><source>From the picked pixel</source>
  <translation>Vom gewählten Pixel</translation></message>
<message><source>GDAL does not show "{path}" with one band for each wavelength; convert it with Import a sensor product (importscene) first.</source>
  <translation>GDAL zeigt „{path}“ nicht mit einem Kanal je Wellenlänge; wandeln Sie die Datei zuerst mit „Sensorprodukt importieren“ (importscene) um.</translation></message>
<message><source>GDAL misses the line "{key}" of the header "{path}"; remove the spaces before it.</source>
  <translation>GDAL übersieht die Zeile „{key}“ des Headers „{path}“; entfernen Sie die Leerzeichen davor.</translation></message>
<message><source>GDAL reads {format}.</source>
  <translation>GDAL liest {format}.</translation></message>
<message><source>Give an array of valid pixels, with the bands on its last axis.</source>
  <translation>Geben Sie ein Array gültiger Pixel mit den Kanälen auf der letzten Achse an.</translation></message>
<message><source>Give at least one image to fit on.</source>
  <translation>Geben Sie mindestens ein Bild zum Lernen an.</translation></message>
<message><source>Give either LIBRARY or FOLDER.</source>
  <translation>Geben Sie entweder LIBRARY oder FOLDER an.</translation></message>
<message><source>Give one finite row for each endmember, on the same bands.</source>
  <translation>Geben Sie je Endmember eine endliche Zeile auf denselben Kanälen an.</translation></message>
<message><source>Give one of ENDMEMBERS, LAYER and MODEL to learn from.</source>
  <translation>Geben Sie genau eines von ENDMEMBERS, LAYER und MODEL zum Lernen an.</translation></message>
<message><source>Give one wavelength for each band.</source>
  <translation>Geben Sie für jeden Kanal eine Wellenlänge an.</translation></message>
<message><source>Give only one of MODEL, ENDMEMBERS and METHOD=cover.</source>
  <translation>Geben Sie nur eines von MODEL, ENDMEMBERS und METHOD=cover an.</translation></message>
<message><source>Gives the materials of a result your names, without solving again, so the numbers stay as they are. Materials with the same name are added up.

Type the names, or choose spectra that were named from a library.</source>
  <translation>Gibt den Materialien eines Ergebnisses Ihre Namen, ohne neu zu rechnen; die Zahlen bleiben also, wie sie sind. Materialien mit gleichem Namen werden addiert.

Tippen Sie die Namen ein oder wählen Sie Spektren, die nach einer Bibliothek benannt wurden.</translation></message>
<message><source>Going by their spectra: {kinds}.</source>
  <translation>Nach ihren Spektren: {kinds}.</translation></message>
<message><source>Groups of touching pixels with high scores.</source>
  <translation>Gruppen sich berührender Pixel mit hohen Werten.</translation></message>
<message><source>Groups pixels with similar spectra, and marks the borders between the groups. Use it for a quick look at an image, or to give RASU its segments.</source>
  <translation>Gruppiert Pixel mit ähnlichen Spektren und markiert die Grenzen der Gruppen. Für einen schnellen Überblick oder als Segmente für RASU.</translation></message>
<message><source>Height in pixels.</source>
  <translation>Höhe in Pixeln.</translation></message>
<message><source>Held-out RMSE</source>
  <translation>RMSE der Zurückgehaltenen</translation></message>
<message><source>Help</source>
  <translation>Hilfe</translation></message>
<message><source>Highest RMSE</source>
  <translation>Höchster RMSE</translation></message>
<message><source>Highest fraction</source>
  <translation>Höchster Anteil</translation></message>
<message><source>Highest shade</source>
  <translation>Höchster Schatten</translation></message>
<message><source>How an unset sparsity is chosen. The paper's formula is usually far too strong.</source>
  <translation>Wie eine nicht gesetzte Sparsität gewählt wird. Die Formel des Artikels ist meist viel zu stark.</translation></message>
<message><source>How firmly the converged solver ties the endmembers to their start, as a share of the pixels. 0 frees them. By default it is firm only where shade or variability would distort them.</source>
  <translation>Wie fest der konvergierte Löser die Endmember an ihren Start bindet, als Anteil der Pixel. 0 gibt sie frei. Standardmäßig nur dort fest, wo Schatten oder Variabilität sie verzerren würden.</translation></message>
<message><source>How many bands the result has.</source>
  <translation>Wie viele Kanäle das Ergebnis hat.</translation></message>
<message><source>How many materials to look for. Unset or 0 takes the suggested count.</source>
  <translation>Wie viele Materialien gesucht werden. Leer oder 0 nimmt die vorgeschlagene Zahl.</translation></message>
<message><source>How many new points to suggest.</source>
  <translation>Wie viele neue Punkte vorgeschlagen werden.</translation></message>
<message><source>How many pure spectra the model mixes.</source>
  <translation>Wie viele reine Spektren das Modell mischt.</translation></message>
<message><source>How many similar spectra each pixel is linked to.</source>
  <translation>Mit wie vielen ähnlichen Spektren jedes Pixel verbunden wird.</translation></message>
<message><source>How much of each pixel is green plants, dry plants, soil, built ground, water and snow. It needs only an image of surface reflectance with known wavelengths, from any sensor with four bands or more.

If you can mark a few pure places of each class, regression is more accurate.</source>
  <translation>Wie viel jedes Pixels grüne Pflanzen, trockene Pflanzen, Boden, bebaute Fläche, Wasser und Schnee ist. Nötig ist nur ein Bild der Bodenreflektanz mit bekannten Wellenlängen, von einem Sensor mit mindestens vier Kanälen.

Wenn Sie einige reine Stellen jeder Klasse markieren können, ist regression genauer.</translation></message>
<message><source>How strongly the published rule holds the fractions to a sum of one.</source>
  <translation>Wie stark die veröffentlichte Regel die Anteile auf Summe eins hält.</translation></message>
<message><source>How well the best mineral's absorptions match; 1 is perfect.</source>
  <translation>Wie gut die Absorptionen des besten Minerals passen; 1 ist perfekt.</translation></message>
<message><source>HySime finds {count} signal dimensions; the suggested number of materials is {suggested}.</source>
  <translation>HySime findet {count} Signaldimensionen; die vorgeschlagene Zahl der Materialien ist {suggested}.</translation></message>
<message><source>HySime, VCA, fractions and scores</source>
  <translation>HySime, VCA, Anteile und Gütemaße</translation></message>
<message><source>HyperUnmix cannot run: {reasons}.</source>
  <translation>HyperUnmix kann nicht laufen: {reasons}.</translation></message>
<message><source>HyperUnmix workbench</source>
  <translation>HyperUnmix-Werkbank</translation></message>
<message><source>INPUT is a picture of materials that {algorithm} made; choose the image that it was made from.</source>
  <translation>INPUT ist ein Bild von Materialien, das {algorithm} erzeugt hat; wählen Sie das Bild, aus dem es entstand.</translation></message>
<message><source>INPUT is a result of {algorithm}, not an image of reflectance; choose the image that it was made from.</source>
  <translation>INPUT ist ein Ergebnis von {algorithm}, kein Reflexionsbild; wählen Sie das Bild, aus dem es entstand.</translation></message>
<message><source>If Unmix found these spectra, its map differs from this one; to reproduce it, set BRIGHTNESS=area SCREEN=true.</source>
  <translation>Falls Entmischen diese Spektren fand, weicht seine Karte von dieser ab; um sie zu reproduzieren, setzen Sie BRIGHTNESS=area SCREEN=true.</translation></message>
<message><source>If it is a material, choose Add ▸ From the picked pixel.</source>
  <translation>Ist sie ein Material, wählen Sie Hinzufügen ▸ Vom gewählten Pixel.</translation></message>
<message><source>If it is mixed or unclear.</source>
  <translation>Wenn es gemischt oder unklar ist.</translation></message>
<message><source>Ignored {count} lines below the table.</source>
  <translation>{count} Zeilen unter der Tabelle ignoriert.</translation></message>
<message><source>Ignored {count} lone outlier pixels in the fit.</source>
  <translation>{count} einzelne Ausreißerpixel bei der Anpassung ignoriert.</translation></message>
<message><source>Image</source>
  <translation>Bild</translation></message>
<message><source>Image cube</source>
  <translation>Bildwürfel</translation></message>
<message><source>Image to resample to</source>
  <translation>Zielbild der Umrechnung</translation></message>
<message><source>Image: {width} × {height} pixels, {bands} bands.</source>
  <translation>Bild: {width} × {height} Pixel, {bands} Kanäle.</translation></message>
<message><source>Images</source>
  <translation>Bilder</translation></message>
<message><source>Images mapped</source>
  <translation>Kartierte Bilder</translation></message>
<message><source>Images skipped</source>
  <translation>Übersprungene Bilder</translation></message>
<message><source>Import</source>
  <translation>Import</translation></message>
<message><source>Import a sensor product</source>
  <translation>Sensorprodukt importieren</translation></message>
<message><source>Import a spectral library</source>
  <translation>Spektralbibliothek importieren</translation></message>
<message><source>Imports a downloaded product without its clouds, maps green, dry, soil, built, water and snow, and adds their shares and hectares to your districts.</source>
  <translation>Importiert ein heruntergeladenes Produkt ohne seine Wolken, kartiert Grün, Trockenes, Boden, Bebauung, Wasser und Schnee, und ergänzt Ihre Bezirke um deren Anteile und Hektar.</translation></message>
<message><source>In "{path}", the comma in "{value}" may mark decimals or thousands; save the table without thousands separators and with a decimal point.</source>
  <translation>In „{path}“ kann das Komma in „{value}“ Dezimalstellen oder Tausender trennen; speichern Sie die Tabelle ohne Tausendertrennzeichen und mit Dezimalpunkt.</translation></message>
<message><source>In "{path}", the profile of "{name}" is not valid JSON with equally long x and y; save the library again with a current EnMAP-Box.</source>
  <translation>In „{path}“ ist das Profil von „{name}“ kein gültiges JSON mit gleich langen x und y; speichern Sie die Bibliothek mit einer aktuellen EnMAP-Box neu.</translation></message>
<message><source>In degrees from the vertical. The defaults are those of most laboratories.</source>
  <translation>In Grad von der Senkrechten. Die Vorgaben sind die der meisten Labore.</translation></message>
<message><source>In fractions from 0 to 1; lower is better.</source>
  <translation>In Anteilen von 0 bis 1; kleiner ist besser.</translation></message>
<message><source>In the reference, {span:g} is taken as a whole pixel.</source>
  <translation>In der Referenz gilt {span:g} als ganzes Pixel.</translation></message>
<message><source>In the spectra, {scale:g} is taken as reflectance 1.</source>
  <translation>In den Spektren gilt {scale:g} als Reflektanz 1.</translation></message>
<message><source>Install missing packages</source>
  <translation>Fehlende Pakete installieren</translation></message>
<message><source>Installed into {folder}.</source>
  <translation>Installiert in {folder}.</translation></message>
<message><source>Interaction strength</source>
  <translation>Stärke der Wechselwirkung</translation></message>
<message><source>Interactions</source>
  <translation>Wechselwirkungen</translation></message>
<message><source>Interpolated these bands of the model, which the image lacks: {bands}.</source>
  <translation>Diese Kanäle des Modells fehlen dem Bild und wurden interpoliert: {bands}.</translation></message>
<message><source>It does in half of the pixels</source>
  <translation>In der Hälfte der Pixel</translation></message>
<message><source>It gets a map for each image, and the files whose names begin with series.</source>
  <translation>Er erhält eine Karte je Bild und die Dateien, deren Namen mit series beginnen.</translation></message>
<message><source>It is a result of {algorithm}, and no image.</source>
  <translation>Es ist ein Ergebnis von {algorithm} und kein Bild.</translation></message>
<message><source>Iteration</source>
  <translation>Iteration</translation></message>
<message><source>Iterations</source>
  <translation>Iterationen</translation></message>
<message><source>Iterations in which the sparsity decays by e. 0 keeps it constant.</source>
  <translation>Iterationen, in denen die Sparsität um den Faktor e abklingt. 0 hält sie konstant.</translation></message>
<message><source>Its image, metadata, ZIP or tar file, or the typed path of its folder.</source>
  <translation>Seine Bild-, Metadaten-, ZIP- oder tar-Datei oder der eingetippte Pfad seines Ordners.</translation></message>
<message><source>K-means, then RASU</source>
  <translation>k-Means, dann RASU</translation></message>
<message><source>Keep the endmembers fixed</source>
  <translation>Endmember festhalten</translation></message>
<message><source>Keeps edges</source>
  <translation>Erhält Kanten</translation></message>
<message><source>Keeps the endmembers from drifting apart. 0 gives the paper's objective. By default it is chosen and logged.</source>
  <translation>Hindert die Endmember daran, auseinanderzudriften. 0 ergibt die Zielfunktion des Artikels. Standardmäßig wird der Wert gewählt und protokolliert.</translation></message>
<message><source>Keeps this spectrum in the plot.</source>
  <translation>Behält dieses Spektrum im Diagramm.</translation></message>
<message><source>Kept the {given} given spectra as they are, and found {count} more.</source>
  <translation>Die {given} gegebenen Spektren blieben unverändert; {count} weitere wurden gefunden.</translation></message>
<message><source>Kept {count} maps of an earlier run.</source>
  <translation>{count} Karten eines früheren Laufs wurden behalten.</translation></message>
<message><source>Kernel</source>
  <translation>Kern</translation></message>
<message><source>Kernel matrix</source>
  <translation>Kernmatrix</translation></message>
<message><source>Kernel width</source>
  <translation>Kernbreite</translation></message>
<message><source>Kernel width {width:.3g}, λ {ridge:.3g}, ρ {rho:.3g}, rank {rank}.</source>
  <translation>Kernbreite {width:.3g}, λ {ridge:.3g}, ρ {rho:.3g}, Rang {rank}.</translation></message>
<message><source>Known endmembers</source>
  <translation>Bekannte Endmember</translation></message>
<message><source>Known spectra, whose fractions are mapped.</source>
  <translation>Bekannte Spektren, deren Anteile kartiert werden.</translation></message>
<message><source>LIBRARY_BANDS names a band that the library lacks; correct it.</source>
  <translation>LIBRARY_BANDS nennt einen Kanal, den die Bibliothek nicht hat; korrigieren Sie die Angabe.</translation></message>
<message><source>Labelling</source>
  <translation>Zuordnen</translation></message>
<message><source>Labels</source>
  <translation>Zuordnungen</translation></message>
<message><source>Labels each pixel with the mineral group that dominates its absorptions, such as kaolin, alunite or carbonate, or with none. It needs no library, but an imaging spectrometer that covers 2000-2450 nm.

The map shows what absorbs most, and not how much of it there is.</source>
  <translation>Weist jedem Pixel die Mineralgruppe zu, die seine Absorptionen beherrscht, etwa Kaolin, Alunit oder Karbonat, oder keine. Nötig ist keine Bibliothek, aber ein abbildendes Spektrometer, das 2000-2450 nm abdeckt.

Die Karte zeigt, was am stärksten absorbiert, und nicht, wie viel davon da ist.</translation></message>
<message><source>Land cover or measured plots, in any CRS. Their fields are set under Advanced.</source>
  <translation>Landbedeckung oder gemessene Probeflächen, in beliebigem KBS. Ihre Felder stehen unter den erweiterten Parametern.</translation></message>
<message><source>Landmarks</source>
  <translation>Stützpunkte</translation></message>
<message><source>Larger values weaken the nonlinear term. By default it follows from the data.</source>
  <translation>Größere Werte schwächen den nichtlinearen Term. Standardmäßig aus den Daten bestimmt.</translation></message>
<message><source>Largest angle between an endmember and its start</source>
  <translation>Größter Winkel zwischen einem Endmember und seinem Start</translation></message>
<message><source>Largest change of a spectrum</source>
  <translation>Größte Änderung eines Spektrums</translation></message>
<message><source>Layout</source>
  <translation>Anordnung</translation></message>
<message><source>Learning from {count} of the spectra.</source>
  <translation>Gelernt wird aus {count} der Spektren.</translation></message>
<message><source>Learns the classes from the pixels under the points, and maps their fractions.</source>
  <translation>Lernt die Klassen aus den Pixeln unter den Punkten und kartiert ihre Anteile.</translation></message>
<message><source>Least fit</source>
  <translation>Geringste Passung</translation></message>
<message><source>Least gain</source>
  <translation>Mindestgewinn</translation></message>
<message><source>Least share</source>
  <translation>Mindestanteil</translation></message>
<message><source>Leave out (nm)</source>
  <translation>Auslassen (nm)</translation></message>
<message><source>Leave out wavelengths</source>
  <translation>Wellenlängen auslassen</translation></message>
<message><source>Leaves out bands whose noise rivals the materials, repairs bad values, and learns nothing from clouds and cast shadow. Without it, noisy bands are only warned of.</source>
  <translation>Lässt Bänder aus, deren Rauschen die Materialien übertönt, repariert schlechte Werte und lernt nichts aus Wolken und Schlagschatten. Sonst wird vor verrauschten Bändern nur gewarnt.</translation></message>
<message><source>Left out bands marked as bad: {bands}.</source>
  <translation>Als schlecht markierte Kanäle weggelassen: {bands}.</translation></message>
<message><source>Left out bands that hold no reflectance: {bands}.</source>
  <translation>Kanäle ohne Reflektanz ausgelassen: {bands}.</translation></message>
<message><source>Left out bands that the spectra lack: {bands}.</source>
  <translation>Kanäle weggelassen, die den Spektren fehlen: {bands}.</translation></message>
<message><source>Left out bands whose noise or artefacts rival the materials: {bands}.</source>
  <translation>Kanäle weggelassen, deren Rauschen oder Artefakte den Materialien gleichkommen: {bands}.</translation></message>
<message><source>Left out bands whose values are unlike reflectance: {bands}; set BANDS to use them.</source>
  <translation>Kanäle ausgelassen, deren Werte nicht wie Reflektanz aussehen: {bands}; setzen Sie BANDS, um sie zu verwenden.</translation></message>
<message><source>Left out deviations and ranges, which are no materials: {names}.</source>
  <translation>Abweichungen und Spannen sind keine Materialien und wurden ausgelassen: {names}.</translation></message>
<message><source>Left out empty or constant bands: {bands}.</source>
  <translation>Leere oder konstante Kanäle weggelassen: {bands}.</translation></message>
<message><source>Left out excluded bands: {bands}.</source>
  <translation>Ausgeschlossene Kanäle weggelassen: {bands}.</translation></message>
<message><source>Left out pixels of the reference with impossible values: {values}. Declare its nodata value.</source>
  <translation>Pixel der Referenz mit unmöglichen Werten wurden ausgelassen: {values}. Geben Sie ihren Leerwert an.</translation></message>
<message><source>Left out raw counts and white references, which are no materials: {names}.</source>
  <translation>Rohwerte und Weißreferenzen sind keine Materialien und wurden ausgelassen: {names}.</translation></message>
<message><source>Left out these columns, which hold no numbers</source>
  <translation>Diese Spalten ohne Zahlen wurden ausgelassen</translation></message>
<message><source>Left out training spectra that look like another class: {names}.</source>
  <translation>Trainingsspektren weggelassen, die wie eine andere Klasse aussehen: {names}.</translation></message>
<message><source>Left out {count} features without a class.</source>
  <translation>{count} Objekte ohne Klasse weggelassen.</translation></message>
<message><source>Left out {count} features without a geometry.</source>
  <translation>{count} Objekte ohne Geometrie wurden ausgelassen.</translation></message>
<message><source>Left out {count} features without a value or a pixel.</source>
  <translation>{count} Objekte ohne Wert oder Pixel weggelassen.</translation></message>
<message><source>Left out {count} impossible values of the spectra.</source>
  <translation>{count} unmögliche Werte der Spektren weggelassen.</translation></message>
<message><source>Left out {count} plots whose fractions are missing or do not sum to 1: {names}.</source>
  <translation>{count} Probeflächen weggelassen, deren Anteile fehlen oder nicht 1 ergeben: {names}.</translation></message>
<message><source>Left out {count} records of wavelengths, widths or errors.</source>
  <translation>{count} Datensätze mit Wellenlängen, Breiten oder Fehlern weggelassen.</translation></message>
<message><source>Left out {count} spectra that lack bands which the rest have.</source>
  <translation>{count} Spektren weggelassen, denen Kanäle der übrigen fehlen.</translation></message>
<message><source>Left out {count} spectra without values.</source>
  <translation>{count} Spektren ohne Werte weggelassen.</translation></message>
<message><source>Library</source>
  <translation>Bibliothek</translation></message>
<message><source>Library bands</source>
  <translation>Bibliothekskanäle</translation></message>
<message><source>Light bounces twice</source>
  <translation>Licht wird zweimal gestreut</translation></message>
<message><source>Line {line} of the header "{path}" is too long for GDAL; break it after some of its commas, into lines of under {limit} characters.</source>
  <translation>Zeile {line} des Headers „{path}“ ist für GDAL zu lang; brechen Sie sie nach einigen Kommas in Zeilen unter {limit} Zeichen um.</translation></message>
<message><source>Linear</source>
  <translation>Linear</translation></message>
<message><source>Lines compare only pixels that are valid at both ends.</source>
  <translation>Linien vergleichen nur Pixel, die an beiden Enden gültig sind.</translation></message>
<message><source>Lists the Python packages that HyperUnmix needs, and says how to get missing ones.</source>
  <translation>Listet die von HyperUnmix benötigten Python-Pakete auf und sagt, wie man fehlende bekommt.</translation></message>
<message><source>Look for impure ones</source>
  <translation>Nach unreinen suchen</translation></message>
<message><source>Lowest fraction</source>
  <translation>Niedrigster Anteil</translation></message>
<message><source>Lowest shade</source>
  <translation>Niedrigster Schatten</translation></message>
<message><source>MAE and RMSE are typical errors; a positive bias means too much. R² is 1 for a perfect map, and 0 for one no better than the mean of the truth everywhere.</source>
  <translation>MAE und RMSE sind typische Fehler; eine positive Verzerrung heißt zu viel. R² ist 1 für eine perfekte Karte und 0 für eine, die nicht besser ist als überall der Mittelwert der Wahrheit.</translation></message>
<message><source>MIN_{limit} exceeds MAX_{limit}; lower it.</source>
  <translation>MIN_{limit} ist größer als MAX_{limit}; verringern Sie den Wert.</translation></message>
<message><source>MNF components</source>
  <translation>MNF-Komponenten</translation></message>
<message><source>MNF measures the noise between diagonal neighbours, and the image has none that differ; give an image with more rows and columns of valid pixels.</source>
  <translation>MNF misst das Rauschen zwischen diagonalen Nachbarn, und das Bild hat keine, die sich unterscheiden; geben Sie ein Bild mit mehr Zeilen und Spalten gültiger Pixel an.</translation></message>
<message><source>Make a material of the lasso</source>
  <translation>Material aus dem Lasso bilden</translation></message>
<message><source>Make a print layout</source>
  <translation>Drucklayout erstellen</translation></message>
<message><source>Makes one material of the selected ones.</source>
  <translation>Macht aus den gewählten Materialien eines.</translation></message>
<message><source>Many images</source>
  <translation>Viele Bilder</translation></message>
<message><source>Many pixels fit no model; add spectra to the library, or raise MAX_RMSE.</source>
  <translation>Viele Pixel passen zu keinem Modell; ergänzen Sie die Bibliothek oder erhöhen Sie MAX_RMSE.</translation></message>
<message><source>Map</source>
  <translation>Karte</translation></message>
<message><source>Map minerals</source>
  <translation>Minerale kartieren</translation></message>
<message><source>Maps an image with what another run has learnt, so that each band means the same in both maps. Every method can save its model. The image needs the model's bands, or finer ones that cover them.</source>
  <translation>Kartiert ein Bild mit dem, was ein anderer Lauf gelernt hat, sodass jeder Kanal in beiden Karten dasselbe bedeutet. Jede Methode kann ihr Modell speichern. Das Bild braucht die Kanäle des Modells oder feinere, die sie abdecken.</translation></message>
<message><source>Maps kept from an earlier run</source>
  <translation>Behaltene Karten eines früheren Laufs</translation></message>
<message><source>Maps many images of one place or campaign with one model, so that each band means the same in every map. It also writes a table of the areas by date and zone, a plot of it, and a map of the change from the first image to the last.

An image that cannot be mapped is named and skipped. Run it again with the same folder to resume, or to add new images.</source>
  <translation>Kartiert viele Bilder eines Ortes oder einer Kampagne mit einem Modell, sodass jeder Kanal in jeder Karte dasselbe bedeutet. Es schreibt auch eine Tabelle der Flächen nach Datum und Zone, ein Diagramm davon und eine Karte der Veränderung vom ersten zum letzten Bild.

Ein Bild, das sich nicht kartieren lässt, wird genannt und übersprungen. Starten Sie es erneut mit demselben Ordner, um fortzufahren oder neue Bilder hinzuzufügen.</translation></message>
<message><source>Maps the fractions of known materials where light bounces between two of them, as in trees over soil or in street canyons. Where the image shows no such interaction, it gives the linear fractions. It needs true reflectance.</source>
  <translation>Kartiert die Anteile bekannter Materialien, wo Licht zwischen zweien von ihnen streut, etwa bei Bäumen über Boden oder in Straßenschluchten. Zeigt das Bild keine solche Wechselwirkung, liefert es die linearen Anteile. Echte Reflektanz ist nötig.</translation></message>
<message><source>Marked as bad, to be left out of unmixing: bands {bands}.</source>
  <translation>Als schlecht markiert und beim Entmischen ausgelassen: Kanäle {bands}.</translation></message>
<message><source>Mask</source>
  <translation>Maske</translation></message>
<message><source>Mask clouds and bad pixels</source>
  <translation>Wolken und schlechte Pixel maskieren</translation></message>
<message><source>Masked pixels</source>
  <translation>Maskierte Pixel</translation></message>
<message><source>Masked {count} pixels that the product flags as cloud, shadow or bad; USE_FLAGS=false keeps them.</source>
  <translation>{count} Pixel maskiert, die das Produkt als Wolke, Schatten oder schlecht kennzeichnet; USE_FLAGS=false behält sie.</translation></message>
<message><source>Matched each wide band to the one with nearly the same centre.</source>
  <translation>Jeder breite Kanal wurde dem mit fast derselben Mitte zugeordnet.</translation></message>
<message><source>Matched filter</source>
  <translation>Optimalfilter</translation></message>
<message><source>Matched filter: 0 is the image's mean, and 1 the target.</source>
  <translation>Optimalfilter: 0 ist das Mittel des Bildes und 1 das Ziel.</translation></message>
<message><source>Matched the bands by their names.</source>
  <translation>Die Kanäle wurden nach ihren Namen zugeordnet.</translation></message>
<message><source>Matches</source>
  <translation>Treffer</translation></message>
<message><source>Matching</source>
  <translation>Vergleich</translation></message>
<message><source>Material</source>
  <translation>Material</translation></message>
<message><source>Material map</source>
  <translation>Materialkarte</translation></message>
<message><source>Materials</source>
  <translation>Materialien</translation></message>
<message><source>Materials to keep</source>
  <translation>Beizubehaltende Materialien</translation></message>
<message><source>Materials: {names}.</source>
  <translation>Materialien: {names}.</translation></message>
<message><source>Matrix products run at {speed:.0f} GFLOPS.</source>
  <translation>Matrixprodukte laufen mit {speed:.0f} GFLOPS.</translation></message>
<message><source>Mean absolute error</source>
  <translation>Mittlerer absoluter Fehler</translation></message>
<message><source>Mean interaction coefficient: {mean:.2f}.</source>
  <translation>Mittlerer Wechselwirkungskoeffizient: {mean:.2f}.</translation></message>
<message><source>Mean of each class</source>
  <translation>Mittelwert jeder Klasse</translation></message>
<message><source>Mean spectral angle of the endmembers</source>
  <translation>Mittlerer Spektralwinkel der Endmember</translation></message>
<message><source>Mean spectral angle of the reconstruction</source>
  <translation>Mittlerer Spektralwinkel der Rekonstruktion</translation></message>
<message><source>Mean spectral angle, with those too</source>
  <translation>Mittlerer Spektralwinkel, auch mit diesen</translation></message>
<message><source>Median of each class</source>
  <translation>Median jeder Klasse</translation></message>
<message><source>Merge</source>
  <translation>Vereinigen</translation></message>
<message><source>Method</source>
  <translation>Methode</translation></message>
<message><source>Method: {paper}.</source>
  <translation>Methode: {paper}.</translation></message>
<message><source>Minerals</source>
  <translation>Minerale</translation></message>
<message><source>Minerals and targets</source>
  <translation>Minerale und Ziele</translation></message>
<message><source>Minerals are told by the wavelengths of their absorptions, and the image has none; set WAVELENGTHS to its header or a list.</source>
  <translation>Minerale erkennt man an den Wellenlängen ihrer Absorptionen, und das Bild hat keine; setzen Sie WAVELENGTHS auf seinen Header oder eine Liste.</translation></message>
<message><source>Minerals found: {names}.</source>
  <translation>Gefundene Minerale: {names}.</translation></message>
<message><source>Minerals need {least} narrow bands across {low}-{high} nm, and there are {count}; use an imaging spectrometer such as EnMAP, EMIT, PRISMA or AVIRIS.</source>
  <translation>Minerale brauchen {least} schmale Kanäle über {low}-{high} nm, und es gibt {count}; nutzen Sie ein abbildendes Spektrometer wie EnMAP, EMIT, PRISMA oder AVIRIS.</translation></message>
<message><source>Minimum noise fraction (MNF)</source>
  <translation>Minimum Noise Fraction (MNF)</translation></message>
<message><source>Missing packages</source>
  <translation>Fehlende Pakete</translation></message>
<message><source>Mixes spectra into an image whose true fractions are known, to try methods on. The defaults give the standard test scene of the unmixing literature.</source>
  <translation>Mischt Spektren zu einem Bild mit bekannten wahren Anteilen, um Methoden zu erproben. Die Standardwerte ergeben die übliche Testszene der Fachliteratur.</translation></message>
<message><source>Mixing model</source>
  <translation>Mischungsmodell</translation></message>
<message><source>Mixtures of the library's spectra.</source>
  <translation>Mischungen der Spektren der Bibliothek.</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Models beyond this limit are rejected.</source>
  <translation>Modelle jenseits dieser Grenze werden verworfen.</translation></message>
<message><source>Models each pixel as a linear mixture plus a learnt function of its neighbours. Use it where light from nearby surfaces leaks into a pixel, as through haze. Without endmembers, it picks them among the image's own pixels.</source>
  <translation>Modelliert jedes Pixel als lineare Mischung plus eine gelernte Funktion seiner Nachbarn. Für Bilder, in denen Licht naher Flächen in ein Pixel streut, etwa durch Dunst. Ohne Endmember wählt es sie unter den Pixeln des Bildes.</translation></message>
<message><source>Models tried</source>
  <translation>Geprüfte Modelle</translation></message>
<message><source>Most alike</source>
  <translation>Am ähnlichsten</translation></message>
<message><source>Most classes in a pixel</source>
  <translation>Höchstzahl der Klassen je Pixel</translation></message>
<message><source>Most iterations</source>
  <translation>Höchstzahl der Iterationen</translation></message>
<message><source>Most materials</source>
  <translation>Höchstzahl der Materialien</translation></message>
<message><source>Most spectra per class</source>
  <translation>Höchstzahl der Spektren je Klasse</translation></message>
<message><source>NAMES needs {count} names, separated by commas, for: {bands}. It has {given}.</source>
  <translation>NAMES braucht {count} durch Kommas getrennte Namen für: {bands}. Es hat {given}.</translation></message>
<message><source>N_ENDMEMBERS is {count} but ENDMEMBERS has {given} spectra; leave it unset.</source>
  <translation>N_ENDMEMBERS ist {count}, aber ENDMEMBERS hat {given} Spektren; lassen Sie es leer.</translation></message>
<message><source>N_ENDMEMBERS is {count}, but it includes the {given} spectra of ENDMEMBERS; raise it, or leave it unset.</source>
  <translation>N_ENDMEMBERS ist {count}, schließt aber die {given} Spektren von ENDMEMBERS ein; erhöhen Sie es oder lassen Sie es leer.</translation></message>
<message><source>Name endmembers from a library</source>
  <translation>Endmember nach einer Bibliothek benennen</translation></message>
<message><source>Name your classes and press Start. Then give each marked pixel's class by key.</source>
  <translation>Nennen Sie Ihre Klassen und drücken Sie Start. Geben Sie dann die Klasse jedes markierten Pixels per Taste an.</translation></message>
<message><source>Named cover</source>
  <translation>Benannte Bedeckung</translation></message>
<message><source>Names each endmember after the library spectrum or class that is most like it. A doubtful mineral gets only its group, and anything else doubtful stays unnamed.

Check the plots in the report, then give the named spectra to Rename or merge materials.</source>
  <translation>Benennt jeden Endmember nach dem ähnlichsten Spektrum oder der ähnlichsten Klasse der Bibliothek. Ein zweifelhaftes Mineral erhält nur seine Gruppe, alles andere Zweifelhafte bleibt unbenannt.

Prüfen Sie die Diagramme im Bericht, und geben Sie die benannten Spektren dann an „Materialien umbenennen oder zusammenfassen“.</translation></message>
<message><source>Names that differ only in letter case or spacing are one class: {names}.</source>
  <translation>Namen, die sich nur in Groß- und Kleinschreibung oder Leerzeichen unterscheiden, sind eine Klasse: {names}.</translation></message>
<message><source>Names to keep</source>
  <translation>Zu behaltende Namen</translation></message>
<message><source>Nearly every feature is a class of its own; check CLASS_FIELD.</source>
  <translation>Fast jedes Objekt ist eine eigene Klasse; prüfen Sie CLASS_FIELD.</translation></message>
<message><source>Neighbour penalty</source>
  <translation>Nachbarschaftsstrafe</translation></message>
<message><source>Neighbours</source>
  <translation>Nachbarn</translation></message>
<message><source>Never negative</source>
  <translation>Nie negativ</translation></message>
<message><source>Never negative, summing to one</source>
  <translation>Nie negativ, Summe eins</translation></message>
<message><source>New names</source>
  <translation>Neue Namen</translation></message>
<message><source>No Dask scheduler answers at {address} ({reason}); check the address and that it runs.</source>
  <translation>Unter {address} antwortet kein Dask-Scheduler ({reason}); prüfen Sie die Adresse und ob er läuft.</translation></message>
<message><source>No Python interpreter could be started, so this runs inside QGIS's own process; save your project first when you run large jobs.</source>
  <translation>Es ließ sich kein Python-Interpreter starten, daher läuft dies im Prozess von QGIS selbst; speichern Sie vor großen Aufträgen Ihr Projekt.</translation></message>
<message><source>No band lies in the excluded range {low:g}-{high:g} nm.</source>
  <translation>Kein Kanal liegt im ausgeschlossenen Bereich {low:g}-{high:g} nm.</translation></message>
<message><source>No cloud or quality flags were found with the product, so nothing is masked.</source>
  <translation>Beim Produkt wurden keine Wolken- oder Qualitätsmasken gefunden, daher wird nichts maskiert.</translation></message>
<message><source>No constraint</source>
  <translation>Ohne Bedingung</translation></message>
<message><source>No date was found for {names}, so the images stay in the order given; put a date such as 2024-06-01 into their names.</source>
  <translation>Für {names} wurde kein Datum gefunden, daher bleiben die Bilder in der gegebenen Reihenfolge; schreiben Sie ein Datum wie 2024-06-01 in ihre Namen.</translation></message>
<message><source>No distinct wavelengths were found in "{source}"; set WAVELENGTHS to an ENVI header or a raster that has them, to a list, or to one of: {sensors}.</source>
  <translation>In „{source}“ wurden keine verschiedenen Wellenlängen gefunden; setzen Sie WAVELENGTHS auf einen ENVI-Header oder ein Raster, das sie hat, auf eine Liste oder auf eines von: {sensors}.</translation></message>
<message><source>No feature has a fraction in each of the fields {names}; fill their empty cells with 0 where a class is absent.</source>
  <translation>Kein Objekt hat in jedem der Felder {names} einen Anteil; füllen Sie leere Zellen mit 0, wo eine Klasse fehlt.</translation></message>
<message><source>No feature lies on valid pixels of the image; check the layer and the CRS of both.</source>
  <translation>Kein Objekt liegt auf gültigen Pixeln des Bildes; prüfen Sie den Layer und beide KBS.</translation></message>
<message><source>No image of INPUTS could be mapped; the warnings say why.</source>
  <translation>Kein Bild von INPUTS ließ sich kartieren; die Warnungen sagen, warum.</translation></message>
<message><source>No interaction rises above the noise, so the fractions are linear.</source>
  <translation>Keine Wechselwirkung übersteigt das Rauschen, die Anteile sind daher linear.</translation></message>
<message><source>No mixture fits them, so they are nodata.</source>
  <translation>Keine Mischung passt zu ihnen, daher sind sie Leerwerte.</translation></message>
<message><source>No model fits {share:.1%} of the pixels; they are nodata.</source>
  <translation>Zu {share:.1%} der Pixel passt kein Modell; sie sind Leerwert.</translation></message>
<message><source>No patch of the image is left unexplained.</source>
  <translation>Keine Stelle des Bildes bleibt unerklärt.</translation></message>
<message><source>No pixel has all bands, since bands {bands} have gaps in different places; leave some of them out with BANDS.</source>
  <translation>Kein Pixel hat alle Bänder, da die Bänder {bands} an verschiedenen Stellen Lücken haben; lassen Sie einige davon mit BANDS aus.</translation></message>
<message><source>No spectrum of the library is used; lower SPARSITY.</source>
  <translation>Kein Spektrum der Bibliothek wird verwendet; senken Sie SPARSITY.</translation></message>
<message><source>No spectrum's name matches "{text}"; change FILTER.</source>
  <translation>Kein Spektrenname passt zu „{text}“; ändern Sie FILTER.</translation></message>
<message><source>No variable of the MATLAB file "{path}" holds {kind}; it has: {names}.</source>
  <translation>Keine Variable der MATLAB-Datei „{path}“ enthält {kind}; sie hat: {names}.</translation></message>
<message><source>No wavelengths were found for "{path}"; keep its METADATA.XML or .hdr file beside it, or set WAVELENGTHS.</source>
  <translation>Für „{path}“ wurden keine Wellenlängen gefunden; lassen Sie die METADATA.XML oder .hdr daneben liegen oder setzen Sie WAVELENGTHS.</translation></message>
<message><source>No wavelengths were found in the product; set WAVELENGTHS.</source>
  <translation>Im Produkt wurden keine Wellenlängen gefunden; setzen Sie WAVELENGTHS.</translation></message>
<message><source>No zone lies on valid pixels of the map; check the layer and the CRS of both.</source>
  <translation>Keine Zone liegt auf gültigen Pixeln der Karte; prüfen Sie den Layer und das KBS von beiden.</translation></message>
<message><source>Noise or artefacts rival the materials in bands {bands}, and distort the result; leave them out with {setting}</source>
  <translation>In den Kanälen {bands} kommen Rauschen oder Artefakte den Materialien gleich und verfälschen das Ergebnis; lassen Sie sie weg mit {setting}</translation></message>
<message><source>Noise per band</source>
  <translation>Rauschen je Kanal</translation></message>
<message><source>Noise {noise:.3g}, sparsity {sparsity:.3g}.</source>
  <translation>Rauschen {noise:.3g}, Sparsität {sparsity:.3g}.</translation></message>
<message><source>Non-negative rule</source>
  <translation>Nichtnegative Regel</translation></message>
<message><source>None</source>
  <translation>Keine</translation></message>
<message><source>Nonlinear strength</source>
  <translation>Nichtlineare Stärke</translation></message>
<message><source>Nonlinear term</source>
  <translation>Nichtlinearer Term</translation></message>
<message><source>Nothing in the image is dark, as if it still held the offset of {product}; if it does, set {settings}, and otherwise OFFSET=0.</source>
  <translation>Nichts im Bild ist dunkel, als enthielte es noch den Offset von {product}; falls ja, setzen Sie {settings}, sonst OFFSET=0.</translation></message>
<message><source>Nothing was noticed.</source>
  <translation>Es fiel nichts auf.</translation></message>
<message><source>Novelty</source>
  <translation>Fremdheit</translation></message>
<message><source>NumPy's BLAS library is slow; on Debian or Ubuntu, install libopenblas0-pthread.</source>
  <translation>Die BLAS-Bibliothek von NumPy ist langsam; installieren Sie unter Debian oder Ubuntu libopenblas0-pthread.</translation></message>
<message><source>Number of bands</source>
  <translation>Zahl der Kanäle</translation></message>
<message><source>Number of clusters</source>
  <translation>Zahl der Cluster</translation></message>
<message><source>Number of components</source>
  <translation>Zahl der Komponenten</translation></message>
<message><source>Number of doubtful training points</source>
  <translation>Anzahl zweifelhafter Trainingspunkte</translation></message>
<message><source>Number of endmembers</source>
  <translation>Zahl der Endmember</translation></message>
<message><source>Number of materials</source>
  <translation>Zahl der Materialien</translation></message>
<message><source>Number of places</source>
  <translation>Anzahl der Orte</translation></message>
<message><source>Number of zones</source>
  <translation>Anzahl der Zonen</translation></message>
<message><source>OFFSET is the stored value that means reflectance 0, such as 1000 for Sentinel-2 or 7273 for Landsat; check the {zero:g} given.</source>
  <translation>OFFSET ist der gespeicherte Wert, der Reflektanz 0 bedeutet, etwa 1000 für Sentinel-2 oder 7273 für Landsat; prüfen Sie den angegebenen Wert {zero:g}.</translation></message>
<message><source>OUTPUT_SUSPECTS has a point for each training spectrum in doubt.</source>
  <translation>OUTPUT_SUSPECTS hat einen Punkt für jedes zweifelhafte Trainingsspektrum.</translation></message>
<message><source>Objective or residual</source>
  <translation>Zielfunktion oder Residuum</translation></message>
<message><source>Of the Tikhonov term, or of the group lasso, where more keeps fewer pixels.</source>
  <translation>Des Tichonow-Terms oder des Gruppen-Lassos, bei dem mehr weniger Pixel behält.</translation></message>
<message><source>Of the added white noise.</source>
  <translation>Des hinzugefügten weißen Rauschens.</translation></message>
<message><source>Of the deepest one in 2020-2450 nm, as a share of the continuum.</source>
  <translation>Der tiefsten in 2020-2450 nm, als Anteil des Kontinuums.</translation></message>
<message><source>Of the deepest one, in nm. It means little where that is shallow.</source>
  <translation>Der tiefsten, in nm. Wo diese flach ist, sagt sie wenig.</translation></message>
<message><source>Of the published rule. It is capped where it would diverge.</source>
  <translation>Der veröffentlichten Regel. Sie wird begrenzt, wo sie divergieren würde.</translation></message>
<message><source>Of the signal's dimensions, or of what was compared.</source>
  <translation>Der Dimensionen des Signals oder des Verglichenen.</translation></message>
<message><source>Offset: the stored value {zero:.5g} means reflectance 0.</source>
  <translation>Offset: Der gespeicherte Wert {zero:.5g} bedeutet Reflektanz 0.</translation></message>
<message><source>One HTML file with the results, what was inferred, and any warnings.</source>
  <translation>Eine HTML-Datei mit den Ergebnissen, den Annahmen und etwaigen Warnungen.</translation></message>
<message><source>One band for each component, in standard deviations of the noise.</source>
  <translation>Ein Kanal je Komponente, in Standardabweichungen des Rauschens.</translation></message>
<message><source>One band for each material.</source>
  <translation>Ein Kanal je Material.</translation></message>
<message><source>One band for each pair of materials: how much light meets both.</source>
  <translation>Ein Kanal je Materialpaar: wie viel Licht beide trifft.</translation></message>
<message><source>One band for each spectrum; high is alike.</source>
  <translation>Ein Kanal je Spektrum; hoch heißt ähnlich.</translation></message>
<message><source>One for each band, separated by commas. An empty one keeps the old name.</source>
  <translation>Einer je Kanal, durch Kommas getrennt. Ein leerer behält den alten Namen.</translation></message>
<message><source>One for each band, such as #2e8b3d, separated by commas. Any may be empty.</source>
  <translation>Eine für jeden Kanal, etwa #2e8b3d, durch Kommas getrennt. Jede darf leer sein.</translation></message>
<message><source>One for each feature</source>
  <translation>Eines je Objekt</translation></message>
<message><source>One named band for each material, with its fraction of each pixel.</source>
  <translation>Ein benannter Kanal je Material, mit seinem Anteil an jedem Pixel.</translation></message>
<message><source>One number for each material, in their order and separated by commas. With them, fractions are shares of mass; without, of the grains' cross-section.</source>
  <translation>Eine Zahl je Material, in deren Reihenfolge und durch Kommas getrennt. Damit sind es Massenanteile, sonst Anteile am Querschnitt der Körner.</translation></message>
<message><source>One of these bands is excluded; choose another.</source>
  <translation>Einer dieser Kanäle ist ausgelassen; wählen Sie einen anderen.</translation></message>
<message><source>Only pixels inside these polygons, or where this raster is not 0, are used.</source>
  <translation>Nur Pixel in diesen Polygonen, oder wo dieses Raster nicht 0 ist, werden verwendet.</translation></message>
<message><source>Only the best {count} pixels of a band make detections; raise THRESHOLD, or lower FALSE_ALARM_RATE.</source>
  <translation>Nur die besten {count} Pixel eines Kanals ergeben Funde; erhöhen Sie THRESHOLD, oder senken Sie FALSE_ALARM_RATE.</translation></message>
<message><source>Only {count} plots have fractions and lie on valid pixels, too few to learn from; give at least {least}.</source>
  <translation>Nur {count} Probeflächen haben Anteile und liegen auf gültigen Pixeln, zu wenige zum Lernen; geben Sie mindestens {least} an.</translation></message>
<message><source>Only {names} have their names on both sides; check that the spectra are of the same sensor, since sensors number their bands differently.</source>
  <translation>Nur {names} heißen auf beiden Seiten gleich; prüfen Sie, ob die Spektren vom selben Sensor stammen, da Sensoren ihre Kanäle verschieden nummerieren.</translation></message>
<message><source>Only {rank} materials rise above the noise, so some of the {count} endmembers repeat others; lower N_ENDMEMBERS.</source>
  <translation>Nur {rank} Materialien übersteigen das Rauschen, einige der {count} Endmember wiederholen also andere; senken Sie N_ENDMEMBERS.</translation></message>
<message><source>Or a folder</source>
  <translation>Oder ein Ordner</translation></message>
<message><source>Otherwise brightness is free.</source>
  <translation>Andernfalls ist die Helligkeit frei.</translation></message>
<message><source>Otherwise the group lasso's strongest pixels are taken, as in the paper.</source>
  <translation>Andernfalls werden wie im Artikel die stärksten Pixel des Gruppen-Lassos genommen.</translation></message>
<message><source>Paired by likeness, not by name: {pairs}.</source>
  <translation>Nach Ähnlichkeit zugeordnet, nicht nach Namen: {pairs}.</translation></message>
<message><source>Parts of names, separated by commas, such as oak, calcite. * is a wildcard.</source>
  <translation>Namensteile, durch Kommas getrennt, etwa oak, calcite. * ist ein Platzhalter.</translation></message>
<message><source>Pick</source>
  <translation>Wählen</translation></message>
<message><source>Picks pixels on the map.</source>
  <translation>Wählt Pixel auf der Karte.</translation></message>
<message><source>Picks the points from which Class fractions by regression learns most. Fill in their field class, and leave it empty where you cannot tell.

Start with 20. Then give the answered layer here for 5 or 10 more, which go where your classes are in doubt. The workbench steps through them for you.</source>
  <translation>Wählt die Punkte, aus denen die Regression am meisten lernt. Füllen Sie ihr Feld class aus, und lassen Sie es leer, wo Sie unsicher sind.

Beginnen Sie mit 20. Geben Sie dann den beantworteten Layer hier an, um 5 oder 10 weitere zu erhalten, die dort liegen, wo Ihre Klassen unsicher sind. Die Werkbank führt Sie durch sie.</translation></message>
<message><source>Pixels compared</source>
  <translation>Verglichene Pixel</translation></message>
<message><source>Pixels unmixed</source>
  <translation>Entmischte Pixel</translation></message>
<message><source>Places labelled so far</source>
  <translation>Bisher zugeordnete Orte</translation></message>
<message><source>Places to label</source>
  <translation>Zuzuordnende Orte</translation></message>
<message><source>Places where one material fills the pixels, in any CRS.</source>
  <translation>Orte, an denen ein Material die Pixel füllt, in beliebigem KBS.</translation></message>
<message><source>Plot of the areas</source>
  <translation>Diagramm der Flächen</translation></message>
<message><source>Plots the best matches from a library.</source>
  <translation>Zeigt die besten Treffer aus einer Bibliothek.</translation></message>
<message><source>Points or polygons</source>
  <translation>Punkte oder Polygone</translation></message>
<message><source>Points or polygons in any CRS. Those without a class are not asked again.</source>
  <translation>Punkte oder Polygone in beliebigem KBS. Nach denen ohne Klasse wird nicht erneut gefragt.</translation></message>
<message><source>Polygons in any CRS. They may overlap.</source>
  <translation>Polygone in beliebigem KBS. Sie dürfen sich überlappen.</translation></message>
<message><source>Press Start, and answer some places first.</source>
  <translation>Drücken Sie Start und beantworten Sie zuerst einige Orte.</translation></message>
<message><source>Preview</source>
  <translation>Vorschau</translation></message>
<message><source>Product</source>
  <translation>Produkt</translation></message>
<message><source>Prunes a large library to representative spectra. By default all are kept.</source>
  <translation>Kürzt eine große Bibliothek auf repräsentative Spektren. Standardmäßig bleiben alle.</translation></message>
<message><source>Published variant</source>
  <translation>Veröffentlichte Variante</translation></message>
<message><source>Pure places of the classes, or plots with measured fractions, in any CRS.</source>
  <translation>Reine Stellen der Klassen oder Probeflächen mit gemessenen Anteilen, in beliebigem KBS.</translation></message>
<message><source>Purer pixels are replaced by mixtures; 0.8 gives a scene without pure pixels.</source>
  <translation>Reinere Pixel werden durch Mischungen ersetzt; 0.8 ergibt eine Szene ohne reine Pixel.</translation></message>
<message><source>Purity of the training spectra</source>
  <translation>Reinheit der Trainingsspektren</translation></message>
<message><source>Python ended with exit code {code} when it loaded the new packages: {reason}</source>
  <translation>Python endete beim Laden der neuen Pakete mit dem Code {code}: {reason}</translation></message>
<message><source>QGIS's own Python</source>
  <translation>das eigene Python von QGIS</translation></message>
<message><source>Quality</source>
  <translation>Qualität</translation></message>
<message><source>RMS angle of the fractions</source>
  <translation>RMS-Winkel der Anteile</translation></message>
<message><source>RMS spectral angle of the endmembers</source>
  <translation>RMS-Spektralwinkel der Endmember</translation></message>
<message><source>RMSE against the layer</source>
  <translation>RMSE gegenüber dem Layer</translation></message>
<message><source>RMSE of the fractions</source>
  <translation>RMSE der Anteile</translation></message>
<message><source>RMSE of the mean</source>
  <translation>RMSE des Mittelwerts</translation></message>
<message><source>RMSE on spectra or plots that were held out: {overall:.3f} ({each}).</source>
  <translation>RMSE auf zurückgehaltenen Spektren oder Probeflächen: {overall:.3f} ({each}).</translation></message>
<message><source>RMSE on what was held out</source>
  <translation>RMSE auf dem Zurückgehaltenen</translation></message>
<message><source>RX: about 1 for a usual pixel, and far higher for a strange one.</source>
  <translation>RX: etwa 1 für ein gewöhnliches Pixel und weit höher für ein seltsames.</translation></message>
<message><source>Random pixels</source>
  <translation>Zufällige Pixel</translation></message>
<message><source>Random seed</source>
  <translation>Zufallsstartwert</translation></message>
<message><source>Ranges in nanometres, as 1340-1460,1790-1960.</source>
  <translation>Bereiche in Nanometern, etwa 1340-1460,1790-1960.</translation></message>
<message><source>Ranking</source>
  <translation>Rangliste</translation></message>
<message><source>Read as {kind}: {width} × {height} pixels, {bands} bands.</source>
  <translation>Gelesen als {kind}: {width} × {height} Pixel, {bands} Kanäle.</translation></message>
<message><source>Read only the sheet "{first}", not {others}; for another, give it as a layer.</source>
  <translation>Nur das Blatt „{first}“ wurde gelesen, nicht {others}; geben Sie ein anderes als Layer an.</translation></message>
<message><source>Read the MATLAB variable "{name}".</source>
  <translation>Die MATLAB-Variable „{name}“ wurde gelesen.</translation></message>
<message><source>Read the fields of the spectra from "{name}".</source>
  <translation>Felder der Spektren aus „{name}“ gelesen.</translation></message>
<message><source>Reads spectra from tables, ENVI and EnMAP-Box libraries, ECOSTRESS, USGS and field spectrometer files. Use it to pick some by name, to join a folder of files, or to change the format. Other algorithms read these files directly too.</source>
  <translation>Liest Spektren aus Tabellen, ENVI- und EnMAP-Box-Bibliotheken sowie ECOSTRESS-, USGS- und Feldspektrometerdateien. Damit wählen Sie Spektren nach Namen, fassen einen Ordner zusammen oder ändern das Format. Andere Algorithmen lesen diese Dateien auch direkt.</translation></message>
<message><source>Ready to run</source>
  <translation>Einsatzbereit</translation></message>
<message><source>Ready-made models</source>
  <translation>Fertige Modelle</translation></message>
<message><source>Recolour</source>
  <translation>Umfärben</translation></message>
<message><source>Reconstructing by the model of {algorithm}, with BRIGHTNESS={mode}.</source>
  <translation>Rekonstruktion nach dem Modell von {algorithm}, mit BRIGHTNESS={mode}.</translation></message>
<message><source>Reconstruction error</source>
  <translation>Rekonstruktionsfehler</translation></message>
<message><source>Redo</source>
  <translation>Wiederholen</translation></message>
<message><source>Reference endmembers</source>
  <translation>Referenz-Endmember</translation></message>
<message><source>Reference fractions</source>
  <translation>Referenzanteile</translation></message>
<message><source>Reference materials without a partner</source>
  <translation>Referenzmaterialien ohne Partner</translation></message>
<message><source>Reference points or polygons</source>
  <translation>Referenzpunkte oder -polygone</translation></message>
<message><source>Refit the surviving pixels</source>
  <translation>Verbliebene Pixel neu anpassen</translation></message>
<message><source>Reflectance</source>
  <translation>Reflektanz</translation></message>
<message><source>Reflectance with noise.</source>
  <translation>Reflektanz mit Rauschen.</translation></message>
<message><source>Reflectance, with band metadata.</source>
  <translation>Reflektanz, mit Kanalmetadaten.</translation></message>
<message><source>Region-adaptive unmixing (RASU)</source>
  <translation>Regionsadaptive Entmischung (RASU)</translation></message>
<message><source>Regions</source>
  <translation>Regionen</translation></message>
<message><source>Remove the continuum</source>
  <translation>Kontinuum entfernen</translation></message>
<message><source>Rename</source>
  <translation>Umbenennen</translation></message>
<message><source>Rename or merge materials</source>
  <translation>Materialien umbenennen oder zusammenfassen</translation></message>
<message><source>Renamed fields that clash or are too long: {names}.</source>
  <translation>Felder umbenannt, die kollidieren oder zu lang sind: {names}.</translation></message>
<message><source>Replace</source>
  <translation>Ersetzen</translation></message>
<message><source>Report</source>
  <translation>Bericht</translation></message>
<message><source>Resampled the image to the {count} bands of the model.</source>
  <translation>Das Bild wurde auf die {count} Kanäle des Modells umgerechnet.</translation></message>
<message><source>Resampled the spectra from {own} to {count} bands.</source>
  <translation>Spektren von {own} auf {count} Kanäle umgerechnet.</translation></message>
<message><source>Residual</source>
  <translation>Residuum</translation></message>
<message><source>Restarts</source>
  <translation>Neustarts</translation></message>
<message><source>Result</source>
  <translation>Ergebnis</translation></message>
<message><source>Ridge (λ)</source>
  <translation>Ridge (λ)</translation></message>
<message><source>Row and column of each endmember</source>
  <translation>Zeile und Spalte jedes Endmembers</translation></message>
<message><source>Rows</source>
  <translation>Zeilen</translation></message>
<message><source>Run Check the setup (checksetup) with INSTALL=true, or type this in {place}, then restart QGIS: {command}</source>
  <translation>Führen Sie „Installation prüfen“ (checksetup) mit INSTALL=true aus, oder geben Sie dies in {place} ein und starten Sie QGIS neu: {command}</translation></message>
<message><source>SCALE must be above zero; leave it unset to have it found.</source>
  <translation>SCALE muss größer als null sein; lassen Sie es leer, damit es bestimmt wird.</translation></message>
<message><source>SCALE overrides the {scale:g} that the image declares.</source>
  <translation>SCALE ersetzt den Wert {scale:g}, den das Bild angibt.</translation></message>
<message><source>SCHEDULER needs the Python package distributed ({reason}); install it, or leave SCHEDULER unset.</source>
  <translation>SCHEDULER braucht das Python-Paket distributed ({reason}); installieren Sie es oder lassen Sie SCHEDULER leer.</translation></message>
<message><source>Save the spectra as a library</source>
  <translation>Spektren als Bibliothek speichern</translation></message>
<message><source>Saved "{path}".</source>
  <translation>„{path}“ wurde gespeichert.</translation></message>
<message><source>Saved model</source>
  <translation>Gespeichertes Modell</translation></message>
<message><source>Saves the collected spectra as a library.</source>
  <translation>Speichert die gesammelten Spektren als Bibliothek.</translation></message>
<message><source>Save…</source>
  <translation>Speichern…</translation></message>
<message><source>Scale: by their names and values, the bands are Landsat Collection 2, so its gain and offset were applied.</source>
  <translation>Skalierung: Nach Namen und Werten sind die Kanäle Landsat Collection 2, daher wurden deren Faktor und Offset angewandt.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, as given.</source>
  <translation>Skalierung: {scale:g} bedeutet Reflektanz 1, wie angegeben.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, from the metadata.</source>
  <translation>Skalierung: {scale:g} bedeutet Reflektanz 1, laut Metadaten.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, inferred from bright values near {level:.4g}; set SCALE if that is wrong.</source>
  <translation>Skalierung: {scale:g} bedeutet Reflektanz 1, abgeleitet aus hellen Werten um {level:.4g}; setzen Sie SCALE, falls das falsch ist.</translation></message>
<message><source>Scatter plot</source>
  <translation>Streudiagramm</translation></message>
<message><source>Score a result</source>
  <translation>Ergebnis bewerten</translation></message>
<message><source>Scores</source>
  <translation>Gütemaße</translation></message>
<message><source>Scores each pixel by how much it is like your spectra, and lists the best places. The other materials need not be known. Without spectra, it finds what is unlike the rest of the image.

It suits rare materials. For a common one, use Unmix or regression.</source>
  <translation>Bewertet jedes Pixel danach, wie sehr es Ihren Spektren gleicht, und listet die besten Stellen auf. Die anderen Materialien müssen nicht bekannt sein. Ohne Spektren findet es, was dem übrigen Bild nicht gleicht.

Es eignet sich für seltene Materialien. Für ein häufiges nutzen Sie Entmischen oder regression.</translation></message>
<message><source>Screen out artefacts</source>
  <translation>Artefakte aussondern</translation></message>
<message><source>Screens this image anew, if the model's own image was screened.</source>
  <translation>Prüft dieses Bild neu auf Artefakte, wenn das Bild des Modells geprüft wurde.</translation></message>
<message><source>Segmentation</source>
  <translation>Segmentierung</translation></message>
<message><source>Segments</source>
  <translation>Segmente</translation></message>
<message><source>Select a material in the table first.</source>
  <translation>Wählen Sie zuerst ein Material in der Tabelle.</translation></message>
<message><source>Select two or more materials first, with Ctrl held down.</source>
  <translation>Wählen Sie zuerst bei gedrückter Strg-Taste zwei oder mehr Materialien.</translation></message>
<message><source>Semi-non-negative rule</source>
  <translation>Halb-nichtnegative Regel</translation></message>
<message><source>Set CLASS_FIELD for pure places, or FRACTION_FIELDS for measured plots; the layer has: {fields}.</source>
  <translation>Setzen Sie CLASS_FIELD für reine Stellen oder FRACTION_FIELDS für gemessene Probeflächen; der Layer hat: {fields}.</translation></message>
<message><source>Set FRACTION_BANDS to a band number, or to one of: {names}.</source>
  <translation>Setzen Sie FRACTION_BANDS auf eine Kanalnummer oder auf eines von: {names}.</translation></message>
<message><source>Setting</source>
  <translation>Einstellung</translation></message>
<message><source>Settings</source>
  <translation>Einstellungen</translation></message>
<message><source>Several variables of the MATLAB file "{path}" may hold {kind}: {names}. Name one behind the path, as in {example}.</source>
  <translation>Mehrere Variablen der MATLAB-Datei „{path}“ können {kind} enthalten: {names}. Nennen Sie eine hinter dem Pfad, wie in {example}.</translation></message>
<message><source>Shade</source>
  <translation>Schatten</translation></message>
<message><source>Shade is not counted.</source>
  <translation>Schatten wird nicht mitgezählt.</translation></message>
<message><source>Share</source>
  <translation>Anteil</translation></message>
<message><source>Share of pixels unlike the training</source>
  <translation>Anteil der Pixel, die dem Training nicht gleichen</translation></message>
<message><source>Share of pixels with a mineral</source>
  <translation>Anteil der Pixel mit einem Mineral</translation></message>
<message><source>Share of pixels without a model</source>
  <translation>Anteil der Pixel ohne Modell</translation></message>
<message><source>Share of the continuum</source>
  <translation>Anteil am Kontinuum</translation></message>
<message><source>Share of the valid area (%)</source>
  <translation>Anteil an der gültigen Fläche (%)</translation></message>
<message><source>Shares of the signal</source>
  <translation>Anteile am Signal</translation></message>
<message><source>Show the materials</source>
  <translation>Materialien zeigen</translation></message>
<message><source>Show what is unexplained</source>
  <translation>Unerklärtes zeigen</translation></message>
<message><source>Shows the regression on your answers so far.</source>
  <translation>Zeigt die Regression aus Ihren bisherigen Antworten.</translation></message>
<message><source>Shrinkage</source>
  <translation>Schrumpfung</translation></message>
<message><source>Side of a square or a field, in pixels.</source>
  <translation>Seite eines Quadrats oder Feldes, in Pixeln.</translation></message>
<message><source>Side of the mean filter, in pixels.</source>
  <translation>Seite des Mittelwertfilters, in Pixeln.</translation></message>
<message><source>Signal dimensions (HySime)</source>
  <translation>Signaldimensionen (HySime)</translation></message>
<message><source>Signal-to-noise ratio</source>
  <translation>Signal-Rausch-Verhältnis</translation></message>
<message><source>Signal-to-noise ratio (dB)</source>
  <translation>Signal-Rausch-Verhältnis (dB)</translation></message>
<message><source>Signal-to-noise ratios</source>
  <translation>Signal-Rausch-Verhältnisse</translation></message>
<message><source>Simulate a scene</source>
  <translation>Szene simulieren</translation></message>
<message><source>Simulated cube</source>
  <translation>Simulierter Würfel</translation></message>
<message><source>Simulates a scene without pure pixels, and scores four methods against its truth.</source>
  <translation>Simuliert eine Szene ohne reine Pixel und bewertet vier Methoden an ihrer Wahrheit.</translation></message>
<message><source>Skip</source>
  <translation>Überspringen</translation></message>
<message><source>Skipped a file: {reason}</source>
  <translation>Datei übersprungen: {reason}</translation></message>
<message><source>Skipped {count} files in all.</source>
  <translation>Insgesamt {count} Dateien übersprungen.</translation></message>
<message><source>Skipped {name}: {reason}</source>
  <translation>{name} übersprungen: {reason}</translation></message>
<message><source>Smoothness</source>
  <translation>Glätte</translation></message>
<message><source>Smooths edges</source>
  <translation>Glättet Kanten</translation></message>
<message><source>Solve only for the fractions.</source>
  <translation>Nur die Anteile bestimmen.</translation></message>
<message><source>Solved to the end</source>
  <translation>Bis zum Ende gelöst</translation></message>
<message><source>Solver</source>
  <translation>Löser</translation></message>
<message><source>Some files hold several spectra without names. Each is a material of its own; delete any column of counts or deviations, or set CLASS_FIELD=file to sum them.</source>
  <translation>Einige Dateien enthalten mehrere Spektren ohne Namen. Jedes ist ein eigenes Material; löschen Sie Spalten mit Rohwerten oder Abweichungen, oder setzen Sie CLASS_FIELD=file, um sie zu summieren.</translation></message>
<message><source>Some flags are not applied: {reason}</source>
  <translation>Einige Masken werden nicht angewandt: {reason}</translation></message>
<message><source>Some of green, dry, soil, built, water and snow, with commas between them. By default, all. Leaving out a class that is surely absent makes the others more accurate.</source>
  <translation>Einige von green, dry, soil, built, water und snow, mit Kommas dazwischen. Standardmäßig alle. Eine sicher fehlende Klasse wegzulassen macht die anderen genauer.</translation></message>
<message><source>Some spectra are almost zero beside the others; check that all have one scale.</source>
  <translation>Einige Spektren sind neben den anderen fast null; prüfen Sie, dass alle dieselbe Skalierung haben.</translation></message>
<message><source>Sparse graph-regularised NMF</source>
  <translation>Sparse graphregularisierte NMF</translation></message>
<message><source>Sparsity (λ)</source>
  <translation>Sparsität (λ)</translation></message>
<message><source>Sparsity rule</source>
  <translation>Sparsitätsregel</translation></message>
<message><source>Sparsity {sparsity:.3g}, smoothness {smoothness:.3g}, anchor {anchor:.3g}, volume {volume:.3g}.</source>
  <translation>Dünnbesetztheit {sparsity:.3g}, Glattheit {smoothness:.3g}, Anker {anchor:.3g}, Volumen {volume:.3g}.</translation></message>
<message><source>Spatially smooth unmixing (distributed LMS)</source>
  <translation>Räumlich glatte Entmischung (verteiltes LMS)</translation></message>
<message><source>Spectra</source>
  <translation>Spektren</translation></message>
<message><source>Spectra of the classes: a table layer, or the path of a library file.</source>
  <translation>Spektren der Klassen: ein Tabellenlayer oder der Pfad einer Bibliotheksdatei.</translation></message>
<message><source>Spectra of the same name ({names}) differ more than those of the same "{field}", so that is their class; CLASS_FIELD=name sums them by name.</source>
  <translation>Spektren gleichen Namens ({names}) unterscheiden sich stärker als solche mit gleichem „{field}“, daher ist das ihre Klasse; CLASS_FIELD=name summiert sie nach Namen.</translation></message>
<message><source>Spectra of the same name ({names}) in different files or subfolders are one class; CLASS_FIELD={field} sums them by where they lie.</source>
  <translation>Spektren gleichen Namens ({names}) in verschiedenen Dateien oder Unterordnern sind eine Klasse; CLASS_FIELD={field} summiert sie nach ihrem Ort.</translation></message>
<message><source>Spectra that you already have. They stay as they are and count towards the number of materials, and the rest are found.</source>
  <translation>Spektren, die Sie schon haben. Sie bleiben unverändert und zählen zur Anzahl der Materialien; die übrigen werden gesucht.</translation></message>
<message><source>Spectra to keep</source>
  <translation>Zu behaltende Spektren</translation></message>
<message><source>Spectra to mix. By default, modelled vegetation, soil, water and minerals.</source>
  <translation>Zu mischende Spektren. Standard: modellierte Vegetation, Boden, Wasser und Minerale.</translation></message>
<message><source>Spectra to start from. By default they are found in the image.</source>
  <translation>Startspektren. Standardmäßig werden sie im Bild gefunden.</translation></message>
<message><source>Spectra with known names.</source>
  <translation>Spektren mit bekannten Namen.</translation></message>
<message><source>Spectra: {count}, on {bands} bands.</source>
  <translation>Spektren: {count}, auf {bands} Kanälen.</translation></message>
<message><source>Spectral angle</source>
  <translation>Spektralwinkel</translation></message>
<message><source>Spectral angle (°)</source>
  <translation>Spektraler Winkel (°)</translation></message>
<message><source>Spectrum</source>
  <translation>Spektrum</translation></message>
<message><source>Speed of matrix products</source>
  <translation>Geschwindigkeit der Matrixprodukte</translation></message>
<message><source>Squares</source>
  <translation>Quadrate</translation></message>
<message><source>Standard deviation of the noise</source>
  <translation>Standardabweichung des Rauschens</translation></message>
<message><source>Start</source>
  <translation>Start</translation></message>
<message><source>Start here</source>
  <translation>Hier beginnen</translation></message>
<message><source>Start here. Finds the pure materials in an image (its endmembers) and maps how much of each pixel each one covers. Only the image is needed.

It suggests up to ten, the largest first. If two maps show the same material, merge them; the report says which are alike. If the residual shows patches, a material is missing: raise the number of materials.</source>
  <translation>Beginnen Sie hier. Findet die reinen Materialien eines Bildes (seine Endmember) und kartiert, wie viel jedes Pixels jedes davon bedeckt. Nur das Bild wird benötigt.

Es schlägt bis zu zehn vor, das größte zuerst. Zeigen zwei Karten dasselbe Material, führen Sie sie zusammen; der Bericht nennt die ähnlichen. Zeigt das Residuum Flecken, fehlt ein Material: Erhöhen Sie die Zahl der Materialien.</translation></message>
<message><source>Starting endmembers</source>
  <translation>Start-Endmember</translation></message>
<message><source>Starting interaction</source>
  <translation>Anfängliche Wechselwirkung</translation></message>
<message><source>Step size (μ)</source>
  <translation>Schrittweite (μ)</translation></message>
<message><source>Stopped after {count} iterations without converging; raise MAX_ITERATIONS.</source>
  <translation>Nach {count} Iterationen ohne Konvergenz beendet; erhöhen Sie MAX_ITERATIONS.</translation></message>
<message><source>Stopped after {count} iterations, as the published rule does.</source>
  <translation>Nach {count} Iterationen beendet, wie es die veröffentlichte Regel tut.</translation></message>
<message><source>Suggest places to label</source>
  <translation>Orte zum Zuordnen vorschlagen</translation></message>
<message><source>Suggested number of materials</source>
  <translation>Vorgeschlagene Zahl der Materialien</translation></message>
<message><source>Suggested number of materials: {count}.</source>
  <translation>Vorgeschlagene Zahl der Materialien: {count}.</translation></message>
<message><source>Sum-to-one weight (δ)</source>
  <translation>Gewicht der Summe eins (δ)</translation></message>
<message><source>Summed {count} spectra into {classes} classes.</source>
  <translation>{count} Spektren zu {classes} Klassen addiert.</translation></message>
<message><source>Summing to one</source>
  <translation>Summe eins</translation></message>
<message><source>Take all as pure</source>
  <translation>Alle als rein nehmen</translation></message>
<message><source>Taken off the stored values before they are divided by the scale, such as 1000 for Sentinel-2 since 2022. By default it comes from the metadata.</source>
  <translation>Wird von den gespeicherten Werten abgezogen, bevor sie durch die Skalierung geteilt werden, etwa 1000 für Sentinel-2 seit 2022. Standardmäßig kommt er aus den Metadaten.</translation></message>
<message><source>Takes the most extreme pixels as endmembers. It is the usual baseline, and works where every material has a pure pixel. It chases outliers and dark noise, so Unmix is better on most real images.</source>
  <translation>Nimmt die extremsten Pixel als Endmember. Das übliche Vergleichsverfahren; es funktioniert, wo jedes Material ein reines Pixel hat. Es folgt Ausreißern und dunklem Rauschen, daher ist „Entmischen“ bei den meisten echten Bildern besser.</translation></message>
<message><source>Takes the spectra under features that mark pure materials. Give the result to Fractions of known materials, or keep each feature's spectrum for MESMA.</source>
  <translation>Nimmt die Spektren unter Objekten, die reine Materialien markieren. Geben Sie das Ergebnis an „Anteile bekannter Materialien“, oder behalten Sie das Spektrum jedes Objekts für MESMA.</translation></message>
<message><source>That Python is not ready, so the setting stays as it was.</source>
  <translation>Dieses Python ist nicht bereit, daher bleibt die Einstellung, wie sie war.</translation></message>
<message><source>That failed; the Python log has the cause.</source>
  <translation>Das schlug fehl; das Python-Protokoll nennt die Ursache.</translation></message>
<message><source>That is in the worker's Python, "{python}". Mend it, or set PYTHON=own in Check the setup (checksetup) to go back to QGIS's. {another}</source>
  <translation>Das betrifft das Python des Arbeitsprozesses, „{python}“. Reparieren Sie es, oder setzen Sie PYTHON=own in Installation prüfen (checksetup), um zu dem von QGIS zurückzukehren. {another}</translation></message>
<message><source>That is usual; no material seems to be missing.</source>
  <translation>Das ist üblich; es scheint kein Material zu fehlen.</translation></message>
<message><source>The 4 adjacent pixels, or all 8.</source>
  <translation>Die 4 angrenzenden Pixel oder alle 8.</translation></message>
<message><source>The Dask cluster failed ({reason}); check its logs and run again.</source>
  <translation>Der Dask-Cluster ist ausgefallen ({reason}); prüfen Sie seine Protokolle und starten Sie erneut.</translation></message>
<message><source>The Dask scheduler at {address} has no workers; start some.</source>
  <translation>Der Dask-Scheduler unter {address} hat keine Worker; starten Sie welche.</translation></message>
<message><source>The GeoPackage "{path}" holds other layers, which would be lost: {layers}. Choose a file of its own for this output.</source>
  <translation>Das GeoPackage „{path}“ enthält andere Layer, die verloren gingen: {layers}. Wählen Sie für diese Ausgabe eine eigene Datei.</translation></message>
<message><source>The Hapke model needs true reflectance from 0 to {highest:.2f}, but the image or the spectra reach from {low:.3g} to {high:.3g}; check SCALE, and give no radiance.</source>
  <translation>Das Hapke-Modell braucht echte Reflektanz von 0 bis {highest:.2f}, aber Bild oder Spektren reichen von {low:.3g} bis {high:.3g}; prüfen Sie SCALE und geben Sie keine Strahldichte an.</translation></message>
<message><source>The answer could not be saved; check that its file can be written.</source>
  <translation>Die Antwort konnte nicht gespeichert werden; prüfen Sie, ob ihre Datei beschreibbar ist.</translation></message>
<message><source>The areas are estimated from a sample until you apply the edits.</source>
  <translation>Die Flächen sind aus einer Stichprobe geschätzt, bis Sie die Änderungen anwenden.</translation></message>
<message><source>The bands are taken as {bands}.</source>
  <translation>Die Kanäle gelten als {bands}.</translation></message>
<message><source>The bands {names} are not in the order of their wavelengths, but were matched by order; check that, or set WAVELENGTHS.</source>
  <translation>Die Kanäle {names} stehen nicht in der Reihenfolge ihrer Wellenlängen, wurden aber der Reihe nach zugeordnet; prüfen Sie das oder setzen Sie WAVELENGTHS.</translation></message>
<message><source>The best choice for the cover of your own classes, such as roofs, trees and soil. Give one of: a library with classes; points or polygons that mark pure places; plots with measured fractions; or a model saved earlier.

Several spectra for each class, as varied as the class is, give the best maps.</source>
  <translation>Die beste Wahl für die Bedeckung eigener Klassen wie Dächer, Bäume und Boden. Geben Sie eines an: eine Bibliothek mit Klassen; Punkte oder Polygone an reinen Stellen; Probeflächen mit gemessenen Anteilen; oder ein früher gespeichertes Modell.

Mehrere Spektren je Klasse, so vielfältig wie die Klasse selbst, ergeben die besten Karten.</translation></message>
<message><source>The best match is doubtful: {reason}.</source>
  <translation>Der beste Treffer ist zweifelhaft: {reason}.</translation></message>
<message><source>The best match, its group and the runners-up.</source>
  <translation>Der beste Treffer, seine Gruppe und die nächstbesten.</translation></message>
<message><source>The best of these runs is kept.</source>
  <translation>Der beste dieser Läufe wird behalten.</translation></message>
<message><source>The bilinear model takes 2 to {most} endmembers, not {count}; change their number or use a linear method.</source>
  <translation>Das bilineare Modell nimmt 2 bis {most} Endmember, nicht {count}; ändern Sie die Zahl oder verwenden Sie eine lineare Methode.</translation></message>
<message><source>The cloud flags of this {kind} product are not applied; Import a sensor product (importscene) applies them.</source>
  <translation>Die Wolkenmasken dieses {kind}-Produkts werden nicht angewandt; „Sensorprodukt importieren“ (importscene) wendet sie an.</translation></message>
<message><source>The cosine of the spectral angle: 1 is the same shape.</source>
  <translation>Der Kosinus des Spektralwinkels: 1 ist dieselbe Form.</translation></message>
<message><source>The curve should level off.</source>
  <translation>Die Kurve sollte abflachen.</translation></message>
<message><source>The declared gain and offset would make the image black, so they are ignored.</source>
  <translation>Der angegebene Faktor und Offset würden das Bild schwarz machen, daher werden sie ignoriert.</translation></message>
<message><source>The declared offset makes {share:.0%} of the pixels clearly negative, as if it had been taken off already; if so, set OFFSET=0.</source>
  <translation>Der angegebene Offset macht {share:.0%} der Pixel deutlich negativ, als wäre er schon abgezogen; setzen Sie in diesem Fall OFFSET=0.</translation></message>
<message><source>The detections are made of this share of the pixels, so at most that share is false.</source>
  <translation>Die Funde bestehen aus diesem Anteil der Pixel, also ist höchstens dieser Anteil falsch.</translation></message>
<message><source>The endmembers are the pixels at row,column (from 0): {cells}.</source>
  <translation>Die Endmember sind die Pixel in Zeile,Spalte (ab 0): {cells}.</translation></message>
<message><source>The error of guessing the average everywhere; a map must beat it.</source>
  <translation>Der Fehler, wenn man überall den Mittelwert rät; eine Karte muss besser sein.</translation></message>
<message><source>The exact path takes at most {most} valid pixels; use PATH=lowrank, which takes any image.</source>
  <translation>Der exakte Weg nimmt höchstens {most} gültige Pixel; verwenden Sie PATH=lowrank, das jedes Bild nimmt.</translation></message>
<message><source>The field "{name}" holds no fractions; choose one with 0 to 1, or percent.</source>
  <translation>Das Feld „{name}“ enthält keine Anteile; wählen Sie eines mit 0 bis 1 oder Prozent.</translation></message>
<message><source>The field "{name}" is empty; fill it in, or choose another.</source>
  <translation>Das Feld „{name}“ ist leer; füllen Sie es aus oder wählen Sie ein anderes.</translation></message>
<message><source>The field that groups the spectra into classes. By default a field called class, or else repeated names.</source>
  <translation>Das Feld, das die Spektren in Klassen gruppiert. Standard: ein Feld namens class, sonst wiederholte Namen.</translation></message>
<message><source>The field that holds the classes. If it is left empty, a likely one is taken.</source>
  <translation>Das Feld mit den Klassen. Bleibt es leer, wird ein naheliegendes genommen.</translation></message>
<message><source>The fields with each class's measured fraction, from 0 to 1 or in percent.</source>
  <translation>Die Felder mit dem gemessenen Anteil jeder Klasse, von 0 bis 1 oder in Prozent.</translation></message>
<message><source>The file that a method wrote as OUTPUT_MODEL.</source>
  <translation>Die Datei, die eine Methode als OUTPUT_MODEL geschrieben hat.</translation></message>
<message><source>The files behind "{path}" differ in scale or offset; convert each to reflectance before joining them, as with gdal_translate -unscale -ot Float32.</source>
  <translation>Die Dateien hinter „{path}“ unterscheiden sich in Skalierung oder Offset; wandeln Sie jede vor dem Verbinden in Reflektanz um, etwa mit gdal_translate -unscale -ot Float32.</translation></message>
<message><source>The files seem to differ in scale, so each keeps its own; check {names}.</source>
  <translation>Die Dateien scheinen verschieden skaliert zu sein, daher behält jede ihre Skalierung; prüfen Sie {names}.</translation></message>
<message><source>The first components show the materials; later ones fade into noise.</source>
  <translation>Die ersten Komponenten zeigen die Materialien; spätere gehen in Rauschen über.</translation></message>
<message><source>The first line of the header "{path}" must be the word ENVI; remove what stands before it, or add it.</source>
  <translation>Die erste Zeile des Headers „{path}“ muss das Wort ENVI sein; entfernen Sie, was davor steht, oder ergänzen Sie es.</translation></message>
<message><source>The fraction maps to score.</source>
  <translation>Die zu bewertenden Anteilskarten.</translation></message>
<message><source>The fraction of shade in each pixel.</source>
  <translation>Der Schattenanteil jedes Pixels.</translation></message>
<message><source>The fractions are further from the truth than its mean everywhere would be.</source>
  <translation>Die Anteile liegen weiter von der Wahrheit als überall deren Mittelwert.</translation></message>
<message><source>The fractions are those of classes, so class means are scored.</source>
  <translation>Die Anteile gelten für Klassen, daher werden Klassenmittel bewertet.</translation></message>
<message><source>The fractions of many plots sum to about {sum:.2f}, not to 1; give a field for every class, or only one field.</source>
  <translation>Die Anteile vieler Probeflächen ergeben etwa {sum:.2f} statt 1; geben Sie für jede Klasse ein Feld an, oder nur ein Feld.</translation></message>
<message><source>The group lasso keeps {alive} of {count} candidates.</source>
  <translation>Das Gruppen-Lasso behält {alive} von {count} Kandidaten.</translation></message>
<message><source>The header "{path}" gives no interleave, so bsq was assumed and the values may be scrambled; add a line such as interleave = bil.</source>
  <translation>Der Header „{path}“ nennt kein interleave, daher wurde bsq angenommen und die Werte sind womöglich durcheinander; ergänzen Sie eine Zeile wie interleave = bil.</translation></message>
<message><source>The header "{path}" has no valid "{key}"; repair it.</source>
  <translation>Der Header „{path}“ hat kein gültiges „{key}“; korrigieren Sie ihn.</translation></message>
<message><source>The header "{path}" lists {length} values of "{key}" for {count} bands, so they are ignored; give one for each band.</source>
  <translation>Der Header „{path}“ führt {length} Werte von „{key}“ für {count} Bänder auf, daher werden sie ignoriert; geben Sie einen je Band an.</translation></message>
<message><source>The header "{path}" starts with a byte-order mark (BOM), which GDAL cannot read; save it as UTF-8 without BOM.</source>
  <translation>Der Header „{path}“ beginnt mit einer Bytereihenfolge-Markierung (BOM), die GDAL nicht lesen kann; speichern Sie ihn als UTF-8 ohne BOM.</translation></message>
<message><source>The header has {names} names for {count} spectra, so they are numbered; give each one name, without a comma in it.</source>
  <translation>Der Header hat {names} Namen für {count} Spektren, daher werden sie nummeriert; geben Sie jedem einen Namen ohne Komma.</translation></message>
<message><source>The headings say percent, but no value is above 1, so that is ignored.</source>
  <translation>Die Überschriften sagen Prozent, aber kein Wert liegt über 1, daher wird das ignoriert.</translation></message>
<message><source>The heat kernel's width. By default, the mean squared distance of neighbours.</source>
  <translation>Breite des Wärmekerns. Standard: der mittlere quadrierte Abstand der Nachbarn.</translation></message>
<message><source>The image declares no offset, but its values and the fit of the spectra show that of {product}, so {settings} was applied; set OFFSET=0 if that is wrong.</source>
  <translation>Das Bild gibt keinen Offset an, doch seine Werte und die Anpassung der Spektren zeigen den von {product}, daher wurde {settings} angewandt; setzen Sie OFFSET=0, falls das falsch ist.</translation></message>
<message><source>The image declares no scale, so that of the model's image is used instead: {settings}.</source>
  <translation>Das Bild nennt keine Skala, daher gilt stattdessen die des Bildes, auf dem das Modell gelernt wurde: {settings}.</translation></message>
<message><source>The image gives several bands the same wavelength, so its wavelengths are ignored.</source>
  <translation>Das Bild gibt mehreren Kanälen dieselbe Wellenlänge, daher werden seine Wellenlängen ignoriert.</translation></message>
<message><source>The image has few pixels for its {bands} bands, so the signal-to-noise ratios are too high; use a larger image or fewer BANDS.</source>
  <translation>Das Bild hat für seine {bands} Kanäle wenige Pixel, daher sind die Signal-Rausch-Verhältnisse zu hoch; nehmen Sie ein größeres Bild oder weniger BANDS.</translation></message>
<message><source>The image has fewer pixels than its {bands} bands, so its background is poorly known; use a larger image, or METHOD=angle.</source>
  <translation>Das Bild hat weniger Pixel als seine {bands} Kanäle, daher ist sein Hintergrund schlecht bekannt; nutzen Sie ein größeres Bild oder METHOD=angle.</translation></message>
<message><source>The image has no valid pixel here.</source>
  <translation>Das Bild hat hier kein gültiges Pixel.</translation></message>
<message><source>The image has no valid pixel, as all are nodata, fill or outside the mask; check the file, its nodata value and MASK.</source>
  <translation>Das Bild hat kein gültiges Pixel, alle sind Leerwert, Füllwert oder außerhalb der Maske; prüfen Sie Datei, Leerwert und MASK.</translation></message>
<message><source>The image has no wavelengths, so no range can be left out.</source>
  <translation>Das Bild hat keine Wellenlängen, daher kann kein Bereich ausgelassen werden.</translation></message>
<message><source>The image has no wavelengths, so these colours are arbitrary.</source>
  <translation>Das Bild hat keine Wellenlängen, daher sind diese Farben willkürlich.</translation></message>
<message><source>The image has only {count} different pixels left to label.</source>
  <translation>Das Bild hat nur noch {count} verschiedene Pixel zum Zuordnen.</translation></message>
<message><source>The image has only {count} independent bands; lower N_COMPONENTS.</source>
  <translation>Das Bild hat nur {count} unabhängige Kanäle; senken Sie N_COMPONENTS.</translation></message>
<message><source>The image has only {found} different spectra, too few for {count} endmembers; lower N_ENDMEMBERS.</source>
  <translation>Das Bild hat nur {found} verschiedene Spektren, zu wenige für {count} Endmember; senken Sie N_ENDMEMBERS.</translation></message>
<message><source>The image has only {found} different spectra.</source>
  <translation>Das Bild hat nur {found} verschiedene Spektren.</translation></message>
<message><source>The image is not georeferenced, so a layer in a CRS cannot be placed on it.</source>
  <translation>Das Bild ist nicht georeferenziert, ein Layer mit KBS lässt sich daher nicht darauflegen.</translation></message>
<message><source>The image lacks {missing} of the {count} bands that the model was learnt on, or cannot use them: {bands}. Learn again on this image.</source>
  <translation>Von den {count} Kanälen, auf denen das Modell gelernt wurde, fehlen dem Bild {missing} oder sind unbrauchbar: {bands}. Lernen Sie auf diesem Bild neu.</translation></message>
<message><source>The image looks like radiance, in which the air's absorptions pass for minerals; get its level 2 product of surface reflectance.</source>
  <translation>Das Bild sieht nach Strahldichte aus, in der Absorptionen der Luft als Minerale gelten; holen Sie sein Level-2-Produkt der Bodenreflektanz.</translation></message>
<message><source>The image of this result was not found; choose it above.</source>
  <translation>Das Bild dieses Ergebnisses wurde nicht gefunden; wählen Sie es oben.</translation></message>
<message><source>The image's bands lie further apart than the model's, so narrow absorptions are lost; a fit on this image is safer.</source>
  <translation>Die Kanäle des Bildes liegen weiter auseinander als die des Modells, daher gehen schmale Absorptionen verloren; auf diesem Bild zu lernen ist sicherer.</translation></message>
<message><source>The kinds in brackets are guesses from the spectra.</source>
  <translation>Die Arten in Klammern sind Vermutungen nach den Spektren.</translation></message>
<message><source>The lasso holds no pixel; draw it around some dots.</source>
  <translation>Das Lasso enthält kein Pixel; ziehen Sie es um einige Punkte.</translation></message>
<message><source>The latitudes and longitudes in "{path}" are damaged.</source>
  <translation>Die Breiten und Längen in „{path}“ sind beschädigt.</translation></message>
<message><source>The layer "{name}" is not a raster file; export it as a GeoTIFF.</source>
  <translation>Der Layer „{name}“ ist keine Rasterdatei; exportieren Sie ihn als GeoTIFF.</translation></message>
<message><source>The layer cannot be placed on the image; check the CRS of both.</source>
  <translation>Der Layer lässt sich nicht auf das Bild legen; prüfen Sie beide KBS.</translation></message>
<message><source>The layer could not be copied ({reason}).</source>
  <translation>Der Layer ließ sich nicht kopieren ({reason}).</translation></message>
<message><source>The layer has no features; check its filter and selection.</source>
  <translation>Der Layer hat keine Objekte; prüfen Sie Filter und Auswahl.</translation></message>
<message><source>The layer has no field "{name}"; choose one of: {fields}.</source>
  <translation>Der Layer hat kein Feld „{name}“; wählen Sie eines von: {fields}.</translation></message>
<message><source>The layer has no geometry. If it is a table with coordinates, make points of it first, with Create points layer from table.</source>
  <translation>Der Layer hat keine Geometrie. Wenn er eine Tabelle mit Koordinaten ist, machen Sie zuerst Punkte daraus, mit Punktlayer aus Tabelle erzeugen.</translation></message>
<message><source>The layer's geometries cannot be drawn; repair them.</source>
  <translation>Die Geometrien des Layers lassen sich nicht zeichnen; reparieren Sie sie.</translation></message>
<message><source>The least score of a detection, in place of the false-alarm rate.</source>
  <translation>Der geringste Wert eines Funds, anstelle der Falschalarmrate.</translation></message>
<message><source>The length of the nonlinear term in each pixel.</source>
  <translation>Die Länge des nichtlinearen Terms in jedem Pixel.</translation></message>
<message><source>The length of the whole interaction term in each pixel.</source>
  <translation>Die Länge des gesamten Wechselwirkungsterms in jedem Pixel.</translation></message>
<message><source>The library has more than {most} spectra; filter it with importlibrary.</source>
  <translation>Die Bibliothek hat mehr als {most} Spektren; filtern Sie sie mit importlibrary.</translation></message>
<message><source>The library has {count:,} spectra, and at most {most:,} can be tried; prune it with MAX_PER_CLASS, or import a part of it.</source>
  <translation>Die Bibliothek hat {count:,} Spektren, und höchstens {most:,} können probiert werden; kürzen Sie sie mit MAX_PER_CLASS oder importieren Sie einen Teil.</translation></message>
<message><source>The library is calibrated unlike the image; multiplied most of its bands by {low:.2f} to {high:.2f}.</source>
  <translation>Die Bibliothek ist anders kalibriert als das Bild; die meisten ihrer Kanäle wurden mit {low:.2f} bis {high:.2f} multipliziert.</translation></message>
<message><source>The machine ran out of memory; close other programs and run again.</source>
  <translation>Der Arbeitsspeicher ist erschöpft; schließen Sie andere Programme und starten Sie erneut.</translation></message>
<message><source>The main map of the model's method: fractions, labels, scores or components.</source>
  <translation>Die Hauptkarte der Methode des Modells: Anteile, Klassen, Bewertungen oder Komponenten.</translation></message>
<message><source>The map has no CRS, so the hectares stay empty.</source>
  <translation>Die Karte hat kein KBS, daher bleiben die Hektar leer.</translation></message>
<message><source>The material with the largest fraction in each pixel, with a legend.</source>
  <translation>Das Material mit dem größten Anteil in jedem Pixel, mit Legende.</translation></message>
<message><source>The matrix was turned, so that it has the image's number of bands.</source>
  <translation>Die Matrix wurde gedreht, damit sie die Bandzahl des Bildes hat.</translation></message>
<message><source>The mean of each mineral's pixels in a sample of the image, and its model in black, scaled to the same depth. Trust it where the dips lie at the same wavelengths.</source>
  <translation>Das Mittel der Pixel jedes Minerals in einer Stichprobe des Bildes, und in Schwarz sein Modell, auf dieselbe Tiefe skaliert. Vertrauen Sie ihm, wo die Senken bei denselben Wellenlängen liegen.</translation></message>
<message><source>The mean or median of each class's pixels, or one spectrum for each feature.</source>
  <translation>Mittel oder Median der Pixel jeder Klasse, oder ein Spektrum je Objekt.</translation></message>
<message><source>The mineral that dominates the absorptions. It is no amount.</source>
  <translation>Das Mineral, das die Absorptionen beherrscht. Es ist keine Menge.</translation></message>
<message><source>The mode that the fractions were made with; auto reads their metadata.</source>
  <translation>Der Modus, mit dem die Anteile entstanden; auto liest ihre Metadaten.</translation></message>
<message><source>The model was fitted with {settings}; set that too if this image is stored in the same way.</source>
  <translation>Das Modell wurde mit {settings} gelernt; setzen Sie das auch hier, wenn dieses Bild ebenso gespeichert ist.</translation></message>
<message><source>The model was learnt on {learnt} bands and the image has {count}; {remedy}.</source>
  <translation>Das Modell wurde auf {learnt} Kanälen gelernt, das Bild hat {count}; {remedy}.</translation></message>
<message><source>The most spectra to map.</source>
  <translation>Höchstzahl der zu kartierenden Spektren.</translation></message>
<message><source>The names in "{name}" look garbled; save it as UTF-8, or give it as a layer with the right encoding.</source>
  <translation>Die Namen in „{name}“ wirken verstümmelt; speichern Sie die Datei als UTF-8 oder geben Sie sie als Layer mit der richtigen Kodierung an.</translation></message>
<message><source>The new names</source>
  <translation>Die neuen Namen</translation></message>
<message><source>The new points, with an empty field class. Rank 1 is the most useful.</source>
  <translation>Die neuen Punkte mit leerem Feld class. Rang 1 ist der nützlichste.</translation></message>
<message><source>The new result is temporary, and is lost when QGIS ends.</source>
  <translation>Das neue Ergebnis ist temporär und geht verloren, wenn QGIS endet.</translation></message>
<message><source>The nonlinear term itself, as a cube of the used bands.</source>
  <translation>Der nichtlineare Term selbst, als Würfel der verwendeten Kanäle.</translation></message>
<message><source>The others are nodata or masked.</source>
  <translation>Die übrigen sind Leerwerte oder maskiert.</translation></message>
<message><source>The others show no clear absorption.</source>
  <translation>Die anderen zeigen keine klare Absorption.</translation></message>
<message><source>The output "{output}" would replace "{path}", which is also an input or part of one; choose another name.</source>
  <translation>Die Ausgabe „{output}“ würde „{path}“ ersetzen, das auch eine Eingabe oder Teil einer Eingabe ist; wählen Sie einen anderen Namen.</translation></message>
<message><source>The output "{output}" would replace the header "{path}", which belongs to another file; choose another name.</source>
  <translation>Die Ausgabe „{output}“ würde den Header „{path}“ ersetzen, der zu einer anderen Datei gehört; wählen Sie einen anderen Namen.</translation></message>
<message><source>The pages of "{path}" differ in size, so they are no bands.</source>
  <translation>Die Seiten von „{path}“ sind verschieden groß und daher keine Bänder.</translation></message>
<message><source>The path of a Python that has the packages, or of its conda environment. If it passes the check, all later runs use it. The word own goes back to QGIS's.</source>
  <translation>Der Pfad eines Python mit den Paketen oder seiner Conda-Umgebung. Besteht es die Prüfung, verwenden es alle späteren Läufe. Das Wort own kehrt zu dem von QGIS zurück.</translation></message>
<message><source>The point of "{name}" was moved or added, but lies on no valid pixel of the image; move it onto one, or delete it.</source>
  <translation>Der Punkt von „{name}“ wurde verschoben oder hinzugefügt, liegt aber auf keinem gültigen Pixel des Bildes; verschieben Sie ihn auf eines oder löschen Sie ihn.</translation></message>
<message><source>The points of {names} were moved or added, so each takes the spectrum of the pixel under it.</source>
  <translation>Die Punkte von {names} wurden verschoben oder hinzugefügt, daher erhält jeder das Spektrum des Pixels darunter.</translation></message>
<message><source>The points of {names} were moved or added, which this algorithm ignores. Unmix reads their spectra from the image; give it the layer as ENDMEMBERS.</source>
  <translation>Die Punkte von {names} wurden verschoben oder hinzugefügt, was dieser Algorithmus nicht beachtet. Entmischen liest ihre Spektren aus dem Bild; geben Sie ihm den Layer als ENDMEMBERS.</translation></message>
<message><source>The product flags every pixel as cloud or bad; set USE_FLAGS=false to keep them.</source>
  <translation>Das Produkt kennzeichnet jedes Pixel als Wolke oder schlecht; setzen Sie USE_FLAGS=false, um sie zu behalten.</translation></message>
<message><source>The product has no map grid, so the cube is not georeferenced.</source>
  <translation>Das Produkt hat kein Kartengitter, der Würfel ist daher nicht georeferenziert.</translation></message>
<message><source>The product lacks the files of {bands}.</source>
  <translation>Dem Produkt fehlen die Dateien von {bands}.</translation></message>
<message><source>The project has no fractions; run Unmix first.</source>
  <translation>Das Projekt enthält keine Anteile; führen Sie zuerst Entmischen aus.</translation></message>
<message><source>The pure materials (endmembers). Gaps are bands that were not used.</source>
  <translation>Die reinen Materialien (Endmember). Lücken sind nicht verwendete Kanäle.</translation></message>
<message><source>The rank of the low-rank path. By default 16, or 64 for the separable kernel.</source>
  <translation>Rang der Niedrigrang-Näherung. Standard: 16, beim separablen Kern 64.</translation></message>
<message><source>The rasters have no valid pixel in common; check their nodata.</source>
  <translation>Die Raster haben kein gültiges Pixel gemeinsam; prüfen Sie ihre Leerwerte.</translation></message>
<message><source>The reference fractions are taken as percent.</source>
  <translation>Die Referenzanteile werden als Prozent gelesen.</translation></message>
<message><source>The reference has {count} classes; give one with 1 to {most}.</source>
  <translation>Die Referenz hat {count} Klassen; geben Sie eine mit 1 bis {most} an.</translation></message>
<message><source>The result misses them.</source>
  <translation>Sie fehlen im Ergebnis.</translation></message>
<message><source>The result to rename.</source>
  <translation>Das Ergebnis, das umbenannt wird.</translation></message>
<message><source>The result's mask was not found, so edits cover the whole image.</source>
  <translation>Die Maske des Ergebnisses wurde nicht gefunden, daher gelten Änderungen für das ganze Bild.</translation></message>
<message><source>The result's spectra. Without new names, theirs are taken.</source>
  <translation>Die Spektren des Ergebnisses. Ohne neue Namen gelten ihre.</translation></message>
<message><source>The same seed and input give the same output.</source>
  <translation>Gleicher Startwert und gleiche Eingabe ergeben dieselbe Ausgabe.</translation></message>
<message><source>The same, with unmatched references</source>
  <translation>Dasselbe, mit Referenzen ohne Partner</translation></message>
<message><source>The scene has fewer blocks than materials; lower BLOCK_SIZE.</source>
  <translation>Die Szene hat weniger Blöcke als Materialien; senken Sie BLOCK_SIZE.</translation></message>
<message><source>The scene is evenly lit, so BRIGHTNESS=area is the same as keep.</source>
  <translation>Die Szene ist gleichmäßig beleuchtet, BRIGHTNESS=area ist also dasselbe wie keep.</translation></message>
<message><source>The scene shows no adjacency effect, so the fractions are linear.</source>
  <translation>Die Szene zeigt keinen Nachbarschaftseffekt, die Anteile sind also linear.</translation></message>
<message><source>The solver has converged when a step changes less than this.</source>
  <translation>Der Löser ist konvergiert, wenn ein Schritt weniger als dies ändert.</translation></message>
<message><source>The solver stops here even if it has not converged.</source>
  <translation>Der Löser endet hier, auch ohne Konvergenz.</translation></message>
<message><source>The spectra and the image share fewer than 2 bands; use spectra that cover it.</source>
  <translation>Spektren und Bild haben weniger als 2 Kanäle gemeinsam; verwenden Sie Spektren, die es abdecken.</translation></message>
<message><source>The spectra are far brighter or darker than any pixel; check SCALE.</source>
  <translation>Die Spektren sind weit heller oder dunkler als jedes Pixel; prüfen Sie SCALE.</translation></message>
<message><source>The spectra are much brighter or darker than the image; check SCALE, or set BRIGHTNESS.</source>
  <translation>Die Spektren sind viel heller oder dunkler als das Bild; prüfen Sie SCALE oder setzen Sie BRIGHTNESS.</translation></message>
<message><source>The spectra are named after another row of the heading.</source>
  <translation>Die Spektren sind nach einer anderen Zeile des Tabellenkopfs benannt.</translation></message>
<message><source>The spectra are normalised or have their continuum removed, but the Hapke model needs true reflectance; give the spectra as measured.</source>
  <translation>Die Spektren sind normiert oder kontinuumsbereinigt, aber das Hapke-Modell braucht echte Reflektanz; geben Sie die Spektren wie gemessen an.</translation></message>
<message><source>The spectra are taken as percent, though they reach {level:.0f}; if they are not, convert them to reflectance from 0 to 1.</source>
  <translation>Die Spektren gelten als Prozent, obwohl sie {level:.0f} erreichen; falls sie es nicht sind, rechnen Sie sie in Reflektanz von 0 bis 1 um.</translation></message>
<message><source>The spectra fit clearly better at the bands' centres than averaged over them.</source>
  <translation>Die Spektren passen an den Kanalmitten deutlich besser als über die Kanäle gemittelt.</translation></message>
<message><source>The spectra fit far better if the image's bands are taken in the order {order}; check whether they are swapped, and list their wavelengths in WAVELENGTHS.</source>
  <translation>Die Spektren passen weit besser, wenn die Bänder des Bildes in der Reihenfolge {order} genommen werden; prüfen Sie, ob sie vertauscht sind, und führen Sie ihre Wellenlängen in WAVELENGTHS auf.</translation></message>
<message><source>The spectra fit the image far better at another brightness, with a gain of {gain:.3g} and an offset of {offset:.2g}; if the image's scale is the wrong one, set {settings}, and otherwise BRIGHTNESS.</source>
  <translation>Die Spektren passen bei anderer Helligkeit weit besser zum Bild, mit dem Faktor {gain:.3g} und dem Offset {offset:.2g}; ist die Skalierung des Bildes falsch, setzen Sie {settings}, sonst BRIGHTNESS.</translation></message>
<message><source>The spectra fit the image only when multiplied by {factor:g}, so they were; set SCALE if the image's scale is the wrong one.</source>
  <translation>Die Spektren passen nur mit {factor:g} multipliziert zum Bild und wurden es daher; setzen Sie SCALE, falls die Skalierung des Bildes die falsche ist.</translation></message>
<message><source>The spectra fit the image very poorly, so the fractions mean little; check that both are reflectance, not radiance, and that no main material is missing.</source>
  <translation>Die Spektren passen sehr schlecht zum Bild, die Anteile sagen daher wenig aus; prüfen Sie, dass beide Reflektanz und nicht Strahldichte sind und kein Hauptmaterial fehlt.</translation></message>
<message><source>The spectra get this image's bands.</source>
  <translation>Die Spektren erhalten die Kanäle dieses Bildes.</translation></message>
<message><source>The spectra have no field "{name}"; set CLASS_FIELD to one of: {fields}.</source>
  <translation>Die Spektren haben kein Feld „{name}“; setzen Sie CLASS_FIELD auf eines von: {fields}.</translation></message>
<message><source>The spectra have only a few wide bands; what lies between them is interpolated.</source>
  <translation>Die Spektren haben nur wenige breite Kanäle; was dazwischen liegt, wird interpoliert.</translation></message>
<message><source>The spectra have {own} bands but {count} are needed, and they cannot be resampled, since {cause}; {remedy}.</source>
  <translation>Die Spektren haben {own} Kanäle, aber {count} werden gebraucht, und sie lassen sich nicht umrechnen, da {cause}; {remedy}.</translation></message>
<message><source>The spectra in order of their mean fraction.</source>
  <translation>Die Spektren, geordnet nach ihrem mittleren Anteil.</translation></message>
<message><source>The spectra of the materials, in reflectance.</source>
  <translation>Die Spektren der Materialien, in Reflektanz.</translation></message>
<message><source>The spectra of the pure materials: a table layer, or the path of a library file.</source>
  <translation>Die Spektren der reinen Materialien: ein Tabellenlayer oder der Pfad einer Bibliotheksdatei.</translation></message>
<message><source>The spectra of this result were not found, so it cannot be solved again.</source>
  <translation>Die Spektren dieses Ergebnisses wurden nicht gefunden, daher kann es nicht neu berechnet werden.</translation></message>
<message><source>The spectra share fewer than 2 bands; use other spectra.</source>
  <translation>Die Spektren haben weniger als 2 Kanäle gemeinsam; verwenden Sie andere.</translation></message>
<message><source>The spectra span {theirs} nm and the image {ours} nm; use spectra that cover it, or name their unit in the heading if it is wavenumbers (cm-1) or ångströms.</source>
  <translation>Die Spektren reichen über {theirs} nm und das Bild über {ours} nm; verwenden Sie Spektren, die es abdecken, oder nennen Sie ihre Einheit in der Überschrift, falls es Wellenzahlen (cm-1) oder Ångström sind.</translation></message>
<message><source>The spectra to look for. Leave it empty to find anomalies.</source>
  <translation>Die gesuchten Spektren. Lassen Sie es leer, um Anomalien zu finden.</translation></message>
<message><source>The spectra to name.</source>
  <translation>Die zu benennenden Spektren.</translation></message>
<message><source>The spectra to score.</source>
  <translation>Die zu bewertenden Spektren.</translation></message>
<message><source>The spectra's wavelengths are taken as micrometres.</source>
  <translation>Die Wellenlängen der Spektren werden als Mikrometer gelesen.</translation></message>
<message><source>The standard deviation of each band's noise, in reflectance.</source>
  <translation>Die Standardabweichung des Rauschens jedes Kanals, in Reflektanz.</translation></message>
<message><source>The standard deviation of each fraction, from the errors on simulated pixels.</source>
  <translation>Die Standardabweichung jedes Anteils, aus den Fehlern an simulierten Pixeln.</translation></message>
<message><source>The standard deviation of each fraction, from the errors on spectra or plots that were held out.</source>
  <translation>Die Standardabweichung jedes Anteils, aus den Fehlern auf zurückgehaltenen Spektren oder Probeflächen.</translation></message>
<message><source>The standard deviation of each fraction, from the noise and from the variety within each class. A wrong or missing endmember is not in it.</source>
  <translation>Die Standardabweichung jedes Anteils, aus dem Rauschen und der Vielfalt jeder Klasse. Ein falscher oder fehlender Endmember ist darin nicht enthalten.</translation></message>
<message><source>The standard deviation of each fraction.</source>
  <translation>Die Standardabweichung jedes Anteils.</translation></message>
<message><source>The steps that the solver took.</source>
  <translation>Die Schritte, die der Löser gemacht hat.</translation></message>
<message><source>The stored value that means reflectance 1, such as 10000. By default it comes from the metadata, or is inferred and logged.</source>
  <translation>Der gespeicherte Wert, der Reflektanz 1 bedeutet, etwa 10000. Standardmäßig aus den Metadaten, sonst abgeleitet und protokolliert.</translation></message>
<message><source>The style "{path}" was not written, since that name belongs to another file; give the output a name of its own to keep its style with it.</source>
  <translation>Der Stil „{path}“ wurde nicht geschrieben, da dieser Name zu einer anderen Datei gehört; geben Sie der Ausgabe einen eigenen Namen, damit ihr Stil bei ihr bleibt.</translation></message>
<message><source>The sum of each material's fractions.</source>
  <translation>Die Summe der Anteile jedes Materials.</translation></message>
<message><source>The table has no names and no wavelengths, only numbers.</source>
  <translation>Die Tabelle hat keine Namen und keine Wellenlängen, nur Zahlen.</translation></message>
<message><source>The tcp:// address of a cluster that you trust. By default none is used.</source>
  <translation>Die tcp://-Adresse eines Clusters, dem Sie vertrauen. Standardmäßig wird keiner verwendet.</translation></message>
<message><source>The textbook chain, step by step. Unmix is usually more accurate.</source>
  <translation>Die Lehrbuchkette, Schritt für Schritt. „Entmischen“ ist meist genauer.</translation></message>
<message><source>The two sides name their bands differently; check that they agree.</source>
  <translation>Die beiden Seiten benennen ihre Kanäle verschieden; prüfen Sie, ob sie übereinstimmen.</translation></message>
<message><source>The values look like radiance or top-of-atmosphere reflectance. Spectra from the image itself still unmix it, but a library does not, and no kinds are guessed; correct it for the atmosphere if you can.</source>
  <translation>Die Werte sehen nach Strahldichte oder Reflektanz am Oberrand der Atmosphäre aus. Spektren aus dem Bild selbst entmischen es trotzdem, eine Bibliothek aber nicht, und es werden keine Arten geschätzt; führen Sie wenn möglich eine Atmosphärenkorrektur durch.</translation></message>
<message><source>The values look scrambled as the header "{path}" describes them, and whole with "{setting}"; if so, correct that line.</source>
  <translation>Die Werte wirken durcheinander, wie der Header „{path}“ sie beschreibt, und stimmig mit „{setting}“; korrigieren Sie in diesem Fall diese Zeile.</translation></message>
<message><source>The workbench needs matplotlib in QGIS's own Python ({reason}); Check the setup says how to install it.</source>
  <translation>Die Werkbank braucht matplotlib in QGIS' eigenem Python ({reason}); die Prüfung der Installation sagt, wie es installiert wird.</translation></message>
<message><source>The worker process crashed (exit code {code}) and wrote nothing. Its last words were "{words}". Run again, and if it recurs, run Check the setup (checksetup).</source>
  <translation>Der Arbeitsprozess ist abgestürzt (Code {code}) und hat nichts geschrieben. Seine letzte Meldung war „{words}“. Starten Sie erneut, und führen Sie bei Wiederholung Installation prüfen (checksetup) aus.</translation></message>
<message><source>The worker process was killed, most likely for lack of memory, and wrote nothing; close other programs or lower THREADS, and run again.</source>
  <translation>Der Arbeitsprozess wurde beendet, wohl aus Speichermangel, und hat nichts geschrieben; schließen Sie andere Programme oder senken Sie THREADS, und starten Sie erneut.</translation></message>
<message><source>The worker's Python "{python}" could not be started ({reason}); give Check the setup (checksetup) a Python {oldest} or later as PYTHON, or PYTHON=own.</source>
  <translation>Das Python des Arbeitsprozesses, „{python}“, ließ sich nicht starten ({reason}); geben Sie in Installation prüfen (checksetup) ein Python ab {oldest} als PYTHON an, oder PYTHON=own.</translation></message>
<message><source>The zones with their own fields, and two more for each material.</source>
  <translation>Die Zonen mit ihren eigenen Feldern und zwei weiteren je Material.</translation></message>
<message><source>Their dates come from their metadata or their names.</source>
  <translation>Ihr Datum stammt aus ihren Metadaten oder ihren Namen.</translation></message>
<message><source>Their fractions are guesses.</source>
  <translation>Ihre Anteile sind Vermutungen.</translation></message>
<message><source>Their x and y</source>
  <translation>Ihr x und y</translation></message>
<message><source>There are more clusters than valid pixels; lower N_CLUSTERS.</source>
  <translation>Es gibt mehr Cluster als gültige Pixel; senken Sie N_CLUSTERS.</translation></message>
<message><source>There are only {available} spectra to mix; lower N_ENDMEMBERS or give a larger table.</source>
  <translation>Es gibt nur {available} Spektren zum Mischen; senken Sie N_ENDMEMBERS oder geben Sie eine größere Tabelle an.</translation></message>
<message><source>There are too few pixels to measure the noise, so bands count equally.</source>
  <translation>Zu wenige Pixel, um das Rauschen zu messen; die Kanäle zählen daher gleich.</translation></message>
<message><source>There is no edit to apply.</source>
  <translation>Es gibt keine Änderung anzuwenden.</translation></message>
<message><source>There is no output "{name}"; choose among {offered}.</source>
  <translation>Es gibt keine Ausgabe „{name}“; wählen Sie aus {offered}.</translation></message>
<message><source>There is nothing to score; give ENDMEMBERS or ABUNDANCES with their references, or both with INPUT.</source>
  <translation>Es gibt nichts zu bewerten; geben Sie ENDMEMBERS oder ABUNDANCES mit ihren Referenzen an, oder beide mit INPUT.</translation></message>
<message><source>There is only the class "{name}"; give at least two, or check CLASS_FIELD.</source>
  <translation>Es gibt nur die Klasse „{name}“; geben Sie mindestens zwei an oder prüfen Sie CLASS_FIELD.</translation></message>
<message><source>There must be at least one endmember; raise N_ENDMEMBERS.</source>
  <translation>Es muss mindestens einen Endmember geben; erhöhen Sie N_ENDMEMBERS.</translation></message>
<message><source>These are shares of the signal, so dark materials come out too small; for areas, set BRIGHTNESS=area.</source>
  <translation>Dies sind Anteile am Signal, daher fallen dunkle Materialien zu klein aus; für Flächen setzen Sie BRIGHTNESS=area.</translation></message>
<message><source>These bands tell dry plants from soil only by what field plots in Australia show, so that split is the least certain.</source>
  <translation>Diese Kanäle trennen trockene Pflanzen von Boden nur nach dem, was Messflächen in Australien zeigen; diese Aufteilung ist daher am unsichersten.</translation></message>
<message><source>These classes have no valid pixel: {names}; add features for them, or leave them out.</source>
  <translation>Diese Klassen haben kein gültiges Pixel: {names}; fügen Sie Objekte für sie hinzu oder lassen Sie sie weg.</translation></message>
<message><source>These columns are kept as fields, not as bands: {names}.</source>
  <translation>Diese Spalten bleiben Felder und sind keine Kanäle: {names}.</translation></message>
<message><source>These columns describe the bands</source>
  <translation>Diese Spalten beschreiben die Kanäle</translation></message>
<message><source>These have no valid pixel and are left out: {names}.</source>
  <translation>Diese haben kein gültiges Pixel und werden weggelassen: {names}.</translation></message>
<message><source>These materials are alike, and may be one: {groups}. Rename or merge materials (relabel) joins them.</source>
  <translation>Diese Materialien ähneln sich und sind vielleicht eines: {groups}. Materialien umbenennen oder zusammenführen (relabel) vereint sie.</translation></message>
<message><source>These materials of the result are not in the reference: {names}.</source>
  <translation>Diese Materialien des Ergebnisses fehlen in der Referenz: {names}.</translation></message>
<message><source>These reference materials have no partner in the result: {names}. Their fractions count as zero, and SAD leaves them out.</source>
  <translation>Diese Referenzmaterialien haben keinen Partner im Ergebnis: {names}. Ihre Anteile zählen als null, und SAD lässt sie aus.</translation></message>
<message><source>These spectra are now unmixed linearly, and no longer by {algorithm}.</source>
  <translation>Diese Spektren werden jetzt linear entmischt, nicht mehr mit {algorithm}.</translation></message>
<message><source>These spectra equal the image's mean, so nothing can stand out by them; use METHOD=angle: {names}.</source>
  <translation>Diese Spektren gleichen dem Mittel des Bildes, daher kann durch sie nichts auffallen; nutzen Sie METHOD=angle: {names}.</translation></message>
<message><source>These spectra hardly absorb in {low}-{high} nm, so their places mean little; use detect for them: {names}.</source>
  <translation>Diese Spektren absorbieren in {low}-{high} nm kaum, daher sagen ihre Fundorte wenig; nutzen Sie detect für sie: {names}.</translation></message>
<message><source>They show the bands of the fractions, so no more files are written.</source>
  <translation>Sie zeigen die Kanäle der Anteile; weitere Dateien entstehen nicht.</translation></message>
<message><source>This GDAL has no {format} driver; to get it: {remedy}</source>
  <translation>Dieses GDAL hat keinen {format}-Treiber; so erhalten Sie ihn: {remedy}</translation></message>
<message><source>This method does not use bands {bands}.</source>
  <translation>Diese Methode nutzt die Kanäle {bands} nicht.</translation></message>
<message><source>This method finds its own spectra; leave ENDMEMBERS out.</source>
  <translation>Diese Methode findet ihre Spektren selbst; lassen Sie ENDMEMBERS weg.</translation></message>
<message><source>This method needs known spectra; give ENDMEMBERS.</source>
  <translation>Diese Methode braucht bekannte Spektren; geben Sie ENDMEMBERS an.</translation></message>
<message><source>This method needs true reflectance, but the scale of the image or the spectra was only guessed; check it in the log, or set SCALE.</source>
  <translation>Diese Methode braucht echte Reflektanz, aber die Skalierung des Bildes oder der Spektren wurde nur geschätzt; prüfen Sie sie im Protokoll oder setzen Sie SCALE.</translation></message>
<message><source>This needs the result's spectra; give ENDMEMBERS.</source>
  <translation>Dafür sind die Spektren des Ergebnisses nötig; geben Sie ENDMEMBERS an.</translation></message>
<message><source>This patch fits {ratio:.1f} times worse than the whole image.</source>
  <translation>Diese Stelle passt {ratio:.1f}-mal schlechter als das ganze Bild.</translation></message>
<message><source>This result's Material map is not in the project; add it, or run again with it.</source>
  <translation>Die Materialkarte dieses Ergebnisses ist nicht im Projekt; fügen Sie sie hinzu oder rechnen Sie erneut mit ihr.</translation></message>
<message><source>Those that share a side</source>
  <translation>Die mit gemeinsamer Seite</translation></message>
<message><source>Threads</source>
  <translation>Threads</translation></message>
<message><source>Threshold</source>
  <translation>Schwelle</translation></message>
<message><source>To give the worker another Python, install Miniforge, type the following in its prompt, and run Check the setup (checksetup) with the new environment's folder as PYTHON: {command}</source>
  <translation>Um dem Arbeitsprozess ein anderes Python zu geben, installieren Sie Miniforge, geben Sie Folgendes in dessen Eingabeaufforderung ein und führen Sie Installation prüfen (checksetup) mit dem Ordner der neuen Umgebung als PYTHON aus: {command}</translation></message>
<message><source>Tolerance</source>
  <translation>Toleranz</translation></message>
<message><source>Took pixels that are far darker or brighter than any ground as fill.</source>
  <translation>Pixel, die weit dunkler oder heller sind als jeder Boden, gelten als Füllwerte.</translation></message>
<message><source>Took pixels with {value:g} in every band as fill.</source>
  <translation>Pixel mit {value:g} in jedem Band gelten als Füllwert.</translation></message>
<message><source>Took sudden runs of exact zeros as gaps, not as reflectance, in: {names}.</source>
  <translation>Plötzliche Folgen exakter Nullen gelten als Lücken, nicht als Reflektanz, in: {names}.</translation></message>
<message><source>Took the band widths of {sensor}.</source>
  <translation>Die Kanalbreiten von {sensor} wurden übernommen.</translation></message>
<message><source>Took the impossible value {value:g} as nodata; declare it.</source>
  <translation>Der unmögliche Wert {value:g} gilt als Leerwert; geben Sie ihn an.</translation></message>
<message><source>Took the model of the earlier run in this folder.</source>
  <translation>Das Modell des früheren Laufs in diesem Ordner wurde übernommen.</translation></message>
<message><source>Took the target over the white reference as reflectance.</source>
  <translation>Das Ziel geteilt durch die Weißreferenz gilt als Reflektanz.</translation></message>
<message><source>Took the undeclared value {value:g} as nodata.</source>
  <translation>Den nicht deklarierten Wert {value:g} als Leerwert genommen.</translation></message>
<message><source>Took the wavelengths from "{source}".</source>
  <translation>Die Wellenlängen wurden aus „{source}“ übernommen.</translation></message>
<message><source>True colour</source>
  <translation>Echtfarben</translation></message>
<message><source>True fractions</source>
  <translation>Wahre Anteile</translation></message>
<message><source>True fractions, or a map of class numbers, on the same grid or a finer one.</source>
  <translation>Wahre Anteile oder eine Karte von Klassennummern, auf demselben oder einem feineren Raster.</translation></message>
<message><source>True spectra; they give SAD.</source>
  <translation>Wahre Spektren; sie ergeben SAD.</translation></message>
<message><source>Truth</source>
  <translation>Wahrheit</translation></message>
<message><source>Trying {count:,} models of {spectra} spectra in {classes} classes.</source>
  <translation>Prüfe {count:,} Modelle aus {spectra} Spektren in {classes} Klassen.</translation></message>
<message><source>Turns a surface reflectance product into an ordinary georeferenced cube, with its wavelengths and bad bands, and without its clouds. It reads EnMAP, EMIT, PRISMA, DESIS, Tanager, PACE, AVIRIS, NEON, Sentinel-2 and Landsat Collection 2.</source>
  <translation>Macht aus einem Bodenreflektanz-Produkt einen gewöhnlichen georeferenzierten Würfel, mit seinen Wellenlängen und schlechten Kanälen und ohne seine Wolken. Liest EnMAP, EMIT, PRISMA, DESIS, Tanager, PACE, AVIRIS, NEON, Sentinel-2 und Landsat Collection 2.</translation></message>
<message><source>Two outputs would write "{path}"; give each its own name.</source>
  <translation>Zwei Ausgaben würden „{path}“ schreiben; geben Sie jeder einen eigenen Namen.</translation></message>
<message><source>Type two to nine classes, with commas between them.</source>
  <translation>Geben Sie zwei bis neun Klassen ein, durch Kommas getrennt.</translation></message>
<message><source>Uncertainty</source>
  <translation>Unsicherheit</translation></message>
<message><source>Undo</source>
  <translation>Rückgängig</translation></message>
<message><source>Unless there is a saved model or there are endmembers. unmix: finds the materials. cover: green, dry, soil, built, water and snow.</source>
  <translation>Sofern es kein gespeichertes Modell und keine Endmember gibt. unmix: findet die Materialien. cover: Grün, Trockenes, Boden, Bebauung, Wasser und Schnee.</translation></message>
<message><source>Unmix</source>
  <translation>Entmischen</translation></message>
<message><source>Unmix found these spectra with other settings, so its map differs from this one; to reproduce it, set {settings}.</source>
  <translation>Entmischen fand diese Spektren mit anderen Einstellungen, daher weicht seine Karte von dieser ab; um sie zu reproduzieren, setzen Sie {settings}.</translation></message>
<message><source>Unmixed {pixels} of {total} pixels; reconstruction error {error:.4g}.</source>
  <translation>{pixels} von {total} Pixeln entmischt; Rekonstruktionsfehler {error:.4g}.</translation></message>
<message><source>Unmixing needs at least 2 usable bands but the image has {count}; give a multiband cube, and check BANDS and EXCLUDE.</source>
  <translation>Entmischen braucht mindestens 2 nutzbare Kanäle, das Bild hat {count}; geben Sie einen Mehrkanalwürfel an und prüfen Sie BANDS und EXCLUDE.</translation></message>
<message><source>Unmixing with adjacency effects (kernel ADMM)</source>
  <translation>Entmischung mit Nachbarschaftseffekten (Kern-ADMM)</translation></message>
<message><source>Unset or 0 takes the suggested number of materials.</source>
  <translation>Leer oder 0 nimmt die vorgeschlagene Zahl der Materialien.</translation></message>
<message><source>Unset or 0 takes those with more signal than noise, and at least three.</source>
  <translation>Leer oder 0 nimmt die mit mehr Signal als Rauschen, und mindestens drei.</translation></message>
<message><source>Use this when each class has several spectra, such as many kinds of roof. Each pixel gets the best mixture of one spectrum from each of a few classes, and shade. Pixels that no mixture fits become nodata.</source>
  <translation>Für Klassen mit mehreren Spektren, etwa vielen Dacharten. Jedes Pixel erhält die beste Mischung aus je einem Spektrum weniger Klassen und Schatten. Pixel, zu denen keine Mischung passt, werden Leerwert.</translation></message>
<message><source>Use this when you have hundreds of spectra and do not know which are in the image. It ranks them, and maps the few that matter.</source>
  <translation>Für Hunderte Spektren, von denen Sie nicht wissen, welche im Bild vorkommen. Es ordnet sie und kartiert die wenigen wichtigen.</translation></message>
<message><source>Use this when you have one spectrum for each material. It maps their fractions by exact least squares under the linear mixing model.</source>
  <translation>Für den Fall, dass Sie ein Spektrum je Material haben. Kartiert die Anteile mit exakten kleinsten Quadraten im linearen Mischungsmodell.</translation></message>
<message><source>Use this where grains of known minerals are mixed so finely that light meets several of them. Linear unmixing then finds far too much of the dark ones. The image and the spectra must be true reflectance.</source>
  <translation>Für Körner bekannter Minerale, die so fein gemischt sind, dass Licht mehrere von ihnen trifft. Lineare Entmischung findet dann viel zu viel von den dunklen. Bild und Spektren müssen echte Reflektanz sein.</translation></message>
<message><source>Using {threads} threads of the Dask cluster.</source>
  <translation>Verwende {threads} Threads des Dask-Clusters.</translation></message>
<message><source>Valid pixels</source>
  <translation>Gültige Pixel</translation></message>
<message><source>Value</source>
  <translation>Wert</translation></message>
<message><source>Value of full reflectance</source>
  <translation>Wert voller Reflektanz</translation></message>
<message><source>Value of zero reflectance</source>
  <translation>Wert für Reflektanz null</translation></message>
<message><source>Volume penalty</source>
  <translation>Volumenstrafe</translation></message>
<message><source>WAVELENGTHS gives {given} wavelengths, but the image has {count} bands; give a header, raster or list with one for each band.</source>
  <translation>WAVELENGTHS gibt {given} Wellenlängen an, aber das Bild hat {count} Kanäle; geben Sie einen Header, ein Raster oder eine Liste mit einer je Kanal an.</translation></message>
<message><source>WEIGHTS needs one positive number for each of: {names}.</source>
  <translation>WEIGHTS braucht je eine positive Zahl für: {names}.</translation></message>
<message><source>Wavelength (nm)</source>
  <translation>Wellenlänge (nm)</translation></message>
<message><source>Wavelength of the absorption</source>
  <translation>Wellenlänge der Absorption</translation></message>
<message><source>Wavelengths are not known on both sides; matched the bands by order.</source>
  <translation>Wellenlängen sind nicht auf beiden Seiten bekannt; Kanäle der Reihe nach zugeordnet.</translation></message>
<message><source>Wavelengths from</source>
  <translation>Wellenlängen aus</translation></message>
<message><source>Wavelengths to leave out</source>
  <translation>Auszulassende Wellenlängen</translation></message>
<message><source>Wavelengths: {low:g} to {high:g} nm.</source>
  <translation>Wellenlängen: {low:g} bis {high:g} nm.</translation></message>
<message><source>Weight of the postnonlinear or adjacency term.</source>
  <translation>Gewicht des Terms bei postnonlinear oder adjacency.</translation></message>
<message><source>What Unmix looks for, unless you set another number.</source>
  <translation>Wonach Entmischen sucht, wenn Sie keine andere Zahl setzen.</translation></message>
<message><source>What an earlier run learnt on a scene of the same sensor.</source>
  <translation>Was ein früherer Lauf auf einer Szene desselben Sensors gelernt hat.</translation></message>
<message><source>What it means</source>
  <translation>Was es bedeutet</translation></message>
<message><source>What needs attention</source>
  <translation>Was zu beachten ist</translation></message>
<message><source>What screening found in each pixel: repaired values, suspected cloud, or no use.</source>
  <translation>Was die Prüfung in jedem Pixel fand: reparierte Werte, vermutete Wolke oder unbrauchbar.</translation></message>
<message><source>What the model leaves unexplained in each pixel (RMSE, in reflectance).</source>
  <translation>Was das Modell in jedem Pixel nicht erklärt (RMSE, in Reflektanz).</translation></message>
<message><source>What the model leaves unexplained, in reflectance. Under 0.02 is usual.</source>
  <translation>Was das Modell nicht erklärt, in Reflexion. Unter 0,02 ist üblich.</translation></message>
<message><source>What the model leaves unexplained. Bright patches point to a missing material.</source>
  <translation>Was das Modell nicht erklärt. Helle Flecken deuten auf ein fehlendes Material.</translation></message>
<message><source>What the sparsity decays to. The paper lets it decay to 0.</source>
  <translation>Worauf die Sparsität abklingt. Der Artikel lässt sie auf 0 abklingen.</translation></message>
<message><source>What was inferred</source>
  <translation>Was abgeleitet wurde</translation></message>
<message><source>What was learnt, for Apply a saved model (apply) to map other images with.</source>
  <translation>Das Gelernte, mit dem Gespeichertes Modell anwenden (apply) andere Bilder kartiert.</translation></message>
<message><source>Whatever the product flags as cloud, cloud shadow or bad becomes nodata.</source>
  <translation>Was das Produkt als Wolke, Wolkenschatten oder schlecht kennzeichnet, wird zum Leerwert.</translation></message>
<message><source>Where the published rule starts the interactions, as a share of their limit.</source>
  <translation>Wo die veröffentlichte Regel die Wechselwirkungen startet, als Anteil ihrer Obergrenze.</translation></message>
<message><source>Where to start without given spectra. auto takes those of Unmix.</source>
  <translation>Start ohne vorgegebene Spektren. auto nimmt die von „Entmischen“.</translation></message>
<message><source>Whether the fractions follow the NMF rule or the semi-NMF rule.</source>
  <translation>Ob die Anteile der NMF- oder der Semi-NMF-Regel folgen.</translation></message>
<message><source>Whether the solver had stopped improving.</source>
  <translation>Ob sich der Löser nicht mehr verbesserte.</translation></message>
<message><source>Width in pixels.</source>
  <translation>Breite in Pixeln.</translation></message>
<message><source>With BRIGHTNESS=normalize, dark materials get too little area.</source>
  <translation>Mit BRIGHTNESS=normalize erhalten dunkle Materialien zu wenig Fläche.</translation></message>
<message><source>With light from neighbours</source>
  <translation>Mit Licht von den Nachbarn</translation></message>
<message><source>With one spectrum, the variety of these classes is unknown, and the error is understated: {names}.</source>
  <translation>Mit einem Spektrum ist die Vielfalt dieser Klassen unbekannt, und der Fehler wird unterschätzt: {names}.</translation></message>
<message><source>With so few bands, soil and built ground are easily confused.</source>
  <translation>Mit so wenigen Kanälen werden Boden und bebaute Fläche leicht verwechselt.</translation></message>
<message><source>With the other settings, these have no effect: {names}.</source>
  <translation>Mit den übrigen Einstellungen haben diese keine Wirkung: {names}.</translation></message>
<message><source>With the spectrum's square</source>
  <translation>Mit dem Quadrat des Spektrums</translation></message>
<message><source>With {count} materials no pixel is less pure than {least:.2f}; raise MAX_PURITY.</source>
  <translation>Bei {count} Materialien ist kein Pixel weniger rein als {least:.2f}; erhöhen Sie MAX_PURITY.</translation></message>
<message><source>Without SWIR bands, snow looks like cloud and white roofs, so it is mapped only if it covers much of the image.</source>
  <translation>Ohne SWIR-Kanäle sieht Schnee wie Wolken und weiße Dächer aus; er wird daher nur kartiert, wenn er viel vom Bild bedeckt.</translation></message>
<message><source>Without a near-infrared band, every class of cover is a rough guess.</source>
  <translation>Ohne Kanal im nahen Infrarot ist jede Klasse der Bedeckung nur grob geschätzt.</translation></message>
<message><source>Without shade, the fractions sum to one.</source>
  <translation>Ohne Schatten ergeben die Anteile eins.</translation></message>
<message><source>Without shortwave infrared (SWIR) bands, dry plants cannot be told from soil, and hardly from brown roofs; add their fractions up, or leave dry out of CLASSES.</source>
  <translation>Ohne Kanäle im kurzwelligen Infrarot (SWIR) lassen sich trockene Pflanzen nicht von Boden und kaum von braunen Dächern trennen; addieren Sie ihre Anteile, oder lassen Sie dry in CLASSES weg.</translation></message>
<message><source>Without the continuum</source>
  <translation>Ohne Kontinuum</translation></message>
<message><source>Workbench</source>
  <translation>Werkbank</translation></message>
<message><source>Worker {worker} cannot see "{path}"; put it on storage that every worker mounts at the same path.</source>
  <translation>Worker {worker} sieht „{path}“ nicht; legen Sie die Datei auf Speicher, den jeder Worker unter demselben Pfad einbindet.</translation></message>
<message><source>Worker {worker} has HyperUnmix {theirs}, not {ours}; install the same version, with GDAL, on every worker.</source>
  <translation>Worker {worker} hat HyperUnmix {theirs}, nicht {ours}; installieren Sie auf jedem Worker dieselbe Version, mit GDAL.</translation></message>
<message><source>Writes the whole image as a new result.</source>
  <translation>Schreibt das ganze Bild als neues Ergebnis.</translation></message>
<message><source>Wrote "{path}".</source>
  <translation>„{path}“ wurde geschrieben.</translation></message>
<message><source>Your own minerals, in place of the built-in groups.</source>
  <translation>Ihre eigenen Minerale, anstelle der eingebauten Gruppen.</translation></message>
<message><source>ZONES holds no polygons; give a layer of districts.</source>
  <translation>ZONES enthält keine Polygone; geben Sie einen Layer mit Bezirken an.</translation></message>
<message><source>Zone names</source>
  <translation>Namen der Zonen</translation></message>
<message><source>Zones</source>
  <translation>Zonen</translation></message>
<message><source>Zones without a valid pixel</source>
  <translation>Zonen ohne gültiges Pixel</translation></message>
<message><source>a terminal</source>
  <translation>einem Terminal</translation></message>
<message><source>absolute keeps edges sharp; squared smooths everything.</source>
  <translation>absolute hält Kanten scharf; squared glättet alles.</translation></message>
<message><source>absorptions {share:.0%} alike</source>
  <translation>Absorptionen zu {share:.0%} gleich</translation></message>
<message><source>add a column wavelength_nm to the spectra</source>
  <translation>fügen Sie den Spektren eine Spalte wavelength_nm hinzu</translation></message>
<message><source>add the package {name} in the OSGeo4W installer</source>
  <translation>fügen Sie im OSGeo4W-Installer das Paket {name} hinzu</translation></message>
<message><source>an image</source>
  <translation>ein Bild</translation></message>
<message><source>another class, {name}, fits it as well</source>
  <translation>eine andere Klasse, {name}, passt ebenso gut</translation></message>
<message><source>area: area fractions under uneven light, where shade is not taken for a dark material. keep: the plain model, for even light. scale: any pixel may be brighter or darker, which lets very dark materials spread. normalize: shares of the signal, as in published benchmarks.</source>
  <translation>area: Flächenanteile bei ungleichem Licht, wobei Schatten nicht für ein dunkles Material gehalten wird. keep: das einfache Modell, für gleichmäßiges Licht. scale: jedes Pixel darf heller oder dunkler sein, wodurch sich sehr dunkle Materialien ausbreiten können. normalize: Anteile am Signal, wie in veröffentlichten Benchmarks.</translation></message>
<message><source>array</source>
  <translation>Array</translation></message>
<message><source>auto: area where the converged solver learns spectra, and else keep. area: area fractions under uneven light. keep: the paper's model, in which shade looks like a dark material. scale: any pixel may be brighter or darker. normalize: shares of the signal.</source>
  <translation>auto: area, wo der konvergierende Löser Spektren lernt, sonst keep. area: Flächenanteile bei ungleichem Licht. keep: das Modell des Artikels, in dem Schatten wie ein dunkles Material aussieht. scale: jedes Pixel darf heller oder dunkler sein. normalize: Anteile am Signal.</translation></message>
<message><source>auto: by absorptions if the library's names are those of minerals.</source>
  <translation>auto: nach Absorptionen, wenn die Bibliothek Namen von Mineralen hat.</translation></message>
<message><source>bad bands</source>
  <translation>schlechte Bänder</translation></message>
<message><source>bands</source>
  <translation>Kanäle</translation></message>
<message><source>bilinear: light bounces between two materials. hybrid: it does in half of the pixels. postnonlinear: half of the pixels gain their own square. adjacency: each pixel gains its product with its neighbours' mean.</source>
  <translation>bilinear: Licht streut zwischen zwei Materialien. hybrid: das geschieht in der Hälfte der Pixel. postnonlinear: die Hälfte der Pixel erhält ihr eigenes Quadrat dazu. adjacency: jedes Pixel erhält sein Produkt mit dem Mittel der Nachbarn dazu.</translation></message>
<message><source>blocks: smoothed squares of one material each. dirichlet: random pixels. landscape: fields, woods and a river, with shade and variety.</source>
  <translation>blocks: geglättete Quadrate aus je einem Material. dirichlet: zufällige Pixel. landscape: Felder, Wälder und ein Fluss, mit Schatten und Vielfalt.</translation></message>
<message><source>broken</source>
  <translation>unbrauchbar</translation></message>
<message><source>built or other</source>
  <translation>bebaut oder anderes</translation></message>
<message><source>bytes</source>
  <translation>Bytes</translation></message>
<message><source>check that GDAL_SKIP does not name it, or give the worker a conda Python with {name}</source>
  <translation>prüfen Sie, dass GDAL_SKIP ihn nicht nennt, oder geben Sie dem Arbeitsprozess ein Conda-Python mit {name}</translation></message>
<message><source>choose one of {choices}</source>
  <translation>wählen Sie eines von {choices}</translation></message>
<message><source>cloud</source>
  <translation>Wolke</translation></message>
<message><source>clsunsal seeks few materials in the whole image; sunsal few in each pixel.</source>
  <translation>clsunsal sucht wenige Materialien im ganzen Bild; sunsal wenige in jedem Pixel.</translation></message>
<message><source>columns</source>
  <translation>Spalten</translation></message>
<message><source>converged solves the paper's objective well. published follows its update and stopping rules, for comparison.</source>
  <translation>converged löst die Zielfunktion des Artikels gut. published folgt zum Vergleich seinen Schritt- und Abbruchregeln.</translation></message>
<message><source>detailed</source>
  <translation>detailreich</translation></message>
<message><source>dry vegetation</source>
  <translation>trockene Vegetation</translation></message>
<message><source>estimate: finds impure and mislabelled ones, and names them. trust: takes all as pure. auto: trusts a library, and corrects a layer if over a third of it looks impure.</source>
  <translation>estimate: findet unreine und falsch beschriftete und nennt sie. trust: nimmt alle als rein. auto: vertraut einer Bibliothek und korrigiert einen Layer, wenn über ein Drittel unrein wirkt.</translation></message>
<message><source>exact takes up to {most} pixels; lowrank takes any image.</source>
  <translation>exact nimmt bis zu {most} Pixel; lowrank nimmt jedes Bild.</translation></message>
<message><source>fcls: fractions are never negative and sum to one. nnls: never negative. scls: they sum to one. ucls: no constraint.</source>
  <translation>fcls: Anteile sind nie negativ und ergeben eins. nnls: nie negativ. scls: sie ergeben eins. ucls: keine Nebenbedingung.</translation></message>
<message><source>features</source>
  <translation>Objekte</translation></message>
<message><source>files</source>
  <translation>Dateien</translation></message>
<message><source>gains</source>
  <translation>Verstärkungen</translation></message>
<message><source>give True or False</source>
  <translation>geben Sie True oder False an</translation></message>
<message><source>give a number from {low} to {high}</source>
  <translation>geben Sie eine Zahl von {low} bis {high} an</translation></message>
<message><source>give a number of at least {low}</source>
  <translation>geben Sie eine Zahl von mindestens {low} an</translation></message>
<message><source>give a whole number from {low} to {high}</source>
  <translation>geben Sie eine ganze Zahl von {low} bis {high} an</translation></message>
<message><source>give a whole number of at least {low}</source>
  <translation>geben Sie eine ganze Zahl von mindestens {low} an</translation></message>
<message><source>give an image of the same sensor</source>
  <translation>geben Sie ein Bild desselben Sensors an</translation></message>
<message><source>give one value for each band</source>
  <translation>geben Sie einen Wert je Kanal an</translation></message>
<message><source>green vegetation</source>
  <translation>grüne Vegetation</translation></message>
<message><source>homogeneous</source>
  <translation>homogen</translation></message>
<message><source>hyperspectral,unmixing,endmember,abundance,spectra</source>
  <translation>hyperspektral,Entmischung,Endmember,Abundanz,Spektren</translation></message>
<message><source>it cannot be created</source>
  <translation>sie lässt sich nicht anlegen</translation></message>
<message><source>it gave no answer</source>
  <translation>es gab keine Antwort</translation></message>
<message><source>it is damaged or encrypted</source>
  <translation>sie ist beschädigt oder verschlüsselt</translation></message>
<message><source>it is read-only or not a file</source>
  <translation>schreibgeschützt oder keine Datei</translation></message>
<message><source>it looks like water or shadow, and the library has none like it</source>
  <translation>es sieht aus wie Wasser oder Schatten, und die Bibliothek hat nichts dergleichen</translation></message>
<message><source>its absorptions single out no species</source>
  <translation>seine Absorptionen zeichnen keine Art aus</translation></message>
<message><source>macOS does not let this signed Python load {module} (different Team IDs), however it is installed</source>
  <translation>macOS lässt dieses signierte Python {module} nicht laden (different Team IDs), gleich wie es installiert wird</translation></message>
<message><source>mf: best for objects that fill pixels. ace: best for those smaller than a pixel. angle: ignores the rest of the image.</source>
  <translation>mf: am besten für Objekte, die Pixel füllen. ace: am besten für solche, die kleiner als ein Pixel sind. angle: ignoriert das übrige Bild.</translation></message>
<message><source>neither side has wavelengths</source>
  <translation>keine Seite Wellenlängen hat</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>nodata values</source>
  <translation>Leerwerte</translation></message>
<message><source>noise: quiet bands count more than noisy ones, as measured in the image.</source>
  <translation>noise: ruhige Kanäle zählen mehr als verrauschte, gemessen im Bild.</translation></message>
<message><source>none marks every pixel detailed: graph-regularised semi-NMF by itself.</source>
  <translation>none markiert jedes Pixel als detailreich: graphregularisierte Semi-NMF allein.</translation></message>
<message><source>not flagged</source>
  <translation>nicht markiert</translation></message>
<message><source>nothing in the library is close to it</source>
  <translation>nichts in der Bibliothek kommt ihm nahe</translation></message>
<message><source>offsets</source>
  <translation>Offsets</translation></message>
<message><source>or</source>
  <translation>oder</translation></message>
<message><source>other points</source>
  <translation>andere Punkte</translation></message>
<message><source>perband: each band depends on the same band only. separable: bands interact.</source>
  <translation>perband: jeder Kanal hängt nur vom selben Kanal ab. separable: Kanäle wirken aufeinander.</translation></message>
<message><source>pip could not install the packages: {reason}</source>
  <translation>pip konnte die Pakete nicht installieren: {reason}</translation></message>
<message><source>pip has run, but it did not help: {reason}</source>
  <translation>pip ist gelaufen, hat aber nicht geholfen: {reason}</translation></message>
<message><source>pixels</source>
  <translation>Pixel</translation></message>
<message><source>raster</source>
  <translation>Raster</translation></message>
<message><source>repaired</source>
  <translation>repariert</translation></message>
<message><source>roof, tree, grass, water</source>
  <translation>Dach, Baum, Gras, Wasser</translation></message>
<message><source>row {row} column {column}</source>
  <translation>Zeile {row} Spalte {column}</translation></message>
<message><source>rows</source>
  <translation>Zeilen</translation></message>
<message><source>set WAVELENGTHS to the image's sensor, header or original raster</source>
  <translation>setzen Sie WAVELENGTHS auf den Sensor, den Header oder das Originalraster des Bildes</translation></message>
<message><source>set WAVELENGTHS, so that it can be resampled</source>
  <translation>setzen Sie WAVELENGTHS, damit es umgerechnet werden kann</translation></message>
<message><source>snow</source>
  <translation>Schnee</translation></message>
<message><source>soil or rock</source>
  <translation>Boden oder Gestein</translation></message>
<message><source>spectra</source>
  <translation>Spektren</translation></message>
<message><source>suspected cloud</source>
  <translation>vermutete Wolke</translation></message>
<message><source>the OSGeo4W Shell</source>
  <translation>der OSGeo4W-Shell</translation></message>
<message><source>the disk is full</source>
  <translation>der Datenträger ist voll</translation></message>
<message><source>the endmembers</source>
  <translation>den Endmembern</translation></message>
<message><source>the image</source>
  <translation>dem Bild</translation></message>
<message><source>the layer</source>
  <translation>der Layer</translation></message>
<message><source>the other spectra</source>
  <translation>den anderen Spektren</translation></message>
<message><source>the scheduler went away</source>
  <translation>der Scheduler ist verschwunden</translation></message>
<message><source>the spectra have no wavelengths</source>
  <translation>die Spektren keine Wellenlängen haben</translation></message>
<message><source>there are no wavelengths in {whose}</source>
  <translation>es in {whose} keine Wellenlängen gibt</translation></message>
<message><source>there is no such file</source>
  <translation>die Datei existiert nicht</translation></message>
<message><source>unnamed</source>
  <translation>unbenannt</translation></message>
<message><source>unsure</source>
  <translation>unsicher</translation></message>
<message><source>values</source>
  <translation>Werte</translation></message>
<message><source>water or shadow</source>
  <translation>Wasser oder Schatten</translation></message>
<message><source>wavelengths</source>
  <translation>Wellenlängen</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>{angle:.1f}° apart, where 0° is the same shape</source>
  <translation>{angle:.1f}° entfernt, wobei 0° dieselbe Form ist</translation></message>
<message><source>{answered} of the {count} earlier places have a class.</source>
  <translation>{answered} der {count} früheren Orte haben eine Klasse.</translation></message>
<message><source>{count} answered. Looking for the next places…</source>
  <translation>{count} beantwortet. Die nächsten Orte werden gesucht…</translation></message>
<message><source>{count} answered. Which class is the marked pixel?</source>
  <translation>{count} beantwortet. Welche Klasse hat das markierte Pixel?</translation></message>
<message><source>{count} classes are too many; set CLASS_FIELD to a field that groups them.</source>
  <translation>{count} Klassen sind zu viele; setzen Sie CLASS_FIELD auf ein Feld, das sie gruppiert.</translation></message>
<message><source>{count} components hold more signal than noise.</source>
  <translation>{count} Komponenten enthalten mehr Signal als Rauschen.</translation></message>
<message><source>{count} endmembers cannot be found among {pixels} valid pixels; lower N_ENDMEMBERS or use a larger image.</source>
  <translation>{count} Endmember lassen sich unter {pixels} gültigen Pixeln nicht finden; senken Sie N_ENDMEMBERS oder verwenden Sie ein größeres Bild.</translation></message>
<message><source>{count} endmembers cannot be told apart with {bands} usable bands; use fewer endmembers or more bands.</source>
  <translation>{count} Endmember lassen sich mit {bands} nutzbaren Kanälen nicht unterscheiden; verwenden Sie weniger Endmember oder mehr Kanäle.</translation></message>
<message><source>{count} pixels hold saturated, dead or spiked values, and were unmixed from their other bands.</source>
  <translation>{count} Pixel enthalten gesättigte, tote oder ausreißende Werte und wurden aus ihren übrigen Kanälen entmischt.</translation></message>
<message><source>{count} pixels hold too many bad values, and are nodata.</source>
  <translation>{count} Pixel enthalten zu viele fehlerhafte Werte und sind Leerwert.</translation></message>
<message><source>{count} pixels look like cloud. Nothing was learnt from them, and their fractions are not those of the ground; OUTPUT_QUALITY shows them.</source>
  <translation>{count} Pixel sehen nach Wolke aus. Aus ihnen wurde nichts gelernt, und ihre Anteile sind nicht die des Bodens; OUTPUT_QUALITY zeigt sie.</translation></message>
<message><source>{count} spectra have no class, so each is a material of its own; fill in their empty cells, which merged cells leave too.</source>
  <translation>{count} Spektren haben keine Klasse und sind daher je ein eigenes Material; füllen Sie ihre leeren Zellen, die auch verbundene Zellen hinterlassen.</translation></message>
<message><source>{count} training spectra look impure, and were used as mixtures: {names}.</source>
  <translation>{count} Trainingsspektren wirken unrein und wurden als Mischungen verwendet: {names}.</translation></message>
<message><source>{count} training spectra may be impure, but were taken as pure: {names}. PURITY=estimate uses them as mixtures.</source>
  <translation>{count} Trainingsspektren sind vielleicht unrein, wurden aber als rein genommen: {names}. PURITY=estimate verwendet sie als Mischungen.</translation></message>
<message><source>{count} zones are no polygons, and get no values.</source>
  <translation>{count} Zonen sind keine Polygone und erhalten keine Werte.</translation></message>
<message><source>{count} zones have no valid pixel, and get no values.</source>
  <translation>{count} Zonen haben kein gültiges Pixel und erhalten keine Werte.</translation></message>
<message><source>{hits} of {count} features lie on valid pixels.</source>
  <translation>{hits} von {count} Objekten liegen auf gültigen Pixeln.</translation></message>
<message><source>{module} cannot be loaded: {reason}</source>
  <translation>{module} kann nicht geladen werden: {reason}</translation></message>
<message><source>{module} is not installed</source>
  <translation>{module} ist nicht installiert</translation></message>
<message><source>{module} {version} is too old, and must be {oldest} or later</source>
  <translation>{module} {version} ist zu alt und muss mindestens {oldest} sein</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} und {count} weitere</translation></message>
<message><source>{names} is read on the scale of the other files, where {scale:g} is reflectance 1.</source>
  <translation>{names} wird in der Skalierung der anderen Dateien gelesen, in der {scale:g} Reflektanz 1 ist.</translation></message>
<message><source>{name} cannot be "{value}"; {remedy}.</source>
  <translation>{name} kann nicht „{value}“ sein; {remedy}.</translation></message>
<message><source>{name} has other pixels than the image before it, so no change is given.</source>
  <translation>{name} hat andere Pixel als das Bild davor, daher wird keine Veränderung angegeben.</translation></message>
<message><source>{name} is missing or has a value that it cannot take. {help}</source>
  <translation>{name} fehlt oder hat einen unzulässigen Wert. {help}</translation></message>
<message><source>{name} is named {new}: it resembles {match} ({measure}).</source>
  <translation>{name} heißt nun {new}: Es ähnelt {match} ({measure}).</translation></message>
<message><source>{name} stays unnamed: {reason}. The nearest is {match} ({measure}).</source>
  <translation>{name} bleibt unbenannt: {reason}. Am nächsten liegt {match} ({measure}).</translation></message>
<message><source>{new} gets only a group: {reason}. The nearest is {match} ({measure}).</source>
  <translation>{new} erhält nur eine Gruppe: {reason}. Am nächsten liegt {match} ({measure}).</translation></message>
<message><source>{pixels} pixels are too few to measure the noise of {bands} bands, so COUNT and the noise are unreliable.</source>
  <translation>{pixels} Pixel sind zu wenige, um das Rauschen von {bands} Kanälen zu messen; COUNT und das Rauschen sind daher unzuverlässig.</translation></message>
<message><source>{place}. Grey ranges are bad bands. The wheel zooms, and a double click shows all.</source>
  <translation>{place}. Graue Bereiche sind schlechte Kanäle. Das Mausrad zoomt, ein Doppelklick zeigt alles.</translation></message>
<message><source>{share:.0%} of the pixels are detailed.</source>
  <translation>{share:.0%} der Pixel sind detailreich.</translation></message>
<message><source>{share:.1%} of the pixels are unlike anything that was learnt from, so their fractions are guesses; OUTPUT_NOVELTY shows them.</source>
  <translation>{share:.1%} der Pixel gleichen nichts, woraus gelernt wurde, ihre Anteile sind also geraten; OUTPUT_NOVELTY zeigt sie.</translation></message>
<message><source>{spectra} spectra in {classes} classes make {count:,} models, too many; group them with CLASS_FIELD, prune them with MAX_PER_CLASS, or lower MAX_CLASSES.</source>
  <translation>{spectra} Spektren in {classes} Klassen ergeben {count:,} Modelle, zu viele; gruppieren Sie sie mit CLASS_FIELD, kürzen Sie sie mit MAX_PER_CLASS oder senken Sie MAX_CLASSES.</translation></message>
<message><source>{used} of {bands} bands used.</source>
  <translation>{used} von {bands} Kanälen verwendet.</translation></message>
</context></TS>
