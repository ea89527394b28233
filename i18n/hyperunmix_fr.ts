<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated; no native speaker has checked it. -->
<TS version="2.1" language="fr"><context><name>HyperUnmix</name>
<message><source>"{first}" and "{second}" are not on the same grid, and the second is no finer; align them first.</source>
  <translation>« {first} » et « {second} » ne sont pas sur la même grille, et le second n’est pas plus fin ; alignez-les d’abord.</translation></message>
<message><source>"{first}" and "{second}" are not on the same grid; align them first.</source>
  <translation>« {first} » et « {second} » ne sont pas sur la même grille ; alignez-les d’abord.</translation></message>
<message><source>"{first}" and "{second}" give different {facts}; the first was used. Correct or remove whichever is wrong.</source>
  <translation>« {first} » et « {second} » diffèrent par leurs {facts} ; le premier a été utilisé. Corrigez ou supprimez celui qui est faux.</translation></message>
<message><source>"{first}" and "{second}" have different bands; fit on images of one sensor, and apply the model to the others.</source>
  <translation>« {first} » et « {second} » ont des bandes différentes ; ajustez sur des images d’un seul capteur, puis appliquez le modèle aux autres.</translation></message>
<message><source>"{first}" and "{second}" have the same shape, so their fractions are uncertain; keep one, or give them one class.</source>
  <translation>« {first} » et « {second} » ont la même forme, leurs fractions sont donc incertaines ; gardez-en un ou donnez-leur une même classe.</translation></message>
<message><source>"{mask}" differs in size from "{path}"; put that scene's own mask beside it.</source>
  <translation>« {mask} » n'a pas la taille de « {path} » ; placez à côté le masque de cette scène.</translation></message>
<message><source>"{name}" is not Unicode; read it as Western European text.</source>
  <translation>« {name} » n’est pas en Unicode ; lu comme texte d’Europe occidentale.</translation></message>
<message><source>"{name}" is taken as a spectrum; delete it if it is none.</source>
  <translation>« {name} » est pris pour un spectre ; supprimez-le si ce n’en est pas un.</translation></message>
<message><source>"{name}" moved {angle:.1f}° from the given spectrum, and may be another material now; check it, or raise ANCHOR with SOLVER=converged.</source>
  <translation>« {name} » s’est écarté de {angle:.1f}° du spectre donné, et peut être devenu un autre matériau ; vérifiez-le, ou augmentez ANCHOR avec SOLVER=converged.</translation></message>
<message><source>"{part}" is not a band; write {name} as 1;2;3 or 5-20.</source>
  <translation>« {part} » n’est pas une bande ; écrivez {name} sous la forme 1;2;3 ou 5-20.</translation></message>
<message><source>"{path}" cannot be checked for other layers ({reason}); choose another name.</source>
  <translation>Impossible de vérifier si « {path} » contient d’autres couches ({reason}) ; choisissez un autre nom.</translation></message>
<message><source>"{path}" cannot be opened as a raster; check its path and format.</source>
  <translation>« {path} » ne peut pas être ouvert comme raster ; vérifiez son chemin et son format.</translation></message>
<message><source>"{path}" cannot be read ({reason}); check its path.</source>
  <translation>« {path} » est illisible ({reason}) ; vérifiez son chemin.</translation></message>
<message><source>"{path}" cannot be read as a spectral library; check its format.</source>
  <translation>« {path} » ne peut pas être lu comme bibliothèque spectrale ; vérifiez son format.</translation></message>
<message><source>"{path}" cannot be read as a vector layer; check its path.</source>
  <translation>« {path} » ne peut pas être lu comme couche vecteur ; vérifiez son chemin.</translation></message>
<message><source>"{path}" cannot be read. {reason}</source>
  <translation>« {path} » ne peut pas être lu. {reason}</translation></message>
<message><source>"{path}" cannot be replaced ({reason}), so no output was changed; remove its layer from QGIS and close it in other programs, or choose another name.</source>
  <translation>« {path} » ne peut pas être remplacé ({reason}) ; aucune sortie n’a donc été modifiée. Retirez sa couche de QGIS et fermez-le dans les autres programmes, ou choisissez un autre nom.</translation></message>
<message><source>"{path}" cannot be written ({reason}); choose an existing, writable folder.</source>
  <translation>« {path} » ne peut pas être écrit ({reason}) ; choisissez un dossier existant et accessible en écriture.</translation></message>
<message><source>"{path}" could not be read; if it is damaged, copy or download it again.</source>
  <translation>« {path} » n'a pas pu être lu ; s'il est endommagé, copiez-le ou téléchargez-le à nouveau.</translation></message>
<message><source>"{path}" could not be unpacked beside the output ({reason}); check the file and the free space.</source>
  <translation>« {path} » n’a pas pu être décompressé à côté de la sortie ({reason}) ; vérifiez le fichier et l’espace libre.</translation></message>
<message><source>"{path}" could not be written; check the free space and permissions.</source>
  <translation>« {path} » n’a pas pu être écrit ; vérifiez l’espace libre et les droits.</translation></message>
<message><source>"{path}" declares an impossible gain or offset; repair its metadata.</source>
  <translation>« {path} » déclare un gain ou un décalage impossible ; réparez ses métadonnées.</translation></message>
<message><source>"{path}" differs from the image in size, and they are not both georeferenced; give a raster of the image's size.</source>
  <translation>« {path} » n’a pas la taille de l’image, et les deux ne sont pas géoréférencés ; donnez un raster de la taille de l’image.</translation></message>
<message><source>"{path}" does not cover the same ground as the other bands.</source>
  <translation>« {path} » ne couvre pas la même zone que les autres bandes.</translation></message>
<message><source>"{path}" does not lead to an image; give the image file.</source>
  <translation>« {path} » ne mène à aucune image ; indiquez le fichier image.</translation></message>
<message><source>"{path}" gives several bands the same wavelength; repair it.</source>
  <translation>« {path} » donne la même longueur d’onde à plusieurs bandes ; réparez-le.</translation></message>
<message><source>"{path}" has a missing or negative wavelength; repair it.</source>
  <translation>« {path} » a une longueur d’onde manquante ou négative ; corrigez-la.</translation></message>
<message><source>"{path}" has an unsupported data type; save it as floats.</source>
  <translation>« {path} » a un type de données non pris en charge ; enregistrez-le en nombres flottants.</translation></message>
<message><source>"{path}" has its wavelengths in another file; put the library's Wavelengths file with {count} channels in the same folder.</source>
  <translation>Les longueurs d’onde de « {path} » sont dans un autre fichier ; placez le fichier Wavelengths à {count} canaux de la bibliothèque dans le même dossier.</translation></message>
<message><source>"{path}" has no .hdr file beside it; copy that too.</source>
  <translation>« {path} » n’est pas accompagné d’un fichier .hdr ; copiez-le aussi.</translation></message>
<message><source>"{path}" has no bands of its own; pick one of its sublayers.</source>
  <translation>« {path} » n’a pas de bandes propres ; choisissez une de ses sous-couches.</translation></message>
<message><source>"{path}" has no known extension for spectra; use .csv, .gpkg or .sli.</source>
  <translation>« {path} » n’a pas d’extension connue pour des spectres ; utilisez .csv, .gpkg ou .sli.</translation></message>
<message><source>"{path}" has no known raster extension; use .tif, .bsq or .img.</source>
  <translation>« {path} » n’a pas d’extension raster connue ; utilisez .tif, .bsq ou .img.</translation></message>
<message><source>"{path}" has no points with a field class; choose a new file.</source>
  <translation>« {path} » n'a pas de points avec un champ class ; choisissez un nouveau fichier.</translation></message>
<message><source>"{path}" has several different wavelength columns; save each spectrum with its own as a file, and give their folder.</source>
  <translation>« {path} » a plusieurs colonnes de longueurs d’onde différentes ; enregistrez chaque spectre avec la sienne dans un fichier et donnez leur dossier.</translation></message>
<message><source>"{path}" has {bands} bands for {count} endmembers; give the maps and the spectra of one result.</source>
  <translation>« {path} » a {bands} bandes pour {count} spectres purs ; donnez les cartes et les spectres d’un même résultat.</translation></message>
<message><source>"{path}" has {count} pages of one band each. If they are its bands, stack them with Import a sensor product (importscene), and set WAVELENGTHS there.</source>
  <translation>« {path} » a {count} pages d'une bande chacune. Si ce sont ses bandes, empilez-les avec Importer un produit de capteur (importscene), en y renseignant WAVELENGTHS.</translation></message>
<message><source>"{path}" has {size:,} bytes, but its header describes only {described:,}, so its values may be scrambled; check samples, lines, bands, data type and header offset.</source>
  <translation>« {path} » a {size:,} octets, mais son en-tête n'en décrit que {described:,} ; ses valeurs sont peut-être mélangées. Vérifiez samples, lines, bands, data type et header offset.</translation></message>
<message><source>"{path}" has {size:,} {what}, more than the limit of {limit:,}; use a part of it.</source>
  <translation>« {path} » compte {size:,} {what}, au-delà de la limite de {limit:,} ; utilisez-en une partie.</translation></message>
<message><source>"{path}" holds complex numbers; give reflectance.</source>
  <translation>« {path} » contient des nombres complexes ; donnez une réflectance.</translation></message>
<message><source>"{path}" holds masks or viewing geometry; give the reflectance file.</source>
  <translation>« {path} » contient des masques ou la géométrie de visée ; indiquez le fichier de réflectance.</translation></message>
<message><source>"{path}" holds no fractions; give a Fractions layer.</source>
  <translation>« {path} » ne contient pas de fractions ; indiquez une couche de fractions.</translation></message>
<message><source>"{path}" holds no spectra; check the file.</source>
  <translation>« {path} » ne contient aucun spectre ; vérifiez le fichier.</translation></message>
<message><source>"{path}" holds radiance or other level 1 data, not surface reflectance; get the product's level 2 (such as L2A).</source>
  <translation>« {path} » contient de la luminance ou d’autres données de niveau 1, pas la réflectance de surface ; procurez-vous le niveau 2 du produit (par exemple L2A).</translation></message>
<message><source>"{path}" holds raw counts, and no reflectance; export it with its white reference applied.</source>
  <translation>« {path} » contient des comptes bruts et aucune réflectance ; exportez-le en appliquant sa référence blanche.</translation></message>
<message><source>"{path}" holds several images; give one of: {names}.</source>
  <translation>« {path} » contient plusieurs images ; indiquez l’une d’elles : {names}.</translation></message>
<message><source>"{path}" holds the uncertainty of the reflectance; give the reflectance file.</source>
  <translation>« {path} » contient l’incertitude de la réflectance ; indiquez le fichier de réflectance.</translation></message>
<message><source>"{path}" holds {count} products in archives: {names}. Take out the one that you want, and give it.</source>
  <translation>« {path} » contient {count} produits dans des archives : {names}. Extrayez celui que vous voulez et indiquez-le.</translation></message>
<message><source>"{path}" is a layer; give it the extension .gpkg, .geojson, .shp or .csv.</source>
  <translation>« {path} » est une couche ; donnez-lui l'extension .gpkg, .geojson, .shp ou .csv.</translation></message>
<message><source>"{path}" is a level 1 product, which holds radiance; get the L2A product, or set SCALE to unmix radiance all the same.</source>
  <translation>« {path} » est un produit de niveau 1, en luminance ; procurez-vous le produit L2A, ou réglez SCALE pour démélanger quand même la luminance.</translation></message>
<message><source>"{path}" is a model of {algorithm}; use Apply a saved model (apply).</source>
  <translation>« {path} » est un modèle de {algorithm} ; utilisez Appliquer un modèle enregistré (apply).</translation></message>
<message><source>"{path}" is a report; give it the extension .html.</source>
  <translation>« {path} » est un rapport ; donnez-lui l’extension .html.</translation></message>
<message><source>"{path}" is a saved model; give it the extension .json.</source>
  <translation>« {path} » est un modèle enregistré ; donnez-lui l’extension .json.</translation></message>
<message><source>"{path}" is a square of bare numbers, whose spectra may be its rows or its columns; put a row of names above them, with a column for each material.</source>
  <translation>« {path} » est un carré de nombres seuls, dont les spectres peuvent être les lignes ou les colonnes ; ajoutez au-dessus une ligne de noms, avec une colonne par matériau.</translation></message>
<message><source>"{path}" is a swath, which GDAL before 3.5 misplaces; update it.</source>
  <translation>« {path} » est une fauchée, que GDAL avant 3.5 place mal ; mettez-le à jour.</translation></message>
<message><source>"{path}" is a table; give it the extension .csv or .gpkg.</source>
  <translation>« {path} » est une table ; donnez-lui l'extension .csv ou .gpkg.</translation></message>
<message><source>"{path}" is a table; give it the extension .csv.</source>
  <translation>« {path} » est une table ; donnez-lui l’extension .csv.</translation></message>
<message><source>"{path}" is an export of ENVI's ROIs whose heading does not match its rows; export them again, with their band values.</source>
  <translation>« {path} » est un export de ROI d'ENVI dont l'en-tête ne correspond pas aux lignes ; exportez-les à nouveau avec leurs valeurs de bandes.</translation></message>
<message><source>"{path}" is an image, not a library; give spectra, or a raster of one row.</source>
  <translation>« {path} » est une image, pas une bibliothèque ; donnez des spectres ou un raster d’une ligne.</translation></message>
<message><source>"{path}" is compressed with {method}, which Python cannot read; unpack it yourself, and give the folder.</source>
  <translation>« {path} » est compressé en {method}, que Python ne sait pas lire ; décompressez-le vous-même et indiquez le dossier.</translation></message>
<message><source>"{path}" is damaged or incomplete; copy or download it again.</source>
  <translation>« {path} » est endommagé ou incomplet ; copiez-le ou téléchargez-le de nouveau.</translation></message>
<message><source>"{path}" is damaged, or is no MATLAB file; save it again with save -v7.</source>
  <translation>« {path} » est endommagé ou n'est pas un fichier MATLAB ; enregistrez-le à nouveau avec save -v7.</translation></message>
<message><source>"{path}" is damaged, or is no saved model; give a file from OUTPUT_MODEL.</source>
  <translation>« {path} » est endommagé ou n’est pas un modèle enregistré ; donnez un fichier issu de OUTPUT_MODEL.</translation></message>
<message><source>"{path}" is encrypted; unpack it with its password, and give the folder.</source>
  <translation>« {path} » est chiffré ; décompressez-le avec son mot de passe et indiquez le dossier.</translation></message>
<message><source>"{path}" is no image cube; if it belongs to a sensor product, convert that with Import a sensor product (importscene) first.</source>
  <translation>« {path} » n’est pas un cube d’image ; s’il appartient à un produit de capteur, convertissez-le d’abord avec « Importer un produit de capteur » (importscene).</translation></message>
<message><source>"{path}" is no known product, and has no single cube with a clear spectral axis; export it as GeoTIFF or ENVI with the producer's tools.</source>
  <translation>« {path} » n’est pas un produit connu et n’a pas de cube unique à l’axe spectral clair ; exportez-le en GeoTIFF ou ENVI avec les outils du producteur.</translation></message>
<message><source>"{path}" is no result of a series; move it, or choose another folder.</source>
  <translation>« {path} » n'est pas un résultat de série ; déplacez-le, ou choisissez un autre dossier.</translation></message>
<message><source>"{path}" is not a result of HyperUnmix, so it was kept; the new file is "{name}".</source>
  <translation>« {path} » n'est pas un résultat de HyperUnmix et a été conservé ; le nouveau fichier est « {name} ».</translation></message>
<message><source>"{path}" is not a table of spectra; give a column wavelength_nm or band, then one column for each material.</source>
  <translation>« {path} » n’est pas une table de spectres ; il faut une colonne wavelength_nm ou band, puis une colonne par matériau.</translation></message>
<message><source>"{path}" is not a valid table ({reason}); check its quotes.</source>
  <translation>« {path} » n’est pas une table valide ({reason}) ; vérifiez ses guillemets.</translation></message>
<message><source>"{path}" is not as delivered, so its scale is unknown; import the original files, or stack these and unmix the stack.</source>
  <translation>« {path} » n’est pas tel que livré, son échelle est donc inconnue ; importez les fichiers d’origine, ou empilez ceux-ci et démélangez la pile.</translation></message>
<message><source>"{path}" is not laid out as this format usually is; export it as GeoTIFF, ENVI or a plain table with its producer's tools.</source>
  <translation>« {path} » n'a pas la structure habituelle de ce format ; exportez-le en GeoTIFF, ENVI ou table simple avec les outils de son producteur.</translation></message>
<message><source>"{path}" is only a header; give the data file beside it.</source>
  <translation>« {path} » n’est qu’un en-tête ; indiquez le fichier de données voisin.</translation></message>
<message><source>"{path}" is too long a name for this disk; choose a shorter one.</source>
  <translation>« {path} » est un nom trop long pour ce disque ; choisissez-en un plus court.</translation></message>
<message><source>"{path}" lacks "{name}"; give the complete product.</source>
  <translation>Il manque « {name} » dans « {path} » ; donnez le produit complet.</translation></message>
<message><source>"{path}" lists a band twice; remove one.</source>
  <translation>« {path} » cite une bande deux fois ; supprimez-en une.</translation></message>
<message><source>"{path}" lists its spectra one below the other; give one column for each material.</source>
  <translation>« {path} » place ses spectres les uns sous les autres ; donnez une colonne par matériau.</translation></message>
<message><source>"{path}" lists wavelengths or widths, not reflectance; pick a spectrum.</source>
  <translation>« {path} » contient des longueurs d’onde ou des largeurs, pas une réflectance ; choisissez un spectre.</translation></message>
<message><source>"{path}" must end in .hdr to be a header; rename it.</source>
  <translation>« {path} » doit se terminer par .hdr pour être un en-tête ; renommez-le.</translation></message>
<message><source>"{path}" was saved by a later HyperUnmix; upgrade the plugin.</source>
  <translation>« {path} » a été enregistré par un HyperUnmix plus récent ; mettez l’extension à jour.</translation></message>
<message><source>"{path}", line {line} has more cells than the header; check its separators and decimal commas.</source>
  <translation>« {path} », la ligne {line} a plus de cellules que l’en-tête ; vérifiez les séparateurs et les virgules décimales.</translation></message>
<message><source>"{path}", line {line}: "{value}" is not a number; correct or empty it.</source>
  <translation>« {path} », ligne {line} : « {value} » n’est pas un nombre ; corrigez ou videz la cellule.</translation></message>
<message><source>0° is the same shape; under 5° is close.</source>
  <translation>0° signifie la même forme ; moins de 5° est proche.</translation></message>
<message><source>1 is perfect, and 0 is no better than the average.</source>
  <translation>1 est parfait, et 0 ne vaut pas mieux que la moyenne.</translation></message>
<message><source>1 limits the interactions to what the scene supports; 0 leaves them free.</source>
  <translation>1 limite les interactions à ce que la scène atteste ; 0 les laisse libres.</translation></message>
<message><source>1 spreads fractions evenly; larger values mix them more.</source>
  <translation>1 répartit les fractions uniformément ; des valeurs plus grandes mélangent davantage.</translation></message>
<message><source>1 where a pixel is homogeneous, 2 where it is detailed: on a border of segments.</source>
  <translation>1 pour un pixel homogène, 2 pour un pixel détaillé : en bordure de segments.</translation></message>
<message><source>A band's name or number. Several, separated by commas, are added up.</source>
  <translation>Nom ou numéro d’une bande. Plusieurs, séparées par des virgules, sont additionnées.</translation></message>
<message><source>A label raster from any tool, used in place of k-means.</source>
  <translation>Un raster d’étiquettes issu de n’importe quel outil, à la place des k-moyennes.</translation></message>
<message><source>A landscape</source>
  <translation>Un paysage</translation></message>
<message><source>A layer, a file, or the typed path of a folder.</source>
  <translation>Une couche, un fichier ou le chemin saisi d’un dossier.</translation></message>
<message><source>A map of fractions, or of labels.</source>
  <translation>Une carte de fractions, ou de classes.</translation></message>
<message><source>A mineral is mapped where it fits by {fit:.2f} or more.</source>
  <translation>Un minéral est cartographié là où son ajustement atteint {fit:.2f}.</translation></message>
<message><source>A model of {algorithm} cannot make these, so they are not written: {names}.</source>
  <translation>Un modèle de {algorithm} ne peut pas produire ces sorties, qui ne sont donc pas écrites : {names}.</translation></message>
<message><source>A patch at row {row}, column {column} (x {x:.8g}, y {y:.8g}) fits {ratio:.0f} times worse than the image as a whole, so a material may be missing; look at OUTPUT_RMSE there.</source>
  <translation>Une zone à la ligne {row}, colonne {column} (x {x:.8g}, y {y:.8g}) s'ajuste {ratio:.0f} fois moins bien que l'image entière ; il manque peut-être un matériau. Regardez OUTPUT_RMSE à cet endroit.</translation></message>
<message><source>A picture that blends the colours of all materials by their fractions.</source>
  <translation>Une image qui mêle les couleurs de tous les matériaux selon leurs fractions.</translation></message>
<message><source>A pixel that fits less gets none. By default 0.7, or more if the bands are few.</source>
  <translation>Un pixel moins bien ajusté reçoit none. Par défaut 0,7, ou plus si les bandes sont rares.</translation></message>
<message><source>A point for each group of touching pixels, with its rank.</source>
  <translation>Un point par groupe de pixels contigus, avec son rang.</translation></message>
<message><source>A point for each training pixel that looks impure, or like another class.</source>
  <translation>Un point pour chaque pixel d'apprentissage qui semble impur, ou d'une autre classe.</translation></message>
<message><source>A raster with one band for each wavelength, best in surface reflectance.</source>
  <translation>Un raster avec une bande par longueur d’onde, de préférence en réflectance de surface.</translation></message>
<message><source>A series of images</source>
  <translation>Une série d'images</translation></message>
<message><source>A spectrum is mapped if it covers this share, or is strong somewhere.</source>
  <translation>Un spectre est cartographié s’il couvre cette part ou s’il est fort quelque part.</translation></message>
<message><source>A table of each material's share and area.</source>
  <translation>Une table de la part et de la surface de chaque matériau.</translation></message>
<message><source>A table with the ratio of every component.</source>
  <translation>Une table avec le rapport de chaque composante.</translation></message>
<message><source>ACE: 1 means that a pixel differs from the mean just as the target does.</source>
  <translation>ACE : 1 signifie qu'un pixel s'écarte de la moyenne exactement comme la cible.</translation></message>
<message><source>ADMM penalty (ρ)</source>
  <translation>Pénalité ADMM (ρ)</translation></message>
<message><source>About {share:.0%} of the image looks like cast shadow. Nothing was learnt from it, and it may be mapped as water or another dark material; leave it out with MASK.</source>
  <translation>Environ {share:.0%} de l'image ressemble à une ombre portée. Rien n'en a été appris, et elle peut être cartographiée comme de l'eau ou un autre matériau sombre ; excluez-la avec MASK.</translation></message>
<message><source>About {share:.0%} of the pixels lack some bands and become nodata; leave out bands {bands} to keep more of them.</source>
  <translation>Environ {share:.0%} des pixels manquent de bandes et deviennent sans donnée ; écartez les bandes {bands} pour en garder davantage.</translation></message>
<message><source>About {share:.1%} of the pixels have {value:g} in every band; if that is fill, set it as the layer's nodata value.</source>
  <translation>Environ {share:.1%} des pixels valent {value:g} dans chaque bande ; si c'est du remplissage, définissez-le comme valeur nodata de la couche.</translation></message>
<message><source>About {share:.1%} of the pixels hold saturated, dead or spiked values, and their results may be wrong; mask them, or set SCREEN=true.</source>
  <translation>Environ {share:.1%} des pixels contiennent des valeurs saturées, mortes ou aberrantes, et leurs résultats peuvent être faux ; masquez-les ou réglez SCREEN=true.</translation></message>
<message><source>Above 0, the map shows too much.</source>
  <translation>Au-dessus de 0, la carte en montre trop.</translation></message>
<message><source>Above 1, a pixel is unlike anything that was learnt from.</source>
  <translation>Au-dessus de 1, un pixel ne ressemble à rien de ce qui a servi à l’apprentissage.</translation></message>
<message><source>Absorptions</source>
  <translation>Absorptions</translation></message>
<message><source>Abundance weight (μ)</source>
  <translation>Poids des abondances (μ)</translation></message>
<message><source>Across bands</source>
  <translation>Entre les bandes</translation></message>
<message><source>Adapt to this image</source>
  <translation>Adapter à cette image</translation></message>
<message><source>Adaptive cosine</source>
  <translation>Cosinus adaptatif</translation></message>
<message><source>Add</source>
  <translation>Ajouter</translation></message>
<message><source>Add shade</source>
  <translation>Ajouter l’ombre</translation></message>
<message><source>Added {name} to the materials.</source>
  <translation>{name} a été ajouté aux matériaux.</translation></message>
<message><source>Adds each material's share and hectares to a layer of polygons, such as districts or fields. A pixel counts by the part of it that lies in a zone. The field valid says how much of each zone the map has values for.</source>
  <translation>Ajoute la part et les hectares de chaque matériau à une couche de polygones, comme des quartiers ou des champs. Un pixel compte pour sa partie située dans une zone. Le champ valid indique pour quelle part de chaque zone la carte a des valeurs.</translation></message>
<message><source>All plots have the same fractions; check FRACTION_FIELDS.</source>
  <translation>Toutes les placettes ont les mêmes fractions ; vérifiez FRACTION_FIELDS.</translation></message>
<message><source>All scores, overall and for each material.</source>
  <translation>Tous les scores, globaux et par matériau.</translation></message>
<message><source>All spectra are of the one class "{name}", so the map shows nothing; give them names of their own, or set CLASS_FIELD.</source>
  <translation>Tous les spectres sont de la seule classe « {name} », la carte ne montre donc rien ; donnez-leur des noms distincts ou renseignez CLASS_FIELD.</translation></message>
<message><source>All spectra in it and below it are read.</source>
  <translation>Tous les spectres qu’il contient, sous-dossiers compris, sont lus.</translation></message>
<message><source>All valid pixels are alike, so none can stand out; check the image and MASK.</source>
  <translation>Tous les pixels valides sont pareils, aucun ne peut donc ressortir ; vérifiez l'image et MASK.</translation></message>
<message><source>Also add one layer for each material</source>
  <translation>Ajouter aussi une couche par matériau</translation></message>
<message><source>Also those at the corners</source>
  <translation>Aussi ceux des coins</translation></message>
<message><source>An ENVI header cannot hold this rotated grid, so "{path}" would lie in the wrong place; give it the extension .tif.</source>
  <translation>Un en-tête ENVI ne peut pas décrire cette grille tournée, « {path} » serait donc mal placé ; donnez-lui l'extension .tif.</translation></message>
<message><source>An angle of 0° is the same shape; under 5° is close.</source>
  <translation>Un angle de 0° est la même forme ; moins de 5° est proche.</translation></message>
<message><source>Anchor</source>
  <translation>Ancrage</translation></message>
<message><source>Angle of the light</source>
  <translation>Angle de la lumière</translation></message>
<message><source>Angle of the sensor</source>
  <translation>Angle du capteur</translation></message>
<message><source>Annealing time (τ)</source>
  <translation>Temps de recuit (τ)</translation></message>
<message><source>Another Python for the worker</source>
  <translation>Autre Python pour le processus de calcul</translation></message>
<message><source>Answers in</source>
  <translation>Réponses dans</translation></message>
<message><source>Any brightness</source>
  <translation>Toute luminosité</translation></message>
<message><source>Apply</source>
  <translation>Appliquer</translation></message>
<message><source>Apply a saved model</source>
  <translation>Appliquer un modèle enregistré</translation></message>
<message><source>Approximate, for any size</source>
  <translation>Approché, pour toute taille</translation></message>
<message><source>Area</source>
  <translation>Surface</translation></message>
<message><source>Area ({unit})</source>
  <translation>Surface ({unit})</translation></message>
<message><source>Area per material</source>
  <translation>Surface par matériau</translation></message>
<message><source>Areas by date</source>
  <translation>Surfaces par date</translation></message>
<message><source>Areas by zone</source>
  <translation>Surfaces par zone</translation></message>
<message><source>Areas, under uneven light</source>
  <translation>Surfaces, sous un éclairage inégal</translation></message>
<message><source>As published</source>
  <translation>Comme publié</translation></message>
<message><source>At random</source>
  <translation>Au hasard</translation></message>
<message><source>Automatic</source>
  <translation>Automatique</translation></message>
<message><source>Averaged the reference, which is {ratio:.3g} times finer.</source>
  <translation>La référence, {ratio:.3g} fois plus fine, a été moyennée.</translation></message>
<message><source>BANDS includes bands that seem to hold no reflectance: {bands}.</source>
  <translation>BANDS comprend des bandes qui ne semblent pas être de la réflectance : {bands}.</translation></message>
<message><source>BANDS must be numbers from 1 to {count}, written as 1;2;3.</source>
  <translation>BANDS doit contenir des nombres de 1 à {count}, écrits 1;2;3.</translation></message>
<message><source>Back</source>
  <translation>Retour</translation></message>
<message><source>Band</source>
  <translation>Bande</translation></message>
<message><source>Band by band</source>
  <translation>Bande par bande</translation></message>
<message><source>Band to compare</source>
  <translation>Bande à comparer</translation></message>
<message><source>Band weights</source>
  <translation>Poids des bandes</translation></message>
<message><source>Bands</source>
  <translation>Bandes</translation></message>
<message><source>Bands far noisier than the rest are worth leaving out with EXCLUDE.</source>
  <translation>Les bandes bien plus bruitées que les autres gagnent à être écartées avec EXCLUDE.</translation></message>
<message><source>Bands that are much noisier than the rest, and count less: {count}.</source>
  <translation>Bandes bien plus bruitées que les autres, qui comptent moins : {count}.</translation></message>
<message><source>Bands to use</source>
  <translation>Bandes à utiliser</translation></message>
<message><source>Bias</source>
  <translation>Biais</translation></message>
<message><source>Bias against the layer</source>
  <translation>Biais par rapport à la couche</translation></message>
<message><source>Bilinear fractions (semi-NMF GBM)</source>
  <translation>Fractions bilinéaires (semi-NMF GBM)</translation></message>
<message><source>Blended materials</source>
  <translation>Couleurs mélangées des matériaux</translation></message>
<message><source>Blind unmixing</source>
  <translation>Démélange aveugle</translation></message>
<message><source>Block size</source>
  <translation>Taille des blocs</translation></message>
<message><source>Brightness</source>
  <translation>Luminosité</translation></message>
<message><source>By absorptions, for minerals</source>
  <translation>Par les absorptions, pour les minéraux</translation></message>
<message><source>By clusters</source>
  <translation>Par groupes</translation></message>
<message><source>By default 4 for each material; the published solver takes 1 for each.</source>
  <translation>Par défaut 4 par matériau ; le solveur publié en prend 1.</translation></message>
<message><source>By default all of a table of up to 12 spectra, and otherwise 4.</source>
  <translation>Par défaut toute une table de 12 spectres au plus, sinon 4.</translation></message>
<message><source>By default it follows from the data.</source>
  <translation>Par défaut, la valeur découle des données.</translation></message>
<message><source>By default they are picked among the pixels.</source>
  <translation>Par défaut, ils sont choisis parmi les pixels.</translation></message>
<message><source>By default, all bands that are not marked bad or empty.</source>
  <translation>Par défaut, toutes les bandes qui ne sont ni marquées mauvaises ni vides.</translation></message>
<message><source>By default, one for each processor core, up to 8. The result is the same.</source>
  <translation>Par défaut, un par cœur de processeur, jusqu’à 8. Le résultat est le même.</translation></message>
<message><source>By default, the first text that tells all zones apart.</source>
  <translation>Par défaut, le premier texte qui distingue toutes les zones.</translation></message>
<message><source>By how much one more class must lower the RMSE.</source>
  <translation>De combien une classe de plus doit abaisser la RMSE.</translation></message>
<message><source>By its name, "{name}" holds radiance or uncertainty, not reflectance.</source>
  <translation>D’après son nom, « {name} » contient de la luminance ou de l’incertitude, pas de la réflectance.</translation></message>
<message><source>By shape and brightness</source>
  <translation>Par la forme et la luminosité</translation></message>
<message><source>By the image's noise</source>
  <translation>Selon le bruit de l'image</translation></message>
<message><source>By the paper's formula</source>
  <translation>Selon la formule de l'article</translation></message>
<message><source>By their names, the bands are those of {sensor}.</source>
  <translation>D’après leurs noms, ce sont les bandes de {sensor}.</translation></message>
<message><source>By their names, the spectra's bands are {sensor}'s.</source>
  <translation>D’après leurs noms, les bandes des spectres sont celles de {sensor}.</translation></message>
<message><source>CLASSES cannot be "{value}"; give at least two of {choices}, with commas.</source>
  <translation>CLASSES ne peut pas valoir « {value} » ; donnez-en au moins deux parmi {choices}, avec des virgules.</translation></message>
<message><source>COLOURS needs {count} colours such as #2e8b3d, separated by commas.</source>
  <translation>COLOURS demande {count} couleurs comme #2e8b3d, séparées par des virgules.</translation></message>
<message><source>Cancelled; no result was written.</source>
  <translation>Annulé ; aucun résultat n’a été écrit.</translation></message>
<message><source>Change</source>
  <translation>Changement</translation></message>
<message><source>Check the scale and the bands.</source>
  <translation>Vérifiez l’échelle et les bandes.</translation></message>
<message><source>Check the setup</source>
  <translation>Vérifier l’installation</translation></message>
<message><source>Choose a result above, or click on a pure pixel and add it as a material.</source>
  <translation>Choisissez un résultat ci-dessus, ou cliquez sur un pixel pur et ajoutez-le comme matériau.</translation></message>
<message><source>Choose a spectral library</source>
  <translation>Choisir une bibliothèque spectrale</translation></message>
<message><source>Choose an image first.</source>
  <translation>Choisissez d'abord une image.</translation></message>
<message><source>Choose an image, and a file for the answers.</source>
  <translation>Choisissez une image et un fichier pour les réponses.</translation></message>
<message><source>Chosen spectra</source>
  <translation>Spectres choisis</translation></message>
<message><source>Class</source>
  <translation>Classe</translation></message>
<message><source>Class field</source>
  <translation>Champ de classe</translation></message>
<message><source>Class fractions by regression</source>
  <translation>Fractions de classes par régression</translation></message>
<message><source>Class fractions from a library (MESMA)</source>
  <translation>Fractions de classes depuis une bibliothèque (MESMA)</translation></message>
<message><source>Class fractions from training points</source>
  <translation>Fractions de classes depuis des points d’entraînement</translation></message>
<message><source>Classes</source>
  <translation>Classes</translation></message>
<message><source>Classes from the field "{name}", by which the layer is styled.</source>
  <translation>Classes du champ « {name} », qui sert au style de la couche.</translation></message>
<message><source>Classes from the field "{name}": {classes}. CLASS_FIELD picks another.</source>
  <translation>Classes du champ « {name} » : {classes}. CLASS_FIELD en choisit un autre.</translation></message>
<message><source>Classes of cover</source>
  <translation>Classes de couverture</translation></message>
<message><source>Classes: {classes}.</source>
  <translation>Classes : {classes}.</translation></message>
<message><source>Clear</source>
  <translation>Effacer</translation></message>
<message><source>Click on a pure pixel of the map first.</source>
  <translation>Cliquez d'abord sur un pixel pur de la carte.</translation></message>
<message><source>Click or drag on the map to see a pixel's spectrum.</source>
  <translation>Cliquez ou glissez sur la carte pour voir le spectre d'un pixel.</translation></message>
<message><source>Cluster pixels (k-means)</source>
  <translation>Regrouper les pixels (k-moyennes)</translation></message>
<message><source>Clusters</source>
  <translation>Groupes</translation></message>
<message><source>Clusters the image, then unmixes the clusters' borders with a bilinear model.</source>
  <translation>Regroupe les pixels, puis démélange les bordures des groupes avec un modèle bilinéaire.</translation></message>
<message><source>Collect</source>
  <translation>Garder</translation></message>
<message><source>Colours</source>
  <translation>Couleurs</translation></message>
<message><source>Columns</source>
  <translation>Colonnes</translation></message>
<message><source>Compare methods on a simulated scene</source>
  <translation>Comparer les méthodes sur une scène simulée</translation></message>
<message><source>Compares endmembers and fractions with references. Materials are paired by name, or else in the best way. Without references, give the image to learn how well the result reconstructs it. Angles are in degrees, and lower is better.</source>
  <translation>Compare les spectres purs et les fractions à des références. Les matériaux sont appariés par leur nom, sinon au mieux. Sans références, donnez l’image pour savoir si le résultat la reconstruit bien. Les angles sont en degrés ; plus bas est meilleur.</translation></message>
<message><source>Compare…</source>
  <translation>Comparer…</translation></message>
<message><source>Compiling for this processor. This takes some seconds, in the first run only.</source>
  <translation>Compilation pour ce processeur. Cela prend quelques secondes, à la première exécution seulement.</translation></message>
<message><source>Component</source>
  <translation>Composante</translation></message>
<message><source>Components</source>
  <translation>Composantes</translation></message>
<message><source>Components below the line hold more noise than signal.</source>
  <translation>Les composantes sous la ligne contiennent plus de bruit que de signal.</translation></message>
<message><source>Condenses the bands into a few components, the clearest first. Use it to see an image's materials in one colour picture, and how much of the image is noise.</source>
  <translation>Condense les bandes en quelques composantes, la plus nette en premier. Vous voyez ainsi les matériaux d’une image en une seule composition colorée, et la part du bruit.</translation></message>
<message><source>Constraints</source>
  <translation>Contraintes</translation></message>
<message><source>Converged</source>
  <translation>Convergence atteinte</translation></message>
<message><source>Converged after {count} iterations.</source>
  <translation>Convergence après {count} itérations.</translation></message>
<message><source>Convergence</source>
  <translation>Convergence</translation></message>
<message><source>Correlation with the layer</source>
  <translation>Corrélation avec la couche</translation></message>
<message><source>Count</source>
  <translation>Nombre</translation></message>
<message><source>Count materials (HySime)</source>
  <translation>Compter les matériaux (HySime)</translation></message>
<message><source>Cover by district, from a product</source>
  <translation>Couverture par quartier, à partir d'un produit</translation></message>
<message><source>Cover needs surface reflectance, and the image looks like radiance; get its level 2 product, or use regression with a few points of your own.</source>
  <translation>La couverture exige une réflectance de surface, et l'image ressemble à une luminance ; prenez son produit de niveau 2, ou utilisez regression avec quelques points à vous.</translation></message>
<message><source>Cover needs the wavelengths of the bands, which the image lacks; set WAVELENGTHS to its sensor, its header or a list.</source>
  <translation>La couverture exige les longueurs d'onde des bandes, que l'image n'a pas ; donnez à WAVELENGTHS son capteur, son en-tête ou une liste.</translation></message>
<message><source>Cover needs {least} bands between 400 and 2450 nm, and the image has {count}; use regression with a few points of your own.</source>
  <translation>La couverture exige {least} bandes entre 400 et 2450 nm, et l'image en a {count} ; utilisez regression avec quelques points à vous.</translation></message>
<message><source>Cover: green, dry, soil, built, water, snow</source>
  <translation>Couverture : vert, sec, sol, bâti, eau, neige</translation></message>
<message><source>Dark enough to pass for shade, and so mapped only where a spectrum shows them, or is darker than the scene's shade: {names}.</source>
  <translation>Assez sombres pour passer pour de l'ombre, et donc cartographiés seulement là où un spectre les montre ou est plus sombre que l'ombre de la scène : {names}.</translation></message>
<message><source>Dask scheduler</source>
  <translation>Ordonnanceur Dask</translation></message>
<message><source>Dask's {address} has not answered for {seconds} s; restart it, or check the network.</source>
  <translation>Dask à {address} n'a pas répondu depuis {seconds} s ; redémarrez-le ou vérifiez le réseau.</translation></message>
<message><source>Date</source>
  <translation>Date</translation></message>
<message><source>Density × grain size</source>
  <translation>Densité × taille des grains</translation></message>
<message><source>Depth of the absorption</source>
  <translation>Profondeur de l'absorption</translation></message>
<message><source>Details</source>
  <translation>Détails</translation></message>
<message><source>Detection scores</source>
  <translation>Scores de détection</translation></message>
<message><source>Detections</source>
  <translation>Détections</translation></message>
<message><source>Detections of {name}: {count}, in {pixels} pixels that score from {score:.4g}.</source>
  <translation>Détections de {name} : {count}, dans {pixels} pixels au score d'au moins {score:.4g}.</translation></message>
<message><source>Dirichlet concentration</source>
  <translation>Concentration de Dirichlet</translation></message>
<message><source>Divides by the broad shape, so that absorptions stand out.</source>
  <translation>Divise par la forme générale, pour faire ressortir les absorptions.</translation></message>
<message><source>Double-click a name to change it. Equal names are merged.</source>
  <translation>Double-cliquez sur un nom pour le changer. Les noms égaux sont fusionnés.</translation></message>
<message><source>Doubtful training points</source>
  <translation>Points d'apprentissage douteux</translation></message>
<message><source>Downloads them with pip into your QGIS profile. QGIS's own NumPy stays as it is.</source>
  <translation>Les télécharge avec pip dans votre profil QGIS. Le NumPy de QGIS reste tel quel.</translation></message>
<message><source>Drag over the plot, or type 1340-1460</source>
  <translation>Glissez sur le graphique, ou tapez 1340-1460</translation></message>
<message><source>Draw a lasso around some dots first.</source>
  <translation>Tracez d'abord un lasso autour de quelques points.</translation></message>
<message><source>Drop</source>
  <translation>Retirer</translation></message>
<message><source>ENDMEMBERS has {given} spectra, but the fractions have {count} bands; give the spectra of this result.</source>
  <translation>ENDMEMBERS a {given} spectres, mais les fractions ont {count} bandes ; indiquez les spectres de ce résultat.</translation></message>
<message><source>EXCLUDE has "{part}", which is not a range; write nanometres as 1340-1460,1790-1960.</source>
  <translation>EXCLUDE contient « {part} », qui n’est pas une plage ; écrivez les nanomètres ainsi : 1340-1460,1790-1960.</translation></message>
<message><source>EXCLUDE needs wavelengths, which the image lacks; set WAVELENGTHS or BANDS.</source>
  <translation>EXCLUDE demande des longueurs d’onde, absentes de l’image ; réglez WAVELENGTHS ou BANDS.</translation></message>
<message><source>Each dot is a pixel or plot. On the diagonal, the estimate is right.</source>
  <translation>Chaque point est un pixel ou une placette. Sur la diagonale, l’estimation est juste.</translation></message>
<message><source>Each dot is a pixel; the dark ones are in view. Pure materials lie at the corners. Click a dot to find it on the map, or draw a lasso around some.</source>
  <translation>Chaque point est un pixel ; les foncés sont visibles sur la carte. Les matériaux purs sont aux coins. Cliquez sur un point pour le trouver sur la carte, ou tracez un lasso.</translation></message>
<message><source>Each endmember in colour, its best match in black, and the best other one dotted. Trust a name where the dips lie at the same wavelengths.</source>
  <translation>Chaque spectre pur en couleur, sa meilleure correspondance en noir, la meilleure autre en pointillé. Fiez-vous à un nom si les creux sont aux mêmes longueurs d'onde.</translation></message>
<message><source>Each material's share of each pixel, from 0 to 1. Nodata is hatched.</source>
  <translation>La part de chaque matériau dans chaque pixel, de 0 à 1. L'absence de données est hachurée.</translation></message>
<message><source>Each material: {name}</source>
  <translation>Chaque matériau : {name}</translation></message>
<message><source>Each pixel blends its materials' colours by their fractions. Nodata is hatched.</source>
  <translation>Chaque pixel mélange les couleurs de ses matériaux selon leurs fractions. L'absence de données est hachurée.</translation></message>
<message><source>Each pixel's cluster, from 1.</source>
  <translation>Groupe de chaque pixel, à partir de 1.</translation></message>
<message><source>Each pixel's mineral, with a legend.</source>
  <translation>Le minéral de chaque pixel, avec une légende.</translation></message>
<message><source>Endmember "{name}" is almost zero, so its fraction means nothing unless fractions sum to one; use METHOD=fcls.</source>
  <translation>Le spectre pur « {name} » est presque nul : sa fraction n’a de sens que si la somme vaut un ; utilisez METHOD=fcls.</translation></message>
<message><source>Endmember spectra</source>
  <translation>Spectres purs</translation></message>
<message><source>Endmember {number} is almost zero, so it has no shape to brighten or normalise; remove it, or set BRIGHTNESS=keep.</source>
  <translation>Le spectre pur {number} est presque nul et n’a pas de forme à éclaircir ou normaliser ; retirez-le ou réglez BRIGHTNESS=keep.</translation></message>
<message><source>Endmember {number} is very dark, so BRIGHTNESS=scale may find it almost everywhere; check its map, or use BRIGHTNESS=area.</source>
  <translation>Le spectre pur {number} est très sombre : BRIGHTNESS=scale peut le trouver presque partout ; vérifiez sa carte ou utilisez BRIGHTNESS=area.</translation></message>
<message><source>Endmembers</source>
  <translation>Spectres purs</translation></message>
<message><source>Endmembers from points or polygons</source>
  <translation>Spectres purs depuis des points ou des polygones</translation></message>
<message><source>Endmembers: {averaged} averaged from their purest pixels, {fitted} fitted to the edges of the mixtures.</source>
  <translation>Spectres purs : {averaged} moyennés sur leurs pixels les plus purs, {fitted} ajustés aux bords des mélanges.</translation></message>
<message><source>Errors of each class</source>
  <translation>Erreurs de chaque classe</translation></message>
<message><source>Estimate</source>
  <translation>Estimation</translation></message>
<message><source>Estimates against the truth</source>
  <translation>Estimations face à la vérité</translation></message>
<message><source>Estimates how many materials an image holds, and the noise of each band. Use the suggested count: HySime's own counts every variation above the noise, which on real images is far more than the materials.</source>
  <translation>Estime le nombre de matériaux d’une image et le bruit de chaque bande. Utilisez le nombre suggéré : HySime compte toute variation au-dessus du bruit, soit bien plus que les matériaux dans une image réelle.</translation></message>
<message><source>Evaluation</source>
  <translation>Évaluation</translation></message>
<message><source>Even light</source>
  <translation>Éclairage uniforme</translation></message>
<message><source>Every pixel holds too many impossible or broken values; check SCALE and the bands, or set SCREEN=false.</source>
  <translation>Chaque pixel contient trop de valeurs impossibles ou défectueuses ; vérifiez SCALE et les bandes, ou réglez SCREEN=false.</translation></message>
<message><source>Everything that HyperUnmix needs is there.</source>
  <translation>Tout ce dont HyperUnmix a besoin est présent.</translation></message>
<message><source>Exact, for small images</source>
  <translation>Exact, pour les petites images</translation></message>
<message><source>Expects little of the classes and spectra that the image seems to lack. Turn it off to save a model for very different scenes.</source>
  <translation>Attend peu des classes et des spectres qui semblent absents de l’image. Désactivez-le pour enregistrer un modèle destiné à des scènes très différentes.</translation></message>
<message><source>Expects little of the classes that the image seems to lack, and learns from its purest pixels. Turn it off to save a model for very different scenes.</source>
  <translation>Attend peu des classes qui semblent absentes de l'image, et apprend de ses pixels les plus purs. Désactivez-le pour enregistrer un modèle destiné à des scènes très différentes.</translation></message>
<message><source>Extreme pixels</source>
  <translation>Pixels extrêmes</translation></message>
<message><source>Extreme pixels (VCA)</source>
  <translation>Pixels extrêmes (VCA)</translation></message>
<message><source>FRACTION_FIELDS are for plots; give a LAYER, and no CLASS_FIELD.</source>
  <translation>FRACTION_FIELDS vaut pour des placettes ; donnez un LAYER, et pas de CLASS_FIELD.</translation></message>
<message><source>False colour</source>
  <translation>Fausses couleurs</translation></message>
<message><source>False-alarm rate</source>
  <translation>Taux de fausses alarmes</translation></message>
<message><source>Favours few materials in each pixel. By default it is chosen and logged.</source>
  <translation>Favorise peu de matériaux par pixel. Par défaut, la valeur est choisie et journalisée.</translation></message>
<message><source>Favours similar fractions in neighbours. By default it is chosen and logged.</source>
  <translation>Favorise des fractions semblables entre voisins. Par défaut, la valeur est choisie et journalisée.</translation></message>
<message><source>Features compared</source>
  <translation>Entités comparées</translation></message>
<message><source>Few spectra in each pixel</source>
  <translation>Peu de spectres par pixel</translation></message>
<message><source>Few spectra in the whole image</source>
  <translation>Peu de spectres dans toute l'image</translation></message>
<message><source>Field with the true fraction</source>
  <translation>Champ de la fraction vraie</translation></message>
<message><source>Fields of the spectra: {fields}.</source>
  <translation>Champs des spectres : {fields}.</translation></message>
<message><source>Fields with fractions</source>
  <translation>Champs des fractions</translation></message>
<message><source>Figures</source>
  <translation>Chiffres</translation></message>
<message><source>Filter size</source>
  <translation>Taille du filtre</translation></message>
<message><source>Final sparsity</source>
  <translation>Parcimonie finale</translation></message>
<message><source>Find a material, or anomalies</source>
  <translation>Trouver un matériau, ou des anomalies</translation></message>
<message><source>Find materials in a library (sparse unmixing)</source>
  <translation>Trouver les matériaux dans une bibliothèque (démélange parcimonieux)</translation></message>
<message><source>Find the materials</source>
  <translation>Trouver les matériaux</translation></message>
<message><source>Finds endmembers and fractions together, favouring few materials in each pixel and similar fractions in pixels with similar spectra. Use it on evenly lit, highly mixed images. With sparsity, smoothness and the sum-to-one weight at 0 it is plain NMF.</source>
  <translation>Trouve ensemble spectres purs et fractions, en favorisant peu de matériaux par pixel et des fractions semblables pour des spectres semblables. Pour les images très mélangées et uniformément éclairées. Avec parcimonie, lissage et poids de somme à 0, c’est une NMF simple.</translation></message>
<message><source>Finds endmembers and fractions together, letting each pixel learn from its 8 neighbours. Use it on noisy images whose materials form patches. It can also keep given endmembers fixed.</source>
  <translation>Trouve ensemble spectres purs et fractions, chaque pixel apprenant de ses 8 voisins. Pour les images bruitées dont les matériaux forment des plages. Des spectres donnés peuvent aussi rester fixes.</translation></message>
<message><source>Finds endmembers in the uniform parts of an image, and unmixes the borders between them with a bilinear model. Use it where large patches meet and light bounces between them, as at forest edges.</source>
  <translation>Trouve les spectres purs dans les parties uniformes de l’image et démélange leurs bordures avec un modèle bilinéaire. À utiliser là où de grandes plages se touchent et se renvoient la lumière, comme en lisière de forêt.</translation></message>
<message><source>Fit</source>
  <translation>Ajustement</translation></message>
<message><source>Fitting on a sample of {count} pixels.</source>
  <translation>Ajustement sur un échantillon de {count} pixels.</translation></message>
<message><source>Fitting one model on {count} images.</source>
  <translation>Ajustement d'un seul modèle sur {count} images.</translation></message>
<message><source>Folder for the results</source>
  <translation>Dossier des résultats</translation></message>
<message><source>For an image that has lost its wavelengths: a multispectral sensor's name, such as Sentinel-2 or Landsat 8, the path of an ENVI header or of a raster with the same bands, or a list of numbers.</source>
  <translation>Pour une image qui a perdu ses longueurs d’onde : le nom d’un capteur multispectral, comme Sentinel-2 ou Landsat 8, le chemin d’un en-tête ENVI ou d’un raster aux mêmes bandes, ou une liste de nombres.</translation></message>
<message><source>For each class, the number of its spectrum in the endmember output, or 0.</source>
  <translation>Pour chaque classe, le numéro de son spectre dans la sortie des spectres purs, ou 0.</translation></message>
<message><source>For endmembers without wavelengths: which library bands they have, as 3-103,114-147.</source>
  <translation>Pour des spectres sans longueurs d’onde : leurs bandes dans la bibliothèque, comme 3-103,114-147.</translation></message>
<message><source>For land-cover polygons or pure points. By default a likely one.</source>
  <translation>Pour des polygones d'occupation du sol ou des points purs. Par défaut, un champ probable.</translation></message>
<message><source>For one material alone: from 0 to 1, or in percent.</source>
  <translation>Pour un seul matériau : de 0 à 1, ou en pour cent.</translation></message>
<message><source>Formats that GDAL cannot read</source>
  <translation>Formats que GDAL ne sait pas lire</translation></message>
<message><source>Fractions</source>
  <translation>Fractions</translation></message>
<message><source>Fractions are shares of each pixel's signal; for area fractions, set BRIGHTNESS=area.</source>
  <translation>Les fractions sont des parts du signal de chaque pixel ; pour des fractions de surface, réglez BRIGHTNESS=area.</translation></message>
<message><source>Fractions are shares of the grains' cross-section; for mass, set WEIGHTS.</source>
  <translation>Les fractions sont des parts de la section des grains ; pour la masse, réglez WEIGHTS.</translation></message>
<message><source>Fractions are weighted: with density × grain size, they are shares of mass.</source>
  <translation>Les fractions sont pondérées : avec densité × taille des grains, ce sont des parts de masse.</translation></message>
<message><source>Fractions in powders and soils (Hapke)</source>
  <translation>Fractions dans les poudres et les sols (Hapke)</translation></message>
<message><source>Fractions of known materials</source>
  <translation>Fractions de matériaux connus</translation></message>
<message><source>Fractions sum to one</source>
  <translation>La somme des fractions vaut un</translation></message>
<message><source>From a library…</source>
  <translation>D'une bibliothèque…</translation></message>
<message><source>From now on, the worker uses {python}.</source>
  <translation>Désormais, le processus de calcul utilise {python}.</translation></message>
<message><source>From the picked pixel</source>
  <translation>Du pixel choisi</translation></message>
<message><source>GDAL does not show "{path}" with one band for each wavelength; convert it with Import a sensor product (importscene) first.</source>
  <translation>GDAL ne présente pas « {path} » avec une bande par longueur d’onde ; convertissez-le d’abord avec « Importer un produit de capteur » (importscene).</translation></message>
<message><source>GDAL misses the line "{key}" of the header "{path}"; remove the spaces before it.</source>
  <translation>GDAL ignore la ligne « {key} » de l'en-tête « {path} » ; supprimez les espaces qui la précèdent.</translation></message>
<message><source>GDAL reads {format}.</source>
  <translation>GDAL lit le format {format}.</translation></message>
<message><source>Give an array of valid pixels, with the bands on its last axis.</source>
  <translation>Donnez un tableau de pixels valides, avec les bandes sur le dernier axe.</translation></message>
<message><source>Give at least one image to fit on.</source>
  <translation>Donnez au moins une image pour l’ajustement.</translation></message>
<message><source>Give either LIBRARY or FOLDER.</source>
  <translation>Donnez soit LIBRARY, soit FOLDER.</translation></message>
<message><source>Give one finite row for each endmember, on the same bands.</source>
  <translation>Donnez une ligne finie par spectre pur, sur les mêmes bandes.</translation></message>
<message><source>Give one of ENDMEMBERS, LAYER and MODEL to learn from.</source>
  <translation>Donnez un seul de ENDMEMBERS, LAYER et MODEL pour l’apprentissage.</translation></message>
<message><source>Give one wavelength for each band.</source>
  <translation>Donnez une longueur d’onde pour chaque bande.</translation></message>
<message><source>Give only one of MODEL, ENDMEMBERS and METHOD=cover.</source>
  <translation>Ne donnez qu'un seul de MODEL, ENDMEMBERS et METHOD=cover.</translation></message>
<message><source>Gives the materials of a result your names, without solving again, so the numbers stay as they are. Materials with the same name are added up.

Type the names, or choose spectra that were named from a library.</source>
  <translation>Donne vos noms aux matériaux d'un résultat, sans recalculer : les valeurs restent les mêmes. Les matériaux de même nom sont additionnés.

Saisissez les noms, ou choisissez des spectres nommés d'après une bibliothèque.</translation></message>
<message><source>Going by their spectra: {kinds}.</source>
  <translation>D'après leurs spectres : {kinds}.</translation></message>
<message><source>Groups of touching pixels with high scores.</source>
  <translation>Groupes de pixels contigus aux scores élevés.</translation></message>
<message><source>Groups pixels with similar spectra, and marks the borders between the groups. Use it for a quick look at an image, or to give RASU its segments.</source>
  <translation>Regroupe les pixels aux spectres semblables et marque les bordures des groupes. Pour un aperçu rapide, ou pour fournir ses segments à RASU.</translation></message>
<message><source>Height in pixels.</source>
  <translation>Hauteur en pixels.</translation></message>
<message><source>Held-out RMSE</source>
  <translation>RMSE hors apprentissage</translation></message>
<message><source>Help</source>
  <translation>Aide</translation></message>
<message><source>Highest RMSE</source>
  <translation>RMSE maximale</translation></message>
<message><source>Highest fraction</source>
  <translation>Fraction maximale</translation></message>
<message><source>Highest shade</source>
  <translation>Ombre maximale</translation></message>
<message><source>How an unset sparsity is chosen. The paper's formula is usually far too strong.</source>
  <translation>Comment choisir une parcimonie non définie. La formule de l’article est en général bien trop forte.</translation></message>
<message><source>How firmly the converged solver ties the endmembers to their start, as a share of the pixels. 0 frees them. By default it is firm only where shade or variability would distort them.</source>
  <translation>Fermeté avec laquelle le solveur convergé lie les spectres à leur départ, en part des pixels. 0 les libère. Par défaut, ferme seulement si l’ombre ou la variabilité les déformerait.</translation></message>
<message><source>How many bands the result has.</source>
  <translation>Le nombre de bandes du résultat.</translation></message>
<message><source>How many materials to look for. Unset or 0 takes the suggested count.</source>
  <translation>Nombre de matériaux à chercher. Vide ou 0 prend le nombre suggéré.</translation></message>
<message><source>How many new points to suggest.</source>
  <translation>Combien de nouveaux points proposer.</translation></message>
<message><source>How many pure spectra the model mixes.</source>
  <translation>Le nombre de spectres purs que le modèle mélange.</translation></message>
<message><source>How many similar spectra each pixel is linked to.</source>
  <translation>Nombre de spectres semblables auxquels chaque pixel est relié.</translation></message>
<message><source>How much of each pixel is green plants, dry plants, soil, built ground, water and snow. It needs only an image of surface reflectance with known wavelengths, from any sensor with four bands or more.

If you can mark a few pure places of each class, regression is more accurate.</source>
  <translation>La part de chaque pixel en plantes vertes, plantes sèches, sol, bâti, eau et neige. Il suffit d'une image de réflectance de surface aux longueurs d'onde connues, de tout capteur à quatre bandes ou plus.

Si vous pouvez marquer quelques endroits purs de chaque classe, regression est plus précis.</translation></message>
<message><source>How strongly the published rule holds the fractions to a sum of one.</source>
  <translation>Force avec laquelle la règle publiée maintient la somme des fractions à un.</translation></message>
<message><source>How well the best mineral's absorptions match; 1 is perfect.</source>
  <translation>À quel point les absorptions du meilleur minéral concordent ; 1 est parfait.</translation></message>
<message><source>HySime finds {count} signal dimensions; the suggested number of materials is {suggested}.</source>
  <translation>HySime trouve {count} dimensions de signal ; le nombre de matériaux suggéré est {suggested}.</translation></message>
<message><source>HySime, VCA, fractions and scores</source>
  <translation>HySime, VCA, fractions et scores</translation></message>
<message><source>HyperUnmix cannot run: {reasons}.</source>
  <translation>HyperUnmix ne peut pas s’exécuter : {reasons}.</translation></message>
<message><source>HyperUnmix workbench</source>
  <translation>Atelier HyperUnmix</translation></message>
<message><source>INPUT is a picture of materials that {algorithm} made; choose the image that it was made from.</source>
  <translation>INPUT est une carte de matériaux produite par {algorithm} ; choisissez l'image dont elle est issue.</translation></message>
<message><source>INPUT is a result of {algorithm}, not an image of reflectance; choose the image that it was made from.</source>
  <translation>INPUT est un résultat de {algorithm}, pas une image de réflectance ; choisissez l'image dont il est issu.</translation></message>
<message><source>If Unmix found these spectra, its map differs from this one; to reproduce it, set BRIGHTNESS=area SCREEN=true.</source>
  <translation>Si ces spectres viennent de Démélanger, sa carte diffère de celle-ci ; pour la reproduire, réglez BRIGHTNESS=area SCREEN=true.</translation></message>
<message><source>If it is a material, choose Add ▸ From the picked pixel.</source>
  <translation>Si c'est un matériau, choisissez Ajouter ▸ Du pixel choisi.</translation></message>
<message><source>If it is mixed or unclear.</source>
  <translation>S'il est mélangé ou incertain.</translation></message>
<message><source>Ignored {count} lines below the table.</source>
  <translation>{count} lignes sous la table ignorées.</translation></message>
<message><source>Ignored {count} lone outlier pixels in the fit.</source>
  <translation>{count} pixels aberrants isolés ignorés dans l’ajustement.</translation></message>
<message><source>Image</source>
  <translation>Image</translation></message>
<message><source>Image cube</source>
  <translation>Cube d’image</translation></message>
<message><source>Image to resample to</source>
  <translation>Image cible du rééchantillonnage</translation></message>
<message><source>Image: {width} × {height} pixels, {bands} bands.</source>
  <translation>Image : {width} × {height} pixels, {bands} bandes.</translation></message>
<message><source>Images</source>
  <translation>Images</translation></message>
<message><source>Images mapped</source>
  <translation>Images cartographiées</translation></message>
<message><source>Images skipped</source>
  <translation>Images ignorées</translation></message>
<message><source>Import</source>
  <translation>Import</translation></message>
<message><source>Import a sensor product</source>
  <translation>Importer un produit de capteur</translation></message>
<message><source>Import a spectral library</source>
  <translation>Importer une bibliothèque spectrale</translation></message>
<message><source>Imports a downloaded product without its clouds, maps green, dry, soil, built, water and snow, and adds their shares and hectares to your districts.</source>
  <translation>Importe un produit téléchargé sans ses nuages, cartographie le vert, le sec, le sol, le bâti, l'eau et la neige, et ajoute leurs parts et hectares à vos quartiers.</translation></message>
<message><source>In "{path}", the comma in "{value}" may mark decimals or thousands; save the table without thousands separators and with a decimal point.</source>
  <translation>Dans « {path} », la virgule de « {value} » peut marquer les décimales ou les milliers ; enregistrez la table sans séparateur de milliers et avec un point décimal.</translation></message>
<message><source>In "{path}", the profile of "{name}" is not valid JSON with equally long x and y; save the library again with a current EnMAP-Box.</source>
  <translation>Dans « {path} », le profil de « {name} » n’est pas un JSON valide avec x et y de même longueur ; réenregistrez la bibliothèque avec une EnMAP-Box récente.</translation></message>
<message><source>In degrees from the vertical. The defaults are those of most laboratories.</source>
  <translation>En degrés depuis la verticale. Les valeurs par défaut sont celles de la plupart des laboratoires.</translation></message>
<message><source>In fractions from 0 to 1; lower is better.</source>
  <translation>En fractions de 0 à 1 ; plus c'est bas, mieux c'est.</translation></message>
<message><source>In the reference, {span:g} is taken as a whole pixel.</source>
  <translation>Dans la référence, {span:g} est pris pour un pixel entier.</translation></message>
<message><source>In the spectra, {scale:g} is taken as reflectance 1.</source>
  <translation>Dans les spectres, {scale:g} est pris comme réflectance 1.</translation></message>
<message><source>Install missing packages</source>
  <translation>Installer les paquets manquants</translation></message>
<message><source>Installed into {folder}.</source>
  <translation>Installé dans {folder}.</translation></message>
<message><source>Interaction strength</source>
  <translation>Force des interactions</translation></message>
<message><source>Interactions</source>
  <translation>Interactions</translation></message>
<message><source>Interpolated these bands of the model, which the image lacks: {bands}.</source>
  <translation>Ces bandes du modèle, absentes de l’image, ont été interpolées : {bands}.</translation></message>
<message><source>It does in half of the pixels</source>
  <translation>Dans la moitié des pixels</translation></message>
<message><source>It gets a map for each image, and the files whose names begin with series.</source>
  <translation>Il reçoit une carte par image, et les fichiers dont le nom commence par series.</translation></message>
<message><source>It is a result of {algorithm}, and no image.</source>
  <translation>C'est un résultat de {algorithm}, et non une image.</translation></message>
<message><source>Iteration</source>
  <translation>Itération</translation></message>
<message><source>Iterations</source>
  <translation>Itérations</translation></message>
<message><source>Iterations in which the sparsity decays by e. 0 keeps it constant.</source>
  <translation>Itérations en lesquelles la parcimonie décroît d’un facteur e. 0 la garde constante.</translation></message>
<message><source>Its image, metadata, ZIP or tar file, or the typed path of its folder.</source>
  <translation>Son fichier d’image, de métadonnées, ZIP ou tar, ou le chemin saisi de son dossier.</translation></message>
<message><source>K-means, then RASU</source>
  <translation>K-moyennes, puis RASU</translation></message>
<message><source>Keep the endmembers fixed</source>
  <translation>Garder les spectres purs fixes</translation></message>
<message><source>Keeps edges</source>
  <translation>Garde les contours</translation></message>
<message><source>Keeps the endmembers from drifting apart. 0 gives the paper's objective. By default it is chosen and logged.</source>
  <translation>Empêche les spectres purs de s’écarter. 0 donne l’objectif de l’article. Par défaut, la valeur est choisie et consignée.</translation></message>
<message><source>Keeps this spectrum in the plot.</source>
  <translation>Garde ce spectre dans le graphique.</translation></message>
<message><source>Kept the {given} given spectra as they are, and found {count} more.</source>
  <translation>Les {given} spectres donnés sont gardés tels quels, et {count} autres ont été trouvés.</translation></message>
<message><source>Kept {count} maps of an earlier run.</source>
  <translation>{count} cartes d'une exécution antérieure ont été gardées.</translation></message>
<message><source>Kernel</source>
  <translation>Noyau</translation></message>
<message><source>Kernel matrix</source>
  <translation>Matrice du noyau</translation></message>
<message><source>Kernel width</source>
  <translation>Largeur du noyau</translation></message>
<message><source>Kernel width {width:.3g}, λ {ridge:.3g}, ρ {rho:.3g}, rank {rank}.</source>
  <translation>Largeur du noyau {width:.3g}, λ {ridge:.3g}, ρ {rho:.3g}, rang {rank}.</translation></message>
<message><source>Known endmembers</source>
  <translation>Spectres purs connus</translation></message>
<message><source>Known spectra, whose fractions are mapped.</source>
  <translation>Des spectres connus, dont les fractions sont cartographiées.</translation></message>
<message><source>LIBRARY_BANDS names a band that the library lacks; correct it.</source>
  <translation>LIBRARY_BANDS cite une bande absente de la bibliothèque ; corrigez-le.</translation></message>
<message><source>Labelling</source>
  <translation>Étiquetage</translation></message>
<message><source>Labels</source>
  <translation>Étiquettes</translation></message>
<message><source>Labels each pixel with the mineral group that dominates its absorptions, such as kaolin, alunite or carbonate, or with none. It needs no library, but an imaging spectrometer that covers 2000-2450 nm.

The map shows what absorbs most, and not how much of it there is.</source>
  <translation>Attribue à chaque pixel le groupe minéral qui domine ses absorptions, comme le kaolin, l'alunite ou les carbonates, ou aucun. Il ne faut pas de bibliothèque, mais un spectromètre imageur couvrant 2000-2450 nm.

La carte montre ce qui absorbe le plus, et non sa quantité.</translation></message>
<message><source>Land cover or measured plots, in any CRS. Their fields are set under Advanced.</source>
  <translation>Occupation du sol ou placettes mesurées, dans tout SCR. Leurs champs se règlent dans les paramètres avancés.</translation></message>
<message><source>Landmarks</source>
  <translation>Points de repère</translation></message>
<message><source>Larger values weaken the nonlinear term. By default it follows from the data.</source>
  <translation>Des valeurs plus grandes affaiblissent le terme non linéaire. Par défaut, la valeur découle des données.</translation></message>
<message><source>Largest angle between an endmember and its start</source>
  <translation>Plus grand angle entre un spectre pur et son départ</translation></message>
<message><source>Largest change of a spectrum</source>
  <translation>Plus grand changement d'un spectre</translation></message>
<message><source>Layout</source>
  <translation>Disposition</translation></message>
<message><source>Learning from {count} of the spectra.</source>
  <translation>Apprentissage sur {count} des spectres.</translation></message>
<message><source>Learns the classes from the pixels under the points, and maps their fractions.</source>
  <translation>Apprend les classes à partir des pixels sous les points, et cartographie leurs fractions.</translation></message>
<message><source>Least fit</source>
  <translation>Ajustement minimal</translation></message>
<message><source>Least gain</source>
  <translation>Gain minimal</translation></message>
<message><source>Least share</source>
  <translation>Part minimale</translation></message>
<message><source>Leave out (nm)</source>
  <translation>Exclure (nm)</translation></message>
<message><source>Leave out wavelengths</source>
  <translation>Exclure des longueurs d'onde</translation></message>
<message><source>Leaves out bands whose noise rivals the materials, repairs bad values, and learns nothing from clouds and cast shadow. Without it, noisy bands are only warned of.</source>
  <translation>Écarte les bandes dont le bruit rivalise avec les matériaux, répare les mauvaises valeurs et n'apprend rien des nuages ni des ombres portées. Sinon, les bandes bruitées sont seulement signalées.</translation></message>
<message><source>Left out bands marked as bad: {bands}.</source>
  <translation>Bandes marquées mauvaises écartées : {bands}.</translation></message>
<message><source>Left out bands that hold no reflectance: {bands}.</source>
  <translation>Bandes écartées car sans réflectance : {bands}.</translation></message>
<message><source>Left out bands that the spectra lack: {bands}.</source>
  <translation>Bandes absentes des spectres écartées : {bands}.</translation></message>
<message><source>Left out bands whose noise or artefacts rival the materials: {bands}.</source>
  <translation>Bandes écartées, dont le bruit ou les artefacts rivalisent avec les matériaux : {bands}.</translation></message>
<message><source>Left out bands whose values are unlike reflectance: {bands}; set BANDS to use them.</source>
  <translation>Bandes écartées car leurs valeurs ne ressemblent pas à de la réflectance : {bands} ; réglez BANDS pour les utiliser.</translation></message>
<message><source>Left out deviations and ranges, which are no materials: {names}.</source>
  <translation>Écarts et plages ignorés, car ce ne sont pas des matériaux : {names}.</translation></message>
<message><source>Left out empty or constant bands: {bands}.</source>
  <translation>Bandes vides ou constantes écartées : {bands}.</translation></message>
<message><source>Left out excluded bands: {bands}.</source>
  <translation>Bandes exclues écartées : {bands}.</translation></message>
<message><source>Left out pixels of the reference with impossible values: {values}. Declare its nodata value.</source>
  <translation>Pixels de la référence ignorés pour leurs valeurs impossibles : {values}. Déclarez sa valeur nodata.</translation></message>
<message><source>Left out raw counts and white references, which are no materials: {names}.</source>
  <translation>Comptes bruts et références blanches ignorés, car ce ne sont pas des matériaux : {names}.</translation></message>
<message><source>Left out these columns, which hold no numbers</source>
  <translation>Colonnes écartées car sans nombres</translation></message>
<message><source>Left out training spectra that look like another class: {names}.</source>
  <translation>Spectres d’apprentissage écartés, car ils ressemblent à une autre classe : {names}.</translation></message>
<message><source>Left out {count} features without a class.</source>
  <translation>{count} entités sans classe ont été écartées.</translation></message>
<message><source>Left out {count} features without a geometry.</source>
  <translation>{count} entités sans géométrie ont été ignorées.</translation></message>
<message><source>Left out {count} features without a value or a pixel.</source>
  <translation>{count} entités sans valeur ou sans pixel écartées.</translation></message>
<message><source>Left out {count} impossible values of the spectra.</source>
  <translation>{count} valeurs impossibles des spectres écartées.</translation></message>
<message><source>Left out {count} plots whose fractions are missing or do not sum to 1: {names}.</source>
  <translation>{count} placettes écartées, dont les fractions manquent ou ne totalisent pas 1 : {names}.</translation></message>
<message><source>Left out {count} records of wavelengths, widths or errors.</source>
  <translation>{count} enregistrements de longueurs d’onde, de largeurs ou d’erreurs écartés.</translation></message>
<message><source>Left out {count} spectra that lack bands which the rest have.</source>
  <translation>{count} spectres écartés, faute de bandes que les autres ont.</translation></message>
<message><source>Left out {count} spectra without values.</source>
  <translation>{count} spectres sans valeurs écartés.</translation></message>
<message><source>Library</source>
  <translation>Bibliothèque</translation></message>
<message><source>Library bands</source>
  <translation>Bandes de la bibliothèque</translation></message>
<message><source>Light bounces twice</source>
  <translation>La lumière rebondit deux fois</translation></message>
<message><source>Line {line} of the header "{path}" is too long for GDAL; break it after some of its commas, into lines of under {limit} characters.</source>
  <translation>La ligne {line} de l’en-tête « {path} » est trop longue pour GDAL ; coupez-la après quelques virgules, en lignes de moins de {limit} caractères.</translation></message>
<message><source>Linear</source>
  <translation>Linéaire</translation></message>
<message><source>Lines compare only pixels that are valid at both ends.</source>
  <translation>Les lignes ne comparent que les pixels valides aux deux bouts.</translation></message>
<message><source>Lists the Python packages that HyperUnmix needs, and says how to get missing ones.</source>
  <translation>Liste les paquets Python dont HyperUnmix a besoin et indique comment obtenir ceux qui manquent.</translation></message>
<message><source>Look for impure ones</source>
  <translation>Chercher ceux qui sont impurs</translation></message>
<message><source>Lowest fraction</source>
  <translation>Fraction minimale</translation></message>
<message><source>Lowest shade</source>
  <translation>Ombre minimale</translation></message>
<message><source>MAE and RMSE are typical errors; a positive bias means too much. R² is 1 for a perfect map, and 0 for one no better than the mean of the truth everywhere.</source>
  <translation>La MAE et la RMSE sont des erreurs typiques ; un biais positif signifie un excès. R² vaut 1 pour une carte parfaite, et 0 pour une carte qui ne fait pas mieux que la moyenne de la vérité partout.</translation></message>
<message><source>MIN_{limit} exceeds MAX_{limit}; lower it.</source>
  <translation>MIN_{limit} dépasse MAX_{limit} ; diminuez-le.</translation></message>
<message><source>MNF components</source>
  <translation>Composantes MNF</translation></message>
<message><source>MNF measures the noise between diagonal neighbours, and the image has none that differ; give an image with more rows and columns of valid pixels.</source>
  <translation>La MNF mesure le bruit entre voisins en diagonale, et l’image n’en a aucun qui diffère ; donnez une image avec plus de lignes et de colonnes de pixels valides.</translation></message>
<message><source>Make a material of the lasso</source>
  <translation>Faire un matériau du lasso</translation></message>
<message><source>Make a print layout</source>
  <translation>Créer une mise en page</translation></message>
<message><source>Makes one material of the selected ones.</source>
  <translation>Fait un seul matériau de ceux qui sont sélectionnés.</translation></message>
<message><source>Many images</source>
  <translation>Plusieurs images</translation></message>
<message><source>Many pixels fit no model; add spectra to the library, or raise MAX_RMSE.</source>
  <translation>Beaucoup de pixels ne suivent aucun modèle ; enrichissez la bibliothèque ou augmentez MAX_RMSE.</translation></message>
<message><source>Map</source>
  <translation>Carte</translation></message>
<message><source>Map minerals</source>
  <translation>Cartographier les minéraux</translation></message>
<message><source>Maps an image with what another run has learnt, so that each band means the same in both maps. Every method can save its model. The image needs the model's bands, or finer ones that cover them.</source>
  <translation>Cartographie une image avec ce qu’une autre exécution a appris, pour que chaque bande ait le même sens dans les deux cartes. Chaque méthode peut enregistrer son modèle. L’image doit avoir les bandes du modèle, ou des bandes plus fines qui les couvrent.</translation></message>
<message><source>Maps kept from an earlier run</source>
  <translation>Cartes gardées d'une exécution antérieure</translation></message>
<message><source>Maps many images of one place or campaign with one model, so that each band means the same in every map. It also writes a table of the areas by date and zone, a plot of it, and a map of the change from the first image to the last.

An image that cannot be mapped is named and skipped. Run it again with the same folder to resume, or to add new images.</source>
  <translation>Cartographie de nombreuses images d'un lieu ou d'une campagne avec un seul modèle, pour que chaque bande ait le même sens dans chaque carte. Écrit aussi un tableau des surfaces par date et par zone, son graphique, et une carte du changement de la première image à la dernière.

Une image impossible à cartographier est nommée et ignorée. Relancez avec le même dossier pour reprendre, ou pour ajouter des images.</translation></message>
<message><source>Maps the fractions of known materials where light bounces between two of them, as in trees over soil or in street canyons. Where the image shows no such interaction, it gives the linear fractions. It needs true reflectance.</source>
  <translation>Cartographie les fractions de matériaux connus là où la lumière rebondit entre deux d’entre eux, comme des arbres sur le sol ou des rues encaissées. Si l’image ne montre pas d’interaction, donne les fractions linéaires. Exige une vraie réflectance.</translation></message>
<message><source>Marked as bad, to be left out of unmixing: bands {bands}.</source>
  <translation>Marquées mauvaises et écartées du démélange : bandes {bands}.</translation></message>
<message><source>Mask</source>
  <translation>Masque</translation></message>
<message><source>Mask clouds and bad pixels</source>
  <translation>Masquer les nuages et les mauvais pixels</translation></message>
<message><source>Masked pixels</source>
  <translation>Pixels masqués</translation></message>
<message><source>Masked {count} pixels that the product flags as cloud, shadow or bad; USE_FLAGS=false keeps them.</source>
  <translation>{count} pixels masqués, que le produit signale comme nuage, ombre ou mauvais ; USE_FLAGS=false les conserve.</translation></message>
<message><source>Matched each wide band to the one with nearly the same centre.</source>
  <translation>Chaque bande large a été associée à celle de centre presque identique.</translation></message>
<message><source>Matched filter</source>
  <translation>Filtre adapté</translation></message>
<message><source>Matched filter: 0 is the image's mean, and 1 the target.</source>
  <translation>Filtre adapté : 0 est la moyenne de l'image, et 1 la cible.</translation></message>
<message><source>Matched the bands by their names.</source>
  <translation>Les bandes ont été associées par leurs noms.</translation></message>
<message><source>Matches</source>
  <translation>Correspondances</translation></message>
<message><source>Matching</source>
  <translation>Comparaison</translation></message>
<message><source>Material</source>
  <translation>Matériau</translation></message>
<message><source>Material map</source>
  <translation>Carte des matériaux</translation></message>
<message><source>Materials</source>
  <translation>Matériaux</translation></message>
<message><source>Materials to keep</source>
  <translation>Matériaux à garder</translation></message>
<message><source>Materials: {names}.</source>
  <translation>Matériaux : {names}.</translation></message>
<message><source>Matrix products run at {speed:.0f} GFLOPS.</source>
  <translation>Les produits matriciels tournent à {speed:.0f} GFLOPS.</translation></message>
<message><source>Mean absolute error</source>
  <translation>Erreur absolue moyenne</translation></message>
<message><source>Mean interaction coefficient: {mean:.2f}.</source>
  <translation>Coefficient d’interaction moyen : {mean:.2f}.</translation></message>
<message><source>Mean of each class</source>
  <translation>Moyenne de chaque classe</translation></message>
<message><source>Mean spectral angle of the endmembers</source>
  <translation>Angle spectral moyen des spectres purs</translation></message>
<message><source>Mean spectral angle of the reconstruction</source>
  <translation>Angle spectral moyen de la reconstruction</translation></message>
<message><source>Mean spectral angle, with those too</source>
  <translation>Angle spectral moyen, avec ceux-ci</translation></message>
<message><source>Median of each class</source>
  <translation>Médiane de chaque classe</translation></message>
<message><source>Merge</source>
  <translation>Fusionner</translation></message>
<message><source>Method</source>
  <translation>Méthode</translation></message>
<message><source>Method: {paper}.</source>
  <translation>Méthode : {paper}.</translation></message>
<message><source>Minerals</source>
  <translation>Minéraux</translation></message>
<message><source>Minerals and targets</source>
  <translation>Minéraux et cibles</translation></message>
<message><source>Minerals are told by the wavelengths of their absorptions, and the image has none; set WAVELENGTHS to its header or a list.</source>
  <translation>Les minéraux se reconnaissent aux longueurs d'onde de leurs absorptions, et l'image n'en a pas ; donnez à WAVELENGTHS son en-tête ou une liste.</translation></message>
<message><source>Minerals found: {names}.</source>
  <translation>Minéraux trouvés : {names}.</translation></message>
<message><source>Minerals need {least} narrow bands across {low}-{high} nm, and there are {count}; use an imaging spectrometer such as EnMAP, EMIT, PRISMA or AVIRIS.</source>
  <translation>Les minéraux exigent {least} bandes étroites sur {low}-{high} nm, et il y en a {count} ; utilisez un spectromètre imageur comme EnMAP, EMIT, PRISMA ou AVIRIS.</translation></message>
<message><source>Minimum noise fraction (MNF)</source>
  <translation>Fraction de bruit minimale (MNF)</translation></message>
<message><source>Missing packages</source>
  <translation>Paquets manquants</translation></message>
<message><source>Mixes spectra into an image whose true fractions are known, to try methods on. The defaults give the standard test scene of the unmixing literature.</source>
  <translation>Mélange des spectres en une image aux fractions vraies connues, pour essayer des méthodes. Les valeurs par défaut donnent la scène de test usuelle de la littérature.</translation></message>
<message><source>Mixing model</source>
  <translation>Modèle de mélange</translation></message>
<message><source>Mixtures of the library's spectra.</source>
  <translation>Mélanges des spectres de la bibliothèque.</translation></message>
<message><source>Model</source>
  <translation>Modèle</translation></message>
<message><source>Models beyond this limit are rejected.</source>
  <translation>Les modèles au-delà de cette limite sont rejetés.</translation></message>
<message><source>Models each pixel as a linear mixture plus a learnt function of its neighbours. Use it where light from nearby surfaces leaks into a pixel, as through haze. Without endmembers, it picks them among the image's own pixels.</source>
  <translation>Modélise chaque pixel comme un mélange linéaire plus une fonction apprise de ses voisins. À utiliser quand la lumière des surfaces proches déborde dans un pixel, par exemple à travers la brume. Sans spectres purs, les choisit parmi les pixels de l’image.</translation></message>
<message><source>Models tried</source>
  <translation>Modèles essayés</translation></message>
<message><source>Most alike</source>
  <translation>Le plus proche</translation></message>
<message><source>Most classes in a pixel</source>
  <translation>Nombre maximal de classes par pixel</translation></message>
<message><source>Most iterations</source>
  <translation>Nombre maximal d’itérations</translation></message>
<message><source>Most materials</source>
  <translation>Nombre maximal de matériaux</translation></message>
<message><source>Most spectra per class</source>
  <translation>Nombre maximal de spectres par classe</translation></message>
<message><source>NAMES needs {count} names, separated by commas, for: {bands}. It has {given}.</source>
  <translation>NAMES demande {count} noms, séparés par des virgules, pour : {bands}. Il en a {given}.</translation></message>
<message><source>N_ENDMEMBERS is {count} but ENDMEMBERS has {given} spectra; leave it unset.</source>
  <translation>N_ENDMEMBERS vaut {count} mais ENDMEMBERS a {given} spectres ; laissez-le vide.</translation></message>
<message><source>N_ENDMEMBERS is {count}, but it includes the {given} spectra of ENDMEMBERS; raise it, or leave it unset.</source>
  <translation>N_ENDMEMBERS vaut {count}, mais inclut les {given} spectres de ENDMEMBERS ; augmentez-le ou laissez-le vide.</translation></message>
<message><source>Name endmembers from a library</source>
  <translation>Nommer les spectres purs d’après une bibliothèque</translation></message>
<message><source>Name your classes and press Start. Then give each marked pixel's class by key.</source>
  <translation>Nommez vos classes et appuyez sur Départ. Donnez ensuite la classe de chaque pixel marqué par sa touche.</translation></message>
<message><source>Named cover</source>
  <translation>Couverture nommée</translation></message>
<message><source>Names each endmember after the library spectrum or class that is most like it. A doubtful mineral gets only its group, and anything else doubtful stays unnamed.

Check the plots in the report, then give the named spectra to Rename or merge materials.</source>
  <translation>Nomme chaque spectre pur d'après le spectre ou la classe de la bibliothèque qui lui ressemble le plus. Un minéral douteux ne reçoit que son groupe, et tout autre cas douteux reste sans nom.

Vérifiez les graphiques du rapport, puis donnez les spectres nommés à « Renommer ou fusionner des matériaux ».</translation></message>
<message><source>Names that differ only in letter case or spacing are one class: {names}.</source>
  <translation>Les noms qui ne diffèrent que par la casse ou les espaces forment une seule classe : {names}.</translation></message>
<message><source>Names to keep</source>
  <translation>Noms à garder</translation></message>
<message><source>Nearly every feature is a class of its own; check CLASS_FIELD.</source>
  <translation>Presque chaque entité est une classe à part ; vérifiez CLASS_FIELD.</translation></message>
<message><source>Neighbour penalty</source>
  <translation>Pénalité de voisinage</translation></message>
<message><source>Neighbours</source>
  <translation>Voisins</translation></message>
<message><source>Never negative</source>
  <translation>Jamais négatives</translation></message>
<message><source>Never negative, summing to one</source>
  <translation>Jamais négatives, de somme un</translation></message>
<message><source>New names</source>
  <translation>Nouveaux noms</translation></message>
<message><source>No Dask scheduler answers at {address} ({reason}); check the address and that it runs.</source>
  <translation>Aucun ordonnanceur Dask ne répond à {address} ({reason}) ; vérifiez l'adresse et qu'il fonctionne.</translation></message>
<message><source>No Python interpreter could be started, so this runs inside QGIS's own process; save your project first when you run large jobs.</source>
  <translation>Aucun interpréteur Python n’a pu démarrer ; le calcul a donc lieu dans le processus de QGIS. Enregistrez votre projet avant les gros traitements.</translation></message>
<message><source>No band lies in the excluded range {low:g}-{high:g} nm.</source>
  <translation>Aucune bande n’est dans la plage exclue {low:g}-{high:g} nm.</translation></message>
<message><source>No cloud or quality flags were found with the product, so nothing is masked.</source>
  <translation>Aucun indicateur de nuage ou de qualité n’a été trouvé avec le produit ; rien n’est donc masqué.</translation></message>
<message><source>No constraint</source>
  <translation>Sans contrainte</translation></message>
<message><source>No date was found for {names}, so the images stay in the order given; put a date such as 2024-06-01 into their names.</source>
  <translation>Aucune date n'a été trouvée pour {names}, les images restent donc dans l'ordre donné ; mettez une date comme 2024-06-01 dans leurs noms.</translation></message>
<message><source>No distinct wavelengths were found in "{source}"; set WAVELENGTHS to an ENVI header or a raster that has them, to a list, or to one of: {sensors}.</source>
  <translation>Aucune longueur d’onde distincte n’a été trouvée dans « {source} » ; donnez à WAVELENGTHS un en-tête ENVI ou un raster qui en a, une liste, ou l’un de : {sensors}.</translation></message>
<message><source>No feature has a fraction in each of the fields {names}; fill their empty cells with 0 where a class is absent.</source>
  <translation>Aucune entité n'a de fraction dans chacun des champs {names} ; mettez 0 dans les cellules vides là où une classe est absente.</translation></message>
<message><source>No feature lies on valid pixels of the image; check the layer and the CRS of both.</source>
  <translation>Aucune entité ne se trouve sur des pixels valides ; vérifiez la couche et les deux SCR.</translation></message>
<message><source>No image of INPUTS could be mapped; the warnings say why.</source>
  <translation>Aucune image de INPUTS n'a pu être cartographiée ; les avertissements disent pourquoi.</translation></message>
<message><source>No interaction rises above the noise, so the fractions are linear.</source>
  <translation>Aucune interaction ne dépasse le bruit : les fractions sont linéaires.</translation></message>
<message><source>No mixture fits them, so they are nodata.</source>
  <translation>Aucun mélange ne leur convient, ils sont donc sans donnée.</translation></message>
<message><source>No model fits {share:.1%} of the pixels; they are nodata.</source>
  <translation>Aucun modèle ne convient à {share:.1%} des pixels ; ils sont sans donnée.</translation></message>
<message><source>No patch of the image is left unexplained.</source>
  <translation>Aucune zone de l'image ne reste inexpliquée.</translation></message>
<message><source>No pixel has all bands, since bands {bands} have gaps in different places; leave some of them out with BANDS.</source>
  <translation>Aucun pixel n'a toutes les bandes, car les bandes {bands} ont des lacunes à des endroits différents ; écartez-en certaines avec BANDS.</translation></message>
<message><source>No spectrum of the library is used; lower SPARSITY.</source>
  <translation>Aucun spectre de la bibliothèque n’est utilisé ; diminuez SPARSITY.</translation></message>
<message><source>No spectrum's name matches "{text}"; change FILTER.</source>
  <translation>Aucun nom de spectre ne correspond à « {text} » ; modifiez FILTER.</translation></message>
<message><source>No variable of the MATLAB file "{path}" holds {kind}; it has: {names}.</source>
  <translation>Aucune variable du fichier MATLAB « {path} » ne convient pour : {kind} ; il contient : {names}.</translation></message>
<message><source>No wavelengths were found for "{path}"; keep its METADATA.XML or .hdr file beside it, or set WAVELENGTHS.</source>
  <translation>Aucune longueur d’onde n’a été trouvée pour « {path} » ; gardez son fichier METADATA.XML ou .hdr à côté, ou réglez WAVELENGTHS.</translation></message>
<message><source>No wavelengths were found in the product; set WAVELENGTHS.</source>
  <translation>Aucune longueur d’onde n’a été trouvée dans le produit ; réglez WAVELENGTHS.</translation></message>
<message><source>No zone lies on valid pixels of the map; check the layer and the CRS of both.</source>
  <translation>Aucune zone ne couvre de pixels valides de la carte ; vérifiez la couche et le SCR des deux.</translation></message>
<message><source>Noise or artefacts rival the materials in bands {bands}, and distort the result; leave them out with {setting}</source>
  <translation>Dans les bandes {bands}, le bruit ou les artefacts rivalisent avec les matériaux et faussent le résultat ; écartez-les avec {setting}</translation></message>
<message><source>Noise per band</source>
  <translation>Bruit par bande</translation></message>
<message><source>Noise {noise:.3g}, sparsity {sparsity:.3g}.</source>
  <translation>Bruit {noise:.3g}, parcimonie {sparsity:.3g}.</translation></message>
<message><source>Non-negative rule</source>
  <translation>Règle non négative</translation></message>
<message><source>None</source>
  <translation>Aucun</translation></message>
<message><source>Nonlinear strength</source>
  <translation>Force non linéaire</translation></message>
<message><source>Nonlinear term</source>
  <translation>Terme non linéaire</translation></message>
<message><source>Nothing in the image is dark, as if it still held the offset of {product}; if it does, set {settings}, and otherwise OFFSET=0.</source>
  <translation>Rien n’est sombre dans l’image, comme si elle gardait le décalage de {product} ; si oui, réglez {settings}, sinon OFFSET=0.</translation></message>
<message><source>Nothing was noticed.</source>
  <translation>Rien n'a été remarqué.</translation></message>
<message><source>Novelty</source>
  <translation>Nouveauté</translation></message>
<message><source>NumPy's BLAS library is slow; on Debian or Ubuntu, install libopenblas0-pthread.</source>
  <translation>La bibliothèque BLAS de NumPy est lente ; sous Debian ou Ubuntu, installez libopenblas0-pthread.</translation></message>
<message><source>Number of bands</source>
  <translation>Nombre de bandes</translation></message>
<message><source>Number of clusters</source>
  <translation>Nombre de groupes</translation></message>
<message><source>Number of components</source>
  <translation>Nombre de composantes</translation></message>
<message><source>Number of doubtful training points</source>
  <translation>Nombre de points d'apprentissage douteux</translation></message>
<message><source>Number of endmembers</source>
  <translation>Nombre de spectres purs</translation></message>
<message><source>Number of materials</source>
  <translation>Nombre de matériaux</translation></message>
<message><source>Number of places</source>
  <translation>Nombre de lieux</translation></message>
<message><source>Number of zones</source>
  <translation>Nombre de zones</translation></message>
<message><source>OFFSET is the stored value that means reflectance 0, such as 1000 for Sentinel-2 or 7273 for Landsat; check the {zero:g} given.</source>
  <translation>OFFSET est la valeur stockée qui signifie une réflectance de 0, par exemple 1000 pour Sentinel-2 ou 7273 pour Landsat ; vérifiez la valeur {zero:g} donnée.</translation></message>
<message><source>OUTPUT_SUSPECTS has a point for each training spectrum in doubt.</source>
  <translation>OUTPUT_SUSPECTS a un point pour chaque spectre d'apprentissage douteux.</translation></message>
<message><source>Objective or residual</source>
  <translation>Objectif ou résidu</translation></message>
<message><source>Of the Tikhonov term, or of the group lasso, where more keeps fewer pixels.</source>
  <translation>Du terme de Tikhonov, ou du lasso par groupes, où une valeur plus grande garde moins de pixels.</translation></message>
<message><source>Of the added white noise.</source>
  <translation>Du bruit blanc ajouté.</translation></message>
<message><source>Of the deepest one in 2020-2450 nm, as a share of the continuum.</source>
  <translation>De la plus profonde dans 2020-2450 nm, en part du continuum.</translation></message>
<message><source>Of the deepest one, in nm. It means little where that is shallow.</source>
  <translation>De la plus profonde, en nm. Elle signifie peu là où celle-ci est faible.</translation></message>
<message><source>Of the published rule. It is capped where it would diverge.</source>
  <translation>De la règle publiée. Il est plafonné là où elle divergerait.</translation></message>
<message><source>Of the signal's dimensions, or of what was compared.</source>
  <translation>Des dimensions du signal, ou de ce qui a été comparé.</translation></message>
<message><source>Offset: the stored value {zero:.5g} means reflectance 0.</source>
  <translation>Décalage : la valeur stockée {zero:.5g} signifie une réflectance de 0.</translation></message>
<message><source>One HTML file with the results, what was inferred, and any warnings.</source>
  <translation>Un fichier HTML avec les résultats, ce qui a été déduit et les avertissements.</translation></message>
<message><source>One band for each component, in standard deviations of the noise.</source>
  <translation>Une bande par composante, en écarts types du bruit.</translation></message>
<message><source>One band for each material.</source>
  <translation>Une bande par matériau.</translation></message>
<message><source>One band for each pair of materials: how much light meets both.</source>
  <translation>Une bande par paire de matériaux : la part de lumière qui rencontre les deux.</translation></message>
<message><source>One band for each spectrum; high is alike.</source>
  <translation>Une bande par spectre ; élevé veut dire semblable.</translation></message>
<message><source>One for each band, separated by commas. An empty one keeps the old name.</source>
  <translation>Un par bande, séparés par des virgules. Un nom vide garde l'ancien.</translation></message>
<message><source>One for each band, such as #2e8b3d, separated by commas. Any may be empty.</source>
  <translation>Une par bande, comme #2e8b3d, séparées par des virgules. Chacune peut être vide.</translation></message>
<message><source>One for each feature</source>
  <translation>Un par entité</translation></message>
<message><source>One named band for each material, with its fraction of each pixel.</source>
  <translation>Une bande nommée par matériau, avec sa fraction de chaque pixel.</translation></message>
<message><source>One number for each material, in their order and separated by commas. With them, fractions are shares of mass; without, of the grains' cross-section.</source>
  <translation>Un nombre par matériau, dans leur ordre et séparés par des virgules. Avec eux, les fractions sont des parts de masse ; sinon, de la section des grains.</translation></message>
<message><source>One of these bands is excluded; choose another.</source>
  <translation>Une de ces bandes est exclue ; choisissez-en une autre.</translation></message>
<message><source>Only pixels inside these polygons, or where this raster is not 0, are used.</source>
  <translation>Seuls les pixels dans ces polygones, ou là où ce raster n’est pas 0, sont utilisés.</translation></message>
<message><source>Only the best {count} pixels of a band make detections; raise THRESHOLD, or lower FALSE_ALARM_RATE.</source>
  <translation>Seuls les {count} meilleurs pixels d'une bande donnent des détections ; augmentez THRESHOLD, ou baissez FALSE_ALARM_RATE.</translation></message>
<message><source>Only {count} plots have fractions and lie on valid pixels, too few to learn from; give at least {least}.</source>
  <translation>Seules {count} placettes ont des fractions et sont sur des pixels valides, trop peu pour apprendre ; donnez-en au moins {least}.</translation></message>
<message><source>Only {names} have their names on both sides; check that the spectra are of the same sensor, since sensors number their bands differently.</source>
  <translation>Seules {names} ont le même nom des deux côtés ; vérifiez que les spectres sont du même capteur, car chacun numérote ses bandes à sa façon.</translation></message>
<message><source>Only {rank} materials rise above the noise, so some of the {count} endmembers repeat others; lower N_ENDMEMBERS.</source>
  <translation>Seuls {rank} matériaux dépassent le bruit : certains des {count} spectres purs en répètent d’autres ; diminuez N_ENDMEMBERS.</translation></message>
<message><source>Or a folder</source>
  <translation>Ou un dossier</translation></message>
<message><source>Otherwise brightness is free.</source>
  <translation>Sinon la luminosité est libre.</translation></message>
<message><source>Otherwise the group lasso's strongest pixels are taken, as in the paper.</source>
  <translation>Sinon les pixels les plus forts du lasso par groupes sont pris, comme dans l’article.</translation></message>
<message><source>Paired by likeness, not by name: {pairs}.</source>
  <translation>Appariés par ressemblance, non par leur nom : {pairs}.</translation></message>
<message><source>Parts of names, separated by commas, such as oak, calcite. * is a wildcard.</source>
  <translation>Parties de noms séparées par des virgules, comme oak, calcite. * est un joker.</translation></message>
<message><source>Pick</source>
  <translation>Pointer</translation></message>
<message><source>Picks pixels on the map.</source>
  <translation>Choisit des pixels sur la carte.</translation></message>
<message><source>Picks the points from which Class fractions by regression learns most. Fill in their field class, and leave it empty where you cannot tell.

Start with 20. Then give the answered layer here for 5 or 10 more, which go where your classes are in doubt. The workbench steps through them for you.</source>
  <translation>Choisit les points dont la régression apprend le plus. Remplissez leur champ class, et laissez-le vide en cas de doute.

Commencez par 20. Donnez ensuite la couche remplie ici pour en obtenir 5 ou 10 de plus, là où vos classes sont incertaines. L'atelier les parcourt pour vous.</translation></message>
<message><source>Pixels compared</source>
  <translation>Pixels comparés</translation></message>
<message><source>Pixels unmixed</source>
  <translation>Pixels démélangés</translation></message>
<message><source>Places labelled so far</source>
  <translation>Lieux déjà étiquetés</translation></message>
<message><source>Places to label</source>
  <translation>Lieux à étiqueter</translation></message>
<message><source>Places where one material fills the pixels, in any CRS.</source>
  <translation>Lieux où un seul matériau remplit les pixels, dans n’importe quel SCR.</translation></message>
<message><source>Plot of the areas</source>
  <translation>Graphique des surfaces</translation></message>
<message><source>Plots the best matches from a library.</source>
  <translation>Trace les meilleures correspondances d'une bibliothèque.</translation></message>
<message><source>Points or polygons</source>
  <translation>Points ou polygones</translation></message>
<message><source>Points or polygons in any CRS. Those without a class are not asked again.</source>
  <translation>Points ou polygones dans tout SCR. Ceux sans classe ne sont pas redemandés.</translation></message>
<message><source>Polygons in any CRS. They may overlap.</source>
  <translation>Des polygones dans tout SCR. Ils peuvent se chevaucher.</translation></message>
<message><source>Press Start, and answer some places first.</source>
  <translation>Appuyez sur Départ, et répondez d'abord pour quelques lieux.</translation></message>
<message><source>Preview</source>
  <translation>Aperçu</translation></message>
<message><source>Product</source>
  <translation>Produit</translation></message>
<message><source>Prunes a large library to representative spectra. By default all are kept.</source>
  <translation>Réduit une grande bibliothèque à des spectres représentatifs. Par défaut, tous sont gardés.</translation></message>
<message><source>Published variant</source>
  <translation>Variante publiée</translation></message>
<message><source>Pure places of the classes, or plots with measured fractions, in any CRS.</source>
  <translation>Lieux purs des classes, ou placettes aux fractions mesurées, dans tout SCR.</translation></message>
<message><source>Purer pixels are replaced by mixtures; 0.8 gives a scene without pure pixels.</source>
  <translation>Les pixels plus purs sont remplacés par des mélanges ; 0.8 donne une scène sans pixel pur.</translation></message>
<message><source>Purity of the training spectra</source>
  <translation>Pureté des spectres d’apprentissage</translation></message>
<message><source>Python ended with exit code {code} when it loaded the new packages: {reason}</source>
  <translation>Python s'est arrêté avec le code {code} en chargeant les nouveaux paquets : {reason}</translation></message>
<message><source>QGIS's own Python</source>
  <translation>le Python de QGIS</translation></message>
<message><source>Quality</source>
  <translation>Qualité</translation></message>
<message><source>RMS angle of the fractions</source>
  <translation>Angle RMS des fractions</translation></message>
<message><source>RMS spectral angle of the endmembers</source>
  <translation>Angle spectral RMS des spectres purs</translation></message>
<message><source>RMSE against the layer</source>
  <translation>RMSE par rapport à la couche</translation></message>
<message><source>RMSE of the fractions</source>
  <translation>RMSE des fractions</translation></message>
<message><source>RMSE of the mean</source>
  <translation>RMSE de la moyenne</translation></message>
<message><source>RMSE on spectra or plots that were held out: {overall:.3f} ({each}).</source>
  <translation>RMSE sur les spectres ou placettes mis de côté : {overall:.3f} ({each}).</translation></message>
<message><source>RMSE on what was held out</source>
  <translation>RMSE sur ce qui a été mis de côté</translation></message>
<message><source>RX: about 1 for a usual pixel, and far higher for a strange one.</source>
  <translation>RX : environ 1 pour un pixel ordinaire, et bien plus pour un pixel étrange.</translation></message>
<message><source>Random pixels</source>
  <translation>Pixels aléatoires</translation></message>
<message><source>Random seed</source>
  <translation>Graine aléatoire</translation></message>
<message><source>Ranges in nanometres, as 1340-1460,1790-1960.</source>
  <translation>Plages en nanomètres, comme 1340-1460,1790-1960.</translation></message>
<message><source>Ranking</source>
  <translation>Classement</translation></message>
<message><source>Read as {kind}: {width} × {height} pixels, {bands} bands.</source>
  <translation>Lu comme {kind} : {width} × {height} pixels, {bands} bandes.</translation></message>
<message><source>Read only the sheet "{first}", not {others}; for another, give it as a layer.</source>
  <translation>Seule la feuille « {first} » a été lue, pas {others} ; pour une autre, donnez-la comme couche.</translation></message>
<message><source>Read the MATLAB variable "{name}".</source>
  <translation>La variable MATLAB « {name} » a été lue.</translation></message>
<message><source>Read the fields of the spectra from "{name}".</source>
  <translation>Champs des spectres lus dans « {name} ».</translation></message>
<message><source>Reads spectra from tables, ENVI and EnMAP-Box libraries, ECOSTRESS, USGS and field spectrometer files. Use it to pick some by name, to join a folder of files, or to change the format. Other algorithms read these files directly too.</source>
  <translation>Lit des spectres dans des tables, des bibliothèques ENVI et EnMAP-Box, des fichiers ECOSTRESS, USGS et de spectromètres de terrain. Sert à en choisir par nom, à réunir un dossier ou à changer de format. Les autres algorithmes lisent aussi ces fichiers directement.</translation></message>
<message><source>Ready to run</source>
  <translation>Prêt à l’emploi</translation></message>
<message><source>Ready-made models</source>
  <translation>Modèles prêts à l’emploi</translation></message>
<message><source>Recolour</source>
  <translation>Changer la couleur</translation></message>
<message><source>Reconstructing by the model of {algorithm}, with BRIGHTNESS={mode}.</source>
  <translation>Reconstruction selon le modèle de {algorithm}, avec BRIGHTNESS={mode}.</translation></message>
<message><source>Reconstruction error</source>
  <translation>Erreur de reconstruction</translation></message>
<message><source>Redo</source>
  <translation>Rétablir</translation></message>
<message><source>Reference endmembers</source>
  <translation>Spectres purs de référence</translation></message>
<message><source>Reference fractions</source>
  <translation>Fractions de référence</translation></message>
<message><source>Reference materials without a partner</source>
  <translation>Matériaux de référence sans partenaire</translation></message>
<message><source>Reference points or polygons</source>
  <translation>Points ou polygones de référence</translation></message>
<message><source>Refit the surviving pixels</source>
  <translation>Réajuster les pixels retenus</translation></message>
<message><source>Reflectance</source>
  <translation>Réflectance</translation></message>
<message><source>Reflectance with noise.</source>
  <translation>Réflectance avec bruit.</translation></message>
<message><source>Reflectance, with band metadata.</source>
  <translation>Réflectance, avec les métadonnées des bandes.</translation></message>
<message><source>Region-adaptive unmixing (RASU)</source>
  <translation>Démélange adapté aux régions (RASU)</translation></message>
<message><source>Regions</source>
  <translation>Régions</translation></message>
<message><source>Remove the continuum</source>
  <translation>Retirer le continuum</translation></message>
<message><source>Rename</source>
  <translation>Renommer</translation></message>
<message><source>Rename or merge materials</source>
  <translation>Renommer ou fusionner des matériaux</translation></message>
<message><source>Renamed fields that clash or are too long: {names}.</source>
  <translation>Champs en conflit ou trop longs renommés : {names}.</translation></message>
<message><source>Replace</source>
  <translation>Remplacer</translation></message>
<message><source>Report</source>
  <translation>Rapport</translation></message>
<message><source>Resampled the image to the {count} bands of the model.</source>
  <translation>L’image a été rééchantillonnée sur les {count} bandes du modèle.</translation></message>
<message><source>Resampled the spectra from {own} to {count} bands.</source>
  <translation>Spectres rééchantillonnés de {own} à {count} bandes.</translation></message>
<message><source>Residual</source>
  <translation>Résidu</translation></message>
<message><source>Restarts</source>
  <translation>Relances</translation></message>
<message><source>Result</source>
  <translation>Résultat</translation></message>
<message><source>Ridge (λ)</source>
  <translation>Ridge (λ)</translation></message>
<message><source>Row and column of each endmember</source>
  <translation>Ligne et colonne de chaque spectre pur</translation></message>
<message><source>Rows</source>
  <translation>Lignes</translation></message>
<message><source>Run Check the setup (checksetup) with INSTALL=true, or type this in {place}, then restart QGIS: {command}</source>
  <translation>Lancez « Vérifier l’installation » (checksetup) avec INSTALL=true, ou tapez ceci dans {place}, puis redémarrez QGIS : {command}</translation></message>
<message><source>SCALE must be above zero; leave it unset to have it found.</source>
  <translation>SCALE doit être supérieur à zéro ; laissez-le vide pour qu’il soit déterminé.</translation></message>
<message><source>SCALE overrides the {scale:g} that the image declares.</source>
  <translation>SCALE remplace la valeur {scale:g} que déclare l’image.</translation></message>
<message><source>SCHEDULER needs the Python package distributed ({reason}); install it, or leave SCHEDULER unset.</source>
  <translation>SCHEDULER nécessite le paquet Python distributed ({reason}) ; installez-le ou laissez SCHEDULER vide.</translation></message>
<message><source>Save the spectra as a library</source>
  <translation>Enregistrer les spectres comme bibliothèque</translation></message>
<message><source>Saved "{path}".</source>
  <translation>« {path} » a été enregistré.</translation></message>
<message><source>Saved model</source>
  <translation>Modèle enregistré</translation></message>
<message><source>Saves the collected spectra as a library.</source>
  <translation>Enregistre les spectres gardés comme bibliothèque.</translation></message>
<message><source>Save…</source>
  <translation>Enregistrer…</translation></message>
<message><source>Scale: by their names and values, the bands are Landsat Collection 2, so its gain and offset were applied.</source>
  <translation>Échelle : d’après leurs noms et leurs valeurs, les bandes sont de Landsat Collection 2 ; son gain et son décalage ont été appliqués.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, as given.</source>
  <translation>Échelle : {scale:g} vaut une réflectance de 1, comme indiqué.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, from the metadata.</source>
  <translation>Échelle : {scale:g} vaut une réflectance de 1, d’après les métadonnées.</translation></message>
<message><source>Scale: {scale:g} means reflectance 1, inferred from bright values near {level:.4g}; set SCALE if that is wrong.</source>
  <translation>Échelle : {scale:g} vaut une réflectance de 1, déduite de valeurs claires proches de {level:.4g} ; réglez SCALE si c’est faux.</translation></message>
<message><source>Scatter plot</source>
  <translation>Nuage de points</translation></message>
<message><source>Score a result</source>
  <translation>Évaluer un résultat</translation></message>
<message><source>Scores</source>
  <translation>Scores</translation></message>
<message><source>Scores each pixel by how much it is like your spectra, and lists the best places. The other materials need not be known. Without spectra, it finds what is unlike the rest of the image.

It suits rare materials. For a common one, use Unmix or regression.</source>
  <translation>Note chaque pixel selon sa ressemblance avec vos spectres, et liste les meilleurs endroits. Les autres matériaux n'ont pas à être connus. Sans spectres, trouve ce qui diffère du reste de l'image.

Convient aux matériaux rares. Pour un matériau courant, utilisez Démélanger ou regression.</translation></message>
<message><source>Screen out artefacts</source>
  <translation>Écarter les artefacts</translation></message>
<message><source>Screens this image anew, if the model's own image was screened.</source>
  <translation>Filtre à nouveau cette image, si celle du modèle a été filtrée.</translation></message>
<message><source>Segmentation</source>
  <translation>Segmentation</translation></message>
<message><source>Segments</source>
  <translation>Segments</translation></message>
<message><source>Select a material in the table first.</source>
  <translation>Sélectionnez d'abord un matériau dans le tableau.</translation></message>
<message><source>Select two or more materials first, with Ctrl held down.</source>
  <translation>Sélectionnez d'abord deux matériaux ou plus, en maintenant Ctrl.</translation></message>
<message><source>Semi-non-negative rule</source>
  <translation>Règle semi-non négative</translation></message>
<message><source>Set CLASS_FIELD for pure places, or FRACTION_FIELDS for measured plots; the layer has: {fields}.</source>
  <translation>Réglez CLASS_FIELD pour des lieux purs, ou FRACTION_FIELDS pour des placettes mesurées ; la couche contient : {fields}.</translation></message>
<message><source>Set FRACTION_BANDS to a band number, or to one of: {names}.</source>
  <translation>Réglez FRACTION_BANDS sur un numéro de bande ou sur l’un de : {names}.</translation></message>
<message><source>Setting</source>
  <translation>Réglage</translation></message>
<message><source>Settings</source>
  <translation>Réglages</translation></message>
<message><source>Several variables of the MATLAB file "{path}" may hold {kind}: {names}. Name one behind the path, as in {example}.</source>
  <translation>Plusieurs variables du fichier MATLAB « {path} » conviennent pour : {kind} ; ce sont {names}. Nommez-en une après le chemin, comme dans {example}.</translation></message>
<message><source>Shade</source>
  <translation>Ombre</translation></message>
<message><source>Shade is not counted.</source>
  <translation>L’ombre n’est pas comptée.</translation></message>
<message><source>Share</source>
  <translation>Part</translation></message>
<message><source>Share of pixels unlike the training</source>
  <translation>Part des pixels étrangers à l’apprentissage</translation></message>
<message><source>Share of pixels with a mineral</source>
  <translation>Part des pixels avec un minéral</translation></message>
<message><source>Share of pixels without a model</source>
  <translation>Part des pixels sans modèle</translation></message>
<message><source>Share of the continuum</source>
  <translation>Part du continuum</translation></message>
<message><source>Share of the valid area (%)</source>
  <translation>Part de la surface valide (%)</translation></message>
<message><source>Shares of the signal</source>
  <translation>Parts du signal</translation></message>
<message><source>Show the materials</source>
  <translation>Montrer les matériaux</translation></message>
<message><source>Show what is unexplained</source>
  <translation>Montrer l'inexpliqué</translation></message>
<message><source>Shows the regression on your answers so far.</source>
  <translation>Montre la régression sur vos réponses actuelles.</translation></message>
<message><source>Shrinkage</source>
  <translation>Rétrécissement</translation></message>
<message><source>Side of a square or a field, in pixels.</source>
  <translation>Côté d'un carré ou d'un champ, en pixels.</translation></message>
<message><source>Side of the mean filter, in pixels.</source>
  <translation>Côté du filtre moyenneur, en pixels.</translation></message>
<message><source>Signal dimensions (HySime)</source>
  <translation>Dimensions du signal (HySime)</translation></message>
<message><source>Signal-to-noise ratio</source>
  <translation>Rapport signal sur bruit</translation></message>
<message><source>Signal-to-noise ratio (dB)</source>
  <translation>Rapport signal sur bruit (dB)</translation></message>
<message><source>Signal-to-noise ratios</source>
  <translation>Rapports signal sur bruit</translation></message>
<message><source>Simulate a scene</source>
  <translation>Simuler une scène</translation></message>
<message><source>Simulated cube</source>
  <translation>Cube simulé</translation></message>
<message><source>Simulates a scene without pure pixels, and scores four methods against its truth.</source>
  <translation>Simule une scène sans pixel pur et évalue quatre méthodes face à sa vérité.</translation></message>
<message><source>Skip</source>
  <translation>Passer</translation></message>
<message><source>Skipped a file: {reason}</source>
  <translation>Fichier ignoré : {reason}</translation></message>
<message><source>Skipped {count} files in all.</source>
  <translation>{count} fichiers ignorés en tout.</translation></message>
<message><source>Skipped {name}: {reason}</source>
  <translation>{name} ignoré : {reason}</translation></message>
<message><source>Smoothness</source>
  <translation>Lissage</translation></message>
<message><source>Smooths edges</source>
  <translation>Lisse les contours</translation></message>
<message><source>Solve only for the fractions.</source>
  <translation>Ne calculer que les fractions.</translation></message>
<message><source>Solved to the end</source>
  <translation>Résolu jusqu'au bout</translation></message>
<message><source>Solver</source>
  <translation>Solveur</translation></message>
<message><source>Some files hold several spectra without names. Each is a material of its own; delete any column of counts or deviations, or set CLASS_FIELD=file to sum them.</source>
  <translation>Certains fichiers contiennent plusieurs spectres sans nom. Chacun est un matériau distinct ; supprimez toute colonne de comptes ou d'écarts, ou indiquez CLASS_FIELD=file pour les additionner.</translation></message>
<message><source>Some flags are not applied: {reason}</source>
  <translation>Certains indicateurs ne sont pas appliqués : {reason}</translation></message>
<message><source>Some of green, dry, soil, built, water and snow, with commas between them. By default, all. Leaving out a class that is surely absent makes the others more accurate.</source>
  <translation>Certaines de green, dry, soil, built, water et snow, séparées par des virgules. Par défaut, toutes. Omettre une classe sûrement absente rend les autres plus précises.</translation></message>
<message><source>Some spectra are almost zero beside the others; check that all have one scale.</source>
  <translation>Certains spectres sont presque nuls à côté des autres ; vérifiez qu’ils ont tous la même échelle.</translation></message>
<message><source>Sparse graph-regularised NMF</source>
  <translation>NMF parcimonieuse régularisée par graphe</translation></message>
<message><source>Sparsity (λ)</source>
  <translation>Parcimonie (λ)</translation></message>
<message><source>Sparsity rule</source>
  <translation>Règle de parcimonie</translation></message>
<message><source>Sparsity {sparsity:.3g}, smoothness {smoothness:.3g}, anchor {anchor:.3g}, volume {volume:.3g}.</source>
  <translation>Parcimonie {sparsity:.3g}, lissage {smoothness:.3g}, ancrage {anchor:.3g}, volume {volume:.3g}.</translation></message>
<message><source>Spatially smooth unmixing (distributed LMS)</source>
  <translation>Démélange spatialement lisse (LMS distribué)</translation></message>
<message><source>Spectra</source>
  <translation>Spectres</translation></message>
<message><source>Spectra of the classes: a table layer, or the path of a library file.</source>
  <translation>Spectres des classes : une couche tabulaire, ou le chemin d’un fichier de bibliothèque.</translation></message>
<message><source>Spectra of the same name ({names}) differ more than those of the same "{field}", so that is their class; CLASS_FIELD=name sums them by name.</source>
  <translation>Les spectres de même nom ({names}) diffèrent plus que ceux de même « {field} », qui devient donc leur classe ; CLASS_FIELD=name les additionne par nom.</translation></message>
<message><source>Spectra of the same name ({names}) in different files or subfolders are one class; CLASS_FIELD={field} sums them by where they lie.</source>
  <translation>Les spectres de même nom ({names}) dans des fichiers ou sous-dossiers différents forment une classe ; CLASS_FIELD={field} les additionne selon leur emplacement.</translation></message>
<message><source>Spectra that you already have. They stay as they are and count towards the number of materials, and the rest are found.</source>
  <translation>Des spectres que vous avez déjà. Ils restent tels quels et comptent dans le nombre de matériaux ; les autres sont cherchés.</translation></message>
<message><source>Spectra to keep</source>
  <translation>Spectres à garder</translation></message>
<message><source>Spectra to mix. By default, modelled vegetation, soil, water and minerals.</source>
  <translation>Spectres à mélanger. Par défaut : végétation, sol, eau et minéraux modélisés.</translation></message>
<message><source>Spectra to start from. By default they are found in the image.</source>
  <translation>Spectres de départ. Par défaut, ils sont trouvés dans l’image.</translation></message>
<message><source>Spectra with known names.</source>
  <translation>Spectres aux noms connus.</translation></message>
<message><source>Spectra: {count}, on {bands} bands.</source>
  <translation>Spectres : {count}, sur {bands} bandes.</translation></message>
<message><source>Spectral angle</source>
  <translation>Angle spectral</translation></message>
<message><source>Spectral angle (°)</source>
  <translation>Angle spectral (°)</translation></message>
<message><source>Spectrum</source>
  <translation>Spectre</translation></message>
<message><source>Speed of matrix products</source>
  <translation>Vitesse des produits matriciels</translation></message>
<message><source>Squares</source>
  <translation>Carrés</translation></message>
<message><source>Standard deviation of the noise</source>
  <translation>Écart type du bruit</translation></message>
<message><source>Start</source>
  <translation>Départ</translation></message>
<message><source>Start here</source>
  <translation>Commencer ici</translation></message>
<message><source>Start here. Finds the pure materials in an image (its endmembers) and maps how much of each pixel each one covers. Only the image is needed.

It suggests up to ten, the largest first. If two maps show the same material, merge them; the report says which are alike. If the residual shows patches, a material is missing: raise the number of materials.</source>
  <translation>Commencez ici. Trouve les matériaux purs d'une image (ses endmembers) et cartographie la part de chaque pixel que chacun couvre. Seule l'image est nécessaire.

Il en propose jusqu'à dix, le plus étendu d'abord. Si deux cartes montrent le même matériau, fusionnez-les ; le rapport indique ceux qui se ressemblent. Si le résidu montre des taches, un matériau manque : augmentez le nombre de matériaux.</translation></message>
<message><source>Starting endmembers</source>
  <translation>Spectres purs de départ</translation></message>
<message><source>Starting interaction</source>
  <translation>Interaction de départ</translation></message>
<message><source>Step size (μ)</source>
  <translation>Pas (μ)</translation></message>
<message><source>Stopped after {count} iterations without converging; raise MAX_ITERATIONS.</source>
  <translation>Arrêt après {count} itérations sans convergence ; augmentez MAX_ITERATIONS.</translation></message>
<message><source>Stopped after {count} iterations, as the published rule does.</source>
  <translation>Arrêt après {count} itérations, comme le fait la règle publiée.</translation></message>
<message><source>Suggest places to label</source>
  <translation>Proposer des lieux à étiqueter</translation></message>
<message><source>Suggested number of materials</source>
  <translation>Nombre de matériaux suggéré</translation></message>
<message><source>Suggested number of materials: {count}.</source>
  <translation>Nombre de matériaux suggéré : {count}.</translation></message>
<message><source>Sum-to-one weight (δ)</source>
  <translation>Poids de la somme à un (δ)</translation></message>
<message><source>Summed {count} spectra into {classes} classes.</source>
  <translation>{count} spectres additionnés en {classes} classes.</translation></message>
<message><source>Summing to one</source>
  <translation>De somme un</translation></message>
<message><source>Take all as pure</source>
  <translation>Les prendre tous pour purs</translation></message>
<message><source>Taken off the stored values before they are divided by the scale, such as 1000 for Sentinel-2 since 2022. By default it comes from the metadata.</source>
  <translation>Retranchée des valeurs stockées avant la division par l’échelle, par exemple 1000 pour Sentinel-2 depuis 2022. Par défaut, elle vient des métadonnées.</translation></message>
<message><source>Takes the most extreme pixels as endmembers. It is the usual baseline, and works where every material has a pure pixel. It chases outliers and dark noise, so Unmix is better on most real images.</source>
  <translation>Prend les pixels les plus extrêmes comme spectres purs. C’est la référence habituelle, efficace si chaque matériau a un pixel pur. Elle suit les valeurs aberrantes et le bruit sombre : « Démélanger » fait mieux sur la plupart des images réelles.</translation></message>
<message><source>Takes the spectra under features that mark pure materials. Give the result to Fractions of known materials, or keep each feature's spectrum for MESMA.</source>
  <translation>Prend les spectres sous des entités qui marquent des matériaux purs. Donnez le résultat à « Fractions de matériaux connus », ou gardez le spectre de chaque entité pour MESMA.</translation></message>
<message><source>That Python is not ready, so the setting stays as it was.</source>
  <translation>Ce Python n'est pas prêt, le réglage reste donc inchangé.</translation></message>
<message><source>That failed; the Python log has the cause.</source>
  <translation>Cela a échoué ; le journal Python en donne la cause.</translation></message>
<message><source>That is in the worker's Python, "{python}". Mend it, or set PYTHON=own in Check the setup (checksetup) to go back to QGIS's. {another}</source>
  <translation>Cela concerne le Python du processus de calcul, « {python} ». Réparez-le, ou indiquez PYTHON=own dans Vérifier l'installation (checksetup) pour revenir à celui de QGIS. {another}</translation></message>
<message><source>That is usual; no material seems to be missing.</source>
  <translation>C'est habituel ; aucun matériau ne semble manquer.</translation></message>
<message><source>The 4 adjacent pixels, or all 8.</source>
  <translation>Les 4 pixels adjacents, ou les 8.</translation></message>
<message><source>The Dask cluster failed ({reason}); check its logs and run again.</source>
  <translation>La grappe Dask a échoué ({reason}) ; consultez ses journaux et relancez.</translation></message>
<message><source>The Dask scheduler at {address} has no workers; start some.</source>
  <translation>L’ordonnanceur Dask à {address} n’a pas de workers ; démarrez-en.</translation></message>
<message><source>The GeoPackage "{path}" holds other layers, which would be lost: {layers}. Choose a file of its own for this output.</source>
  <translation>Le GeoPackage « {path} » contient d’autres couches, qui seraient perdues : {layers}. Choisissez un fichier à part pour cette sortie.</translation></message>
<message><source>The Hapke model needs true reflectance from 0 to {highest:.2f}, but the image or the spectra reach from {low:.3g} to {high:.3g}; check SCALE, and give no radiance.</source>
  <translation>Le modèle de Hapke exige une vraie réflectance de 0 à {highest:.2f}, mais l’image ou les spectres vont de {low:.3g} à {high:.3g} ; vérifiez SCALE et ne donnez pas de luminance.</translation></message>
<message><source>The answer could not be saved; check that its file can be written.</source>
  <translation>La réponse n'a pas pu être enregistrée ; vérifiez que son fichier est modifiable.</translation></message>
<message><source>The areas are estimated from a sample until you apply the edits.</source>
  <translation>Les surfaces sont estimées sur un échantillon tant que les modifications ne sont pas appliquées.</translation></message>
<message><source>The bands are taken as {bands}.</source>
  <translation>Les bandes sont prises pour {bands}.</translation></message>
<message><source>The bands {names} are not in the order of their wavelengths, but were matched by order; check that, or set WAVELENGTHS.</source>
  <translation>Les bandes {names} ne sont pas dans l’ordre de leurs longueurs d’onde, mais ont été associées dans l’ordre ; vérifiez-le, ou réglez WAVELENGTHS.</translation></message>
<message><source>The best choice for the cover of your own classes, such as roofs, trees and soil. Give one of: a library with classes; points or polygons that mark pure places; plots with measured fractions; or a model saved earlier.

Several spectra for each class, as varied as the class is, give the best maps.</source>
  <translation>Le meilleur choix pour la couverture de vos propres classes, comme les toits, les arbres et le sol. Donnez au choix : une bibliothèque avec des classes ; des points ou polygones sur des lieux purs ; des placettes aux fractions mesurées ; ou un modèle déjà enregistré.

Plusieurs spectres par classe, aussi variés que la classe, donnent les meilleures cartes.</translation></message>
<message><source>The best match is doubtful: {reason}.</source>
  <translation>La meilleure correspondance est douteuse : {reason}.</translation></message>
<message><source>The best match, its group and the runners-up.</source>
  <translation>La meilleure correspondance, son groupe et les suivantes.</translation></message>
<message><source>The best of these runs is kept.</source>
  <translation>La meilleure de ces exécutions est gardée.</translation></message>
<message><source>The bilinear model takes 2 to {most} endmembers, not {count}; change their number or use a linear method.</source>
  <translation>Le modèle bilinéaire accepte de 2 à {most} spectres purs, pas {count} ; changez leur nombre ou utilisez une méthode linéaire.</translation></message>
<message><source>The cloud flags of this {kind} product are not applied; Import a sensor product (importscene) applies them.</source>
  <translation>Les indicateurs de nuages de ce produit {kind} ne sont pas appliqués ; « Importer un produit de capteur » (importscene) les applique.</translation></message>
<message><source>The cosine of the spectral angle: 1 is the same shape.</source>
  <translation>Le cosinus de l'angle spectral : 1 est la même forme.</translation></message>
<message><source>The curve should level off.</source>
  <translation>La courbe doit se stabiliser.</translation></message>
<message><source>The declared gain and offset would make the image black, so they are ignored.</source>
  <translation>Le gain et le décalage déclarés rendraient l’image noire ; ils sont donc ignorés.</translation></message>
<message><source>The declared offset makes {share:.0%} of the pixels clearly negative, as if it had been taken off already; if so, set OFFSET=0.</source>
  <translation>Le décalage déclaré rend {share:.0%} des pixels nettement négatifs, comme s'il avait déjà été retiré ; si c'est le cas, indiquez OFFSET=0.</translation></message>
<message><source>The detections are made of this share of the pixels, so at most that share is false.</source>
  <translation>Les détections sont faites de cette part des pixels ; au plus cette part est donc fausse.</translation></message>
<message><source>The endmembers are the pixels at row,column (from 0): {cells}.</source>
  <translation>Les spectres purs sont les pixels en ligne,colonne (depuis 0) : {cells}.</translation></message>
<message><source>The error of guessing the average everywhere; a map must beat it.</source>
  <translation>L'erreur obtenue en devinant partout la moyenne ; une carte doit faire mieux.</translation></message>
<message><source>The exact path takes at most {most} valid pixels; use PATH=lowrank, which takes any image.</source>
  <translation>La voie exacte accepte au plus {most} pixels valides ; utilisez PATH=lowrank, qui accepte toute image.</translation></message>
<message><source>The field "{name}" holds no fractions; choose one with 0 to 1, or percent.</source>
  <translation>Le champ « {name} » ne contient pas de fractions ; choisissez-en un de 0 à 1, ou en pour cent.</translation></message>
<message><source>The field "{name}" is empty; fill it in, or choose another.</source>
  <translation>Le champ « {name} » est vide ; remplissez-le ou choisissez-en un autre.</translation></message>
<message><source>The field that groups the spectra into classes. By default a field called class, or else repeated names.</source>
  <translation>Le champ qui regroupe les spectres en classes. Par défaut un champ nommé class, sinon les noms répétés.</translation></message>
<message><source>The field that holds the classes. If it is left empty, a likely one is taken.</source>
  <translation>Le champ qui contient les classes. S'il reste vide, un champ probable est pris.</translation></message>
<message><source>The fields with each class's measured fraction, from 0 to 1 or in percent.</source>
  <translation>Les champs de la fraction mesurée de chaque classe, de 0 à 1 ou en pour cent.</translation></message>
<message><source>The file that a method wrote as OUTPUT_MODEL.</source>
  <translation>Le fichier qu’une méthode a écrit comme OUTPUT_MODEL.</translation></message>
<message><source>The files behind "{path}" differ in scale or offset; convert each to reflectance before joining them, as with gdal_translate -unscale -ot Float32.</source>
  <translation>Les fichiers derrière « {path} » diffèrent par l’échelle ou le décalage ; convertissez chacun en réflectance avant de les réunir, par exemple avec gdal_translate -unscale -ot Float32.</translation></message>
<message><source>The files seem to differ in scale, so each keeps its own; check {names}.</source>
  <translation>Les fichiers semblent d’échelles différentes ; chacun garde la sienne. Vérifiez {names}.</translation></message>
<message><source>The first components show the materials; later ones fade into noise.</source>
  <translation>Les premières composantes montrent les matériaux ; les suivantes se fondent dans le bruit.</translation></message>
<message><source>The first line of the header "{path}" must be the word ENVI; remove what stands before it, or add it.</source>
  <translation>La première ligne de l'en-tête « {path} » doit être le mot ENVI ; supprimez ce qui le précède, ou ajoutez-le.</translation></message>
<message><source>The fraction maps to score.</source>
  <translation>Les cartes de fractions à évaluer.</translation></message>
<message><source>The fraction of shade in each pixel.</source>
  <translation>La fraction d’ombre de chaque pixel.</translation></message>
<message><source>The fractions are further from the truth than its mean everywhere would be.</source>
  <translation>Les fractions sont plus loin de la vérité que ne le serait sa moyenne partout.</translation></message>
<message><source>The fractions are those of classes, so class means are scored.</source>
  <translation>Les fractions sont celles de classes : les moyennes de classes sont évaluées.</translation></message>
<message><source>The fractions of many plots sum to about {sum:.2f}, not to 1; give a field for every class, or only one field.</source>
  <translation>Les fractions de nombreuses placettes totalisent environ {sum:.2f}, et non 1 ; donnez un champ pour chaque classe, ou un seul champ.</translation></message>
<message><source>The group lasso keeps {alive} of {count} candidates.</source>
  <translation>Le lasso par groupes garde {alive} candidats sur {count}.</translation></message>
<message><source>The header "{path}" gives no interleave, so bsq was assumed and the values may be scrambled; add a line such as interleave = bil.</source>
  <translation>L'en-tête « {path} » n'indique pas d'interleave ; bsq a été supposé et les valeurs sont peut-être mélangées. Ajoutez une ligne comme interleave = bil.</translation></message>
<message><source>The header "{path}" has no valid "{key}"; repair it.</source>
  <translation>L’en-tête « {path} » n’a pas de « {key} » valide ; corrigez-le.</translation></message>
<message><source>The header "{path}" lists {length} values of "{key}" for {count} bands, so they are ignored; give one for each band.</source>
  <translation>L'en-tête « {path} » liste {length} valeurs de « {key} » pour {count} bandes, elles sont donc ignorées ; donnez-en une par bande.</translation></message>
<message><source>The header "{path}" starts with a byte-order mark (BOM), which GDAL cannot read; save it as UTF-8 without BOM.</source>
  <translation>L’en-tête « {path} » commence par un indicateur d’ordre des octets (BOM), illisible pour GDAL ; enregistrez-le en UTF-8 sans BOM.</translation></message>
<message><source>The header has {names} names for {count} spectra, so they are numbered; give each one name, without a comma in it.</source>
  <translation>L'en-tête a {names} noms pour {count} spectres, qui sont donc numérotés ; donnez à chacun un seul nom, sans virgule.</translation></message>
<message><source>The headings say percent, but no value is above 1, so that is ignored.</source>
  <translation>Les titres indiquent des pourcentages, mais aucune valeur ne dépasse 1 ; cela est donc ignoré.</translation></message>
<message><source>The heat kernel's width. By default, the mean squared distance of neighbours.</source>
  <translation>Largeur du noyau de la chaleur. Par défaut, la distance quadratique moyenne des voisins.</translation></message>
<message><source>The image declares no offset, but its values and the fit of the spectra show that of {product}, so {settings} was applied; set OFFSET=0 if that is wrong.</source>
  <translation>L’image ne déclare aucun décalage, mais ses valeurs et l’ajustement des spectres montrent celui de {product} ; {settings} a donc été appliqué. Réglez OFFSET=0 si c’est faux.</translation></message>
<message><source>The image declares no scale, so that of the model's image is used instead: {settings}.</source>
  <translation>L’image ne déclare pas d’échelle ; celle de l’image du modèle est donc utilisée : {settings}.</translation></message>
<message><source>The image gives several bands the same wavelength, so its wavelengths are ignored.</source>
  <translation>L’image donne la même longueur d’onde à plusieurs bandes ; ses longueurs d’onde sont donc ignorées.</translation></message>
<message><source>The image has few pixels for its {bands} bands, so the signal-to-noise ratios are too high; use a larger image or fewer BANDS.</source>
  <translation>L’image a peu de pixels pour ses {bands} bandes, et les rapports signal sur bruit sont donc trop élevés ; prenez une image plus grande ou moins de BANDS.</translation></message>
<message><source>The image has fewer pixels than its {bands} bands, so its background is poorly known; use a larger image, or METHOD=angle.</source>
  <translation>L'image a moins de pixels que ses {bands} bandes, son fond est donc mal connu ; utilisez une image plus grande, ou METHOD=angle.</translation></message>
<message><source>The image has no valid pixel here.</source>
  <translation>L'image n'a pas de pixel valide ici.</translation></message>
<message><source>The image has no valid pixel, as all are nodata, fill or outside the mask; check the file, its nodata value and MASK.</source>
  <translation>L’image n’a aucun pixel valide, tous étant sans donnée, de remplissage ou hors du masque ; vérifiez le fichier, sa valeur sans donnée et MASK.</translation></message>
<message><source>The image has no wavelengths, so no range can be left out.</source>
  <translation>L'image n'a pas de longueurs d'onde, donc aucune plage ne peut être exclue.</translation></message>
<message><source>The image has no wavelengths, so these colours are arbitrary.</source>
  <translation>L'image n'a pas de longueurs d'onde, donc ces couleurs sont arbitraires.</translation></message>
<message><source>The image has only {count} different pixels left to label.</source>
  <translation>L'image n'a plus que {count} pixels différents à étiqueter.</translation></message>
<message><source>The image has only {count} independent bands; lower N_COMPONENTS.</source>
  <translation>L’image n’a que {count} bandes indépendantes ; réduisez N_COMPONENTS.</translation></message>
<message><source>The image has only {found} different spectra, too few for {count} endmembers; lower N_ENDMEMBERS.</source>
  <translation>L’image n’a que {found} spectres différents, trop peu pour {count} spectres purs ; diminuez N_ENDMEMBERS.</translation></message>
<message><source>The image has only {found} different spectra.</source>
  <translation>L’image n’a que {found} spectres différents.</translation></message>
<message><source>The image is not georeferenced, so a layer in a CRS cannot be placed on it.</source>
  <translation>L’image n’est pas géoréférencée : une couche dotée d’un SCR ne peut pas y être placée.</translation></message>
<message><source>The image lacks {missing} of the {count} bands that the model was learnt on, or cannot use them: {bands}. Learn again on this image.</source>
  <translation>Sur les {count} bandes apprises par le modèle, {missing} manquent à l’image ou sont inutilisables : {bands}. Refaites l’apprentissage sur cette image.</translation></message>
<message><source>The image looks like radiance, in which the air's absorptions pass for minerals; get its level 2 product of surface reflectance.</source>
  <translation>L'image ressemble à une luminance, où les absorptions de l'air passent pour des minéraux ; prenez son produit de niveau 2 en réflectance de surface.</translation></message>
<message><source>The image of this result was not found; choose it above.</source>
  <translation>L'image de ce résultat est introuvable ; choisissez-la ci-dessus.</translation></message>
<message><source>The image's bands lie further apart than the model's, so narrow absorptions are lost; a fit on this image is safer.</source>
  <translation>Les bandes de l’image sont plus espacées que celles du modèle, et les absorptions étroites sont perdues ; un ajustement sur cette image est plus sûr.</translation></message>
<message><source>The kinds in brackets are guesses from the spectra.</source>
  <translation>Les types entre parenthèses sont supposés d'après les spectres.</translation></message>
<message><source>The lasso holds no pixel; draw it around some dots.</source>
  <translation>Le lasso ne contient aucun pixel ; tracez-le autour de quelques points.</translation></message>
<message><source>The latitudes and longitudes in "{path}" are damaged.</source>
  <translation>Les latitudes et longitudes de « {path} » sont endommagées.</translation></message>
<message><source>The layer "{name}" is not a raster file; export it as a GeoTIFF.</source>
  <translation>La couche « {name} » n’est pas un fichier raster ; exportez-la en GeoTIFF.</translation></message>
<message><source>The layer cannot be placed on the image; check the CRS of both.</source>
  <translation>La couche ne peut pas être placée sur l’image ; vérifiez les deux SCR.</translation></message>
<message><source>The layer could not be copied ({reason}).</source>
  <translation>La couche n'a pas pu être copiée ({reason}).</translation></message>
<message><source>The layer has no features; check its filter and selection.</source>
  <translation>La couche n'a aucune entité ; vérifiez son filtre et sa sélection.</translation></message>
<message><source>The layer has no field "{name}"; choose one of: {fields}.</source>
  <translation>La couche n’a pas de champ « {name} » ; choisissez parmi : {fields}.</translation></message>
<message><source>The layer has no geometry. If it is a table with coordinates, make points of it first, with Create points layer from table.</source>
  <translation>La couche n'a pas de géométrie. Si c'est une table avec des coordonnées, faites-en d'abord des points, avec Créer une couche de points à partir d'une table.</translation></message>
<message><source>The layer's geometries cannot be drawn; repair them.</source>
  <translation>Les géométries de la couche ne peuvent pas être tracées ; réparez-les.</translation></message>
<message><source>The least score of a detection, in place of the false-alarm rate.</source>
  <translation>Le score minimal d'une détection, à la place du taux de fausses alarmes.</translation></message>
<message><source>The length of the nonlinear term in each pixel.</source>
  <translation>La norme du terme non linéaire dans chaque pixel.</translation></message>
<message><source>The length of the whole interaction term in each pixel.</source>
  <translation>La norme du terme d’interaction entier dans chaque pixel.</translation></message>
<message><source>The library has more than {most} spectra; filter it with importlibrary.</source>
  <translation>La bibliothèque a plus de {most} spectres ; filtrez-la avec importlibrary.</translation></message>
<message><source>The library has {count:,} spectra, and at most {most:,} can be tried; prune it with MAX_PER_CLASS, or import a part of it.</source>
  <translation>La bibliothèque a {count:,} spectres, et {most:,} au plus peuvent être essayés ; élaguez-la avec MAX_PER_CLASS ou importez-en une partie.</translation></message>
<message><source>The library is calibrated unlike the image; multiplied most of its bands by {low:.2f} to {high:.2f}.</source>
  <translation>La bibliothèque n’est pas étalonnée comme l’image ; la plupart de ses bandes ont été multipliées par {low:.2f} à {high:.2f}.</translation></message>
<message><source>The machine ran out of memory; close other programs and run again.</source>
  <translation>La mémoire est épuisée ; fermez d’autres programmes et relancez.</translation></message>
<message><source>The main map of the model's method: fractions, labels, scores or components.</source>
  <translation>La carte principale de la méthode du modèle : fractions, classes, scores ou composantes.</translation></message>
<message><source>The map has no CRS, so the hectares stay empty.</source>
  <translation>La carte n'a pas de SCR, les hectares restent donc vides.</translation></message>
<message><source>The material with the largest fraction in each pixel, with a legend.</source>
  <translation>Le matériau à la plus grande fraction dans chaque pixel, avec une légende.</translation></message>
<message><source>The matrix was turned, so that it has the image's number of bands.</source>
  <translation>La matrice a été transposée pour avoir le nombre de bandes de l'image.</translation></message>
<message><source>The mean of each mineral's pixels in a sample of the image, and its model in black, scaled to the same depth. Trust it where the dips lie at the same wavelengths.</source>
  <translation>La moyenne des pixels de chaque minéral dans un échantillon de l'image, et son modèle en noir, ramené à la même profondeur. Fiez-vous-y là où les creux sont aux mêmes longueurs d'onde.</translation></message>
<message><source>The mean or median of each class's pixels, or one spectrum for each feature.</source>
  <translation>La moyenne ou la médiane des pixels de chaque classe, ou un spectre par entité.</translation></message>
<message><source>The mineral that dominates the absorptions. It is no amount.</source>
  <translation>Le minéral qui domine les absorptions. Ce n'est pas une quantité.</translation></message>
<message><source>The mode that the fractions were made with; auto reads their metadata.</source>
  <translation>Le mode qui a produit les fractions ; auto lit leurs métadonnées.</translation></message>
<message><source>The model was fitted with {settings}; set that too if this image is stored in the same way.</source>
  <translation>Le modèle a été ajusté avec {settings} ; réglez-le aussi si cette image est stockée de la même façon.</translation></message>
<message><source>The model was learnt on {learnt} bands and the image has {count}; {remedy}.</source>
  <translation>Le modèle a été appris sur {learnt} bandes et l’image en a {count} ; {remedy}.</translation></message>
<message><source>The most spectra to map.</source>
  <translation>Nombre maximal de spectres à cartographier.</translation></message>
<message><source>The names in "{name}" look garbled; save it as UTF-8, or give it as a layer with the right encoding.</source>
  <translation>Les noms de « {name} » semblent altérés ; enregistrez-le en UTF-8, ou donnez-le comme couche avec le bon encodage.</translation></message>
<message><source>The new names</source>
  <translation>Les nouveaux noms</translation></message>
<message><source>The new points, with an empty field class. Rank 1 is the most useful.</source>
  <translation>Les nouveaux points, avec un champ class vide. Le rang 1 est le plus utile.</translation></message>
<message><source>The new result is temporary, and is lost when QGIS ends.</source>
  <translation>Le nouveau résultat est temporaire, et sera perdu à la fermeture de QGIS.</translation></message>
<message><source>The nonlinear term itself, as a cube of the used bands.</source>
  <translation>Le terme non linéaire lui-même, en cube des bandes utilisées.</translation></message>
<message><source>The others are nodata or masked.</source>
  <translation>Les autres sont sans données ou masqués.</translation></message>
<message><source>The others show no clear absorption.</source>
  <translation>Les autres ne montrent pas d'absorption nette.</translation></message>
<message><source>The output "{output}" would replace "{path}", which is also an input or part of one; choose another name.</source>
  <translation>La sortie « {output} » remplacerait « {path} », qui est aussi une entrée ou en fait partie ; choisissez un autre nom.</translation></message>
<message><source>The output "{output}" would replace the header "{path}", which belongs to another file; choose another name.</source>
  <translation>La sortie « {output} » remplacerait l’en-tête « {path} », qui appartient à un autre fichier ; choisissez un autre nom.</translation></message>
<message><source>The pages of "{path}" differ in size, so they are no bands.</source>
  <translation>Les pages de « {path} » n'ont pas la même taille, ce ne sont donc pas des bandes.</translation></message>
<message><source>The path of a Python that has the packages, or of its conda environment. If it passes the check, all later runs use it. The word own goes back to QGIS's.</source>
  <translation>Le chemin d'un Python qui a les paquets, ou de son environnement conda. S'il passe la vérification, toutes les exécutions suivantes l'utilisent. Le mot own rétablit celui de QGIS.</translation></message>
<message><source>The point of "{name}" was moved or added, but lies on no valid pixel of the image; move it onto one, or delete it.</source>
  <translation>Le point de « {name} » a été déplacé ou ajouté, mais n'est sur aucun pixel valide de l'image ; déplacez-le ou supprimez-le.</translation></message>
<message><source>The points of {names} were moved or added, so each takes the spectrum of the pixel under it.</source>
  <translation>Les points de {names} ont été déplacés ou ajoutés ; chacun prend donc le spectre du pixel sous lui.</translation></message>
<message><source>The points of {names} were moved or added, which this algorithm ignores. Unmix reads their spectra from the image; give it the layer as ENDMEMBERS.</source>
  <translation>Les points de {names} ont été déplacés ou ajoutés, ce que cet algorithme ignore. Démélanger lit leurs spectres dans l'image ; donnez-lui la couche comme ENDMEMBERS.</translation></message>
<message><source>The product flags every pixel as cloud or bad; set USE_FLAGS=false to keep them.</source>
  <translation>Le produit signale chaque pixel comme nuage ou mauvais ; réglez USE_FLAGS=false pour les conserver.</translation></message>
<message><source>The product has no map grid, so the cube is not georeferenced.</source>
  <translation>Le produit n’a pas de grille cartographique : le cube n’est pas géoréférencé.</translation></message>
<message><source>The product lacks the files of {bands}.</source>
  <translation>Il manque au produit les fichiers de {bands}.</translation></message>
<message><source>The project has no fractions; run Unmix first.</source>
  <translation>Le projet n'a pas de fractions ; lancez d'abord Démélanger.</translation></message>
<message><source>The pure materials (endmembers). Gaps are bands that were not used.</source>
  <translation>Les matériaux purs. Les trous sont des bandes non utilisées.</translation></message>
<message><source>The rank of the low-rank path. By default 16, or 64 for the separable kernel.</source>
  <translation>Rang de la voie de rang faible. Par défaut 16, ou 64 pour le noyau séparable.</translation></message>
<message><source>The rasters have no valid pixel in common; check their nodata.</source>
  <translation>Les rasters n’ont aucun pixel valide en commun ; vérifiez leurs valeurs sans donnée.</translation></message>
<message><source>The reference fractions are taken as percent.</source>
  <translation>Les fractions de référence sont lues en pourcentage.</translation></message>
<message><source>The reference has {count} classes; give one with 1 to {most}.</source>
  <translation>La référence a {count} classes ; donnez-en une qui en a de 1 à {most}.</translation></message>
<message><source>The result misses them.</source>
  <translation>Ils manquent dans le résultat.</translation></message>
<message><source>The result to rename.</source>
  <translation>Le résultat à renommer.</translation></message>
<message><source>The result's mask was not found, so edits cover the whole image.</source>
  <translation>Le masque du résultat est introuvable ; les modifications couvrent donc toute l'image.</translation></message>
<message><source>The result's spectra. Without new names, theirs are taken.</source>
  <translation>Les spectres du résultat. Sans nouveaux noms, les leurs sont pris.</translation></message>
<message><source>The same seed and input give the same output.</source>
  <translation>La même graine et la même entrée donnent la même sortie.</translation></message>
<message><source>The same, with unmatched references</source>
  <translation>Idem, avec les références sans partenaire</translation></message>
<message><source>The scene has fewer blocks than materials; lower BLOCK_SIZE.</source>
  <translation>La scène a moins de blocs que de matériaux ; diminuez BLOCK_SIZE.</translation></message>
<message><source>The scene is evenly lit, so BRIGHTNESS=area is the same as keep.</source>
  <translation>La scène est éclairée uniformément : BRIGHTNESS=area revient à keep.</translation></message>
<message><source>The scene shows no adjacency effect, so the fractions are linear.</source>
  <translation>La scène ne montre aucun effet d’adjacence : les fractions sont linéaires.</translation></message>
<message><source>The solver has converged when a step changes less than this.</source>
  <translation>Le solveur a convergé quand un pas change moins que cette valeur.</translation></message>
<message><source>The solver stops here even if it has not converged.</source>
  <translation>Le solveur s’arrête ici même sans avoir convergé.</translation></message>
<message><source>The spectra and the image share fewer than 2 bands; use spectra that cover it.</source>
  <translation>Les spectres et l’image ont moins de 2 bandes en commun ; utilisez des spectres qui la couvrent.</translation></message>
<message><source>The spectra are far brighter or darker than any pixel; check SCALE.</source>
  <translation>Les spectres sont bien plus clairs ou plus sombres que tout pixel ; vérifiez SCALE.</translation></message>
<message><source>The spectra are much brighter or darker than the image; check SCALE, or set BRIGHTNESS.</source>
  <translation>Les spectres sont bien plus clairs ou plus sombres que l’image ; vérifiez SCALE ou réglez BRIGHTNESS.</translation></message>
<message><source>The spectra are named after another row of the heading.</source>
  <translation>Les spectres sont nommés d'après une autre ligne de l'en-tête.</translation></message>
<message><source>The spectra are normalised or have their continuum removed, but the Hapke model needs true reflectance; give the spectra as measured.</source>
  <translation>Les spectres sont normalisés ou privés de leur continuum, mais le modèle de Hapke exige une vraie réflectance ; donnez les spectres tels que mesurés.</translation></message>
<message><source>The spectra are taken as percent, though they reach {level:.0f}; if they are not, convert them to reflectance from 0 to 1.</source>
  <translation>Les spectres sont pris pour des pourcentages, bien qu'ils atteignent {level:.0f} ; sinon, convertissez-les en réflectance de 0 à 1.</translation></message>
<message><source>The spectra fit clearly better at the bands' centres than averaged over them.</source>
  <translation>Les spectres s’ajustent nettement mieux aux centres des bandes que moyennés sur celles-ci.</translation></message>
<message><source>The spectra fit far better if the image's bands are taken in the order {order}; check whether they are swapped, and list their wavelengths in WAVELENGTHS.</source>
  <translation>Les spectres s'ajustent bien mieux si les bandes de l'image sont prises dans l'ordre {order} ; vérifiez si elles sont interverties, et listez leurs longueurs d'onde dans WAVELENGTHS.</translation></message>
<message><source>The spectra fit the image far better at another brightness, with a gain of {gain:.3g} and an offset of {offset:.2g}; if the image's scale is the wrong one, set {settings}, and otherwise BRIGHTNESS.</source>
  <translation>Les spectres s’ajustent bien mieux à l’image à une autre luminosité, avec un gain de {gain:.3g} et un décalage de {offset:.2g} ; si l’échelle de l’image est fausse, réglez {settings}, sinon BRIGHTNESS.</translation></message>
<message><source>The spectra fit the image only when multiplied by {factor:g}, so they were; set SCALE if the image's scale is the wrong one.</source>
  <translation>Les spectres ne conviennent à l’image que multipliés par {factor:g}, ce qui a été fait ; réglez SCALE si c’est l’échelle de l’image qui est fausse.</translation></message>
<message><source>The spectra fit the image very poorly, so the fractions mean little; check that both are reflectance, not radiance, and that no main material is missing.</source>
  <translation>Les spectres conviennent très mal à l’image, les fractions ont donc peu de sens ; vérifiez que les deux sont en réflectance, non en luminance, et qu’aucun matériau principal ne manque.</translation></message>
<message><source>The spectra get this image's bands.</source>
  <translation>Les spectres reçoivent les bandes de cette image.</translation></message>
<message><source>The spectra have no field "{name}"; set CLASS_FIELD to one of: {fields}.</source>
  <translation>Les spectres n’ont pas de champ « {name} » ; réglez CLASS_FIELD sur l’un de : {fields}.</translation></message>
<message><source>The spectra have only a few wide bands; what lies between them is interpolated.</source>
  <translation>Les spectres n’ont que quelques bandes larges ; ce qui les sépare est interpolé.</translation></message>
<message><source>The spectra have {own} bands but {count} are needed, and they cannot be resampled, since {cause}; {remedy}.</source>
  <translation>Les spectres ont {own} bandes, mais il en faut {count}, et ils ne peuvent pas être rééchantillonnés, car {cause} ; {remedy}.</translation></message>
<message><source>The spectra in order of their mean fraction.</source>
  <translation>Les spectres par ordre de fraction moyenne.</translation></message>
<message><source>The spectra of the materials, in reflectance.</source>
  <translation>Les spectres des matériaux, en réflectance.</translation></message>
<message><source>The spectra of the pure materials: a table layer, or the path of a library file.</source>
  <translation>Les spectres des matériaux purs : une couche table ou le chemin d’une bibliothèque.</translation></message>
<message><source>The spectra of this result were not found, so it cannot be solved again.</source>
  <translation>Les spectres de ce résultat sont introuvables ; il ne peut donc pas être recalculé.</translation></message>
<message><source>The spectra share fewer than 2 bands; use other spectra.</source>
  <translation>Les spectres ont moins de 2 bandes en commun ; utilisez-en d’autres.</translation></message>
<message><source>The spectra span {theirs} nm and the image {ours} nm; use spectra that cover it, or name their unit in the heading if it is wavenumbers (cm-1) or ångströms.</source>
  <translation>Les spectres couvrent {theirs} nm et l'image {ours} nm ; utilisez des spectres qui la couvrent, ou indiquez leur unité dans l'en-tête s'il s'agit de nombres d'onde (cm-1) ou d'ångströms.</translation></message>
<message><source>The spectra to look for. Leave it empty to find anomalies.</source>
  <translation>Les spectres à chercher. Laissez vide pour trouver des anomalies.</translation></message>
<message><source>The spectra to name.</source>
  <translation>Les spectres à nommer.</translation></message>
<message><source>The spectra to score.</source>
  <translation>Les spectres à évaluer.</translation></message>
<message><source>The spectra's wavelengths are taken as micrometres.</source>
  <translation>Les longueurs d’onde des spectres sont lues en micromètres.</translation></message>
<message><source>The standard deviation of each band's noise, in reflectance.</source>
  <translation>L’écart type du bruit de chaque bande, en réflectance.</translation></message>
<message><source>The standard deviation of each fraction, from the errors on simulated pixels.</source>
  <translation>L'écart type de chaque fraction, d'après les erreurs sur des pixels simulés.</translation></message>
<message><source>The standard deviation of each fraction, from the errors on spectra or plots that were held out.</source>
  <translation>L’écart type de chaque fraction, d’après les erreurs sur les spectres ou placettes mis de côté.</translation></message>
<message><source>The standard deviation of each fraction, from the noise and from the variety within each class. A wrong or missing endmember is not in it.</source>
  <translation>L’écart type de chaque fraction, dû au bruit et à la variété de chaque classe. Un spectre pur faux ou manquant n’y est pas compté.</translation></message>
<message><source>The standard deviation of each fraction.</source>
  <translation>L’écart type de chaque fraction.</translation></message>
<message><source>The steps that the solver took.</source>
  <translation>Les pas que le solveur a faits.</translation></message>
<message><source>The stored value that means reflectance 1, such as 10000. By default it comes from the metadata, or is inferred and logged.</source>
  <translation>La valeur stockée qui vaut une réflectance de 1, par exemple 10000. Par défaut, elle vient des métadonnées ou est déduite et journalisée.</translation></message>
<message><source>The style "{path}" was not written, since that name belongs to another file; give the output a name of its own to keep its style with it.</source>
  <translation>Le style « {path} » n’a pas été écrit, car ce nom appartient à un autre fichier ; donnez un nom propre à la sortie pour garder son style avec elle.</translation></message>
<message><source>The sum of each material's fractions.</source>
  <translation>La somme des fractions de chaque matériau.</translation></message>
<message><source>The table has no names and no wavelengths, only numbers.</source>
  <translation>La table n'a ni noms ni longueurs d'onde, seulement des nombres.</translation></message>
<message><source>The tcp:// address of a cluster that you trust. By default none is used.</source>
  <translation>L’adresse tcp:// d’une grappe de confiance. Par défaut, aucune n’est utilisée.</translation></message>
<message><source>The textbook chain, step by step. Unmix is usually more accurate.</source>
  <translation>La chaîne classique, pas à pas. « Démélanger » est en général plus précis.</translation></message>
<message><source>The two sides name their bands differently; check that they agree.</source>
  <translation>Les deux côtés nomment leurs bandes différemment ; vérifiez qu’elles correspondent.</translation></message>
<message><source>The values look like radiance or top-of-atmosphere reflectance. Spectra from the image itself still unmix it, but a library does not, and no kinds are guessed; correct it for the atmosphere if you can.</source>
  <translation>Les valeurs ressemblent à une luminance ou à une réflectance au sommet de l'atmosphère. Les spectres tirés de l'image la démélangent tout de même, mais pas une bibliothèque, et aucun type n'est deviné ; faites une correction atmosphérique si possible.</translation></message>
<message><source>The values look scrambled as the header "{path}" describes them, and whole with "{setting}"; if so, correct that line.</source>
  <translation>Les valeurs semblent mélangées telles que l'en-tête « {path} » les décrit, et cohérentes avec « {setting} » ; si c'est le cas, corrigez cette ligne.</translation></message>
<message><source>The workbench needs matplotlib in QGIS's own Python ({reason}); Check the setup says how to install it.</source>
  <translation>L'atelier a besoin de matplotlib dans le Python de QGIS ({reason}) ; la vérification de l'installation dit comment l'installer.</translation></message>
<message><source>The worker process crashed (exit code {code}) and wrote nothing. Its last words were "{words}". Run again, and if it recurs, run Check the setup (checksetup).</source>
  <translation>Le processus de calcul a planté (code {code}) sans rien écrire. Son dernier message était « {words} ». Relancez, et si cela se reproduit, lancez Vérifier l'installation (checksetup).</translation></message>
<message><source>The worker process was killed, most likely for lack of memory, and wrote nothing; close other programs or lower THREADS, and run again.</source>
  <translation>Le processus de calcul a été tué, sans doute par manque de mémoire, sans rien écrire ; fermez d’autres programmes ou réduisez THREADS, puis relancez.</translation></message>
<message><source>The worker's Python "{python}" could not be started ({reason}); give Check the setup (checksetup) a Python {oldest} or later as PYTHON, or PYTHON=own.</source>
  <translation>Le Python du processus de calcul, « {python} », n'a pas pu démarrer ({reason}) ; donnez à Vérifier l'installation (checksetup) un Python {oldest} ou ultérieur comme PYTHON, ou PYTHON=own.</translation></message>
<message><source>The zones with their own fields, and two more for each material.</source>
  <translation>Les zones avec leurs propres champs, et deux de plus par matériau.</translation></message>
<message><source>Their dates come from their metadata or their names.</source>
  <translation>Leurs dates viennent de leurs métadonnées ou de leurs noms.</translation></message>
<message><source>Their fractions are guesses.</source>
  <translation>Leurs fractions sont des suppositions.</translation></message>
<message><source>Their x and y</source>
  <translation>Leurs x et y</translation></message>
<message><source>There are more clusters than valid pixels; lower N_CLUSTERS.</source>
  <translation>Il y a plus de groupes que de pixels valides ; diminuez N_CLUSTERS.</translation></message>
<message><source>There are only {available} spectra to mix; lower N_ENDMEMBERS or give a larger table.</source>
  <translation>Il n’y a que {available} spectres à mélanger ; diminuez N_ENDMEMBERS ou donnez une table plus grande.</translation></message>
<message><source>There are too few pixels to measure the noise, so bands count equally.</source>
  <translation>Trop peu de pixels pour mesurer le bruit : les bandes comptent à égalité.</translation></message>
<message><source>There is no edit to apply.</source>
  <translation>Il n'y a aucune modification à appliquer.</translation></message>
<message><source>There is no output "{name}"; choose among {offered}.</source>
  <translation>Il n’y a pas de sortie « {name} » ; choisissez parmi {offered}.</translation></message>
<message><source>There is nothing to score; give ENDMEMBERS or ABUNDANCES with their references, or both with INPUT.</source>
  <translation>Il n’y a rien à évaluer ; donnez ENDMEMBERS ou ABUNDANCES avec leurs références, ou les deux avec INPUT.</translation></message>
<message><source>There is only the class "{name}"; give at least two, or check CLASS_FIELD.</source>
  <translation>Il n’y a que la classe « {name} » ; donnez-en au moins deux, ou vérifiez CLASS_FIELD.</translation></message>
<message><source>There must be at least one endmember; raise N_ENDMEMBERS.</source>
  <translation>Il faut au moins un spectre pur ; augmentez N_ENDMEMBERS.</translation></message>
<message><source>These are shares of the signal, so dark materials come out too small; for areas, set BRIGHTNESS=area.</source>
  <translation>Ce sont des parts du signal : les matériaux sombres sont sous-estimés ; pour des surfaces, réglez BRIGHTNESS=area.</translation></message>
<message><source>These bands tell dry plants from soil only by what field plots in Australia show, so that split is the least certain.</source>
  <translation>Ces bandes ne distinguent les plantes sèches du sol que d'après des placettes en Australie ; ce partage est donc le moins sûr.</translation></message>
<message><source>These classes have no valid pixel: {names}; add features for them, or leave them out.</source>
  <translation>Ces classes n’ont aucun pixel valide : {names} ; ajoutez-leur des entités, ou retirez-les.</translation></message>
<message><source>These columns are kept as fields, not as bands: {names}.</source>
  <translation>Ces colonnes sont gardées comme champs, pas comme bandes : {names}.</translation></message>
<message><source>These columns describe the bands</source>
  <translation>Ces colonnes décrivent les bandes</translation></message>
<message><source>These have no valid pixel and are left out: {names}.</source>
  <translation>Sans pixel valide, donc écartés : {names}.</translation></message>
<message><source>These materials are alike, and may be one: {groups}. Rename or merge materials (relabel) joins them.</source>
  <translation>Ces matériaux se ressemblent et n'en font peut-être qu'un : {groups}. Renommer ou fusionner les matériaux (relabel) les réunit.</translation></message>
<message><source>These materials of the result are not in the reference: {names}.</source>
  <translation>Ces matériaux du résultat ne sont pas dans la référence : {names}.</translation></message>
<message><source>These reference materials have no partner in the result: {names}. Their fractions count as zero, and SAD leaves them out.</source>
  <translation>Ces matériaux de référence n’ont pas de partenaire dans le résultat : {names}. Leurs fractions comptent pour zéro, et SAD les ignore.</translation></message>
<message><source>These spectra are now unmixed linearly, and no longer by {algorithm}.</source>
  <translation>Ces spectres sont maintenant démélangés linéairement, et non plus par {algorithm}.</translation></message>
<message><source>These spectra equal the image's mean, so nothing can stand out by them; use METHOD=angle: {names}.</source>
  <translation>Ces spectres égalent la moyenne de l'image, rien ne peut donc ressortir par eux ; utilisez METHOD=angle : {names}.</translation></message>
<message><source>These spectra hardly absorb in {low}-{high} nm, so their places mean little; use detect for them: {names}.</source>
  <translation>Ces spectres absorbent à peine dans {low}-{high} nm, leurs emplacements signifient donc peu ; utilisez detect pour eux : {names}.</translation></message>
<message><source>They show the bands of the fractions, so no more files are written.</source>
  <translation>Elles montrent les bandes des fractions ; aucun autre fichier n'est écrit.</translation></message>
<message><source>This GDAL has no {format} driver; to get it: {remedy}</source>
  <translation>Ce GDAL n'a pas de pilote {format} ; pour l'obtenir : {remedy}</translation></message>
<message><source>This method does not use bands {bands}.</source>
  <translation>Cette méthode n'utilise pas les bandes {bands}.</translation></message>
<message><source>This method finds its own spectra; leave ENDMEMBERS out.</source>
  <translation>Cette méthode trouve ses propres spectres ; omettez ENDMEMBERS.</translation></message>
<message><source>This method needs known spectra; give ENDMEMBERS.</source>
  <translation>Cette méthode exige des spectres connus ; donnez ENDMEMBERS.</translation></message>
<message><source>This method needs true reflectance, but the scale of the image or the spectra was only guessed; check it in the log, or set SCALE.</source>
  <translation>Cette méthode exige une vraie réflectance, mais l’échelle de l’image ou des spectres n’a été que devinée ; vérifiez-la dans le journal, ou réglez SCALE.</translation></message>
<message><source>This needs the result's spectra; give ENDMEMBERS.</source>
  <translation>Il faut pour cela les spectres du résultat ; indiquez ENDMEMBERS.</translation></message>
<message><source>This patch fits {ratio:.1f} times worse than the whole image.</source>
  <translation>Cette zone s'ajuste {ratio:.1f} fois moins bien que l'image entière.</translation></message>
<message><source>This result's Material map is not in the project; add it, or run again with it.</source>
  <translation>La carte des matériaux de ce résultat n'est pas dans le projet ; ajoutez-la, ou relancez avec elle.</translation></message>
<message><source>Those that share a side</source>
  <translation>Ceux qui partagent un côté</translation></message>
<message><source>Threads</source>
  <translation>Fils d’exécution</translation></message>
<message><source>Threshold</source>
  <translation>Seuil</translation></message>
<message><source>To give the worker another Python, install Miniforge, type the following in its prompt, and run Check the setup (checksetup) with the new environment's folder as PYTHON: {command}</source>
  <translation>Pour donner un autre Python au processus de calcul, installez Miniforge, tapez ce qui suit dans son invite, puis lancez Vérifier l'installation (checksetup) avec le dossier du nouvel environnement comme PYTHON : {command}</translation></message>
<message><source>Tolerance</source>
  <translation>Tolérance</translation></message>
<message><source>Took pixels that are far darker or brighter than any ground as fill.</source>
  <translation>Les pixels bien plus sombres ou plus clairs que tout sol sont pris pour du remplissage.</translation></message>
<message><source>Took pixels with {value:g} in every band as fill.</source>
  <translation>Les pixels valant {value:g} dans chaque bande sont pris pour du remplissage.</translation></message>
<message><source>Took sudden runs of exact zeros as gaps, not as reflectance, in: {names}.</source>
  <translation>Les suites soudaines de zéros exacts sont prises pour des lacunes, non pour de la réflectance, dans : {names}.</translation></message>
<message><source>Took the band widths of {sensor}.</source>
  <translation>Les largeurs de bande de {sensor} ont été reprises.</translation></message>
<message><source>Took the impossible value {value:g} as nodata; declare it.</source>
  <translation>La valeur impossible {value:g} est prise pour nodata ; déclarez-la.</translation></message>
<message><source>Took the model of the earlier run in this folder.</source>
  <translation>Le modèle de l'exécution antérieure dans ce dossier a été repris.</translation></message>
<message><source>Took the target over the white reference as reflectance.</source>
  <translation>La cible divisée par la référence blanche est prise pour la réflectance.</translation></message>
<message><source>Took the undeclared value {value:g} as nodata.</source>
  <translation>Valeur non déclarée {value:g} prise comme sans donnée.</translation></message>
<message><source>Took the wavelengths from "{source}".</source>
  <translation>Les longueurs d’onde ont été reprises de « {source} ».</translation></message>
<message><source>True colour</source>
  <translation>Couleurs naturelles</translation></message>
<message><source>True fractions</source>
  <translation>Fractions vraies</translation></message>
<message><source>True fractions, or a map of class numbers, on the same grid or a finer one.</source>
  <translation>Vraies fractions, ou carte de numéros de classes, sur la même grille ou une grille plus fine.</translation></message>
<message><source>True spectra; they give SAD.</source>
  <translation>Spectres vrais ; ils donnent SAD.</translation></message>
<message><source>Truth</source>
  <translation>Vérité</translation></message>
<message><source>Trying {count:,} models of {spectra} spectra in {classes} classes.</source>
  <translation>Essai de {count:,} modèles de {spectra} spectres en {classes} classes.</translation></message>
<message><source>Turns a surface reflectance product into an ordinary georeferenced cube, with its wavelengths and bad bands, and without its clouds. It reads EnMAP, EMIT, PRISMA, DESIS, Tanager, PACE, AVIRIS, NEON, Sentinel-2 and Landsat Collection 2.</source>
  <translation>Transforme un produit de réflectance de surface en un cube géoréférencé ordinaire, avec ses longueurs d’onde et ses mauvaises bandes, et sans ses nuages. Lit EnMAP, EMIT, PRISMA, DESIS, Tanager, PACE, AVIRIS, NEON, Sentinel-2 et Landsat Collection 2.</translation></message>
<message><source>Two outputs would write "{path}"; give each its own name.</source>
  <translation>Deux sorties écriraient « {path} » ; donnez à chacune son propre nom.</translation></message>
<message><source>Type two to nine classes, with commas between them.</source>
  <translation>Tapez deux à neuf classes, séparées par des virgules.</translation></message>
<message><source>Uncertainty</source>
  <translation>Incertitude</translation></message>
<message><source>Undo</source>
  <translation>Annuler</translation></message>
<message><source>Unless there is a saved model or there are endmembers. unmix: finds the materials. cover: green, dry, soil, built, water and snow.</source>
  <translation>Sauf s'il y a un modèle enregistré ou des spectres purs. unmix : trouve les matériaux. cover : vert, sec, sol, bâti, eau et neige.</translation></message>
<message><source>Unmix</source>
  <translation>Démélanger</translation></message>
<message><source>Unmix found these spectra with other settings, so its map differs from this one; to reproduce it, set {settings}.</source>
  <translation>Démélanger a trouvé ces spectres avec d'autres réglages, donc sa carte diffère de celle-ci ; pour la reproduire, réglez {settings}.</translation></message>
<message><source>Unmixed {pixels} of {total} pixels; reconstruction error {error:.4g}.</source>
  <translation>{pixels} pixels démélangés sur {total} ; erreur de reconstruction {error:.4g}.</translation></message>
<message><source>Unmixing needs at least 2 usable bands but the image has {count}; give a multiband cube, and check BANDS and EXCLUDE.</source>
  <translation>Le démélange exige au moins 2 bandes utilisables mais l’image en a {count} ; donnez un cube multibande et vérifiez BANDS et EXCLUDE.</translation></message>
<message><source>Unmixing with adjacency effects (kernel ADMM)</source>
  <translation>Démélange avec effets d’environnement (ADMM à noyau)</translation></message>
<message><source>Unset or 0 takes the suggested number of materials.</source>
  <translation>Vide ou 0 prend le nombre de matériaux suggéré.</translation></message>
<message><source>Unset or 0 takes those with more signal than noise, and at least three.</source>
  <translation>Vide ou 0 prend celles qui ont plus de signal que de bruit, et au moins trois.</translation></message>
<message><source>Use this when each class has several spectra, such as many kinds of roof. Each pixel gets the best mixture of one spectrum from each of a few classes, and shade. Pixels that no mixture fits become nodata.</source>
  <translation>À utiliser quand chaque classe a plusieurs spectres, comme divers toits. Chaque pixel reçoit le meilleur mélange d’un spectre de quelques classes et d’ombre. Les pixels sans mélange convenable deviennent sans donnée.</translation></message>
<message><source>Use this when you have hundreds of spectra and do not know which are in the image. It ranks them, and maps the few that matter.</source>
  <translation>À utiliser avec des centaines de spectres dont vous ignorez lesquels sont dans l’image. Les classe et cartographie les quelques-uns qui comptent.</translation></message>
<message><source>Use this when you have one spectrum for each material. It maps their fractions by exact least squares under the linear mixing model.</source>
  <translation>À utiliser avec un spectre par matériau. Cartographie leurs fractions par moindres carrés exacts selon le modèle de mélange linéaire.</translation></message>
<message><source>Use this where grains of known minerals are mixed so finely that light meets several of them. Linear unmixing then finds far too much of the dark ones. The image and the spectra must be true reflectance.</source>
  <translation>Pour des grains de minéraux connus, si finement mêlés que la lumière en rencontre plusieurs. Le démélange linéaire trouve alors bien trop des grains sombres. L’image et les spectres doivent être en vraie réflectance.</translation></message>
<message><source>Using {threads} threads of the Dask cluster.</source>
  <translation>Utilisation de {threads} fils de la grappe Dask.</translation></message>
<message><source>Valid pixels</source>
  <translation>Pixels valides</translation></message>
<message><source>Value</source>
  <translation>Valeur</translation></message>
<message><source>Value of full reflectance</source>
  <translation>Valeur de la réflectance totale</translation></message>
<message><source>Value of zero reflectance</source>
  <translation>Valeur de réflectance nulle</translation></message>
<message><source>Volume penalty</source>
  <translation>Pénalité de volume</translation></message>
<message><source>WAVELENGTHS gives {given} wavelengths, but the image has {count} bands; give a header, raster or list with one for each band.</source>
  <translation>WAVELENGTHS donne {given} longueurs d’onde, mais l’image a {count} bandes ; indiquez un en-tête, un raster ou une liste qui en a une par bande.</translation></message>
<message><source>WEIGHTS needs one positive number for each of: {names}.</source>
  <translation>WEIGHTS exige un nombre positif pour chacun de : {names}.</translation></message>
<message><source>Wavelength (nm)</source>
  <translation>Longueur d’onde (nm)</translation></message>
<message><source>Wavelength of the absorption</source>
  <translation>Longueur d'onde de l'absorption</translation></message>
<message><source>Wavelengths are not known on both sides; matched the bands by order.</source>
  <translation>Longueurs d’onde non connues des deux côtés ; bandes associées dans l’ordre.</translation></message>
<message><source>Wavelengths from</source>
  <translation>Longueurs d’onde de</translation></message>
<message><source>Wavelengths to leave out</source>
  <translation>Longueurs d’onde à écarter</translation></message>
<message><source>Wavelengths: {low:g} to {high:g} nm.</source>
  <translation>Longueurs d’onde : de {low:g} à {high:g} nm.</translation></message>
<message><source>Weight of the postnonlinear or adjacency term.</source>
  <translation>Poids du terme postnonlinear ou adjacency.</translation></message>
<message><source>What Unmix looks for, unless you set another number.</source>
  <translation>Ce que Démélanger cherche, sauf si vous fixez un autre nombre.</translation></message>
<message><source>What an earlier run learnt on a scene of the same sensor.</source>
  <translation>Ce qu’une exécution antérieure a appris sur une scène du même capteur.</translation></message>
<message><source>What it means</source>
  <translation>Ce que cela signifie</translation></message>
<message><source>What needs attention</source>
  <translation>Ce qui demande votre attention</translation></message>
<message><source>What screening found in each pixel: repaired values, suspected cloud, or no use.</source>
  <translation>Ce que le tri a trouvé dans chaque pixel : valeurs réparées, nuage présumé ou inutilisable.</translation></message>
<message><source>What the model leaves unexplained in each pixel (RMSE, in reflectance).</source>
  <translation>Ce que le modèle n’explique pas dans chaque pixel (RMSE, en réflectance).</translation></message>
<message><source>What the model leaves unexplained, in reflectance. Under 0.02 is usual.</source>
  <translation>Ce que le modèle n'explique pas, en réflectance. Moins de 0,02 est habituel.</translation></message>
<message><source>What the model leaves unexplained. Bright patches point to a missing material.</source>
  <translation>Ce que le modèle n’explique pas. Des taches claires signalent un matériau manquant.</translation></message>
<message><source>What the sparsity decays to. The paper lets it decay to 0.</source>
  <translation>Valeur vers laquelle décroît la parcimonie. L’article la fait tendre vers 0.</translation></message>
<message><source>What was inferred</source>
  <translation>Ce qui a été déduit</translation></message>
<message><source>What was learnt, for Apply a saved model (apply) to map other images with.</source>
  <translation>Ce qui a été appris, pour cartographier d’autres images avec Appliquer un modèle enregistré (apply).</translation></message>
<message><source>Whatever the product flags as cloud, cloud shadow or bad becomes nodata.</source>
  <translation>Ce que le produit signale comme nuage, ombre de nuage ou mauvais devient sans donnée.</translation></message>
<message><source>Where the published rule starts the interactions, as a share of their limit.</source>
  <translation>Point de départ des interactions dans la règle publiée, en part de leur limite.</translation></message>
<message><source>Where to start without given spectra. auto takes those of Unmix.</source>
  <translation>Départ sans spectres donnés. auto prend ceux de « Démélanger ».</translation></message>
<message><source>Whether the fractions follow the NMF rule or the semi-NMF rule.</source>
  <translation>Si les fractions suivent la règle NMF ou la règle semi-NMF.</translation></message>
<message><source>Whether the solver had stopped improving.</source>
  <translation>Si le solveur avait cessé de progresser.</translation></message>
<message><source>Width in pixels.</source>
  <translation>Largeur en pixels.</translation></message>
<message><source>With BRIGHTNESS=normalize, dark materials get too little area.</source>
  <translation>Avec BRIGHTNESS=normalize, les matériaux sombres reçoivent trop peu de surface.</translation></message>
<message><source>With light from neighbours</source>
  <translation>Avec la lumière des voisins</translation></message>
<message><source>With one spectrum, the variety of these classes is unknown, and the error is understated: {names}.</source>
  <translation>Avec un seul spectre, la variété de ces classes est inconnue, et l’erreur est sous-estimée : {names}.</translation></message>
<message><source>With so few bands, soil and built ground are easily confused.</source>
  <translation>Avec si peu de bandes, le sol et le bâti se confondent facilement.</translation></message>
<message><source>With the other settings, these have no effect: {names}.</source>
  <translation>Avec les autres réglages, ceux-ci sont sans effet : {names}.</translation></message>
<message><source>With the spectrum's square</source>
  <translation>Avec le carré du spectre</translation></message>
<message><source>With {count} materials no pixel is less pure than {least:.2f}; raise MAX_PURITY.</source>
  <translation>Avec {count} matériaux, aucun pixel n’est moins pur que {least:.2f} ; augmentez MAX_PURITY.</translation></message>
<message><source>Without SWIR bands, snow looks like cloud and white roofs, so it is mapped only if it covers much of the image.</source>
  <translation>Sans bandes SWIR, la neige ressemble aux nuages et aux toits blancs ; elle n'est donc cartographiée que si elle couvre une bonne part de l'image.</translation></message>
<message><source>Without a near-infrared band, every class of cover is a rough guess.</source>
  <translation>Sans bande proche infrarouge, chaque classe de couverture n'est qu'une estimation grossière.</translation></message>
<message><source>Without shade, the fractions sum to one.</source>
  <translation>Sans ombre, la somme des fractions vaut un.</translation></message>
<message><source>Without shortwave infrared (SWIR) bands, dry plants cannot be told from soil, and hardly from brown roofs; add their fractions up, or leave dry out of CLASSES.</source>
  <translation>Sans bandes infrarouge à ondes courtes (SWIR), les plantes sèches ne se distinguent pas du sol, et à peine des toits bruns ; additionnez leurs fractions, ou retirez dry de CLASSES.</translation></message>
<message><source>Without the continuum</source>
  <translation>Sans le continuum</translation></message>
<message><source>Workbench</source>
  <translation>Atelier</translation></message>
<message><source>Worker {worker} cannot see "{path}"; put it on storage that every worker mounts at the same path.</source>
  <translation>Le worker {worker} ne voit pas « {path} » ; placez-le sur un stockage que chaque worker monte au même chemin.</translation></message>
<message><source>Worker {worker} has HyperUnmix {theirs}, not {ours}; install the same version, with GDAL, on every worker.</source>
  <translation>Le worker {worker} a HyperUnmix {theirs}, et non {ours} ; installez la même version, avec GDAL, sur chaque worker.</translation></message>
<message><source>Writes the whole image as a new result.</source>
  <translation>Écrit toute l'image comme nouveau résultat.</translation></message>
<message><source>Wrote "{path}".</source>
  <translation>« {path} » a été écrit.</translation></message>
<message><source>Your own minerals, in place of the built-in groups.</source>
  <translation>Vos propres minéraux, à la place des groupes intégrés.</translation></message>
<message><source>ZONES holds no polygons; give a layer of districts.</source>
  <translation>ZONES ne contient aucun polygone ; donnez une couche de quartiers.</translation></message>
<message><source>Zone names</source>
  <translation>Noms des zones</translation></message>
<message><source>Zones</source>
  <translation>Zones</translation></message>
<message><source>Zones without a valid pixel</source>
  <translation>Zones sans pixel valide</translation></message>
<message><source>a terminal</source>
  <translation>un terminal</translation></message>
<message><source>absolute keeps edges sharp; squared smooths everything.</source>
  <translation>absolute garde les bords nets ; squared lisse tout.</translation></message>
<message><source>absorptions {share:.0%} alike</source>
  <translation>absorptions semblables à {share:.0%}</translation></message>
<message><source>add a column wavelength_nm to the spectra</source>
  <translation>ajoutez une colonne wavelength_nm aux spectres</translation></message>
<message><source>add the package {name} in the OSGeo4W installer</source>
  <translation>ajoutez le paquet {name} dans l'installateur OSGeo4W</translation></message>
<message><source>an image</source>
  <translation>une image</translation></message>
<message><source>another class, {name}, fits it as well</source>
  <translation>une autre classe, {name}, convient aussi bien</translation></message>
<message><source>area: area fractions under uneven light, where shade is not taken for a dark material. keep: the plain model, for even light. scale: any pixel may be brighter or darker, which lets very dark materials spread. normalize: shares of the signal, as in published benchmarks.</source>
  <translation>area : fractions de surface sous un éclairage inégal, sans prendre l’ombre pour un matériau sombre. keep : le modèle simple, pour un éclairage uniforme. scale : chaque pixel peut être plus clair ou plus sombre, ce qui laisse s’étendre les matériaux très sombres. normalize : parts du signal, comme dans les bancs d’essai publiés.</translation></message>
<message><source>array</source>
  <translation>tableau</translation></message>
<message><source>auto: area where the converged solver learns spectra, and else keep. area: area fractions under uneven light. keep: the paper's model, in which shade looks like a dark material. scale: any pixel may be brighter or darker. normalize: shares of the signal.</source>
  <translation>auto : area là où le solveur convergent apprend des spectres, sinon keep. area : fractions de surface sous un éclairage inégal. keep : le modèle de l’article, où l’ombre ressemble à un matériau sombre. scale : chaque pixel peut être plus clair ou plus sombre. normalize : parts du signal.</translation></message>
<message><source>auto: by absorptions if the library's names are those of minerals.</source>
  <translation>auto : par les absorptions si les noms de la bibliothèque sont ceux de minéraux.</translation></message>
<message><source>bad bands</source>
  <translation>bandes défectueuses</translation></message>
<message><source>bands</source>
  <translation>bandes</translation></message>
<message><source>bilinear: light bounces between two materials. hybrid: it does in half of the pixels. postnonlinear: half of the pixels gain their own square. adjacency: each pixel gains its product with its neighbours' mean.</source>
  <translation>bilinear : la lumière rebondit entre deux matériaux. hybrid : dans la moitié des pixels. postnonlinear : la moitié des pixels gagne son propre carré. adjacency : chaque pixel gagne son produit avec la moyenne de ses voisins.</translation></message>
<message><source>blocks: smoothed squares of one material each. dirichlet: random pixels. landscape: fields, woods and a river, with shade and variety.</source>
  <translation>blocks : carrés lissés d'un seul matériau. dirichlet : pixels aléatoires. landscape : champs, bois et rivière, avec ombre et variété.</translation></message>
<message><source>broken</source>
  <translation>inutilisable</translation></message>
<message><source>built or other</source>
  <translation>bâti ou autre</translation></message>
<message><source>bytes</source>
  <translation>octets</translation></message>
<message><source>check that GDAL_SKIP does not name it, or give the worker a conda Python with {name}</source>
  <translation>vérifiez que GDAL_SKIP ne le nomme pas, ou donnez au processus de calcul un Python conda avec {name}</translation></message>
<message><source>choose one of {choices}</source>
  <translation>choisissez parmi {choices}</translation></message>
<message><source>cloud</source>
  <translation>nuage</translation></message>
<message><source>clsunsal seeks few materials in the whole image; sunsal few in each pixel.</source>
  <translation>clsunsal cherche peu de matériaux dans toute l’image ; sunsal peu dans chaque pixel.</translation></message>
<message><source>columns</source>
  <translation>colonnes</translation></message>
<message><source>converged solves the paper's objective well. published follows its update and stopping rules, for comparison.</source>
  <translation>converged résout bien l’objectif de l’article. published suit ses règles de mise à jour et d’arrêt, pour comparaison.</translation></message>
<message><source>detailed</source>
  <translation>détaillé</translation></message>
<message><source>dry vegetation</source>
  <translation>végétation sèche</translation></message>
<message><source>estimate: finds impure and mislabelled ones, and names them. trust: takes all as pure. auto: trusts a library, and corrects a layer if over a third of it looks impure.</source>
  <translation>estimate : trouve les impurs et les mal étiquetés, et les nomme. trust : les prend tous pour purs. auto : se fie à une bibliothèque, et corrige une couche si plus d'un tiers paraît impur.</translation></message>
<message><source>exact takes up to {most} pixels; lowrank takes any image.</source>
  <translation>exact accepte jusqu’à {most} pixels ; lowrank accepte toute image.</translation></message>
<message><source>fcls: fractions are never negative and sum to one. nnls: never negative. scls: they sum to one. ucls: no constraint.</source>
  <translation>fcls : fractions jamais négatives, de somme un. nnls : jamais négatives. scls : de somme un. ucls : sans contrainte.</translation></message>
<message><source>features</source>
  <translation>entités</translation></message>
<message><source>files</source>
  <translation>fichiers</translation></message>
<message><source>gains</source>
  <translation>gains</translation></message>
<message><source>give True or False</source>
  <translation>indiquez True ou False</translation></message>
<message><source>give a number from {low} to {high}</source>
  <translation>indiquez un nombre de {low} à {high}</translation></message>
<message><source>give a number of at least {low}</source>
  <translation>indiquez un nombre d’au moins {low}</translation></message>
<message><source>give a whole number from {low} to {high}</source>
  <translation>indiquez un nombre entier de {low} à {high}</translation></message>
<message><source>give a whole number of at least {low}</source>
  <translation>indiquez un nombre entier d’au moins {low}</translation></message>
<message><source>give an image of the same sensor</source>
  <translation>donnez une image du même capteur</translation></message>
<message><source>give one value for each band</source>
  <translation>donnez une valeur par bande</translation></message>
<message><source>green vegetation</source>
  <translation>végétation verte</translation></message>
<message><source>homogeneous</source>
  <translation>homogène</translation></message>
<message><source>hyperspectral,unmixing,endmember,abundance,spectra</source>
  <translation>hyperspectral,démélange,endmember,abondance,spectres</translation></message>
<message><source>it cannot be created</source>
  <translation>il ne peut pas être créé</translation></message>
<message><source>it gave no answer</source>
  <translation>il n'a pas répondu</translation></message>
<message><source>it is damaged or encrypted</source>
  <translation>il est endommagé ou chiffré</translation></message>
<message><source>it is read-only or not a file</source>
  <translation>en lecture seule ou pas un fichier</translation></message>
<message><source>it looks like water or shadow, and the library has none like it</source>
  <translation>il ressemble à de l'eau ou à une ombre, et la bibliothèque n'a rien de tel</translation></message>
<message><source>its absorptions single out no species</source>
  <translation>ses absorptions ne désignent aucune espèce</translation></message>
<message><source>macOS does not let this signed Python load {module} (different Team IDs), however it is installed</source>
  <translation>macOS ne laisse pas ce Python signé charger {module} (different Team IDs), quelle que soit son installation</translation></message>
<message><source>mf: best for objects that fill pixels. ace: best for those smaller than a pixel. angle: ignores the rest of the image.</source>
  <translation>mf : idéal pour les objets qui remplissent des pixels. ace : idéal pour ceux plus petits qu'un pixel. angle : ignore le reste de l'image.</translation></message>
<message><source>neither side has wavelengths</source>
  <translation>aucun côté n’a de longueurs d’onde</translation></message>
<message><source>no</source>
  <translation>non</translation></message>
<message><source>nodata values</source>
  <translation>valeurs nodata</translation></message>
<message><source>noise: quiet bands count more than noisy ones, as measured in the image.</source>
  <translation>noise : les bandes calmes comptent plus que les bruitées, selon la mesure dans l’image.</translation></message>
<message><source>none marks every pixel detailed: graph-regularised semi-NMF by itself.</source>
  <translation>none marque chaque pixel comme détaillé : la semi-NMF régularisée par graphe seule.</translation></message>
<message><source>not flagged</source>
  <translation>non signalé</translation></message>
<message><source>nothing in the library is close to it</source>
  <translation>rien dans la bibliothèque n'en est proche</translation></message>
<message><source>offsets</source>
  <translation>décalages</translation></message>
<message><source>or</source>
  <translation>ou</translation></message>
<message><source>other points</source>
  <translation>autres points</translation></message>
<message><source>perband: each band depends on the same band only. separable: bands interact.</source>
  <translation>perband : chaque bande ne dépend que de la même bande. separable : les bandes interagissent.</translation></message>
<message><source>pip could not install the packages: {reason}</source>
  <translation>pip n'a pas pu installer les paquets : {reason}</translation></message>
<message><source>pip has run, but it did not help: {reason}</source>
  <translation>pip s'est exécuté, mais sans effet : {reason}</translation></message>
<message><source>pixels</source>
  <translation>pixels</translation></message>
<message><source>raster</source>
  <translation>raster</translation></message>
<message><source>repaired</source>
  <translation>réparé</translation></message>
<message><source>roof, tree, grass, water</source>
  <translation>toit, arbre, herbe, eau</translation></message>
<message><source>row {row} column {column}</source>
  <translation>ligne {row} colonne {column}</translation></message>
<message><source>rows</source>
  <translation>lignes</translation></message>
<message><source>set WAVELENGTHS to the image's sensor, header or original raster</source>
  <translation>donnez à WAVELENGTHS le capteur, l’en-tête ou le raster d’origine de l’image</translation></message>
<message><source>set WAVELENGTHS, so that it can be resampled</source>
  <translation>réglez WAVELENGTHS, pour qu’elle puisse être rééchantillonnée</translation></message>
<message><source>snow</source>
  <translation>neige</translation></message>
<message><source>soil or rock</source>
  <translation>sol ou roche</translation></message>
<message><source>spectra</source>
  <translation>spectres</translation></message>
<message><source>suspected cloud</source>
  <translation>nuage présumé</translation></message>
<message><source>the OSGeo4W Shell</source>
  <translation>le shell OSGeo4W</translation></message>
<message><source>the disk is full</source>
  <translation>le disque est plein</translation></message>
<message><source>the endmembers</source>
  <translation>les spectres purs</translation></message>
<message><source>the image</source>
  <translation>l’image</translation></message>
<message><source>the layer</source>
  <translation>la couche</translation></message>
<message><source>the other spectra</source>
  <translation>les autres spectres</translation></message>
<message><source>the scheduler went away</source>
  <translation>l’ordonnanceur a disparu</translation></message>
<message><source>the spectra have no wavelengths</source>
  <translation>les spectres n’ont pas de longueurs d’onde</translation></message>
<message><source>there are no wavelengths in {whose}</source>
  <translation>il n’y a pas de longueurs d’onde dans {whose}</translation></message>
<message><source>there is no such file</source>
  <translation>ce fichier n’existe pas</translation></message>
<message><source>unnamed</source>
  <translation>sans nom</translation></message>
<message><source>unsure</source>
  <translation>incertain</translation></message>
<message><source>values</source>
  <translation>valeurs</translation></message>
<message><source>water or shadow</source>
  <translation>eau ou ombre</translation></message>
<message><source>wavelengths</source>
  <translation>longueurs d'onde</translation></message>
<message><source>yes</source>
  <translation>oui</translation></message>
<message><source>{angle:.1f}° apart, where 0° is the same shape</source>
  <translation>à {angle:.1f}°, 0° étant la même forme</translation></message>
<message><source>{answered} of the {count} earlier places have a class.</source>
  <translation>{answered} des {count} lieux précédents ont une classe.</translation></message>
<message><source>{count} answered. Looking for the next places…</source>
  <translation>{count} réponses. Recherche des lieux suivants…</translation></message>
<message><source>{count} answered. Which class is the marked pixel?</source>
  <translation>{count} réponses. De quelle classe est le pixel marqué ?</translation></message>
<message><source>{count} classes are too many; set CLASS_FIELD to a field that groups them.</source>
  <translation>{count} classes, c’est trop ; réglez CLASS_FIELD sur un champ qui les regroupe.</translation></message>
<message><source>{count} components hold more signal than noise.</source>
  <translation>{count} composantes contiennent plus de signal que de bruit.</translation></message>
<message><source>{count} endmembers cannot be found among {pixels} valid pixels; lower N_ENDMEMBERS or use a larger image.</source>
  <translation>Impossible de trouver {count} spectres purs parmi {pixels} pixels valides ; diminuez N_ENDMEMBERS ou utilisez une image plus grande.</translation></message>
<message><source>{count} endmembers cannot be told apart with {bands} usable bands; use fewer endmembers or more bands.</source>
  <translation>Impossible de distinguer {count} spectres purs avec {bands} bandes utilisables ; utilisez moins de spectres ou plus de bandes.</translation></message>
<message><source>{count} pixels hold saturated, dead or spiked values, and were unmixed from their other bands.</source>
  <translation>{count} pixels contiennent des valeurs saturées, mortes ou aberrantes, et ont été démélangés à partir de leurs autres bandes.</translation></message>
<message><source>{count} pixels hold too many bad values, and are nodata.</source>
  <translation>{count} pixels contiennent trop de valeurs défectueuses et sont sans donnée.</translation></message>
<message><source>{count} pixels look like cloud. Nothing was learnt from them, and their fractions are not those of the ground; OUTPUT_QUALITY shows them.</source>
  <translation>{count} pixels ressemblent à un nuage. Rien n'en a été appris, et leurs fractions ne sont pas celles du sol ; OUTPUT_QUALITY les montre.</translation></message>
<message><source>{count} spectra have no class, so each is a material of its own; fill in their empty cells, which merged cells leave too.</source>
  <translation>{count} spectres n'ont pas de classe, chacun est donc un matériau distinct ; remplissez leurs cellules vides, que laissent aussi les cellules fusionnées.</translation></message>
<message><source>{count} training spectra look impure, and were used as mixtures: {names}.</source>
  <translation>{count} spectres d’apprentissage semblent impurs, et ont servi comme mélanges : {names}.</translation></message>
<message><source>{count} training spectra may be impure, but were taken as pure: {names}. PURITY=estimate uses them as mixtures.</source>
  <translation>{count} spectres d'apprentissage sont peut-être impurs, mais ont été pris pour purs : {names}. PURITY=estimate les utilise comme mélanges.</translation></message>
<message><source>{count} zones are no polygons, and get no values.</source>
  <translation>{count} zones ne sont pas des polygones, et ne reçoivent pas de valeurs.</translation></message>
<message><source>{count} zones have no valid pixel, and get no values.</source>
  <translation>{count} zones n'ont aucun pixel valide, et ne reçoivent pas de valeurs.</translation></message>
<message><source>{hits} of {count} features lie on valid pixels.</source>
  <translation>{hits} entités sur {count} se trouvent sur des pixels valides.</translation></message>
<message><source>{module} cannot be loaded: {reason}</source>
  <translation>{module} ne peut pas être chargé : {reason}</translation></message>
<message><source>{module} is not installed</source>
  <translation>{module} n’est pas installé</translation></message>
<message><source>{module} {version} is too old, and must be {oldest} or later</source>
  <translation>{module} {version} est trop ancien, il faut {oldest} ou ultérieur</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} et {count} autres</translation></message>
<message><source>{names} is read on the scale of the other files, where {scale:g} is reflectance 1.</source>
  <translation>{names} est lu à l’échelle des autres fichiers, où {scale:g} vaut une réflectance de 1.</translation></message>
<message><source>{name} cannot be "{value}"; {remedy}.</source>
  <translation>{name} ne peut pas valoir « {value} » ; {remedy}.</translation></message>
<message><source>{name} has other pixels than the image before it, so no change is given.</source>
  <translation>{name} a d'autres pixels que l'image précédente, aucun changement n'est donc donné.</translation></message>
<message><source>{name} is missing or has a value that it cannot take. {help}</source>
  <translation>{name} est absent ou a une valeur inadmissible. {help}</translation></message>
<message><source>{name} is named {new}: it resembles {match} ({measure}).</source>
  <translation>{name} est nommé {new} : il ressemble à {match} ({measure}).</translation></message>
<message><source>{name} stays unnamed: {reason}. The nearest is {match} ({measure}).</source>
  <translation>{name} reste sans nom : {reason}. Le plus proche est {match} ({measure}).</translation></message>
<message><source>{new} gets only a group: {reason}. The nearest is {match} ({measure}).</source>
  <translation>{new} ne reçoit qu'un groupe : {reason}. Le plus proche est {match} ({measure}).</translation></message>
<message><source>{pixels} pixels are too few to measure the noise of {bands} bands, so COUNT and the noise are unreliable.</source>
  <translation>{pixels} pixels ne suffisent pas à mesurer le bruit de {bands} bandes : COUNT et le bruit sont peu fiables.</translation></message>
<message><source>{place}. Grey ranges are bad bands. The wheel zooms, and a double click shows all.</source>
  <translation>{place}. Les plages grises sont de mauvaises bandes. La molette zoome, et un double clic montre tout.</translation></message>
<message><source>{share:.0%} of the pixels are detailed.</source>
  <translation>{share:.0%} des pixels sont détaillés.</translation></message>
<message><source>{share:.1%} of the pixels are unlike anything that was learnt from, so their fractions are guesses; OUTPUT_NOVELTY shows them.</source>
  <translation>{share:.1%} des pixels ne ressemblent à rien de ce qui a été appris, et leurs fractions sont des conjectures ; OUTPUT_NOVELTY les montre.</translation></message>
<message><source>{spectra} spectra in {classes} classes make {count:,} models, too many; group them with CLASS_FIELD, prune them with MAX_PER_CLASS, or lower MAX_CLASSES.</source>
  <translation>{spectra} spectres en {classes} classes font {count:,} modèles, c’est trop ; regroupez-les avec CLASS_FIELD, réduisez-les avec MAX_PER_CLASS ou diminuez MAX_CLASSES.</translation></message>
<message><source>{used} of {bands} bands used.</source>
  <translation>{used} bandes utilisées sur {bands}.</translation></message>
</context></TS>
