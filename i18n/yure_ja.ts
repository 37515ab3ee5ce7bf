<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>Yure</name>
    <message>
      <location filename="../algorithms/chain.py" />
      <source>{place}: {problem}</source>
      <translation>{place}：{problem}</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Population from small areas</source>
      <translation>小地域人口のメッシュ配分</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Shares the residents of census small areas among 250 m cells.</source>
      <translation>国勢調査の小地域（町丁・字等）の人口を250 mメッシュに配分します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Download the boundary data of the census small areas from e-Stat. Its population (JINKO) is found by itself. Any other polygons with a count work too, such as districts with registered residents. The total stays the same.</source>
      <translation>e-Statから国勢調査の小地域の境界データをダウンロードしてください。人口（JINKO）は自動で見つけます。住民基本台帳の地区別人口など、人数を持つほかのポリゴンも使えます。人口の合計は変わりません。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>With buildings, as points or footprints, an area's people are shared equally among the buildings in it. They can be weighted by a field, such as dwellings or floor area, and by the area of the footprint. Footprint area with the number of storeys as the field gives floor area.</source>
      <translation>建物（ポイントまたは外形）を指定すると、小地域の人口をその中の建物に均等に配分します。戸数や延床面積などの属性と、建築面積で重みを付けることもできます。建築面積による重み付けと階数の属性を併用すると、延床面積による配分になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Without buildings, people are spread evenly over the area. That puts some on hills where nobody lives and shaking is weaker, so prefer buildings or the census mesh in the countryside. A ground layer keeps them off lakes and the sea.</source>
      <translation>建物を指定しない場合は面積で按分します。人が住んでおらず揺れも小さい山地にも人口が配分されるため、中山間地では建物か国勢調査のメッシュ統計を使ってください。地盤レイヤを指定すると、湖や海には配分しません。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Features with the same code (KEY_CODE) are one area. The census puts its people on one of them, and they are shared among all the parts on land.</source>
      <translation>コード（KEY_CODE）が同じ地物は1つの小地域として扱います。国勢調査ではそのうち1つの地物にだけ人口が入っているので、陸上のすべての部分に配分します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Stop</source>
      <translation>中止する</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Count it once</source>
      <translation>1回だけ数える</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Add the counts</source>
      <translation>合算する</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Field of area codes, if not KEY_CODE</source>
      <translation>小地域コードの属性（KEY_CODE以外の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Same count on the parts of an area</source>
      <translation>同じ小地域の複数の地物に同じ人数があるとき</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Buildings (points or footprints)</source>
      <translation>建物（ポイントまたは外形）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Small areas (polygons)</source>
      <translation>小地域（ポリゴン）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Field of population, if not JINKO</source>
      <translation>人口の属性（JINKO以外の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Field of building weights</source>
      <translation>建物の重みの属性</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Weight by the area of the footprint</source>
      <translation>建築面積で重みを付ける</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Ground layer, to keep people off water</source>
      <translation>地盤レイヤ（水域に配分しないため）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Population</source>
      <translation>人口</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Total population</source>
      <translation>総人口</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Weights need a layer of buildings. Choose one, or leave them out.</source>
      <translation>重み付けには建物レイヤが必要です。建物レイヤを選ぶか、重みの指定を外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/allocate_population.py" />
      <source>Population ({size} m)</source>
      <translation>人口（{size} mメッシュ）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Soil class</source>
      <translation>土質区分</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Name of the class</source>
      <translation>区分の名称</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Number of layers</source>
      <translation>層の数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Total thickness (m)</source>
      <translation>層厚の合計（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Import boreholes</source>
      <translation>ボーリングの取り込み</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Reads borehole logs, and gives their layers a soil class and an S-wave velocity.</source>
      <translation>ボーリング柱状図を読み込み、各層に土質区分とS波速度を与えます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Choose exchange XML files (BEDnnnn.XML, versions 1.10 to 4.00), or the folders or zips that hold them. Soil tests (STBnnnn.XML, STLIST.XML) among them are used. A table works too, with a row for each layer: name, lat, lon, bottom_m, soil_name, and n_value or vs. A log that cannot be read is named and passed over.</source>
      <translation>ボーリング交換用データのXML（BEDnnnn.XML、バージョン1.10～4.00）か、それを含むフォルダやzipを選びます。土質試験結果（STBnnnn.XML、STLIST.XML）が一緒にあれば使います。1層を1行とし、孔名・緯度・経度・下端深度・土質名と、N値またはVsを並べた表も使えます。読めない柱状図は名前を示して読み飛ばします。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Keep the boreholes and the soil layers together: the other tools take both. You may correct values in the soil layers, but none follows another: a new n_value or class leaves vs and fc as they were.</source>
      <translation>「ボーリング」と「土層」は一組で保存してください。ほかのツールは両方を使います。土層の値は修正できますが、値どうしは連動しません。n_valueやclassを変えても、vsやfcは元のままです。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Soil names are sorted into the 13 classes of Sapporo's study by a built-in, model-labelled list. Look through the output of soil names. To change or add a class, save that table as CSV, edit its class column, and give it as your table of soil names. A log is used down to the first layer without a class, unless that lies within 2 m of the surface or is at most 1 m thick.</source>
      <translation>土質名は、AIモデルが分類した内蔵の対応表により、札幌市の調査の13区分に振り分けます。出力される土質名の一覧を確認してください。区分を変更・追加するには、一覧をCSVで保存してclass列を編集し、「土質名の対応表」に指定します。区分のない層があると、その上までを使います（地表から2 m以内の層と、厚さ1 m以下の層を除きます）。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Velocity comes from PS logging where there is one, and otherwise from the N value. For the AVS30 of a log shorter than 30 m, the velocity at its end goes on downward; avs_rule says so. A log under 10 m must end in firm ground.</source>
      <translation>S波速度は、PS検層があればその値を使い、なければN値から推定します。30 mに満たない柱状図のAVS30は、下端の速度がそのまま続くとして求め、avs_ruleにその旨を記します。10 m未満の柱状図は、硬い地盤で掘り止めたものに限って使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Ota and Goto 1978</source>
      <translation>太田・後藤（1978）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Road-bridge specifications</source>
      <translation>道路橋示方書</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Depth exponent of Ota and Goto</source>
      <translation>太田・後藤式の深さの指数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Highest N value used for Vs</source>
      <translation>Vsの推定に使うN値の上限</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Your table of soil classes</source>
      <translation>土質区分の表（独自のもの）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Vs from the N value</source>
      <translation>N値からVsを推定する式</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Borehole files (XML, zip or table)</source>
      <translation>ボーリングのファイル（XML、zip、表）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Your table of soil names</source>
      <translation>土質名の対応表（独自のもの）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Boreholes</source>
      <translation>ボーリング</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Soil layers</source>
      <translation>土層</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Soil names and their classes</source>
      <translation>土質名と区分の一覧</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Logs read</source>
      <translation>読み込んだ柱状図の数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Logs or files not read</source>
      <translation>読めなかった柱状図・ファイルの数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_boreholes.py" />
      <source>Soil names without a class</source>
      <translation>区分のない土質名の数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>Import deep model</source>
      <translation>深部地盤モデルの取り込み</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>Reads the sediment and rock under each 1 km cell, for the detailed method.</source>
      <translation>詳細法で使う、1kmメッシュごとの堆積層と岩盤の構造を読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>From J-SHIS, download the deep structure's depths (LYRD) and materials (PYS) of one version, and choose both files as they are. Give an area, because the national file is very large.</source>
      <translation>J-SHISから同じ版の深部地盤の深さ（LYRD）と物性値（PYS）をダウンロードし、両方のファイルをそのまま選んでください。全国版は非常に大きいので、対象区域を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>For the same layers under every site, choose one table with the columns vs, vp, density and thickness, and if known qs and qp. List the layers from the top. The last is the bedrock and needs no thickness.</source>
      <translation>すべての地点に同じ地層を使うときは、vs、vp、density（密度）、thickness（層厚）の列をもつ表を1つ選びます。わかればqsとqpの列も加えてください。地層は上から順に並べます。最後の行は基盤で、層厚は不要です。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>For a model of your own, choose a raster of depth in metres for each boundary, together with a table of vs, vp and density that has one row more than there are boundaries.</source>
      <translation>独自のモデルを使うときは、境界面ごとの深さ（m）のラスタと、vs、vp、densityの表を一緒に選びます。表の行数は境界面の数より1つ多くします。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>Deep model files (CSV, zip or rasters)</source>
      <translation>深部地盤のファイル（CSV、zip、ラスタ）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_deep_model.py" />
      <source>Deep model</source>
      <translation>深部地盤モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Import ground</source>
      <translation>地盤データの取り込み</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Reads the softness of the ground (AVS30) for each mesh cell from J-SHIS files.</source>
      <translation>J-SHISのファイルから、メッシュごとの地盤の軟らかさ（AVS30）を読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>AVS30 is the average speed of shear waves in the top 30 m. The lower it is, the softer the ground and the more it amplifies shaking: about 150 m/s in deltas and reclaimed land, 600 m/s or more in mountains.</source>
      <translation>AVS30は、地表から深さ30 mまでの平均S波速度です。値が小さいほど地盤が軟らかく、揺れが大きく増幅されます。三角州や埋立地で150 m/s前後、山地では600 m/s以上になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Download the 250 m surface-ground data of J-SHIS (Z-V4-JAPAN-AMP-VS400_M250, or V3) and choose the zip or CSV files as they are; the zipped shapefiles work too. A prefecture needs several first-level meshes, or the one national file. Any other table with mesh codes and AVS30 is also read.</source>
      <translation>J-SHISから250 mメッシュの表層地盤データ（Z-V4-JAPAN-AMP-VS400_M250、またはV3）をダウンロードし、zipやCSVをそのまま指定してください。シェープファイルのzipも使えます。1つの都道府県には、複数の1次メッシュのファイルか、全国版のファイルが必要です。メッシュコードとAVS30の列があれば、ほかの表も読み込めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>With an area, the 1 km squares that overlap it are kept whole, so that census counts can be shared fairly across its border. Lakes, rivers and sea have no AVS30 and stay empty.</source>
      <translation>対象区域を指定すると、区域に重なる1 kmメッシュの範囲をまるごと残します。境界をまたぐメッシュの人口を正しく配分するためです。湖・河川・海にはAVS30がなく、値は空になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Ground files (CSV or zip)</source>
      <translation>地盤ファイル（CSVまたはzip）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Column of mesh codes, if not recognised</source>
      <translation>メッシュコードの列名（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Column of AVS30, if not recognised</source>
      <translation>AVS30の列名（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Ground</source>
      <translation>地盤</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_ground.py" />
      <source>Ground (AVS30)</source>
      <translation>地盤（AVS30）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Import population</source>
      <translation>人口データの取り込み</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Reads the number of residents in each mesh cell from census tables.</source>
      <translation>国勢調査の統計表から、メッシュごとの人口を読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Download the census mesh statistics of 2010, 2015 or 2020 from e-Stat (250 m, 500 m or 1 km) and choose the zip or text files as they are, all from one census. The total population is read; it is complete even in cells whose details are kept secret. Any other table with mesh codes and a count works too.</source>
      <translation>e-Statから2010年・2015年・2020年いずれかの国勢調査の地域メッシュ統計（250 m・500 m・1 km）をダウンロードし、zipやテキストファイルをそのまま指定してください。調査年はそろえてください。読み込むのは人口総数で、内訳が秘匿されたメッシュでも欠けていません。メッシュコードと人数の列があれば、ほかの表も読み込めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>MLIT's future population by mesh is read from its zipped shapefile, GeoJSON or CSV. Type the year, such as 2050, as the column of counts in the advanced parameters. Fractions of people are kept.</source>
      <translation>国土数値情報のメッシュ別将来推計人口は、シェープファイルのzip、GeoJSON、CSVから読み込めます。詳細パラメータの人口の列に、2050のように年を入力してください。人口の小数部分はそのまま保持します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>With a ground layer, the people of a 500 m or 1 km cell are shared equally among its 250 m land cells, so that nobody lives in a lake. With an area, cells that do not overlap it are left out, and the log says how many people that is.</source>
      <translation>地盤レイヤを指定すると、500 mや1 kmメッシュの人口を、その中の陸域の250 mメッシュに均等に配分します（湖の上には配分しません）。対象区域を指定すると、区域に重ならないメッシュを除き、除いた人数をログに表示します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>If a mesh code has different counts in two files, the tool stops and shows them. Add them when they are parts of one cell, such as the shares of two prefectures. A copy of a file is counted once, in whatever order or format it was saved.</source>
      <translation>同じメッシュコードの人口が2つのファイルで異なる場合は、処理を止めてその値を表示します。県境のメッシュが県別に分かれているなど、同じメッシュの一部どうしであれば、合算を選んでください。同じ内容のファイルは、行の順序や保存形式が違っても1回だけ数えます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Stop if the counts differ</source>
      <translation>人数が異なれば中止する</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Keep the first</source>
      <translation>最初の値を使う</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Population files (text, CSV, Excel or zip)</source>
      <translation>人口ファイル（テキスト・CSV・Excel・zip）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Ground layer, to share larger cells over land</source>
      <translation>地盤レイヤ（粗いメッシュの人口を陸域に配分する場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Repeated mesh codes</source>
      <translation>メッシュコードの重複</translation>
    </message>
    <message>
      <location filename="../algorithms/data/import_population.py" />
      <source>Column of counts, if not the total population</source>
      <translation>人数の列名（人口総数以外を使う場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Create mesh</source>
      <translation>地域メッシュの作成</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Creates the cells of Japan's standard regional mesh (JIS X 0410) with their codes.</source>
      <translation>標準地域メッシュ（JIS X 0410）のポリゴンを、メッシュコード付きで作成します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Give polygons, an extent, or both for the part that they share. Every cell that overlaps the area is made whole. Codes have 10 digits at 250 m, 9 at 500 m and 8 at 1 km.</source>
      <translation>ポリゴンか範囲を指定してください。両方を指定すると、共通する部分が対象になります。区域に重なるメッシュは、切り取らずにすべて作成します。コードは250 mメッシュが10桁、500 mが9桁、1 kmが8桁です。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>You need this only when you have no ground data, to try a scenario with one AVS30 everywhere. “Import ground” makes its own cells.</source>
      <translation>このツールが必要になるのは、地盤データがなく、一律のAVS30で試算する場合だけです。「地盤データの取り込み」はメッシュも同時に作成します。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>250 m (quarter mesh)</source>
      <translation>250 m（4分の1地域メッシュ）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>500 m (half mesh)</source>
      <translation>500 m（2分の1地域メッシュ）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>1 km (basic mesh)</source>
      <translation>1 km（基準地域メッシュ）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Extent</source>
      <translation>範囲</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Cell size</source>
      <translation>メッシュの大きさ</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Mesh</source>
      <translation>地域メッシュ</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Choose an area or an extent.</source>
      <translation>対象区域か範囲を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>The area has no cells in Japan. Check its coordinate reference system, and that the area and the extent overlap.</source>
      <translation>指定した区域に日本のメッシュがありません。座標参照系が正しいか、対象区域と範囲が重なっているかを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>{count:,} cells of {size} m.</source>
      <translation>{size} mメッシュ {count:,} 個。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/mesh.py" />
      <source>Mesh ({size} m)</source>
      <translation>地域メッシュ（{size} m）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Distance to the borehole (m)</source>
      <translation>ボーリングまでの距離（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Usable logs in the cell</source>
      <translation>メッシュ内の使える柱状図の数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Soil columns</source>
      <translation>表層地盤モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Gives each 250 m cell the borehole log that best stands for its ground.</source>
      <translation>250 mメッシュごとに、その地盤を最もよく代表する柱状図を割り当てます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>A cell with logs takes the one that says most about the top 30 m. Any other cell takes the nearest log that stands on the same landform, within the set distance. Cells without such a log stay empty, and are counted. The ground layer must cover the boreholes, so that their landforms are known.</source>
      <translation>柱状図のあるメッシュは、深さ30 mまでの情報が最も多いものを使います。それ以外のメッシュは、指定した距離の範囲で、同じ微地形区分にある最寄りの柱状図を使います。該当するものがないメッシュは空のままとし、その数を示します。微地形区分を調べるため、地盤レイヤはボーリング地点を含む範囲にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Few logs reach the engineering bedrock of 600 m/s. Below a log the velocity is assumed to rise steadily until it gets there, at the depth base_m. If you know that depth, edit the field. A log that ends in sound rock stands on the bedrock.</source>
      <translation>Vs 600 m/sの工学的基盤に届く柱状図はわずかです。柱状図より下は、S波速度が一定の割合で増え、深さbase_mで基盤に達すると仮定します。基盤の深さが分かっている場合は、このフィールドを書き換えてください。堅硬な岩盤で終わる柱状図は、その直下を基盤とします。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>The optional ground layer has the logs' AVS30 where there is a column, and the original value elsewhere. It serves as the sites of either intensity method.</source>
      <translation>地盤レイヤも出力できます。柱状図を割り当てたメッシュはそのAVS30、それ以外は元の値になり、簡便法・詳細法の計算地点として使えます。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Farthest log for a cell (m)</source>
      <translation>柱状図を使う最大距離（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Rise of Vs below a log (m/s per m)</source>
      <translation>柱状図より下のVsの増加率（1 mあたりのm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Ground layer</source>
      <translation>地盤レイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Take logs from the same landform only</source>
      <translation>同じ微地形区分の柱状図だけを使う</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Ground with AVS30 from the logs</source>
      <translation>柱状図のAVS30を反映した地盤</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Cells with a column</source>
      <translation>柱状図を割り当てたメッシュの数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>Cells without a column</source>
      <translation>柱状図のないメッシュの数</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>No borehole with an AVS30 stands on {layer}. Check that the layers cover the same area.</source>
      <translation>{layer} の範囲には、AVS30のあるボーリングがありません。レイヤの範囲が重なっているか確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>{inside:,} cells have a log of their own and {near:,} take one nearby. {empty:,} cells have no column.</source>
      <translation>{inside:,} メッシュはメッシュ内の柱状図を、{near:,} メッシュは近くの柱状図を使います。{empty:,} メッシュには柱状図がありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>{count:,} boreholes are outside the ground layer or have no AVS30, and are not used.</source>
      <translation>{count:,} 本のボーリングは、地盤レイヤの範囲外にあるかAVS30がないため、使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/data/soil_columns.py" />
      <source>{layer} has no landforms, so only cells that hold a log get a column. Use the J-SHIS ground, or turn off the landform rule in the advanced parameters.</source>
      <translation>{layer} には微地形区分がないため、ボーリングのあるメッシュだけに柱状図を割り当てます。J-SHISの地盤データを使うか、詳細パラメータで微地形区分の条件を外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Customary for the earthquake type</source>
      <translation>地震のタイプに応じた標準の方法</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>From the length (Matsuda, Takemura)</source>
      <translation>断層の長さから（松田式・武村式）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>From the area (three-stage relation of the Recipe)</source>
      <translation>断層の面積から（レシピの3段階の式）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Earthquake type</source>
      <translation>地震のタイプ</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Moment magnitude Mw</source>
      <translation>モーメントマグニチュード Mw</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Magnitude when Mw is not given</source>
      <translation>Mwを指定しない場合の求め方</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Fault name</source>
      <translation>断層名</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Fault id</source>
      <translation>断層ID</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Rake (degrees)</source>
      <translation>すべり角（度）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>World datum (JGD2011, JGD2000, WGS 84)</source>
      <translation>世界測地系（JGD2011・JGD2000・WGS 84）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Old Tokyo datum (EPSG:4301)</source>
      <translation>旧日本測地系（EPSG:4301）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Datum of the latitude and longitude</source>
      <translation>緯度・経度の測地系</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Only faults near this area (polygons)</source>
      <translation>この区域の近くの断層だけにする（ポリゴン）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Greatest distance from the area (km)</source>
      <translation>区域からの距離の上限（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>{near} of {count} faults are near the area.</source>
      <translation>断層 {count} 個のうち {near} 個が区域の近くにあります。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>{count} subduction earthquakes within {reach} km were left out, up to {name} (Mw {mw:.1f}). They shake from much further than inland faults: widen the distance to keep them.</source>
      <translation>{reach} km 以内にある海溝型地震 {count} 件が除かれました（最大は {name}、Mw {mw:.1f}）。海溝型地震は内陸の断層よりはるかに遠くまで強く揺らします。含めるには距離を広げてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Fault</source>
      <translation>断層</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Planes as 3-D polygons</source>
      <translation>断層面（3Dポリゴン）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Give Mw if a published evaluation has it. Mw is not the JMA magnitude (Mj, or plain M) of news reports, which is about 0.3 to 0.6 higher for large inland earthquakes. Without Mw, a crustal fault gets it from its area as in the national Recipe, and a plate-boundary fault from its area and a stress drop of 3 MPa. An intraslab fault needs Mw.</source>
      <translation>公表された評価にMwがあれば、その値を指定してください。Mwは、報道で使われる気象庁マグニチュード（Mj、単にMとも書きます）とは別のものです。内陸の大地震では、Mjのほうが0.3～0.6ほど大きくなります。Mwを指定しない場合、地殻内地震は強震動予測レシピに従って断層面積から、プレート間地震は断層面積と応力降下量3 MPaから求めます。スラブ内地震ではMwの指定が必要です。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/common.py" />
      <source>Fault {id}</source>
      <translation>断層{id}</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_catalogue.py" />
      <source>Fault from catalogue</source>
      <translation>カタログから断層を選択</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_catalogue.py" />
      <source>Takes a published fault model from Yure's catalogue, ready to use.</source>
      <translation>Yureに収録されている公表済みの断層モデルを、そのまま使える形で取り出します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_catalogue.py" />
      <source>The catalogue has the models of Shiga Prefecture and Sapporo City, the Hokkaido fault zones of the national hazard maps, and the Hokkaido faults of MEXT's Japan Sea project, each with the settings that its publisher used. They are as of the year shown, so check whether a newer evaluation exists.</source>
      <translation>滋賀県と札幌市の被害想定の断層、全国地震動予測地図の北海道の断層帯、文部科学省の日本海地震・津波調査プロジェクトの北海道周辺の断層を、公表時の設定とともに収録しています。いずれも表示された年のものなので、新しい評価が出ていないかを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_catalogue.py" />
      <source>Choose a fault from the list, or type its name in Japanese or English. With an area instead you get every fault near it, and with neither the whole catalogue. For the rest of Japan, use “Import faults” with J-SHIS's files.</source>
      <translation>一覧から選ぶか、断層名を日本語または英語で入力してください。代わりに区域を指定するとその近くの断層すべてを、どちらも指定しないと収録されている断層すべてを出力します。そのほかの地域の断層は、J-SHISのファイルを「断層データの取り込み」で読み込んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_catalogue.py" />
      <source>Fault (name or id)</source>
      <translation>断層（名前またはID）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Fault from line</source>
      <translation>線から断層を作成</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Turns lines that you have drawn into faults for the shaking tools.</source>
      <translation>地図に描いた線から、震度計算に使う断層モデルを作成します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>A fault is a set of rectangular planes underground. A line from an active-fault map is the surface trace: the plane is followed down its slope (the dip) to the top depth, where the earthquake starts to radiate. If your line already shows that buried top edge, say so.</source>
      <translation>断層は、地下にある長方形の面の集まりとして表します。活断層図の線は地表トレースなので、そこから面の傾き（傾斜角）に沿って上端深さまで下ろした位置を、断層の上端とします。地震波はそれより深い部分から出ます。線がはじめから地下の上端を示している場合は、そちらを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Shaking is strongest above the plane, so the side to which it dips matters. Choose a compass direction and it makes no difference which way the line was drawn. Check the result: the dashed outline is the plane seen from above.</source>
      <translation>揺れは断層面の真上で最も強くなるため、面がどちら側に傾くかが重要です。方位で指定すれば、線を描いた向きは結果に影響しません。作成後に地図で確かめてください。破線の枠が、真上から見た断層面です。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Each line is one fault, and each main bend starts a new segment. Without a width, the plane reaches the bottom of the layer where earthquakes occur (18 km unless changed), but is no wider than it is long. Under the advanced parameters, values can come from fields and lines can be joined into one fault.</source>
      <translation>1本の線が1つの断層になり、大きな屈曲点でセグメントに分かれます。幅を指定しない場合は、地震発生層の下端（初期値18 km）までを断層面とします。ただし、幅は長さを超えません。詳細パラメータでは、値を属性から読み取ったり、複数の線を1つの断層にまとめたりできます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>A direction in the field of dips, as in 45°E, is the side to which that line dips. A line that cannot be a fault is left out with a warning.</source>
      <translation>傾斜角のフィールドに「45°E」のように方位があれば、その線の傾く方向として使います。断層にできない線は、警告を表示して除きます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>For a subduction earthquake, draw the outline of the source area as a polygon or a closed line, and choose a raster of the plate's depth, such as USGS's Slab2. The fault is then the curved part of the plate under the outline, and is interplate unless you choose intraslab or its attributes give a type. Dip, top depth and width are not used.</source>
      <translation>海溝型地震では、震源域の輪郭をポリゴンか閉じた線で描き、USGSのSlab2などプレート上面の深さのラスタを選びます。輪郭の真下にあるプレート上面が曲面の断層になります。地震のタイプは、スラブ内を選んだ場合と属性に書かれている場合を除き、プレート間になります。傾斜角、上端深さ、幅は使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Surface trace</source>
      <translation>地表トレース</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Buried top edge</source>
      <translation>地下の断層上端</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Right of the drawing direction</source>
      <translation>線を描いた向きの右側</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Left of the drawing direction</source>
      <translation>線を描いた向きの左側</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Bottom depth when no width is given (km)</source>
      <translation>幅を指定しない場合の下端深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Ignore bends smaller than (km)</source>
      <translation>これより小さい屈曲は無視する（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Most segments for one line</source>
      <translation>1本の線あたりのセグメント数の上限</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>All lines rupture together as one fault</source>
      <translation>すべての線を、連動する1つの断層とする</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of fault ids (lines with the same id are one fault)</source>
      <translation>断層IDの属性（同じIDの線は1つの断層）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of fault names</source>
      <translation>断層名の属性</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of dips (degrees)</source>
      <translation>傾斜角の属性（度）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of dip sides (such as E, NW or right)</source>
      <translation>傾斜方向の属性（東、北西、右など）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of top depths (km)</source>
      <translation>上端深さの属性（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of widths (km)</source>
      <translation>幅の属性（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Field of Mw</source>
      <translation>Mwの属性</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Fault lines, or outlines of source areas</source>
      <translation>断層線または震源域の輪郭のレイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>What the line shows</source>
      <translation>線が表すもの</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Dip (degrees; 90 is vertical)</source>
      <translation>傾斜角（度、90で鉛直）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Side to which the plane dips</source>
      <translation>断層面が傾く方向</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Top depth (km)</source>
      <translation>上端深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Width down the dip (km)</source>
      <translation>傾斜方向の幅（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Raster of plate depth, for outlines</source>
      <translation>プレート上面の深さのラスタ（輪郭用）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Choose a raster for “{parameter}”.</source>
      <translation>「{parameter}」にはラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>{layer} does not hold lines. To use its polygons as outlines, choose a raster for “{parameter}”.</source>
      <translation>{layer} はラインのレイヤではありません。ポリゴンを震源域の輪郭として使うには、「{parameter}」にラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>{place} has no line and was passed over.</source>
      <translation>{place} には線がないため、読み飛ばしました。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>The value is missing. Fill it in.</source>
      <translation>値がありません。入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>{place} is empty, so the dialog's value is used.</source>
      <translation>{place} が空のため、ダイアログの値を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>Its attributes say “{stated}”, but “{used}” is chosen as the earthquake type, and is used.</source>
      <translation>属性には「{stated}」とありますが、地震のタイプには「{used}」が選ばれているため、こちらを使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>The earthquake type is taken as “{used}”. An outline on a plate is crustal only if its attributes say so.</source>
      <translation>地震のタイプは「{used}」とします。プレート上の輪郭は、属性にそう書かれている場合に限り地殻内の地震として扱います。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>The surface reaches {bottom:.0f} km down, deeper than plate boundaries slip in earthquakes. Check the outline, and that the raster is of the right plate.</source>
      <translation>曲面が深さ {bottom:.0f} km に達しており、プレート間地震が起こる深さを超えています。輪郭と、ラスタが目的のプレートのものかを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_line.py" />
      <source>“{value}” contradicts the direction that is written with the dip. Correct one of them.</source>
      <translation>「{value}」は、傾斜角に添えられた方位と食い違っています。どちらかを修正してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>Fault from parameters</source>
      <translation>パラメータから断層を作成</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>Makes a fault of one rectangular plane from the numbers in a published table.</source>
      <translation>報告書などの断層パラメータから、長方形1枚の断層モデルを作成します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>The origin is the corner of the plane's buried top edge from which the strike runs. Pick it on the map, or type longitude and latitude, such as 136.007,35.303. Older reports use the Tokyo datum, which is about 450 m off; choose it and the origin is converted.</source>
      <translation>原点は、地下にある断層上端の端点のうち、走向の起点となる側です。地図上で指定するか、136.007,35.303 のように経度、緯度の順で入力してください。古い報告書は旧日本測地系で書かれていることがあり、約450 mずれます。旧日本測地系を選ぶと原点を変換します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>The strike is the direction of the top edge, clockwise from north. Looking that way, the plane slopes down to your right by the dip. A dip above 90 slopes to the left, and is stored as the same plane seen from its other end. The width is measured down the slope.</source>
      <translation>走向は、断層上端の向きを北から時計回りに測った角度です。断層面は、走向の向きに見て右側へ、傾斜角の分だけ傾き下がります。傾斜角が90度を超える場合は左側に傾く面とみなし、反対側の端から見た同じ面として保存します。幅は断層面の傾斜方向に測ります。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>Origin (start of the top edge)</source>
      <translation>原点（断層上端の起点）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>Strike (degrees clockwise from north)</source>
      <translation>走向（北から時計回りの角度）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>Length (km)</source>
      <translation>長さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/from_parameters.py" />
      <source>The origin was picked on a world-datum map, but the Tokyo datum is chosen. Choose the world datum, or type the report's longitude and latitude.</source>
      <translation>原点は世界測地系の地図上で指定されていますが、旧日本測地系が選ばれています。世界測地系を選ぶか、報告書の経度・緯度を入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>Import faults</source>
      <translation>断層データの取り込み</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>Reads faults from J-SHIS files, a ShakeMap rupture (rupture.json), or a table with a row for each segment.</source>
      <translation>J-SHISのファイル、ShakeMapの断層ファイル（rupture.json）、またはセグメントごとに1行の表から断層を読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>J-SHIS's parameter download (P-…-PRM.zip, as it is) holds the active faults and the subduction earthquakes of all Japan, such as the Nankai Trough; give an area to keep those near you. Its scenario files (FAULT-CASE) of active faults also hold the official asperities and starting point, which “Source model” then uses.</source>
      <translation>J-SHISのパラメータ一式（P-…-PRM.zip をそのまま指定できます）には、全国の活断層と、南海トラフなどの海溝型地震が入っています。区域を指定すると、その近くの断層だけを残します。活断層の想定地震の断層座標データ（FAULT-CASE）には公式のアスペリティと破壊開始点も入っており、「震源モデルの作成」にそのまま引き継がれます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>Each of J-SHIS's rupture patterns and alternative positions becomes a fault of its own. The 30-year probability is that of the average case, or else of the maximum case. Where J-SHIS gives it only for a whole group, as for the Nankai Trough, it is in the log and not in the layer.</source>
      <translation>J-SHISの発生パターンや位置の候補は、それぞれ別の断層になります。30年発生確率は平均ケースの値で、それがなければ最大ケースの値です。南海トラフのようにグループ全体の確率しかない場合は、ログにだけ示し、レイヤには入れません。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>A table (CSV or Excel) needs the columns origin_lat, origin_lon, strike_deg, dip_deg, length_km, width_km and top_km, or their usual Japanese names. They mean the same as in “Fault from parameters”. Degrees, minutes and seconds are understood.</source>
      <translation>表（CSVまたはExcel）には、緯度・経度・走向・傾斜角・長さ・幅・上端深さの列（英語では origin_lat、origin_lon、strike_deg、dip_deg、length_km、width_km、top_km）が必要です。意味は「パラメータから断層を作成」と同じです。度分秒の表記も読み込めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>Rows with the same fault_id are segments of one fault. The columns name, segment, event_type (crustal, interplate or intraslab), rake_deg and mw are optional. An mw overrides the column moment_rule; with neither, a crustal fault's magnitude follows from its area. Faults without a position are listed in the log and left out.</source>
      <translation>断層ID（fault_id）が同じ行は、1つの断層のセグメントになります。断層名、セグメント、地震のタイプ（地殻内・プレート間・スラブ内）、すべり角、Mwの列は省略できます。Mwは moment_rule 列より優先され、どちらもない地殻内地震では面積から求めます。位置のない断層は取り込まず、ログに一覧を表示します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>A direction beside the dip, as in 45°E, is the side to which the plane dips. A column case makes each case of a fault an earthquake of its own. If the segments have different Mw, their moments are added up.</source>
      <translation>「45°E」「東傾斜45°」のように傾斜角に添えた方位は、断層面の傾く方向として読みます。ケース（case）の列があれば、ケースごとに別の地震にします。セグメントごとにMwが異なる場合は、地震モーメントを合計します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/import_faults.py" />
      <source>Fault tables or J-SHIS files</source>
      <translation>断層の表またはJ-SHISのファイル</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>{layer} has {count} bands. Choose a raster with the plate's depth as its only band.</source>
      <translation>{layer} にはバンドが{count}個あります。プレート上面の深さのバンドだけを持つラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>{layer} is read as depths in {unit}, {sign} downwards.</source>
      <translation>{layer} を、単位が {unit} で下向きが{sign}の深さとして読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>positive</source>
      <translation>正</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>negative</source>
      <translation>負</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>The outline reaches {distance:.0f} km beyond the data of {layer}. The nearest depths are used there.</source>
      <translation>輪郭が {layer} のデータの範囲から {distance:.0f} km はみ出しています。その部分には最も近い地点の深さを使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>The outline of the curved surface encloses nothing. Draw it again.</source>
      <translation>曲面の外周線が範囲を囲んでいません。描き直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>The line is not closed. With a raster of plate depth, draw the whole outline of the source area; for a fault trace, leave the raster out.</source>
      <translation>線が閉じていません。プレート上面の深さのラスタを使うときは、震源域の輪郭を一周描いてください。断層線から作るときは、ラスタを指定しないでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/outlines.py" />
      <source>The outline crosses itself. Draw it again.</source>
      <translation>輪郭が自己交差しています。描き直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Source model (Recipe)</source>
      <translation>震源モデルの作成（レシピ）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Builds a fault's characterised source model by the national Recipe.</source>
      <translation>強震動予測レシピに従って、断層の特性化震源モデルを作成します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>A fault does not slip evenly. A few patches, the asperities, slip about twice the mean and cause most of the strong shaking; the rest is the background. The Recipe of the Headquarters for Earthquake Research Promotion sets their size, slip and stress from the size of the fault. The plane is cut into subfaults of about 2 km, and rupture spreads over them from a starting point.</source>
      <translation>断層は一様にすべるわけではありません。アスペリティと呼ばれる一部の領域が平均の約2倍すべり、強い揺れの大部分を生みます。残りの部分を背景領域といいます。地震調査研究推進本部のレシピは、これらの面積・すべり量・応力を断層の大きさから決める手順です。断層面は約2 km四方の要素断層に分け、破壊は破壊開始点から広がるものとします。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>With only a fault chosen, its own settings are used, and custom fills the gaps: one asperity in a segment up to 25 km long, two up to 50 km and three beyond, and a start at the lower edge of the largest. The sheet gives the rule for each value.</source>
      <translation>断層だけを指定すると、その断層の設定を使い、足りない値は標準的な方法で決めます。アスペリティは、長さ25 kmまでのセグメントに1個、50 kmまでは2個、それ以上は3個置き、破壊は最大のアスペリティの下端から始めます。それぞれの値の設定方法はパラメータ表に記載されます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Nobody knows beforehand where asperities lie or rupture starts, so studies compare several cases. In a case name, A or B is the order of the asperities along the fault, and 1, 2, … is the asperity where rupture starts, largest first.</source>
      <translation>アスペリティの位置や破壊開始点は事前にはわからないため、被害想定では複数のケースを比べます。ケース名のA・Bは断層に沿ったアスペリティの並び順を、1・2…は何番目に大きいアスペリティから破壊が始まるかを表します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>To place asperities yourself, draw polygons, or points for their centres, inside the fault's dashed outline. On a vertical fault, type positions in km along the strike and down the dip: 11,8 is a centre and 4-18,4-12 a block. Separate entries with semicolons, and put a segment's name first, as in north=11,8; south=20,10.</source>
      <translation>アスペリティを自分で配置するには、断層の破線の枠内にポリゴン（または中心を示すポイント）を描いてください。鉛直な断層では、走向方向と傾斜方向の位置をkmで入力します。11,8 は中心、4-18,4-12 は範囲を表します。複数ある場合はセミコロンで区切り、north=11,8; south=20,10 のようにセグメント名を先頭に付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>A curved surface, such as the Nankai Trough, is cut into subfaults that follow it. Give the direction in which the plate goes under, and pick the start on the map. A great earthquake gets many asperities (strong-motion generation areas) of at most 2,000 km², by a rule of Yure's own.</source>
      <translation>南海トラフなどの曲面の断層は、曲面に沿った要素断層に分けます。プレートの沈み込む方向を入力し、破壊開始点を地図上で指定してください。巨大地震では、Yure独自の規則により、2,000 km² 以下のアスペリティ（強震動生成域）を多数配置します。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>To follow a published model, give a table with a row for each asperity: lat, lon, and any of area_km2, m0_nm, stress_mpa and delay_s (after the start of the earthquake). Drawn asperities can have the same fields. The background takes the remaining moment.</source>
      <translation>公表されたモデルに合わせるには、1行に1個のアスペリティを記した表を指定します。緯度と経度の列は必須で、面積（km²）、地震モーメント（N·m）、応力降下量（MPa）、遅れ時間（地震発生からの秒数）の列は任意です。描いたアスペリティにも同じ属性を付けられます。残りの地震モーメントは背景領域に割り当てます。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>One case</source>
      <translation>1ケースのみ</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>All cases in one layer</source>
      <translation>全ケースを1つのレイヤに出力</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Mw instead of the fault's own</source>
      <translation>Mw（断層の値の代わりに使う）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Asperities in each segment</source>
      <translation>セグメントあたりのアスペリティ数</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Drawn asperities (polygons or points)</source>
      <translation>描いたアスペリティ（ポリゴンまたはポイント）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Table of asperities (CSV or Excel)</source>
      <translation>アスペリティ（強震動生成域）の表（CSVまたはExcel）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Direction of plate convergence (degrees from north)</source>
      <translation>プレートの沈み込む方向（北から時計回り、度）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Rupture start on the map</source>
      <translation>地図上の破壊開始点</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Rupture cases</source>
      <translation>破壊ケース</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Only these cases (such as A1, B2)</source>
      <translation>出力するケース名（例：A1, B2）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Subfaults</source>
      <translation>要素断層</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Table of source parameters</source>
      <translation>震源パラメータの一覧</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Parameter sheet (HTML)</source>
      <translation>震源パラメータ表（HTML）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>M0 {moment:.3g} N m (Mw {mw:.2f}); asperities of {area:,.0f} km² and {stress:.1f} MPa; {count:,} subfaults; cases: {cases}</source>
      <translation>M0 {moment:.3g} N·m（Mw {mw:.2f}）、アスペリティ {area:,.0f} km²・{stress:.1f} MPa、要素断層 {count:,} 個、ケース：{cases}</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>In case {name} rupture starts at {lat:.3f}° N, {lon:.3f}° E, {depth:.1f} km deep.</source>
      <translation>ケース {name} の破壊開始点は、北緯 {lat:.3f}°、東経 {lon:.3f}°、深さ {depth:.1f} km です。</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>The fault's own</source>
      <translation>断層の設定のまま</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>From the area, by stage {number}</source>
      <translation>断層の面積から（第{number}ステージの式）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>From the area and a stress drop (circular crack)</source>
      <translation>面積と応力降下量から（円形クラック）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Rule for the seismic moment</source>
      <translation>地震モーメントの求め方</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Seismic moment (N m, such as 2.85e19)</source>
      <translation>地震モーメント（N·m、例：2.85e19）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Length in the long-term evaluation (km)</source>
      <translation>長期評価による断層の長さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Stress drop of the crack (MPa)</source>
      <translation>円形クラックの応力降下量（MPa）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Net area of the fault (km²)</source>
      <translation>重なりを除いた断層面積（km²）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Segments' moments (N m, such as north=6e19; south=3e19)</source>
      <translation>セグメントごとの地震モーメント（N·m、例：north=6e19; south=3e19）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>The fault's own, or customary</source>
      <translation>断層の設定、なければ標準の方法</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>From the short-period level</source>
      <translation>短周期レベルから</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Long fault (22 % of the area)</source>
      <translation>長大な断層（断層面積の22%）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Intraslab (Sasatani et al.)</source>
      <translation>スラブ内地震（笹谷ほか）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Middle of the asperity's lower edge</source>
      <translation>アスペリティ下端の中央</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Lower corner towards the start of the strike</source>
      <translation>アスペリティ下端の隅（走向の起点側）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Lower corner towards the end of the strike</source>
      <translation>アスペリティ下端の隅（走向の終点側）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Rule for the asperity area</source>
      <translation>アスペリティ面積の求め方</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Short-period level (N m/s², such as 1.6e19)</source>
      <translation>短周期レベル（N·m/s²、例：1.6e19）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Asperity area ratios (such as 2:1, or north=1; south=2:1)</source>
      <translation>アスペリティの面積比（例：2:1 または north=1; south=2:1）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Asperity positions (km, such as 4-18,4-12; 26-36,6-12)</source>
      <translation>アスペリティの位置（km、例：4-18,4-12; 26-36,6-12）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Where rupture starts</source>
      <translation>破壊開始点の置き方</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Depth of the rupture start (km)</source>
      <translation>破壊開始点の深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Position of the rupture start (km, such as 11,12)</source>
      <translation>破壊開始点の位置（km、例：11,12）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Subfault size (km)</source>
      <translation>要素断層の大きさ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>S-wave velocity at the source (km/s)</source>
      <translation>震源のS波速度（km/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Density at the source (g/cm³)</source>
      <translation>震源の密度（g/cm³）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>Rigidity (Pa, such as 3.12e10)</source>
      <translation>剛性率（Pa、例：3.12e10）</translation>
    </message>
    <message>
      <location filename="../algorithms/fault/source_model.py" />
      <source>High-cut frequency fmax (Hz)</source>
      <translation>高周波遮断周波数 fmax（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Exposed population</source>
      <translation>震度別の曝露人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Counts the residents in each intensity class, for each municipality or other zone.</source>
      <translation>市区町村などの区域ごとに、震度階級別の人口を集計します。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Intensity and population are matched cell by cell, and a cell belongs to the zone that holds its centre. Features with the same zone code are one zone; in the national boundary data (N03) the municipal code is found by itself. Without zones the result is one row of totals.</source>
      <translation>震度と人口をメッシュごとに対応づけ、メッシュの中心を含む区域に集計します。区域コードが同じ地物は1つの区域として扱います。国土数値情報の行政区域（N03）では、行政区域コードを自動で見つけます。区域を指定しない場合は、合計の1行だけを出力します。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Nobody is lost: people in cells without an intensity have their own column, and people outside every zone their own row. Along coasts and borders many cells have their centre outside; an option gives them to a zone that they touch. Cells do not follow borders, so a zone's total differs a little from its official population.</source>
      <translation>集計から漏れる人はいません。震度の値がないメッシュの人口は専用の列に、どの区域にも入らない人口は専用の行に計上します。海岸や県境では中心が区域の外に出るメッシュが多くなりますが、オプションで、重なっている区域に含めることもできます。メッシュは行政界に沿っていないため、区域の合計は公表人口と少し異なります。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>The intensity may also come from elsewhere, such as a prefecture's published mesh, as instrumental intensity or as classes. The numbers say how many people would feel the shaking. They are not casualties.</source>
      <translation>震度には、都道府県が公表しているメッシュデータなど、Yure以外で作成したものも使えます。値は計測震度でも震度階級でも構いません。この集計はその揺れに見舞われる人数であり、死傷者数ではありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>With a liquefaction layer, residents are also counted by PL class, and apart from them those who live where it was not assessed. The intensity may then be left out.</source>
      <translation>液状化レイヤを指定すると、PL値の区分ごとの人口と、判定していない場所の人口も集計します。その場合、震度は省略できます。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Field or band of intensity, if not recognised</source>
      <translation>震度の属性またはバンド（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Intensity layer</source>
      <translation>震度レイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Liquefaction layer, to count by PL class</source>
      <translation>液状化レイヤ（PL値の区分で集計する場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>People at or above the threshold, also outside the zones</source>
      <translation>基準の震度以上の人口（区域外を含む）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>People without an intensity</source>
      <translation>震度の値がないメッシュの人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>People outside every zone</source>
      <translation>どの区域にも入らない人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Choose an intensity layer, a liquefaction layer or both.</source>
      <translation>震度レイヤと液状化レイヤの少なくとも一方を選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Population by liquefaction potential</source>
      <translation>液状化危険度別の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Exposed population (intensity {name} or above)</source>
      <translation>曝露人口（震度{name}以上）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>{label}: {people:,.0f}</source>
      <translation>{label}：{people:,.0f} 人</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Nobody lives where {layer} has a PL. Check that the layers cover the same area.</source>
      <translation>{layer} にPL値がある場所には人口がありません。各レイヤが同じ地域のものか確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>Intensity {name}: {people:,.0f} people</source>
      <translation>震度{name}：{people:,.0f} 人</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>{people:,.0f} of {total:,.0f} people are at intensity {name} or above.</source>
      <translation>{total:,.0f} 人のうち {people:,.0f} 人が震度{name}以上です。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure.py" />
      <source>That includes people outside every zone. Within the zones it is {people:,.0f} of {total:,.0f}.</source>
      <translation>この人数は区域外の人口を含みます。区域内だけでは {total:,.0f} 人のうち {people:,.0f} 人です。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>Highest instrumental intensity</source>
      <translation>最大の計測震度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>Highest intensity class</source>
      <translation>最大震度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where liquefaction potential is very low</source>
      <translation>液状化危険度がかなり低い場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where liquefaction potential is low</source>
      <translation>液状化危険度が低い場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where liquefaction potential is high</source>
      <translation>液状化危険度が高い場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where liquefaction potential is very high</source>
      <translation>液状化危険度が極めて高い場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where liquefaction was not assessed</source>
      <translation>液状化を判定していない場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People where PL is over 5</source>
      <translation>PL値が5を超える場所の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People at intensity {name} or above</source>
      <translation>震度{name}以上の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>{label}, within the zones</source>
      <translation>{label}（区域内）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/exposure_fields.py" />
      <source>People at intensity {name}</source>
      <translation>震度{name}の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>PL value</source>
      <translation>PL値</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Liquefaction potential</source>
      <translation>液状化危険度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Lowest FL</source>
      <translation>FLの最小値</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Peak acceleration at the surface (gal)</source>
      <translation>地表の最大加速度（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Water level from: 0 log, 1 field, 2 default</source>
      <translation>地下水位の出所（0 柱状図、1 フィールド、2 既定値）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>The log stops short, so PL may be higher (1)</source>
      <translation>柱状図が短くPL値が過小のおそれ（1）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Depth (m)</source>
      <translation>深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Total stress (kPa)</source>
      <translation>全上載圧（kPa）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Effective stress (kPa)</source>
      <translation>有効上載圧（kPa）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>N value at standard stress, N1</source>
      <translation>換算N値 N1</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>N value corrected for grain size, Na</source>
      <translation>粒度による補正N値 Na</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Cyclic triaxial strength, RL</source>
      <translation>繰返し三軸強度比 RL</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Dynamic shear strength, R</source>
      <translation>動的せん断強度比 R</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Seismic shear stress, L</source>
      <translation>地震時せん断応力比 L</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Resistance to liquefaction, FL</source>
      <translation>液状化抵抗率 FL</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Share of PL</source>
      <translation>PL値への寄与</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Liquefaction</source>
      <translation>液状化判定</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Estimates the potential for liquefaction (PL value) at boreholes or for cells.</source>
      <translation>ボーリング地点またはメッシュの液状化危険度（PL値）を求めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>For each saturated layer that can liquefy, the road-bridge specifications compare its strength with the shaking: FL below 1 liquefies. PL sums the shortfall over the top 20 m. It is very low at 0, low up to 5, high up to 15 and very high above. Places without a log or without shaking are not assessed, which is not PL = 0.</source>
      <translation>道路橋示方書の方法により、液状化しうる飽和土層ごとに強度と揺れを比べます。FLが1未満の層は液状化します。PL値はその不足分を深さ20 mまで足し合わせたもので、0は「かなり低い」、5以下は「低い」、15以下は「高い」、15超は「極めて高い」です。柱状図や揺れの値がない場所は「未判定」で、PL=0とは異なります。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>The shaking must be that of the surface, not of the bedrock. Take the acceleration of an intensity layer or of site response, convert the intensity, or give one value. Choose the type of earthquake: the long shaking at a plate boundary liquefies more soil.</source>
      <translation>揺れには、基盤ではなく地表の値を使います。震度レイヤや地盤応答解析の加速度を使うか、震度から換算するか、一律の値を与えます。地震のタイプも選んでください。プレート境界の地震は揺れが長く、液状化しやすくなります。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Most logs have no soil tests, so customary values for each soil class stand in. Silts without a plasticity test are assessed unless you say otherwise, which is on the safe side. The result is for regional planning, not for judging a plot.</source>
      <translation>多くの柱状図には土質試験結果がないため、土質区分ごとの標準的な値で代用します。塑性指数の試験がないシルトは、特に指定しなければ安全側として判定の対象にします。結果は広域の計画のためのもので、個々の宅地の判定には使えません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Inland (type II)</source>
      <translation>内陸直下型（タイプII）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Plate boundary (type I)</source>
      <translation>プレート境界型（タイプI）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>2017 edition</source>
      <translation>平成29年版（2017）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>2012 edition</source>
      <translation>平成24年版（2012）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Assess all</source>
      <translation>すべて判定する</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Assess silty sand only</source>
      <translation>シルト質砂だけ判定する</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Assess none</source>
      <translation>判定しない</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Field or band of water levels that replace the logs'</source>
      <translation>柱状図に優先する地下水位のフィールドまたはバンド</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Soil columns or boreholes</source>
      <translation>表層地盤モデルまたはボーリング</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Type of earthquake</source>
      <translation>地震のタイプ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Soils with over 35 % fines and no plasticity test</source>
      <translation>細粒分が35 %を超え、塑性指数が不明な土</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>FL with depth</source>
      <translation>深さごとのFL</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Folder for a figure of each borehole</source>
      <translation>ボーリングごとの図の出力フォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Highest PL value</source>
      <translation>PL値の最大値</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Page of figures</source>
      <translation>図のページ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/liquefaction.py" />
      <source>Figures are drawn for up to {limit} boreholes. Select some, or skip the folder.</source>
      <translation>図を描けるのは {limit} 本までです。ボーリングを選択して絞るか、フォルダの出力を省略してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Field or band of population, if not recognised</source>
      <translation>人口の属性またはバンド（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Take the highest intensity from inhabited cells only</source>
      <translation>最大震度を、人が住むメッシュだけから求める</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Population layer</source>
      <translation>人口レイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Zones, such as municipalities</source>
      <translation>集計区域（市区町村など）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Field of zone codes</source>
      <translation>区域コードの属性</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Sum the people at or above this class</source>
      <translation>この震度以上の人口を合計する</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>Give cells whose centre is outside to a zone that they touch</source>
      <translation>中心が区域外のメッシュも、重なっている区域に含める</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/population_inputs.py" />
      <source>{count:,} cells have no population and are taken as empty.</source>
      <translation>人口の値がないメッシュ {count:,} 個は、0人として扱います。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Rank scenarios</source>
      <translation>想定地震の順位付け</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Ranks faults by the number of residents whom each would shake strongly.</source>
      <translation>強い揺れに見舞われる人口の多い順に、断層を順位付けします。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Every fault in the layer goes through the simple method and is counted as in “Exposed population”. The rank says how many would feel the shaking, not how likely the earthquake is. A fault that cannot be calculated is listed last, with the reason.</source>
      <translation>レイヤのすべての断層について簡便法で震度を求め、「震度別の曝露人口」と同じ方法で集計します。順位は揺れに見舞われる人数によるもので、地震の起こりやすさではありません。計算できない断層は、理由を付けて表の最後に載せます。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>With zones, only the people in them count for the rank, so a neighbouring prefecture cannot decide it. Ties go by the people in the classes above the threshold, then in those below, then by the highest intensity.</source>
      <translation>集計区域を指定すると、区域内の人口だけで順位を決めます。隣県の人口で順位が変わることはありません。同数の場合は、基準より上の震度階級の人口、下の階級の人口、最大の計測震度の順に比べます。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>The two matrices have a row for each zone and a column for each scenario, with each zone's first and second place marked. The sheet has them ready to print. The envelope shows the highest intensity of each cell and the fault that gives it. It is not the map of one earthquake.</source>
      <translation>2つの一覧表は、行が集計区域、列が想定地震で、区域ごとの1位と2位に印が付きます。帳票はそのまま印刷できます。重ね合わせ図は、メッシュごとの最大の震度と、それをもたらす断層を示します。1つの地震の震度分布ではありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>To rank rupture cases by the detailed method, write all cases with “Source model (Recipe)” and choose that layer instead of faults. Its settings are in the advanced parameters. Each case takes a few minutes for a prefecture.</source>
      <translation>詳細法で破壊ケースを順位付けするには、「震源モデルの作成（レシピ）」ですべてのケースを出力し、そのレイヤを断層の代わりに選んでください。詳細法の設定は詳細パラメータにあります。県全域では1ケースに数分かかります。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Faults, or a source model with its rupture cases</source>
      <translation>断層レイヤ、または破壊ケースを含む震源モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Spacing of the synthesis, for cells</source>
      <translation>波形を合成する間隔（メッシュの場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Simple method: {name}</source>
      <translation>簡便法：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Detailed method: {name}</source>
      <translation>詳細法：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Number of top faults to write</source>
      <translation>上位の断層として出力する数</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Scenario ranking</source>
      <translation>想定地震の順位</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Exposed population by scenario</source>
      <translation>想定地震別の曝露人口</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Highest intensity class by scenario</source>
      <translation>想定地震別の最大震度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Envelope of all scenarios</source>
      <translation>最大震度の重ね合わせ図</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Top faults</source>
      <translation>上位の断層</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Sheet of the ranking and matrices</source>
      <translation>順位と一覧表の帳票</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Id of the top fault</source>
      <translation>1位の断層のID</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Name of the top scenario</source>
      <translation>1位の想定地震の名前</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Top rupture case</source>
      <translation>1位の破壊ケース</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>People at or above the threshold, within the zones if any</source>
      <translation>基準の震度以上の人口（区域の指定があれば区域内のみ）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Scenarios that could not be ranked</source>
      <translation>順位を付けられなかった想定地震の数</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>Rupture cases cannot be written as faults. Skip the top faults.</source>
      <translation>破壊ケースは断層として出力できません。「上位の断層」の出力をスキップしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>People are counted by cell. Choose a ground layer, not points.</source>
      <translation>人口はメッシュごとに集計します。ポイントではなく地盤レイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>no</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>No. {rank} {scenario}: {people:,.0f} people at intensity {name} or above.</source>
      <translation>{rank}位 {scenario}：震度{name}以上の人口は{people:,.0f}人です。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>People outside every zone are not in these numbers, and do not count for the rank.</source>
      <translation>区域外の人口は、これらの人数に含まず、順位にも使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/rank_scenarios.py" />
      <source>No scenario exposes anybody to intensity {name}, so lower classes decide the rank.</source>
      <translation>どの想定地震でも震度{name}以上の人口は0人のため、それより下の階級で順位を決めました。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Rupture case</source>
      <translation>破壊ケース</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Exposed people outside every zone (not ranked)</source>
      <translation>区域外の曝露人口（順位には含めない）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Column in the matrices</source>
      <translation>一覧表での列名</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Warnings, or why it is not ranked</source>
      <translation>警告、または順位を付けられない理由</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>No. {rank} {name}</source>
      <translation>{rank}位 {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>{layer} has more columns than some programs read from a shapefile. A GeoPackage or CSV file is safer.</source>
      <translation>「{layer}」は列が多く、シェープファイルでは読めないソフトがあります。GeoPackageかCSVをお勧めします。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>{layer} holds the first {count:,} scenarios.</source>
      <translation>「{layer}」には上位{count:,}件の想定地震だけを載せます。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>People at intensity {name} or above, by scenario</source>
      <translation>想定地震別の曝露人口（震度{name}以上）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/ranking_outputs.py" />
      <source>Highest intensity of all scenarios</source>
      <translation>全想定地震の最大震度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/scenario_inputs.py" />
      <source>Faults to rank by the simple method: {count:,}.</source>
      <translation>簡便法で{count:,}件の断層を順位付けします。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/scenario_inputs.py" />
      <source>The deep model is for rupture cases. The simple method does not use it.</source>
      <translation>深部地盤モデルは破壊ケースの計算用です。簡便法では使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/scenario_inputs.py" />
      <source>The simple method is quick, and uses no cluster and no checkpoints.</source>
      <translation>簡便法は短時間で終わるため、クラスタとチェックポイントは使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/scenario_inputs.py" />
      <source>Rupture cases to rank by the detailed method: {count:,}.</source>
      <translation>詳細法で{count:,}件の破壊ケースを順位付けします。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/scenario_inputs.py" />
      <source>The settings of the simple method are not used for rupture cases.</source>
      <translation>破壊ケースの計算では、簡便法の設定は使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Surface acceleration of the layer</source>
      <translation>レイヤの地表加速度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>From intensity (Tong and Yamazaki 1996)</source>
      <translation>震度から換算（童・山崎 1996）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Or one surface acceleration for all (gal)</source>
      <translation>または一律の地表加速度（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Field or band of the shaking, if not recognised</source>
      <translation>揺れのフィールドまたはバンド（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Shaking (intensity layer or site response)</source>
      <translation>揺れ（震度レイヤまたは地盤応答解析の結果）</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Acceleration to use</source>
      <translation>使う加速度</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Give either a layer of shaking or one acceleration for all places.</source>
      <translation>揺れのレイヤか一律の加速度の、どちらか一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>{layer} seems to hold classes, not instrumental intensity. The lower limit of a class gives an acceleration up to 45 % too low.</source>
      <translation>{layer} の値は、計測震度ではなく震度階級のようです。階級の下限を使うため、加速度は最大で45 %小さくなります。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>The acceleration of {layer} is taken as that of the surface. Without site response, Yure's is for average ground, whatever the AVS30; the intensity does follow the ground, so compare with the acceleration from intensity.</source>
      <translation>{layer} の加速度を地表の値として使います。地盤応答解析をしない場合、Yureの加速度はAVS30によらず平均的な地盤の値です。震度は地盤を反映しているので、震度から換算した場合と比べてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>“{field}” is shaking on bedrock, but liquefaction is assessed from the shaking at the surface. Choose pga or intensity.</source>
      <translation>「{field}」は基盤の揺れです。液状化は地表の揺れで判定します。pga か intensity を選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>“{field}” is a velocity. Choose pga or intensity.</source>
      <translation>「{field}」は速度です。pgaまたはintensityを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>{layer} has points, which cannot shake cells. Choose a map of cells, or assess at the boreholes.</source>
      <translation>{layer} はポイントなので、メッシュの揺れには使えません。メッシュの震度分布を選ぶか、ボーリング地点で判定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/impact/surface_pga.py" />
      <source>Where {layer} has several points, their mean is used.</source>
      <translation>{layer} のポイントが同じ場所に複数ある場合は、平均値を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/addresses.py" />
      <source>{file} is not a file name. Only a GeoPackage takes a table, as in study.gpkg|layername=name.</source>
      <translation>{file} はファイル名として使えません。テーブルを指定できるのはGeoPackageだけです（例：study.gpkg|layername=name）。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The coordinates of {layer} are degrees, but its coordinate reference system ({crs}) is in metres. Assign JGD2011 (EPSG:6668) to it.</source>
      <translation>{layer} の座標値は経緯度ですが、座標参照系（{crs}）はメートル単位です。JGD2011（EPSG:6668）を設定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>{layer} is on the old Tokyo datum and was moved about 450 m to the world datum.</source>
      <translation>{layer} は旧日本測地系のため、世界測地系に変換しました（約450 m移動します）。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>{layer} has no coordinate reference system. Assign the right one to it.</source>
      <translation>{layer} に座標参照系が設定されていません。正しい座標参照系を設定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>{layer} has no coordinate reference system; it is taken as JGD2011 degrees.</source>
      <translation>{layer} に座標参照系が設定されていないため、JGD2011の経緯度とみなします。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/crs.py" />
      <source>The coordinates of {layer} do not fit its coordinate reference system. Assign the right one, and check that x is longitude and y is latitude.</source>
      <translation>{layer} の座標値が座標参照系と合っていません。正しい座標参照系を設定し、Xが経度、Yが緯度になっているかを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Mesh code</source>
      <translation>メッシュコード</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>AVS30 (m/s)</source>
      <translation>AVS30（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Landform class</source>
      <translation>微地形区分</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Instrumental intensity</source>
      <translation>計測震度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Intensity class</source>
      <translation>震度階級</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Peak velocity at the surface (cm/s)</source>
      <translation>地表の最大速度（cm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Peak velocity on bedrock of 600 m/s (cm/s)</source>
      <translation>工学的基盤（600 m/s）の最大速度（cm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Peak acceleration (gal)</source>
      <translation>最大加速度（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Shortest distance to the fault (km)</source>
      <translation>断層最短距離（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Instrumental intensity on bedrock</source>
      <translation>工学的基盤の計測震度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/fields.py" />
      <source>Peak acceleration on bedrock (gal)</source>
      <translation>工学的基盤の最大加速度（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Borehole number</source>
      <translation>ボーリング番号</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Borehole name</source>
      <translation>ボーリング名</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Water level (m below ground)</source>
      <translation>地下水位（地表からの深さ m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Depth of the engineering bedrock (m)</source>
      <translation>工学的基盤の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Usable depth of the log (m)</source>
      <translation>柱状図の有効な深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Top (m)</source>
      <translation>上端深度（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Bottom (m)</source>
      <translation>下端深度（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Soil name in the log</source>
      <translation>柱状図の土質名</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>N value</source>
      <translation>N値</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>S-wave velocity (m/s)</source>
      <translation>S波速度（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Ground to 30 m: whole, extended or rock</source>
      <translation>30 mまでの地盤（whole 実在、extended 延長、rock 岩盤）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Penetration tests</source>
      <translation>標準貫入試験の回数</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Soil-test samples</source>
      <translation>土質試験の試料数</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Length of the log (m)</source>
      <translation>柱状図の長さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Length with measured Vs (m)</source>
      <translation>Vsの実測区間長（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Vs from N over measured Vs</source>
      <translation>N値によるVsと実測Vsの比</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Vs at the end of the log (m/s)</source>
      <translation>柱状図下端のVs（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Elevation (m)</source>
      <translation>孔口標高（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Grain size D10 (mm)</source>
      <translation>10%粒径 D10（mm）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Kind of soil</source>
      <translation>土の種類</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Depth of the test (m)</source>
      <translation>貫入試験の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Vs from N (m/s)</source>
      <translation>N値によるVs（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Vs is measured (1) or estimated (0)</source>
      <translation>Vsの種別（1 実測、0 推定）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Unit weight below the water table (kN/m³)</source>
      <translation>地下水位より下の単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Unit weight above the water table (kN/m³)</source>
      <translation>地下水位より上の単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Fines content (%)</source>
      <translation>細粒分含有率（%）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Mean grain size D50 (mm)</source>
      <translation>平均粒径 D50（mm）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Plasticity index</source>
      <translation>塑性指数</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Plasticity index of the generic curve</source>
      <translation>汎用曲線に使う塑性指数</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Alluvial or undated (1), or older (0)</source>
      <translation>地質時代（1 沖積層または不明、0 それより古い）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Water level when drilled (m)</source>
      <translation>掘削時の孔内水位（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>{layer} is not the “{output}” output of “Import boreholes”, which has points with the fields {fields}. Choose that layer.</source>
      <translation>{layer} は「ボーリングの取り込み」の出力「{output}」ではありません。その出力は、フィールド {fields} を持つポイントです。そのレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>The slice has no borehole number or no position. Restore it, or import the logs again.</source>
      <translation>この層にはボーリング番号か位置がありません。元に戻すか、柱状図を取り込み直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>Borehole {number} stands in two places. Import all logs in one run, instead of merging layers.</source>
      <translation>ボーリング {number} が2か所にあります。レイヤを結合せず、すべての柱状図を一度に取り込んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boreholes.py" />
      <source>“{value}” is not a kind of soil. Use one of: {kinds}</source>
      <translation>「{value}」は土の種類ではありません。次のいずれかにしてください：{kinds}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/boundary_rasters.py" />
      <source>A deep model has at most {limit} layers.</source>
      <translation>深部地盤モデルの層数は{limit}までです。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/cells.py" />
      <source>{layer} has no AVS30 where the people are. Choose the ground of the same area, or leave it out.</source>
      <translation>{layer} には、人口のある場所のAVS30がありません。同じ地域の地盤レイヤを選ぶか、指定を外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/cells.py" />
      <source>Both outputs are skipped. Choose the polygons, the raster or both.</source>
      <translation>出力が両方ともスキップされています。ポリゴンとラスタの少なくとも一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/cells.py" />
      <source>{count:,} polygons take minutes and gigabytes. A raster is far faster.</source>
      <translation>ポリゴン {count:,} 個の出力には、数分の時間と数GBの容量がかかります。ラスタのほうがはるかに高速です。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>Line of a curved surface (outline or contour)</source>
      <translation>曲面の線の種類（outline：外周線、contour：等深線）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>Number of lines of the curved surface</source>
      <translation>曲面を構成する線の数</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>The feature has no line. Draw it or delete it.</source>
      <translation>この地物には線がありません。線を描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>The line has the id of a curved surface, but its line_type is neither outline nor contour. Fill that in, or give the line its own fault_id.</source>
      <translation>この線には曲面の断層のIDが付いていますが、line_typeがoutlineでもcontourでもありません。line_typeを入力するか、別のfault_idを付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>The outline is there twice. Delete one copy of the fault.</source>
      <translation>同じ外周線が2本あります。重複した断層の一方を削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>A curved surface needs its outline and its depth contours. Use all the lines with its fault_id.</source>
      <translation>曲面には外周線と等深線の両方が必要です。同じfault_idの線をすべて使ってください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>The curved surface {fault} has only {count} of its {total:.0f} lines, so its depths may be wrong. If you deleted the others on purpose, empty its n_lines.</source>
      <translation>曲面 {fault} の線が{total:.0f}本中{count}本しかないため、深さが正しくないおそれがあります。意図して削除した場合は、n_linesを空にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/curved_faults.py" />
      <source>{percent:.0f} % of the curved surface {fault} lies beyond its depth contours, where the depth is only a guess. Move the outline and the contours together, or extend the contours.</source>
      <translation>曲面 {fault} の{percent:.0f} %が等深線の範囲の外にあり、そこでの深さは推定にすぎません。外周線と等深線を一緒に動かすか、等深線を延ばしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Depth of the seismic bedrock (m)</source>
      <translation>地震基盤の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: Vp (m/s)</source>
      <translation>第{n}層：Vp（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: Vs (m/s)</source>
      <translation>第{n}層：Vs（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: density (kg/m³)</source>
      <translation>第{n}層：密度（kg/m³）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: Qp</source>
      <translation>第{n}層：Qp</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: Qs</source>
      <translation>第{n}層：Qs</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Layer {n}: bottom (m)</source>
      <translation>第{n}層：下面の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Every site stands on the one column of {layer}.</source>
      <translation>すべての地点に{layer}の同じ速度構造を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Each site stands on its own column of {layer}.</source>
      <translation>地点ごとに{layer}の速度構造を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>{layer} is not a deep model. Make one with “Import deep model”.</source>
      <translation>{layer}は深部地盤モデルではありません。「深部地盤モデルの取り込み」で作成してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>A deep model has cells of 1 km, whose codes have 8 digits.</source>
      <translation>深部地盤モデルは1kmメッシュで、コードは8桁です。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/deep_model.py" />
      <source>Mesh code {code} comes twice with different depths. Use one version of the model.</source>
      <translation>メッシュコード{code}が異なる深さで2回出てきます。モデルの版を1つにそろえてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>{name}: Mw {mw:.2f}, {type}, {length:.1f} km long, {area:,.0f} km².</source>
      <translation>{name}：Mw {mw:.2f}、{type}、長さ {length:.1f} km、面積 {area:,.0f} km²。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>A curved surface {top:.0f} to {bottom:.0f} km deep ({mean:.0f} km on average), centred at {lat:.2f}° N, {lon:.2f}° E.</source>
      <translation>深さ{top:.0f}～{bottom:.0f} km（平均{mean:.0f} km）の曲面で、中心は北緯{lat:.2f}°、東経{lon:.2f}°です。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>dips {dip:g}° to the {side}</source>
      <translation>{side}へ {dip:g}° 傾斜</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>Segment {name}: {length:.1f} × {width:.1f} km, strike {strike:.1f}°, {dip}, {top:g} to {bottom:.1f} km deep.</source>
      <translation>セグメント {name}：{length:.1f} × {width:.1f} km、走向 {strike:.1f}°、{dip}、深さ {top:g}～{bottom:.1f} km。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>vertical</source>
      <translation>鉛直</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_log.py" />
      <source>horizontal</source>
      <translation>水平</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>Strike (degrees)</source>
      <translation>走向（度）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>Bottom depth (km)</source>
      <translation>下端深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>{count} faults.</source>
      <translation>断層 {count} 個。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>Fault: {name}</source>
      <translation>断層：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>Faults</source>
      <translation>断層</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/fault_writing.py" />
      <source>{name} (3-D planes)</source>
      <translation>{name}（3D断層面）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Probability within 30 years (0 to 1)</source>
      <translation>30年以内の発生確率（0～1）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Segment</source>
      <translation>セグメント</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Dip (degrees)</source>
      <translation>傾斜角（度）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Width (km)</source>
      <translation>幅（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Publisher</source>
      <translation>公表機関</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Year</source>
      <translation>公表年</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Subducting plate (pacific, philippine or none)</source>
      <translation>沈み込むプレート（pacific、philippine、none）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Representative depth (km)</source>
      <translation>代表深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Deep-event correction in the national maps (1 or 0)</source>
      <translation>全国地震動予測地図での異常震域の補正（1：あり、0：なし）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>{layer} is not a fault layer: it lacks {fields}. Make one from it with “Fault from line”.</source>
      <translation>{layer} には属性 {fields} がなく、断層レイヤとして使えません。「線から断層を作成」で断層レイヤを作成してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Only some lines of the curved surface {fault} in {layer} are used, because of {cause}. Use all the lines with its fault_id.</source>
      <translation>{cause}のため、{layer} の曲面 {fault} は一部の線しか使われません。同じfault_idの線をすべて使ってください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>Only some segments of fault {fault} in {layer} are used, because of {cause}, but its Mw is that of the whole. Use them all, or give the Mw of this part.</source>
      <translation>{cause}により、レイヤ「{layer}」の断層 {fault} は一部のセグメントだけが使われていますが、Mwは断層全体の値です。すべてのセグメントを使うか、この部分のMwを指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>The fault has no magnitude. Fill in its mw field.</source>
      <translation>断層のマグニチュードがありません。mw 属性に入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>The outline and the contours of {fault} differ in {fields}. The outline's values are used.</source>
      <translation>{fault} の外周線と等深線で {fields} が異なります。外周線の値を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>{place}: “{value}” is not used, as it does not fit “{label}”.</source>
      <translation>{place}：「{value}」は「{label}」の値として読めないため、使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>{place} has an added vertex or a dip above 90, so its {fields} no longer fit and are not used.</source>
      <translation>{place} は頂点が追加されているか傾斜角が90度を超えており、{fields} が合わなくなるため使いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>In {layer}, the features with the id “{fault}” differ in name or repeat a segment. Give each fault its own fault_id, and each of its segments its own name.</source>
      <translation>{layer} でIDが「{fault}」の地物は、断層名が異なるか、セグメント名が重複しています。断層ごとに別の fault_id を、セグメントごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>{layer} holds {count} such faults. Give the id of one: {faults}</source>
      <translation>{layer} には該当する断層が {count} 個あります。いずれかのIDを指定してください：{faults}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/faults.py" />
      <source>{layer} has no fault “{fault}”. Its faults are: {faults}</source>
      <translation>{layer} に断層「{fault}」はありません。含まれる断層：{faults}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/points.py" />
      <source>The feature has several points. Split them with “Multipart to singleparts”.</source>
      <translation>この地物には複数の点があります。「マルチパートをシングルパートに変換」で分けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/points.py" />
      <source>{count:,} features of {layer} have no position and get no result.</source>
      <translation>{layer} の地物 {count:,} 個には位置がないため、結果は空になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/points.py" />
      <source>{count:,} features of {layer} lie outside Japan. Check their positions and the coordinate reference system.</source>
      <translation>{layer} の地物のうち{count:,}件は日本の範囲外にあります。位置と座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/quantities.py" />
      <source>{count:,} values of {layer} are not intensities but marks such as {values}, and are taken as no data.</source>
      <translation>{layer} の{count:,}個の値は、震度ではなく欠測を表す値（{values} など）のため、データなしとして扱います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/quantities.py" />
      <source>All values of {layer} lie between 0 and 1. Check that they are intensities and not probabilities.</source>
      <translation>{layer} の値はすべて0～1の範囲にあります。確率ではなく震度であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/quantities.py" />
      <source>{layer} holds only whole numbers. 5 is read as class 5+ and 6 as 6+; if they are rank codes, convert them to classes first.</source>
      <translation>{layer} の値は整数だけです。5は震度5強、6は震度6強として読み込みます。ランクの番号であれば、先に震度階級に変換してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/quantities.py" />
      <source>Mesh code {code} comes more than once in {layer}. Give each cell one feature, or save the table and merge the rows with “Import population”.</source>
      <translation>{layer} でメッシュコード {code} が重複しています。1メッシュを1地物にするか、表として保存して「人口データの取り込み」で合算してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>The raster {layer} cannot be read ({reason}). Make it again.</source>
      <translation>ラスタ {layer} を読み込めません（{reason}）。作成し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>The raster {layer} has no values in Japan. Check its band and its coordinate reference system.</source>
      <translation>ラスタ {layer} には日本の範囲内の値がありません。バンドと座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>The bands of {layer} have no names. Band {number} is taken as {name}, as in Yure's own rasters. If it is another, choose that band by its number.</source>
      <translation>{layer} のバンドには名前がありません。Yureのラスタと同じ並びとみなし、バンド{number}を {name} として読みます。違う場合は、バンドを番号で指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>{layer} holds {people:,.0f} people. Check that total: another program wrote the raster, and warping or resampling creates or loses people.</source>
      <translation>{layer} の人口は{people:,.0f}人です。この合計を確認してください。ほかのプログラムで保存されたラスタであり、再投影やリサンプリングをすると人口が増減します。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>{layer} holds {people:,.0f} people, but the raster that it was made from held {total:,.0f}. Unless you cut or edited it, use the original: warping or resampling creates or loses people.</source>
      <translation>{layer} の人口は{people:,.0f}人ですが、元のラスタでは{total:,.0f}人でした。切り抜きや編集をしたのでなければ、元のラスタを使ってください。再投影やリサンプリングをすると人口が増減します。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>{layer} has no band “{band}”. Choose one of: {bands}</source>
      <translation>{layer} にバンド「{band}」はありません。次の中から選んでください：{bands}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>{layer} is not on the standard mesh of 250 m, 500 m or 1 km. Use a layer from Yure's import tools, or one with a field of mesh codes.</source>
      <translation>{layer} は250 m・500 m・1 kmの標準地域メッシュに一致しません。Yureの取り込みツールで作成したレイヤか、メッシュコードの属性を持つレイヤを使ってください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/raster_cells.py" />
      <source>{layer} is not on the standard mesh. Each 250 m cell takes the value at its centre.</source>
      <translation>{layer} は標準地域メッシュに沿っていません。各 250 m メッシュには中心位置の値を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/rupture_case.py" />
      <source>{layer} is not a layer of subfaults: it lacks {fields}. Make one from the fault with “Source model (Recipe)”.</source>
      <translation>{layer}は要素断層のレイヤではありません（{fields}がありません）。「震源モデルの作成（レシピ）」で断層から作成してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/rupture_case.py" />
      <source>The subfaults add up to Mw {mw:.2f}, not the {stated:.2f} of their source model. Check the layer's filter, selection and edits.</source>
      <translation>要素断層の合計はMw {mw:.2f}で、震源モデルの{stated:.2f}と一致しません。レイヤのフィルタ、選択、編集内容を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/rupture_case.py" />
      <source>{layer} holds the subfaults of several faults. Select those of one.</source>
      <translation>{layer}には複数の断層の要素断層があります。1つの断層の分だけを選択してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/rupture_case.py" />
      <source>Choose one of the rupture cases in {layer}: {cases}</source>
      <translation>{layer}の破壊ケースから1つを指定してください：{cases}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/rupture_case.py" />
      <source>The subfault is not where its lon and lat say. To move a source, move the fault and make the source model again.</source>
      <translation>要素断層の図形がlonとlatの位置にありません。震源を動かすときは、断層を動かしてから震源モデルを作り直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/small_areas.py" />
      <source>The people are read from {field}.</source>
      <translation>人口は属性{field}から読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/small_areas.py" />
      <source>{count:,} areas have no population and are taken as empty.</source>
      <translation>{count:,}件の小地域は人口が空のため、0人とします。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/small_areas.py" />
      <source>{count:,} buildings have no shape and get nobody.</source>
      <translation>{count:,}件の建物は図形がないため、人口を配分しません。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/small_areas.py" />
      <source>{count:,} buildings have no weight, which is taken as 0.</source>
      <translation>{count:,}件の建物は重みが空のため、0とします。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/soil_columns.py" />
      <source>{count:,} points of {layer} have no bore_id and get no result.</source>
      <translation>{layer} のポイントのうち{count:,}件は bore_id がないため、結果が出ません。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/soil_columns.py" />
      <source>{layer} has no soil columns. Choose the result of “Soil columns”, or the boreholes from “Import boreholes”.</source>
      <translation>{layer} は表層地盤モデルではありません。「表層地盤モデル」の結果か、「ボーリングの取り込み」のボーリングを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/soil_columns.py" />
      <source>{layer} has a bedrock deeper than {limit:,.0f} m. Check base_m.</source>
      <translation>{layer} に {limit:,.0f} mより深い基盤があります。base_m を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/soil_columns.py" />
      <source>For {count:,} logs, {layers} does not give the depth_m or avs30 that {layer} records. If it is filtered, remove the filter; if you edited it, also correct avs30 and base_m: {logs}</source>
      <translation>{count:,} 本の柱状図で、{layers} から求めたdepth_mまたはavs30が {layer} の値と一致しません。フィルタをかけている場合は解除し、土層を編集した場合はavs30とbase_mも修正してください：{logs}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/soil_columns.py" />
      <source>Borehole {number:g} of {layer} is missing from {layers}, or stands elsewhere. Use layers that come from one run of “Import boreholes”, and all of its soil layers.</source>
      <translation>{layer} のボーリング {number:g} が {layers} にないか、位置が異なります。同じ「ボーリングの取り込み」で作ったレイヤを使い、土層は絞り込まずに指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Region</source>
      <translation>領域</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Asperity number (0 is background)</source>
      <translation>アスペリティ番号（0は背景領域）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Slip (m)</source>
      <translation>すべり量（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Effective stress (MPa)</source>
      <translation>実効応力（MPa）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Seismic moment (N m)</source>
      <translation>地震モーメント（N·m）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Rise time (s)</source>
      <translation>ライズタイム（秒）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Rupture time (s)</source>
      <translation>破壊時刻（秒）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Longitude of the centre</source>
      <translation>中心の経度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Latitude of the centre</source>
      <translation>中心の緯度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Depth of the centre (km)</source>
      <translation>中心の深さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Along the strike (km)</source>
      <translation>走向方向（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Down the dip (km)</source>
      <translation>傾斜方向（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Subfault length (km)</source>
      <translation>要素断層の長さ（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Subfault width (km)</source>
      <translation>要素断層の幅（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Holds the rupture start</source>
      <translation>破壊開始点を含む</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Longitude of the rupture start</source>
      <translation>破壊開始点の経度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Latitude of the rupture start</source>
      <translation>破壊開始点の緯度</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Rupture velocity (km/s)</source>
      <translation>破壊伝播速度（km/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Symbol</source>
      <translation>記号</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Unit</source>
      <translation>単位</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Quantity</source>
      <translation>項目</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Rule</source>
      <translation>設定方法</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>The feature has no shape. Draw it or delete it.</source>
      <translation>この地物には図形がありません。図形を描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Source model: {name}</source>
      <translation>震源モデル：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>{region}: {quantity}</source>
      <translation>{region}：{quantity}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/subfaults.py" />
      <source>Source parameters: {name}</source>
      <translation>震源パラメータ：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>{problem} The shapes are used instead.</source>
      <translation>{problem}代わりに図形の位置を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>{layer} has neither polygons nor a field of mesh codes. Use a layer of cells, or name that field mesh_code.</source>
      <translation>{layer} には、ポリゴンもメッシュコードの属性もありません。メッシュのレイヤを使うか、コードの属性名を mesh_code にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>The mesh codes of {layer} do not match its shapes.</source>
      <translation>{layer} のメッシュコードが図形の位置と合いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>{count:,} features of {layer} have neither a mesh code nor a shape. Remove them.</source>
      <translation>{layer} の地物 {count:,} 個には、メッシュコードも図形もありません。削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>{layer} lies outside Japan. Check its coordinate reference system.</source>
      <translation>{layer} は日本の範囲外にあります。座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/kinds/vector_cells.py" />
      <source>The people of each point of {layer} are counted in its 250 m cell.</source>
      <translation>{layer} の各点の人数は、その点を含む250 mメッシュに計上します。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/fault_styles.py" />
      <source>Top edge of the fault</source>
      <translation>断層の上端</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/fault_styles.py" />
      <source>Outline</source>
      <translation>外周線</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/fault_styles.py" />
      <source>Depth contours</source>
      <translation>等深線</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/fault_styles.py" />
      <source>Other depth contours</source>
      <translation>その他の等深線</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/model_styles.py" />
      <source>up to {high} {unit}</source>
      <translation>{high} {unit}以下</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/model_styles.py" />
      <source>{low} to {high} {unit}</source>
      <translation>{low} ～ {high} {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/model_styles.py" />
      <source>over {low} {unit}</source>
      <translation>{low} {unit}超</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>First place</source>
      <translation>1位</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Second place</source>
      <translation>2位</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Columns in first place</source>
      <translation>1位の列名</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Columns in second place</source>
      <translation>2位の列名</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Exposes residents</source>
      <translation>曝露人口のある断層</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Other faults</source>
      <translation>その他の断層</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/ranking_styles.py" />
      <source>Exposes residents (curved surface)</source>
      <translation>曝露人口のある断層（曲面）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>up to {high:,}{unit}</source>
      <translation>{high:,}{unit}以下</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>over {low:,}{unit}</source>
      <translation>{low:,}{unit}超</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>No AVS30</source>
      <translation>AVS30なし</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>No clear peak</source>
      <translation>明瞭なピークなし</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>No soil column</source>
      <translation>柱状図なし</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source> people</source>
      <translation>人</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>nobody</source>
      <translation>0人</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>Background</source>
      <translation>背景領域</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>Asperity</source>
      <translation>アスペリティ</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>Rupture start</source>
      <translation>破壊開始点</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/look/styles.py" />
      <source>Rupture case {name}</source>
      <translation>破壊ケース {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/metadata.py" />
      <source>{file} shares its record with another file of the same name, so “{title}” may describe the other. Check it, or calculate the layer again.</source>
      <translation>{file} は同じ名前の別形式のファイルと計算記録を共有しており、「{title}」はそちらの記録かもしれません。内容を確認するか、レイヤを計算し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/areas.py" />
      <source>(outside every zone)</source>
      <translation>（区域外）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/areas.py" />
      <source>(all zones)</source>
      <translation>（全区域）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/areas.py" />
      <source>{layer} is a table of counts, whose rows for totals or for people outside every zone have no shape. Keep them, and leave them out with a filter on the layer.</source>
      <translation>{layer}は集計表で、合計や区域外の行にはジオメトリがありません。これらの行は削除せず、レイヤのフィルタで除いてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/areas.py" />
      <source>Features of {layer} that have no zone code form one zone.</source>
      <translation>{layer} の区域コードがない地物は、まとめて1つの区域として扱います。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/boundary_file.py" />
      <source>There are several boundary files: {files}. Choose one, or merge them into a layer.</source>
      <translation>境界のファイルが複数あります：{files}。1つを選ぶか、1つのレイヤに結合してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/boundary_file.py" />
      <source>No boundaries were found in {files}. Choose the zip of administrative areas (N03), or a shapefile, GeoJSON or GeoPackage of polygons.</source>
      <translation>{files} に境界データが見つかりません。行政区域データ（N03）のzipか、ポリゴンのシェープファイル、GeoJSON、GeoPackageを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/boundary_file.py" />
      <source>{file} holds several layers. Open the boundaries in QGIS, and choose their layer in the advanced parameters.</source>
      <translation>{file} には複数のレイヤがあります。境界をQGISで開き、詳細パラメータでそのレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/boundary_file.py" />
      <source>{file} does not exist. Check the path.</source>
      <translation>{file} が見つかりません。パスを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>points</source>
      <translation>ポイント</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>lines</source>
      <translation>ライン</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>polygons</source>
      <translation>ポリゴン</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{layer} does not hold {needed}. Choose a layer that does.</source>
      <translation>{layer} は{needed}のレイヤではありません。{needed}のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{layer} has no field “{field}”. Its fields are: {fields}</source>
      <translation>{layer} に属性「{field}」はありません。含まれる属性：{fields}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{layer} has no features. Check its filter, and the selection if only selected features are used.</source>
      <translation>{layer} に地物がありません。フィルタの設定や、「選択した地物のみ」の場合は選択状態を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{layer}, feature {id}</source>
      <translation>{layer} の地物 {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{layer}, feature {id}, field {field}</source>
      <translation>{layer} の地物 {id}、属性 {field}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>No feature of {layer} has a shape. Draw them, or choose another layer.</source>
      <translation>{layer} にはジオメトリのある地物がありません。ジオメトリを描くか、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>{count:,} features of {layer} have no shape and cover nothing. Draw them or delete them.</source>
      <translation>{layer} の地物のうち{count:,}件はジオメトリがないため、範囲に含まれません。ジオメトリを描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/inputs.py" />
      <source>“{parameter}” could not be opened. Choose a vector layer or a raster file.</source>
      <translation>「{parameter}」を開けません。ベクタレイヤかラスタファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>Only {count:,} of the {total} features of {layer} are used, because of {cause}.</source>
      <translation>{cause}により、レイヤ「{layer}」の地物 {total} 個のうち {count:,} 個だけを使っています。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>its filter ({value})</source>
      <translation>フィルタ（{value}）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>{a} and {b}</source>
      <translation>{a}と{b}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>the feature filter ({value})</source>
      <translation>地物フィルタ（{value}）</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>the limit on features</source>
      <translation>地物数の上限</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/read/part.py" />
      <source>the option “Selected features only”</source>
      <translation>「選択した地物のみ」の指定</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>Two outputs go to {file}. Give each its own name.</source>
      <translation>2つの出力先がどちらも {file} になっています。別々の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} is the open project, or is read or written by another step of the model. Choose another name.</source>
      <translation>{file} は開いているプロジェクトか、モデルのほかの処理が読み書きするファイルです。別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} holds {tables}, which would be lost. Choose another name.</source>
      <translation>{file} には {tables} が入っており、上書きすると失われます。別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} would replace {lost}, the style or metadata of {other}. Choose another name.</source>
      <translation>{file} を書き出すと、{other} のスタイルまたはメタデータ（{lost}）が上書きされます。別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>The folder also holds pages of an earlier run, which this one does not replace: {files}. Delete them before you hand the folder over.</source>
      <translation>フォルダには以前の実行で作ったページが残っています（今回は上書きされません）：{files}。フォルダを提出する前に削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} also holds {tables}, which would be lost. Choose another name, or add a table to it with “Save to GeoPackage…” (in a script, study.gpkg|layername=name).</source>
      <translation>{file} には {tables} も入っており、上書きすると失われます。別の名前を付けるか、「GeoPackageに保存…」でテーブルとして追加してください（スクリプトでは study.gpkg|layername=名前）。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} lies in a folder of inputs, and would be replaced. Choose another name.</source>
      <translation>{file} は入力フォルダの中にあり、上書きされてしまいます。別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{file} is also an input, and would be replaced. Choose another name.</source>
      <translation>{file} は入力にも使われており、上書きされてしまいます。別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/destinations.py" />
      <source>{files} share one style file, so only the last written opens in its own style. Give each its own name.</source>
      <translation>{files} は同じスタイルファイルを使うため、本来のスタイルで開くのは最後に書き出したものだけです。別々の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/loaded.py" />
      <source>The layer “{layer}” is being edited, and this run would replace its file. Stop editing, or choose another name.</source>
      <translation>レイヤ「{layer}」は編集中のため、そのファイルを上書きできません。編集を終了するか、別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/outputs.py" />
      <source>The raster is a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>ラスタはGeoTIFF形式で出力します。拡張子を .tif にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/outputs.py" />
      <source>{problem} The finished result was not delivered, and is kept in: {folders}</source>
      <translation>{problem} 計算結果は指定の場所に保存できなかったため、次のフォルダに残しました：{folders}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/presentation.py" />
      <source>The style could not be saved with {file}: {reason}</source>
      <translation>{file} にスタイルを保存できませんでした：{reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/presentation.py" />
      <source>The layer “{layer}” shows the new result in the style that it had.</source>
      <translation>レイヤ「{layer}」は、変更済みのスタイルのまま新しい結果を表示しています。</translation>
    </message>
    <message>
      <location filename="../algorithms/layers/write/sinks.py" />
      <source>{count:,} texts are too long for a shapefile and were cut. A GeoPackage keeps them whole.</source>
      <translation>{count:,} 件の文字列はシェープファイルに収まらないため、末尾を切りました。GeoPackageなら全文を保存できます。</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Study by the simple method</source>
      <translation>簡便法による震度と曝露人口</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>Screening, then the detailed method</source>
      <translation>簡便法で絞り込み、詳細法で計算</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>From boreholes to liquefaction</source>
      <translation>ボーリングから液状化判定まで</translation>
    </message>
    <message>
      <location filename="../algorithms/models.py" />
      <source>{file} cannot be opened. Install the plugin again.</source>
      <translation>{file} を開けません。プラグインをインストールし直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>Fault layer</source>
      <translation>断層レイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>Fault id or name, if the layer has several</source>
      <translation>断層のIDまたは名前（レイヤに複数ある場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>Area (polygons)</source>
      <translation>対象区域（ポリゴン）</translation>
    </message>
    <message>
      <location filename="../algorithms/parameters.py" />
      <source>{name} (raster; faster for large areas)</source>
      <translation>{name}（ラスタ。広域ではこちらが高速）</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>Yure (scenario earthquakes)</source>
      <translation>Yure（地震被害想定）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>not checked against the map</source>
      <translation>地図との照合はできていません</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>{layer} does not record which map its people were counted on. If in doubt, count them again with this map.</source>
      <translation>レイヤ「{layer}」には、どの地図で人口を集計したかの記録がありません。不確かな場合は、この地図で集計し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>counted in other boundaries than the map's</source>
      <translation>地図とは別の境界で集計</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>{layer} was counted on another calculation (“{counted}”) than the one on the map, or the map has changed since, so that count is left out. Count the population again with this map.</source>
      <translation>レイヤ「{layer}」は地図とは別の計算結果（「{counted}」）で集計されたか、集計の後に地図が変更されているため、その人口は掲載しません。この地図で人口を集計し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>from only a part of {layer}</source>
      <translation>レイヤ「{layer}」の一部だけで計算</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_check.py" />
      <source>The boundaries of {zones} are not those in which {layer} was counted. Choose the same ones, or count the population again.</source>
      <translation>レイヤ「{zones}」の境界は、レイヤ「{layer}」の集計に使った境界と異なります。同じ境界を選ぶか、人口を集計し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>{layer} is not a table of exposed population. Make one with “Exposed population”.</source>
      <translation>レイヤ「{layer}」は曝露人口の表ではありません。「震度別の曝露人口」で作成してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>Row {number}</source>
      <translation>{number}行目</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>Total</source>
      <translation>合計</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>{count:,} counts in {layer} are empty and are taken as 0. Fill them in, or run “Exposed population” again.</source>
      <translation>レイヤ「{layer}」の人数のうち{count:,}個は空欄のため、0として扱います。値を入力するか、「震度別の曝露人口」を実行し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>{layer} holds {found:,.0f} people, but {recorded:,.0f} were counted. Rows were deleted or edited since. Run “Exposed population” again for the whole.</source>
      <translation>レイヤ「{layer}」の人口は {found:,.0f} 人ですが、集計時は {recorded:,.0f} 人でした。集計の後に行が削除または編集されています。全体の値が必要な場合は、人口を集計し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>No intensity</source>
      <translation>震度なし</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>Population by intensity</source>
      <translation>震度別の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>Intensity {name} or above</source>
      <translation>震度{name}以上</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>Population by PL class</source>
      <translation>液状化危険度別の人口</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/exposure_table.py" />
      <source>PL over 5</source>
      <translation>PL値5超</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Map sheet</source>
      <translation>図面の作成</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Makes a finished A4 or A3 map of intensity or liquefaction, as PDF, PNG or SVG.</source>
      <translation>震度分布図や液状化危険度図を、A4またはA3の図面に仕上げ、PDF・PNG・SVGで出力します。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Give the fault to draw its plane, or the source model to add the asperities and the rupture start. Boundaries are drawn with their names. The map is in the plane rectangular zone of its region, in the colours that “Style intensity” gave.</source>
      <translation>断層レイヤを指定すると断層面を、震源モデルを指定するとアスペリティと破壊開始点も描きます。境界には名称が付きます。地図はその地域の平面直角座標系で描き、「震度の配色」で付けた色を引き継ぎます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>The name, the magnitude and the fault are those that the map was calculated for. The log names any layer that has changed since.</source>
      <translation>名称、マグニチュード、断層は、地図の計算に使ったものを表示します。計算の後に変更されたレイヤがあれば、ログでお知らせします。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>The method and the credits are printed as far as the layers record them. The log says which are missing: type those in before you publish.</source>
      <translation>計算手法と出典は、レイヤに記録されている範囲で記載します。足りないものはログに表示されるので、公表する前に入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>The layout is also added to the project, under Project &gt; Layouts, where you can edit it. It has its own copies of the layers, which are saved in the project file.</source>
      <translation>レイアウトはプロジェクトにも追加され、［プロジェクト］→［レイアウト］から編集できます。レイアウトは専用に複製したレイヤを使い、そのデータはプロジェクトファイルに保存されます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>With a page for each municipality, a PDF holds all the pages. As PNG or SVG, the file shows the whole region and the pages are numbered files beside it.</source>
      <translation>市区町村ごとのページを作ると、PDFでは全ページが1つのファイルに入ります。PNGとSVGでは、指定したファイルが全域の図になり、各ページは同じフォルダに連番で保存されます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>To suit the region</source>
      <translation>地域の形に合わせる</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Portrait</source>
      <translation>縦</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Landscape</source>
      <translation>横</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Separate project with the layout</source>
      <translation>レイアウトを含む別のプロジェクト</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Paper</source>
      <translation>用紙</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Orientation</source>
      <translation>用紙の向き</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>One page for each municipality or other zone</source>
      <translation>市区町村などの区域ごとに1ページ作る</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Add the layout to the project</source>
      <translation>レイアウトをプロジェクトに追加する</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>As the layer was styled</source>
      <translation>レイヤの設定に合わせる</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Resolution (dpi)</source>
      <translation>解像度（dpi）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Sheet (PDF, PNG or SVG)</source>
      <translation>図面（PDF・PNG・SVG）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Name of the layout</source>
      <translation>レイアウト名</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Give the sheet a name that ends in .pdf, .png or .svg.</source>
      <translation>図面のファイル名は .pdf、.png、.svg のいずれかで終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>Give the project a name that ends in .qgz.</source>
      <translation>プロジェクトのファイル名は .qgz で終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>A page for each zone needs the boundaries. Choose their layer.</source>
      <translation>区域ごとのページを作るには境界が必要です。境界のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>The layout “{name}” is under Project &gt; Layouts.</source>
      <translation>レイアウト「{name}」は［プロジェクト］→［レイアウト］から開けます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>This would make {count:,} pages; the limit is {limit:,}. Select some zones, or give the field of zone codes.</source>
      <translation>{count:,} ページになり、上限の {limit:,} ページを超えます。区域を選択して絞るか、区域コードの属性を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/map_sheet.py" />
      <source>{count:,} zones have no cells on the map and get no page: {names}</source>
      <translation>{count:,} 区域は地図にメッシュがないため、ページを作りません：{names}</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Report</source>
      <translation>報告書の作成</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Writes a study's report as one HTML file, and its tables as an Excel workbook.</source>
      <translation>調査の報告書を1つのHTMLファイルに、その表をExcelブックに出力します。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>It has the map, the source parameters, the exposed population as a chart and a table, the warnings, the method's limits and the settings. The file needs no other file and no network, so it can be mailed, or printed from a browser.</source>
      <translation>地図、震源パラメータ、曝露人口のグラフと表、警告、手法の限界、計算条件を載せます。ほかのファイルもネットワークも必要としないので、メールで送ることも、ブラウザから印刷することもできます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>The earthquake, the settings and the warnings come from what the layers record of the tools that made them. A layer that no longer matches the map is named. Read “Points to check” before you hand the report over.</source>
      <translation>地震、設定、警告は、各レイヤに残る作成時の記録から転記します。地図と一致しなくなったレイヤがあれば、その名前を示します。報告書を渡す前に「確認が必要な点」を読んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Table of exposed population</source>
      <translation>曝露人口の表</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Report (HTML)</source>
      <translation>報告書（HTML）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Tables (Excel)</source>
      <translation>集計表（Excel）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Give the report a name that ends in .html, and the tables one in .xlsx.</source>
      <translation>報告書のファイル名は .html、集計表は .xlsx で終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>{title} is left out: it was not counted on this map. See “Points to check”.</source>
      <translation>{title}は、この地図で集計したものではないため掲載していません。「確認が必要な点」を参照してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Highest PL value on the map: {value:.1f}</source>
      <translation>図中の最大PL値：{value:.1f}</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Highest intensity on the map: {name}</source>
      <translation>図中の最大震度：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/report.py" />
      <source>Files read</source>
      <translation>読み込んだファイル</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Whole scenario study</source>
      <translation>想定地震の一括計算</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Makes the intensity map, the exposed population, the sheet and the report of one earthquake, from files as they were downloaded.</source>
      <translation>ダウンロードしたままのファイルから、1つの想定地震の震度分布、曝露人口、図面、報告書を作ります。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Choose a fault from the catalogue, or a fault layer. For other faults, first use “Import faults” or “Draw a fault”.</source>
      <translation>断層は、カタログか断層レイヤのどちらかで指定します。カタログにない断層は、先に「断層データの取り込み」か「断層を描く」で用意してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>You need three downloads: the 250 m surface ground of J-SHIS (Z-V4-JAPAN-AMP-VS400_M250), the census mesh statistics of e-Stat (tblT…), and the administrative areas of National Land Numerical Information (N03). Zips need no unpacking. The boundaries set the area of the study.</source>
      <translation>必要なデータは、J-SHISの250 mメッシュ表層地盤（Z-V4-JAPAN-AMP-VS400_M250）、e-Statの国勢調査メッシュ統計（tblT…）、国土数値情報の行政区域（N03）の3つです。zipは展開せずに選べます。境界の範囲が計算範囲になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Start with the simple method, which takes under a minute for a prefecture. The detailed method takes some minutes for one rupture case, and should have the deep structure of J-SHIS (LYRD and PYS). The inputs are checked before it starts.</source>
      <translation>まず簡便法をお試しください。1つの県なら1分以内に終わります。詳細法は1つの破壊ケースに数分かかり、J-SHISの深部地盤（LYRDとPYS）の指定をお勧めします。入力は計算を始める前に点検します。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Give the outputs file names to keep them. Read “Points to check” in the report before you hand it over. Each step is also a tool of its own, with more settings.</source>
      <translation>結果を残すには、出力にファイル名を付けてください。提出の前に、報告書の「確認が必要な点」をお読みください。各手順は個別のツールでもあり、そちらではより細かく設定できます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Simple method</source>
      <translation>簡便法</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Detailed method</source>
      <translation>詳細法</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Deep structure files, for the detailed method</source>
      <translation>深部地盤のファイル（詳細法の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Boundary layer, instead of the file</source>
      <translation>境界のレイヤ（ファイルの代わりに使う場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Or a fault layer</source>
      <translation>または断層レイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Boundary file (zip, shapefile or GeoJSON)</source>
      <translation>市区町村境界のファイル（zip、シェープファイル、GeoJSON）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Method of calculation</source>
      <translation>計算手法</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Intensity</source>
      <translation>震度分布</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Fault, if from the catalogue</source>
      <translation>断層（カタログから選んだ場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Source model, if detailed</source>
      <translation>震源モデル（詳細法の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Deep model, if given</source>
      <translation>深部地盤モデル（指定した場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Give “{parameter}” a name that ends in .{suffix}.</source>
      <translation>「{parameter}」には、末尾が .{suffix} の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Every output is skipped. Choose at least one.</source>
      <translation>すべての出力がスキップされています。1つ以上を選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>Choose either a fault from the catalogue or a fault layer.</source>
      <translation>カタログの断層か断層レイヤの、どちらか一方を選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>There are both a boundary file and a boundary layer. Leave one out.</source>
      <translation>境界のファイルとレイヤの両方が指定されています。どちらかを空にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario.py" />
      <source>The simple method does not use the deep structure. Choose the detailed method, or leave those files out.</source>
      <translation>簡便法では深部地盤を使いません。詳細法を選ぶか、深部地盤のファイルを空にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/scenario_steps.py" />
      <source>No boundaries were given, so the map covers all of the ground files and people are not counted by municipality.</source>
      <translation>境界の指定がないため、地盤ファイルの全域を計算し、市区町村別の集計は行いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Class label</source>
      <translation>凡例の表記</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Style intensity</source>
      <translation>震度の配色</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Makes a copy of an intensity raster or mesh, coloured by JMA class.</source>
      <translation>震度のラスタやメッシュを複製し、震度階級ごとに色分けします。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>The layer may come from Yure or from elsewhere, with instrumental intensity or classes. Choose greyscale for black-and-white printing, or the colour-blind-safe set for the public. Classes under the lowest are not drawn, but keep their values. “Map sheet” and “Report” take over the colours and the lowest class.</source>
      <translation>Yureの結果のほか、計測震度や震度階級を持つ他のデータも使えます。白黒印刷にはグレースケールを、住民向けの資料には色覚の多様性に配慮した配色を選べます。下限より小さい階級は描きませんが、値は残ります。配色と下限は「図面の作成」と「報告書の作成」に引き継がれます。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>J-SHIS's scenario and probabilistic maps are read as downloaded: choose the CSV or zip with the “…” button, here or in any tool that takes an intensity layer. The intensity at the surface is used, and of a probabilistic map the one exceeded with a chance of 3 % in 30 years (T30_P03_SI). Type another column as the field. Columns of probabilities cannot be styled.</source>
      <translation>J-SHISの想定地震地図と確率論的地震動予測地図は、ダウンロードしたまま読み込めます。このツールをはじめ震度レイヤを入力とするツールで、「…」ボタンからCSVかzipを選んでください。地表の計測震度を使い、確率論的地震動予測地図では30年超過確率3 %の計測震度（T30_P03_SI）を使います。ほかの列は、フィールドに列名を入力して選びます。確率の列は色分けできません。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Cells print with fine seams between them. The class polygons join all cells of a class into one shape, which prints cleanly and makes a small file.</source>
      <translation>メッシュをそのまま印刷すると、間に細い継ぎ目が出ます。階級別ポリゴンは同じ階級のメッシュを1つの図形にまとめるので、きれいに印刷でき、ファイルも小さくなります。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Colours</source>
      <translation>配色</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Language of the class labels</source>
      <translation>凡例の言語</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>That of QGIS</source>
      <translation>QGISの言語</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Lowest class to show</source>
      <translation>表示する震度の下限</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Styled intensity</source>
      <translation>配色した震度</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>Class polygons, for printing</source>
      <translation>階級別ポリゴン（印刷用）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>All outputs are skipped. Choose at least one.</source>
      <translation>すべての出力がスキップされています。1つ以上選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>No cell reaches the lowest class, so nothing is drawn.</source>
      <translation>下限の震度に達するメッシュがないため、何も描かれません。</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>{name} ({palette})</source>
      <translation>{name}（{palette}）</translation>
    </message>
    <message>
      <location filename="../algorithms/publish/style_intensity.py" />
      <source>{name}, by class</source>
      <translation>{name} 階級別</translation>
    </message>
    <message>
      <location filename="../algorithms/run.py" />
      <source>“{parameter}” is not used with these settings. Change them, or leave it out.</source>
      <translation>「{parameter}」は現在の設定では使われません。設定を変えるか、指定を外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/run.py" />
      <source>Choose at least one file.</source>
      <translation>ファイルを1つ以上選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/run.py" />
      <source>Choose a vector layer for “{parameter}”.</source>
      <translation>「{parameter}」にはベクタレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Compare with observations</source>
      <translation>観測値との比較</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Checks a map of shaking against what stations observed in a real earthquake.</source>
      <translation>揺れの予測図を、実際の地震で観測された値と比べます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>First calculate the map for that earthquake's fault. It may be cells, a raster or points, from either method or made elsewhere.</source>
      <translation>先に、その地震の断層で予測図を計算してください。メッシュ、ラスタ、ポイントのいずれでもよく、簡便法・詳細法の結果のほか、他で作成した図も使えます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Give the observations as files or as a layer. Files are either JMA's yearly intensity file (such as i2016.zip) together with its station list (code_p.zip), or a table with latitude, longitude and the observed value. A layer is any points with a field intensity, pgv (cm/s) or pga (gal).</source>
      <translation>観測値はファイルかレイヤで指定します。ファイルは、気象庁の年別震度データ（i2016.zip など）と震度観測点一覧（code_p.zip）の両方、または緯度・経度・観測値のある表です。レイヤは、intensity、pgv（cm/s）、pga（gal）のいずれかのフィールドを持つポイントです。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>A table may give only the stations' names or codes, if you add a station list: JMA's, or a table of names, latitudes and longitudes. Type the earthquake's date as well, since stations move. GEM's and ShakeMap's tables are read in their own units.</source>
      <translation>観測点一覧（気象庁のもの、または名称・緯度・経度の表）を指定すれば、観測点名やコードだけの表も使えます。観測点は移設されることがあるため、地震の日付も入力してください。GEMやShakeMapの表は、それぞれの単位で読み込みます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>A yearly file holds many earthquakes. Type the date and time of one, such as 2016-04-16 01:25. Run the tool without it to see the largest in the log.</source>
      <translation>年別震度データには多数の地震が入っています。「2016-04-16 01:25」のように発生日時を入力してください。空欄のまま実行すると、主な地震がログに表示されます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Red points shook more than the map says, and blue ones less. Even a good map is one class off at many stations, so look at the mean and at patterns. Stations outside the map or on water are kept and counted, with the reason.</source>
      <translation>赤い点は予測より強く揺れた観測点、青い点は弱かった観測点です。良い予測図でも多くの観測点で 1 階級はずれるため、平均と分布の傾向を見てください。図の範囲外や水域の観測点も、理由を付けて残し、数を示します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Field or band of the map, if not recognised</source>
      <translation>予測値のフィールドまたはバンド（自動で認識されない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Field of the observations, if not recognised</source>
      <translation>観測値のフィールド（自動で認識されない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Fault layer, if the map has no distances</source>
      <translation>断層レイヤ（予測図に距離がない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Reach from a station to a predicted point (m)</source>
      <translation>観測点と予測ポイントを対応させる距離（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Add 0.045 to intensities that JMA cut to one decimal</source>
      <translation>気象庁が小数第 2 位を切り捨てた計測震度に 0.045 を加える</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Only stations within this distance (km)</source>
      <translation>この距離以内の観測点に限る（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Predicted shaking (cells, raster or points)</source>
      <translation>予測図（メッシュ、ラスタ、ポイント）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Quantity to compare</source>
      <translation>比較する量</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Observations: JMA's yearly file, or a table</source>
      <translation>観測値：気象庁の年別震度データ、または表</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Station list (for a yearly file, or a table without positions)</source>
      <translation>観測点一覧（年別震度データや、位置のない表の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Earthquake (date and time, such as 2016-04-16 01:25)</source>
      <translation>地震（日時。例：2016-04-16 01:25）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Observations: a layer of stations</source>
      <translation>観測値：観測点のレイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Residuals</source>
      <translation>残差</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Stations with a residual</source>
      <translation>残差を求めた観測点の数</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Bias (mean residual)</source>
      <translation>偏り（残差の平均）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Scatter (standard deviation)</source>
      <translation>ばらつき（標準偏差）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Residuals: {name}</source>
      <translation>残差：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Observed class</source>
      <translation>観測の震度階級</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Predicted class</source>
      <translation>予測の震度階級</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Observed − predicted class</source>
      <translation>震度階級の差（観測 − 予測）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Station code</source>
      <translation>観測点コード</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Station</source>
      <translation>観測点</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Observed</source>
      <translation>観測値</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Predicted</source>
      <translation>予測値</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Compared, or why not</source>
      <translation>比較の可否と理由</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Much stronger than predicted</source>
      <translation>予測よりかなり強い</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Stronger than predicted</source>
      <translation>予測より強い</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>As predicted</source>
      <translation>ほぼ予測どおり</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Weaker than predicted</source>
      <translation>予測より弱い</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>Much weaker than predicted</source>
      <translation>予測よりかなり弱い</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/compare_observed.py" />
      <source>No residual</source>
      <translation>残差なし</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>SI on bedrock (cm/s)</source>
      <translation>工学的基盤のSI値（cm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Way from bedrock to the surface</source>
      <translation>基盤から地表への計算方法</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Intensity by the detailed method</source>
      <translation>詳細法による震度分布</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Estimates the JMA seismic intensity from waveforms synthesised for one rupture.</source>
      <translation>1つの破壊ケースについて波形を合成し、気象庁震度を求めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>This is the stochastic Green's function method of prefectural studies. Waves from every subfault are added up and passed through the deep layers under the site. The intensity on firm bedrock is then raised according to AVS30. Unlike the simple method, it shows the effects of asperities, of the direction of rupture and of deep sediments.</source>
      <translation>都道府県の被害想定で使われる統計的グリーン関数法です。すべての要素断層からの波を足し合わせ、地点直下の深部地盤を通します。得られた工学的基盤の震度に、AVS30に応じた増分を加えます。簡便法と違い、アスペリティ、破壊の進む向き、厚い堆積層の影響が表れます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>For cells, waves are synthesised every 1 km and the ground of each cell is applied to them. For points, they are synthesised at each point. A prefecture takes a few minutes. For a first look, use one realisation or a wider spacing.</source>
      <translation>メッシュでは1kmごとに波形を合成し、各メッシュの表層地盤を反映します。ポイントではその地点で合成します。1つの県で数分かかります。まず様子を見るときは、試行回数を1にするか、間隔を広げてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>The waves are partly random, so several realisations are averaged. The same seed always gives the same map. Nobody knows where a real rupture will start: run each rupture case.</source>
      <translation>波形には乱数が含まれるため、複数回の試行を平均します。シードが同じなら結果は常に同じです。実際の破壊がどこから始まるかはわからないので、破壊ケースごとに実行してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Before you publish, write the check plot. Most dots should lie between the dashed lines. The method has only S waves in flat layers, so it misses the long-period waves of basins.</source>
      <translation>公表する前に、確認図を出力してください。ほとんどの点が破線の間に入っていれば妥当です。この手法は水平成層のS波だけを扱うため、盆地の長周期地震動は表現できません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>With the increment, soft ground does not yield. To carry the waves through the real soil, choose a site-response method, and give the soil columns and their soil layers. Sites without a column keep the increment. The field surface says which was used, and flag marks results that should not be trusted.</source>
      <translation>震度増分では、軟弱地盤の非線形化を考慮しません。実際の土層に波を通すには、地盤応答解析の手法を選び、表層地盤モデルと土層を指定します。柱状図のない地点は震度増分のままです。どちらを使ったかは surface フィールドに、信頼できない結果は flag フィールドに記します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>For a long run, choose a checkpoint folder in the advanced parameters. After a cancel or a power cut, the same run then goes on where it stopped.</source>
      <translation>時間のかかる計算では、詳細パラメータでチェックポイントのフォルダを指定してください。キャンセルや停電の後も、同じ設定で実行すれば続きから再開します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Value of the parent cell</source>
      <translation>親メッシュの値</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Interpolation between cells</source>
      <translation>メッシュ間の補間</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Intensity increment</source>
      <translation>震度増分</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Amplification of peak velocity</source>
      <translation>最大速度の増幅</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Site response: {method}</source>
      <translation>地盤応答解析：{method}</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>From the synthesis to smaller cells</source>
      <translation>細かいメッシュへの割り当て方</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Add SI on bedrock</source>
      <translation>工学的基盤のSI値を加える</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Periods for response spectra on bedrock (s), such as 0.2, 1</source>
      <translation>工学的基盤の応答スペクトルの周期（秒、例：0.2, 1）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Threads (0 is automatic)</source>
      <translation>スレッド数（0は自動）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>From bedrock to the surface</source>
      <translation>工学的基盤から地表への換算</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Soil columns, for site response</source>
      <translation>表層地盤モデル（地盤応答解析用）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Check plot</source>
      <translation>検証図（距離減衰式との比較）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Give the check plot a name that ends in .png or .svg.</source>
      <translation>検証図のファイル名は.pngまたは.svgで終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Intensity (detailed): {name}</source>
      <translation>震度（詳細法）：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Soil columns are given, but the way to the surface does not use them. Choose a site-response method, or leave the columns out.</source>
      <translation>表層地盤モデルが指定されていますが、選んだ計算方法では使われません。地盤応答解析の手法を選ぶか、表層地盤モデルの指定を外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Site response needs both the soil columns and their soil layers.</source>
      <translation>地盤応答解析には、表層地盤モデルと土層の両方が必要です。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Cells need a column each. Make them from the boreholes with “Soil columns”.</source>
      <translation>メッシュには、メッシュごとの柱状図が必要です。「表層地盤モデル」でボーリングから作ってください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/detailed_intensity.py" />
      <source>Acceleration response on bedrock at {period:g} s (gal)</source>
      <translation>工学的基盤の加速度応答 周期{period:g}秒（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/observed_inputs.py" />
      <source>Give the observations in one way: as files, or as a layer of stations.</source>
      <translation>観測値は、ファイルか観測点のレイヤのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/observed_inputs.py" />
      <source>{layer} does not hold points. Give a table of stations as a file.</source>
      <translation>{layer} はポイントのレイヤではありません。観測点の表はファイルとして指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/observed_inputs.py" />
      <source>The stations' positions are whole minutes, and may be 1 km off. Each takes the median of the cells in its square minute.</source>
      <translation>観測点の位置は分単位のため、1 km ほどずれていることがあります。緯度・経度 1 分四方にあるメッシュの中央値を予測値とします。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/observed_inputs.py" />
      <source>Distance to the hypocentre (km)</source>
      <translation>震源距離（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/observed_inputs.py" />
      <source>The map has only classes, so the stations are compared by class alone.</source>
      <translation>予測図には震度階級しかないため、階級だけで比較します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_inputs.py" />
      <source>As the file says</source>
      <translation>ファイルの記載に従う</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_inputs.py" />
      <source>Time step of plain columns without times (s)</source>
      <translation>時刻の列がない数値データの時間間隔（秒）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_inputs.py" />
      <source>Unit of plain columns and SAC</source>
      <translation>数値だけのデータとSACの単位</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_inputs.py" />
      <source>Low-cut filter against drift and noise (Hz)</source>
      <translation>基線のずれと雑音を除くローカットフィルタ（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Record number</source>
      <translation>記録番号</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Station or file</source>
      <translation>観測点またはファイル</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Sensor (surface, borehole or unknown)</source>
      <translation>地震計（surface 地表、borehole 地中、unknown 不明）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Peak acceleration, {part} (gal)</source>
      <translation>最大加速度 {part}（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Peak velocity (cm/s)</source>
      <translation>最大速度（cm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>SI (cm/s)</source>
      <translation>SI値（cm/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Caution (0 is none)</source>
      <translation>注意（0 はなし）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Time of the first sample</source>
      <translation>記録開始時刻</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Length of the record (s)</source>
      <translation>記録の長さ（秒）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Sampling rate (Hz)</source>
      <translation>サンプリング周波数（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Synthetic (1) or not (0)</source>
      <translation>合成波形（1）か否か（0）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Files</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Period (s)</source>
      <translation>周期（秒）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Acceleration response, {part} (gal)</source>
      <translation>加速度応答 {part}（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Measures of records</source>
      <translation>強震記録の震度・最大値</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Calculates instrumental intensity, peaks and SI from acceleration records.</source>
      <translation>加速度記録から計測震度、最大加速度、最大速度、SI値を計算します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Give files, folders or archives as downloaded: JMA CSV, K-NET or KiK-net ASCII or CSV, WIN or WIN32 with its channel table, SAC, or plain columns. Each record becomes a point. One without a position is only a row in the table.</source>
      <translation>ダウンロードしたままのファイル、フォルダ、圧縮ファイルを指定します。気象庁のCSV、K-NET・KiK-netのASCII形式とCSV形式、チャネル表付きのWIN・WIN32形式、SAC形式、数値を列に並べたファイルを読めます。記録ごとに1点を出力します。位置のない記録は属性テーブルの行だけになります。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Intensity is from all three components, and is not rounded. Peak acceleration, peak velocity, SI and the response (5 % damping) are of the larger horizontal component, so they can be lower than published values that combine components.</source>
      <translation>計測震度は3成分から求め、丸めません。最大加速度、最大速度、SI値、加速度応答（減衰5%）は水平2成分の大きい方の値です。成分を合成した公表値より小さいことがあります。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Drift is removed before velocity, SI and spectra are taken, and for velocity also periods over 20 s. Where the field flag is not 0, read the log and look at the figure. If the velocity wanders before or after the shaking, raise the low-cut filter.</source>
      <translation>速度、SI値、スペクトルは基線のずれを除いてから求め、速度ではさらに周期20秒を超える成分も除きます。フィールド flag が0でない記録は、ログと図を確認してください。揺れの前後で速度波形がうねる場合は、ローカットフィルタの周波数を上げてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>KiK-net has a second sensor down a borehole, where shaking is weaker. Its record gets a row of its own, drawn under the surface one. Leave such records out for a map of the surface.</source>
      <translation>KiK-netは地中にも地震計があり、その揺れは地表より弱くなります。地中の記録は別の行になり、地表の点の下に描かれます。地表の地図を作るときは地中の記録を除いてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Acceleration records</source>
      <translation>加速度記録</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Leave out sensors down boreholes</source>
      <translation>地中の地震計の記録を除く</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Periods for fields of acceleration response (s), such as 0.2, 1</source>
      <translation>加速度応答をフィールドに出力する周期（秒。例: 0.2, 1）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Response spectra</source>
      <translation>応答スペクトル</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Folder for figures</source>
      <translation>図の出力フォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/record_measures.py" />
      <source>Acceleration response at {period:g} s (gal)</source>
      <translation>周期{period:g}秒の加速度応答（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>Shakability map</source>
      <translation>揺れやすさマップ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>Estimates the intensity at each site if an earthquake struck right beneath it.</source>
      <translation>各地点の直下で地震が起きた場合の震度を推定します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>An earthquake of about M6.9 can happen where no active fault is known. This map puts the same one beneath every site, so only the ground makes a difference. It is not the map of one earthquake: do not add up the people on it as the exposure of one event.</source>
      <translation>M6.9程度の地震は、活断層が知られていない場所でも起こりえます。この地図はすべての地点の直下に同じ地震を置くので、震度の違いは地盤の違いだけを表します。1つの地震の震度分布ではないため、この地図で集計した人口を1つの地震の曝露人口として扱わないでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>The magnitude is JMA's (Mj), as in news reports. It sets the size of a vertical fault and its Mw, which is 6.46 for M6.9. To follow a study that states another Mw, give it in the advanced parameters. The rest is the simple method.</source>
      <translation>マグニチュードは、報道と同じ気象庁マグニチュード（Mj）です。これから鉛直な断層の大きさとMwが決まり、M6.9ではMw 6.46です。別のMwを用いた調査に合わせるには、詳細パラメータでMwを指定してください。その後の計算は簡便法と同じです。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>Mw instead of the one from Mj</source>
      <translation>Mw（Mjから求めた値の代わりに使う）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>JMA magnitude (Mj)</source>
      <translation>気象庁マグニチュード（Mj）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/shakability.py" />
      <source>Shakability: {magnitude} beneath every site</source>
      <translation>揺れやすさ：全地点の直下で{magnitude}</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>As in the national maps (by earthquake type)</source>
      <translation>全国地震動予測地図と同じ（地震のタイプによる）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>Relation from velocity to intensity</source>
      <translation>最大速度から震度への換算式</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>Scatter in standard deviations (0 is the median)</source>
      <translation>ばらつき（標準偏差の倍数、0で中央値）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>Deep-event correction as in the national maps (Pacific plate)</source>
      <translation>異常震域の補正を全国地震動予測地図と同じく適用（太平洋プレート）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>Force the deep-event correction, whatever the plate</source>
      <translation>プレートによらず異常震域の補正を適用</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_inputs.py" />
      <source>Largest Mw put into the equation</source>
      <translation>距離減衰式に代入するMwの上限</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Intensity by the simple method</source>
      <translation>簡便法による震度分布</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Estimates the JMA seismic intensity that a fault would cause at each site.</source>
      <translation>断層で地震が起きたときの各地点の震度を推定します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>This is the simple method of national and prefectural studies, in three steps. The peak velocity on firm bedrock follows from the magnitude, the depth and the shortest distance to the fault (Si and Midorikawa 1999). Soft ground amplifies it according to AVS30 (Fujimoto and Midorikawa 2006). The velocity at the surface is then converted to intensity.</source>
      <translation>国や都道府県の被害想定で使われている簡便法で、3段階で計算します。まず、マグニチュード・深さ・断層までの最短距離から、硬い地盤（工学的基盤）の最大速度を求めます（司・翠川 1999）。次に、AVS30に応じた表層地盤の増幅率を掛けます（藤本・翠川 2006）。最後に、地表の最大速度を計測震度に換算します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>The result is the middle of what past earthquakes of that size have done. A real one will be stronger in some places and weaker in others, often by one class. Set the scatter to +1 for a level that about one site in six would exceed, or to -1 for the opposite. The method does not know the direction of rupture or deep basins. Peak acceleration is for average soil, whatever the AVS30.</source>
      <translation>結果は、同じ規模の過去の地震の平均的な揺れです。実際の地震では、場所によって1階級ほど強くも弱くもなります。ばらつきを+1にすると約6地点に1地点が上回る強さに、-1にすると約6地点に1地点が下回る強さになります。破壊の進む方向や、深い堆積盆地の影響は考慮しません。最大加速度は、AVS30によらず平均的な地盤での値です。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Sites are the polygons or the raster from “Import ground”, or points. Sites without AVS30, such as lakes, get no intensity.</source>
      <translation>計算地点には、「地盤データの取り込み」で作成したポリゴンやラスタのほか、ポイントも指定できます。湖などAVS30のない地点では、震度は求まりません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>As in the national maps, the intensity is by Fujimoto and Midorikawa 2005 for crustal faults and by Midorikawa et al. 1999 for the others. Earthquakes in or on the Pacific plate get the deep-event correction, which raises the shaking on the Pacific side and lowers it on the Sea of Japan side.</source>
      <translation>震度への換算は、全国地震動予測地図と同じく、地殻内地震では藤本・翠川（2005）、それ以外では翠川ほか（1999）によります。太平洋プレートの地震には異常震域の補正を適用します。太平洋側の揺れが大きく、日本海側の揺れが小さくなります。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>The fault's own, or else from its position</source>
      <translation>断層の属性による（なければ位置から判定）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Subducting plate</source>
      <translation>沈み込むプレート</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Hypocentre depth instead of the planes' mean (km)</source>
      <translation>震源の深さ（km、断層面の平均深さの代わりに使う）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/simple_intensity.py" />
      <source>Intensity: {name}</source>
      <translation>震度分布：{name}</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Record</source>
      <translation>記録</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Component</source>
      <translation>成分</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Peak acceleration at the top (gal)</source>
      <translation>層上端の最大加速度（gal）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Stiffness left, G/G0</source>
      <translation>剛性比 G/G0</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Damping ratio</source>
      <translation>減衰定数</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Site response at boreholes</source>
      <translation>ボーリング地点の地盤応答解析</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Carries acceleration records from the bedrock up through the soil of boreholes.</source>
      <translation>基盤の加速度記録をボーリングの土層に通し、地表の揺れを求めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Each record goes through each borehole; select boreholes to take only some. The record is the motion of bare engineering bedrock of 600 m/s, such as the folder that “Waveforms at points” writes. K-NET, KiK-net, JMA, WIN and SAC files and plain columns are read too.</source>
      <translation>すべての記録をすべてのボーリングに入力します。一部だけ計算するには、ボーリングを選択しておきます。記録は、Vs 600 m/sの解放工学的基盤の揺れとして扱います。波形を出力するツールのフォルダのほか、K-NET、KiK-net、気象庁、WIN、SACの各形式や、数値を並べただけのファイルも読めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Soft soil amplifies weak shaking, but yields under strong shaking. The equivalent-linear method is the customary one. When strains are large it damps short periods too much, and makes the soil too stiff at the peak. The frequency-dependent form addresses both, so under strong shaking its intensity and acceleration are often lower. The nonlinear method follows the soil step by step. None includes liquefaction.</source>
      <translation>軟らかい土は弱い揺れを増幅しますが、強い揺れでは剛性が低下します。よく使われるのは等価線形法ですが、ひずみが大きいと短周期を減衰させすぎ、最大ひずみ時の剛性を大きく見積もります。周波数依存型はこの両方を補正するため、強い揺れでは震度や加速度が小さめになることがよくあります。非線形法は土の挙動を逐次追跡します。いずれも液状化は考慮しません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Results with a strain over 1 %, or that did not converge, are flagged and should not be trusted. Strain curves matter greatly. Give a table with the columns soil, strain, G/G0 and damping, or one of Yasuda and Yamaguchi's coefficients. Otherwise the generic curves of Darendeli (2001) are used.</source>
      <translation>ひずみが1 %を超えた結果や収束しなかった結果には印を付けます。これらは信頼できません。結果は動的変形特性に大きく左右されます。土質・ひずみ・G/G0・減衰定数の列を持つ表か、安田・山口式の係数の表を指定してください。指定しなければ、Darendeli（2001）の汎用曲線を使います。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Bedrock records</source>
      <translation>基盤の加速度記録</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Scale factor for the records</source>
      <translation>記録に掛ける倍率</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Method</source>
      <translation>解析手法</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Shaking at the surface</source>
      <translation>地表の揺れ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Response with depth</source>
      <translation>深さごとの応答</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>Folder for surface records and figures</source>
      <translation>地表波形と図の出力フォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>No borehole of {layer} can be used. Check that they have a position, a bore_id and a log with velocities.</source>
      <translation>{layer} には使えるボーリングがありません。位置、bore_id、速度のある柱状図がそろっているか確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>There are {logs:,} usable boreholes and {records:,} records, but there may be 1 to {limit:,} pairs. Select fewer, or skip the folder of figures.</source>
      <translation>使えるボーリングは {logs:,} 本、記録は {records:,} 件ですが、組合せは1～{limit:,} 通りにしてください。数を絞るか、図のフォルダの出力を省略してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>There are over {limit} records. Choose fewer.</source>
      <translation>記録が {limit} 件を超えています。数を減らしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/site_response.py" />
      <source>{name} (downhole)</source>
      <translation>{name}（地中）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>Points cannot be written as a raster. Skip the raster output.</source>
      <translation>ポイントの結果はラスタに出力できません。ラスタの出力をスキップしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>One AVS30 for all sites (m/s), for a bare mesh</source>
      <translation>全地点に一律で与えるAVS30（m/s、地盤データがない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>Field or band of AVS30, if not recognised</source>
      <translation>AVS30の属性またはバンド（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>Ground layer, for points that have no AVS30</source>
      <translation>地盤レイヤ（ポイントにAVS30がない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>Sites (ground layer or points)</source>
      <translation>計算地点（地盤レイヤまたはポイント）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>{layer} has no AVS30. Use the layer from “Import ground”, or in the advanced parameters choose its field, a ground layer or one AVS30 for all sites.</source>
      <translation>{layer} にAVS30がありません。「地盤データの取り込み」で作成したレイヤを使うか、詳細パラメータでAVS30の属性、地盤レイヤ、一律のAVS30のいずれかを指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>AVS30 is {value:g} m/s at every site, so the map does not show real ground.</source>
      <translation>全地点のAVS30を {value:g} m/s としたため、実際の地盤の違いは反映されていません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>{count:,} sites take their AVS30 from {layer}.</source>
      <translation>{count:,} 地点のAVS30を {layer} から取得しました。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>No site of {layer} has an AVS30. Check the field or the ground layer.</source>
      <translation>{layer} には、AVS30のある地点が1つもありません。属性や地盤レイヤを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/sites.py" />
      <source>The highest intensity is {value:.2f} (class {name}).</source>
      <translation>最大の計測震度は {value:.2f}（震度{name}）です。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>Peak strain (%)</source>
      <translation>最大ひずみ（%）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>Caution: 1 not converged, 2 strain over 1 %, 3 both</source>
      <translation>注意（1 未収束、2 ひずみ1 %超、3 両方）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>Soil layers (from “Import boreholes”)</source>
      <translation>土層（「ボーリングの取り込み」の出力）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>Water level where the log has none (m)</source>
      <translation>柱状図に水位がない場合の地下水位（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>Strain curves (else generic ones)</source>
      <translation>動的変形特性の表（省略すると汎用曲線）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>{count:,} places have no water level, and take {value:g} m.</source>
      <translation>{count:,} か所は地下水位が不明のため、{value:g} mとします。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/soil_inputs.py" />
      <source>{count:,} logs are too short or lack velocities, and get no site response.</source>
      <translation>{count:,} 本の柱状図は、短すぎるかS波速度がないため、地盤応答解析を行いません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Source model (subfaults)</source>
      <translation>震源モデル（要素断層）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Rupture case, if the layer has several</source>
      <translation>破壊ケース（レイヤに複数ある場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Irikura et al. 1997</source>
      <translation>入倉ほか（1997）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Onishi and Horike 2004</source>
      <translation>大西・堀家（2004）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Correction function for slip</source>
      <translation>すべりの補正関数</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Fill the sag of the summed spectrum</source>
      <translation>合成スペクトルの落ち込みを補う</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Exponent of the high-cut</source>
      <translation>高域遮断の指数</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Q of the path at 1 Hz</source>
      <translation>伝播経路のQ値（1Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Exponent of Q with frequency</source>
      <translation>Q値の周波数依存の指数</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Realisations to average (more is steadier and slower)</source>
      <translation>平均する試行回数（多いほど安定しますが時間がかかります）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Deep model (else a generic column)</source>
      <translation>深部地盤モデル（省略すると汎用の速度構造）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Seed of the random numbers</source>
      <translation>乱数のシード</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Checkpoint folder, to resume a stopped run</source>
      <translation>チェックポイントのフォルダ（中断した計算の再開用）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Finished parts are kept here. Run again with the same inputs and folder to go on where the run stopped. Delete the folder when the study is done.</source>
      <translation>計算が済んだ部分をここに保存します。同じ入力とフォルダで再実行すると、中断したところから再開します。調査が終わったらフォルダを削除してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Address of a Dask scheduler (else this computer)</source>
      <translation>Daskスケジューラのアドレス（空欄ならこのパソコンで計算）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/wave_inputs.py" />
      <source>Such as tcp://host:8786. Use only a cluster that you trust: it can run programs on this computer. It needs “python -m pip install distributed” in QGIS's Python, and this same Yure on the cluster.</source>
      <translation>例: tcp://host:8786。クラスタはこのパソコン上でプログラムを実行できるため、信頼できるクラスタだけを使ってください。QGISのPythonで「python -m pip install distributed」を実行し、クラスタにも同じYureを入れておく必要があります。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Waveforms at points</source>
      <translation>地点の波形</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Writes the acceleration and velocity of the detailed method at chosen points.</source>
      <translation>選んだ地点について、詳細法の加速度波形と速度波形を書き出します。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Each point gets every realisation as CSV and in K-NET's ASCII form, its response spectra, and a figure. The page index.html shows them all. The motion is that on engineering bedrock of 600 m/s, without the soft ground above it.</source>
      <translation>地点ごとに、すべての試行の波形（CSVとK-NET ASCII形式）、応答スペクトル、図を出力します。index.htmlで一覧できます。波形はS波速度600m/sの工学的基盤上のもので、その上の表層地盤の影響は含みません。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>With the same source, deep model, seed and realisations, this is the motion that “Intensity by the detailed method” uses at these points. A map of cells is synthesised at the centres of 1 km cells: to get its motion, set the place of synthesis to that cell.</source>
      <translation>震源、深部地盤モデル、シード、試行回数が同じなら、「詳細法による震度分布」がこれらの地点で使う波形と同じです。メッシュの震度分布は1kmメッシュの中心で合成しているので、その波形が必要なときは、合成する位置をそのメッシュの中心にしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Centre of its {size} cell</source>
      <translation>{size}メッシュの中心</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Points</source>
      <translation>地点（ポイント）</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Field of the points' names</source>
      <translation>地点名のフィールド</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Place of synthesis</source>
      <translation>波形を合成する位置</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>The point itself</source>
      <translation>その地点</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Folder for the waveforms</source>
      <translation>波形の出力フォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Page of waveforms</source>
      <translation>波形の一覧ページ</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>The folder also holds {count:,} records of an earlier run. Only those listed in {file} belong to this one.</source>
      <translation>フォルダには以前の実行の波形が{count:,}件残っています。今回の結果は{file}に載っているものだけです。</translation>
    </message>
    <message>
      <location filename="../algorithms/shaking/waveforms.py" />
      <source>Waveforms are written for 1 to {limit} points. Choose a layer of points, or select some of them.</source>
      <translation>波形を出力できるのは1〜{limit}地点です。ポイントのレイヤを選ぶか、一部の地点を選択してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>{name}: liquefaction potential</source>
      <translation>{name}　液状化危険度分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Map of liquefaction potential</source>
      <translation>液状化危険度分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>{name}: estimated seismic intensity</source>
      <translation>{name}　想定震度分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Map of seismic intensity</source>
      <translation>震度分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>{magnitude} (calculated as Mw {cap:g})</source>
      <translation>{magnitude}（計算は Mw {cap:g}）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Some segments only</source>
      <translation>一部のセグメントのみ</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Method: {method}</source>
      <translation>計算手法：{method}</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>{layer} does not record how these values were made, so no method is printed. Give it in the advanced parameters.</source>
      <translation>レイヤ「{layer}」にはこの値の計算方法が記録されていないため、計算手法は記載しません。詳細パラメータで入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Calculated with Yure {version}.</source>
      <translation>Yure {version} で計算。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>the map</source>
      <translation>地図のデータ</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>fault model ({origin})</source>
      <translation>断層モデル（{origin}）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>the fault models</source>
      <translation>断層モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>the boundaries</source>
      <translation>境界データ</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>The layers do not say who produced {data}. Give the credit before you publish.</source>
      <translation>次のデータの作成者は、レイヤからは分かりません：{data}。公表する前に出典を入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>; </source>
      <translation>、</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/captions.py" />
      <source>Made from: {credits}</source>
      <translation>出典：{credits}を加工して作成</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/export.py" />
      <source>No font with Japanese was found, so Japanese text will not print. Install one, such as Noto Sans CJK JP.</source>
      <translation>日本語のフォントが見つからないため、日本語の文字は印刷されません。Noto Sans CJK JP などをインストールしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/export.py" />
      <source>The map has no room for {count:,} names: {names}. Use A3 or a page for each zone, or add them in the layout.</source>
      <translation>地図に入りきらない名称が {count:,} 件あります：{names}。A3判か区域ごとのページにするか、レイアウトで書き足してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Legend</source>
      <translation>凡例</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Symbols</source>
      <translation>記号の凡例</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>The title does not fit on the sheet. Give a shorter one.</source>
      <translation>表題が図面に収まりません。短い表題を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Title</source>
      <translation>表題</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Zone name</source>
      <translation>区域名</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Subtitle</source>
      <translation>副題</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Method and credits</source>
      <translation>計算手法と出典</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>The method and credits do not fit on the sheet. Shorten them.</source>
      <translation>計算手法と出典が図面に収まりません。短くしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Locator (red frame: this map)</source>
      <translation>位置図（赤枠：この図の範囲）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Locator caption</source>
      <translation>位置図の見出し</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Locator scale bar</source>
      <translation>位置図の縮尺</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Map</source>
      <translation>地図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Scale bar</source>
      <translation>スケールバー</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>JGD2011, plane rectangular zone {zone}</source>
      <translation>JGD2011 平面直角座標系 第{zone}系</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Blank: no data (water, or not calculated)</source>
      <translation>白地はデータなし（水域・計算範囲外）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>Map projection</source>
      <translation>座標系の注記</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/layout.py" />
      <source>North arrow</source>
      <translation>方位記号</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/locator.py" />
      <source>Locator map</source>
      <translation>位置図</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/map_layers.py" />
      <source>Depth of the fault</source>
      <translation>断層面の等深線</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/map_layers.py" />
      <source>Fault plane, from above</source>
      <translation>断層面（地表投影）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/map_layers.py" />
      <source>Boundary</source>
      <translation>境界</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/map_layers.py" />
      <source>Land</source>
      <translation>陸地</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/own_record.py" />
      <source>The values of {layer} are not those that its record (“{title}”) was written for, so the record is not used. The file was overwritten or edited. Calculate the map again.</source>
      <translation>レイヤ「{layer}」の値は、付属の記録（「{title}」）が作られたときの値と異なるため、この記録は使いません。ファイルが上書きまたは編集されています。地図を計算し直してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The map does not record where its fault lies, so the position shown could not be checked.</source>
      <translation>この地図には断層の位置の記録がないため、図示した位置は照合できていません。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The map does not record its asperities and rupture start, so those shown could not be checked.</source>
      <translation>この地図にはアスペリティと破壊開始点の記録がないため、図示したものは照合できていません。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The map is by the simple method, which uses neither the asperities nor the rupture start that are drawn on it.</source>
      <translation>この地図は簡便法によるもので、図に描いたアスペリティと破壊開始点は計算に使われていません。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>Only some segments of the fault were used, so this is not the map of the whole fault's earthquake.</source>
      <translation>断層の一部のセグメントだけで計算しており、断層全体が活動する地震の図ではありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>{layer} does not match the map's earthquake ({name}), but the distances are measured to it. Choose the map's fault, or leave it out. Differences: {differences}</source>
      <translation>レイヤ「{layer}」は地図の想定地震（{name}）と一致しませんが、距離はこのレイヤの断層から測ります。地図の計算に使った断層を選ぶか、指定を外してください。相違点：{differences}</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The map's values differ from its record, so its earthquake is not known.</source>
      <translation>地図の値が付属の記録と異なるため、想定地震は不明です。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The fault is drawn for reference only.</source>
      <translation>断層は参考として図示したものです。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>The map does not record its earthquake. The name, Mw and fault shown were given separately, and could not be checked.</source>
      <translation>この地図には想定地震の記録がありません。表示した名称、Mw、断層は別に指定されたもので、照合できていません。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>Settings</source>
      <translation>計算条件</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/quake.py" />
      <source>{layer} does not match the map's earthquake ({name}). The values and positions that the map was calculated with are stated and drawn. Check the layers, or calculate the map again. Differences: {differences}</source>
      <translation>レイヤ「{layer}」は、地図の想定地震（{name}）と一致しません。地図の計算に使った値と位置で記載・図示します。レイヤを確認するか、地図を計算し直してください。相違点：{differences}</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Intensity or liquefaction layer</source>
      <translation>震度または液状化のレイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Source model, to show asperities</source>
      <translation>震源モデル（アスペリティを描く場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Boundaries, such as municipalities</source>
      <translation>境界（市区町村など）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Title (else from the fault's name)</source>
      <translation>表題（空欄なら断層名から作成）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Further data credits</source>
      <translation>追加する出典</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Recognise it</source>
      <translation>自動で判別</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Plane rectangular zone, 1 to 19 (else the fitting one)</source>
      <translation>平面直角座標系の系番号 1～19（空欄なら自動）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Method, instead of the one that the layer records</source>
      <translation>計算手法の説明（レイヤの記録の代わりに記載）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>What the layer holds</source>
      <translation>レイヤの値の種類</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Field or band to map, if not recognised</source>
      <translation>図にする属性またはバンド（自動で見つからない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Field of zone names</source>
      <translation>区域名の属性</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Leave out the cells outside the boundaries</source>
      <translation>境界の外のメッシュは描かない</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>{layer} has no values. Check the field or band.</source>
      <translation>レイヤ「{layer}」には値がありません。属性またはバンドを確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>The fault lies partly or wholly outside the map.</source>
      <translation>断層の一部または全部は図の範囲外にあります。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>Land in the locator map: Natural Earth.</source>
      <translation>位置図の陸地：Natural Earth。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>JMA seismic intensity</source>
      <translation>震度階級</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>The map lies outside all the boundaries of {layer}. Choose those of its region.</source>
      <translation>地図はレイヤ「{layer}」のどの区域にも重なりません。同じ地域の境界を選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/sheet/reading.py" />
      <source>{count:,} cells outside the boundaries are not drawn.</source>
      <translation>境界の外にある {count:,} メッシュは描きません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Gravity of the model (mGal)</source>
      <translation>モデルの重力異常（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Part due to ground beyond the model (mGal)</source>
      <translation>モデル外の地盤による分（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Observed Bouguer anomaly (mGal)</source>
      <translation>観測ブーゲー異常（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Regional field (mGal)</source>
      <translation>広域成分（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Residual (mGal)</source>
      <translation>残差（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Gravity of a deep model</source>
      <translation>深部地盤モデルの重力異常</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Calculates the gravity anomaly that a deep model would cause, to check the shape of its basins. Thick, light sediments give low values.</source>
      <translation>深部地盤モデルから重力異常を計算し、盆地の形を検証します。軽い堆積層が厚いところほど低い値になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Observed Bouguer anomalies in mGal may be points or a raster. They also hold the pull of the crust below the model, so a constant or a sloping plane is removed first. Where the residual is negative, the sediments may be thicker than in the model. Compare patterns: dense or light rock within the bedrock also shows.</source>
      <translation>観測ブーゲー異常（mGal）はポイントでもラスタでも使えます。観測値にはモデルより深い地殻の影響も含まれるため、先に一定値か傾斜面を除きます。残差が負の場所では、堆積層がモデルより厚い可能性があります。基盤内の重い岩体や軽い岩体も残差に現れるので、分布の傾向を比べてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>The ground is taken as flat, and the model's outermost cells as continuing beyond it. Import the model about 20 km wider than the area of interest.</source>
      <translation>地表は平らで、モデルの外側には縁のメッシュの地盤が続くと仮定します。モデルは、調べたい範囲より20 kmほど広く取り込んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>A constant</source>
      <translation>一定値</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>A sloping plane</source>
      <translation>傾斜面</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Nothing</source>
      <translation>除かない</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Gravity of the model</source>
      <translation>モデルの重力異常</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Observed Bouguer anomalies (points or raster)</source>
      <translation>観測ブーゲー異常（ポイントまたはラスタ）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Field or band of the anomaly</source>
      <translation>ブーゲー異常のフィールドまたはバンド</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Regional field to remove</source>
      <translation>取り除く広域成分</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Gravity residuals</source>
      <translation>重力異常の残差</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Maps of gravity</source>
      <translation>重力異常の分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Root mean square of the residuals (mGal)</source>
      <translation>残差の二乗平均平方根（mGal）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Correlation of the two patterns</source>
      <translation>観測とモデルの分布の相関係数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/gravity.py" />
      <source>Without observed values there are no residuals.</source>
      <translation>観測値がないため、残差は出力しません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Peak frequency (Hz)</source>
      <translation>卓越振動数（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Peak period (s)</source>
      <translation>卓越周期（s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V at the peak</source>
      <translation>ピークの H/V</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Standard deviation of the peak frequency (Hz)</source>
      <translation>卓越振動数の標準偏差（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Clear peak (1: yes)</source>
      <translation>ピークが明瞭（1：はい）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Reliable curve (1: yes)</source>
      <translation>曲線が信頼できる（1：はい）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Criteria of clarity met, of 6</source>
      <translation>明瞭さの 6 基準のうち満たした数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Windows used</source>
      <translation>使用した区間数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Windows rejected</source>
      <translation>除外した区間数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Start of the record, by its own clock</source>
      <translation>記録の開始時刻（収録器の時計）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V spectral ratio</source>
      <translation>H/V スペクトル比</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V, one standard deviation below</source>
      <translation>H/V（平均 − 標準偏差）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V, one standard deviation above</source>
      <translation>H/V（平均 + 標準偏差）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V spectral ratio of microtremor</source>
      <translation>微動の H/V スペクトル比</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Finds the frequency at which the ground resonates, from three-component records.</source>
      <translation>3 成分の微動記録から、地盤の卓越振動数を求めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Each record is cut into windows, and those with traffic or footsteps are rejected. The highest peak of horizontal over vertical motion is reported. A lower frequency means thicker or softer sediment. The height of the peak is not the amplification of an earthquake.</source>
      <translation>記録を区間に分け、車両や歩行の振動が入った区間を除外します。水平動と上下動のスペクトル比のうち、最も高いピークを出力します。振動数が低いほど、堆積層が厚いか軟らかいことを示します。ピークの高さは地震時の増幅率ではありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>A peak is clear if it meets the SESAME guidelines (2004). Do not rely on the others. Machines also make sharp peaks, so look at the figures.</source>
      <translation>SESAME ガイドライン（2004）の基準を満たすピークを「明瞭」とします。それ以外は判断の根拠にしないでください。機械の振動でも鋭いピークが現れるため、図も確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>For the deep ground, search from 0.05 to 1 Hz, as far as the sensor responds. To put stations on the map, list name, lon and lat in a table; the name is the station code or the file name.</source>
      <translation>深部地盤を調べるときは、センサーの感度がある範囲で 0.05～1 Hz を探索します。観測点を地図に表示するには、名称・経度・緯度の表を指定します。名称は観測点コードまたはファイル名です。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Konno-Ohmachi window</source>
      <translation>Konno-Ohmachi ウィンドウ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Parzen window</source>
      <translation>Parzen ウィンドウ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Geometric mean of the smoothed NS and EW</source>
      <translation>NS と EW を平滑化してから相乗平均</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Geometric mean of NS and EW, then smoothed</source>
      <translation>NS と EW を相乗平均してから平滑化</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>NS only</source>
      <translation>NS のみ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>EW only</source>
      <translation>EW のみ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Search for the peak from (Hz)</source>
      <translation>ピーク探索の下限（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Search for the peak up to (Hz)</source>
      <translation>ピーク探索の上限（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Konno-Ohmachi coefficient b</source>
      <translation>Konno-Ohmachi の係数 b</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Parzen bandwidth (Hz)</source>
      <translation>Parzen のバンド幅（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Table of stations (name, lon, lat)</source>
      <translation>観測点の表（名称、経度、緯度）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Smoothing</source>
      <translation>平滑化</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Horizontal motion</source>
      <translation>水平動</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V peaks</source>
      <translation>H/V のピーク</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>H/V curves</source>
      <translation>H/V 曲線</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Folder for a figure of each station</source>
      <translation>観測点ごとの図を保存するフォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Coordinates in metres cannot be put on the map. Head the table name, lon and lat, or load it as a layer with its coordinate reference system.</source>
      <translation>メートル単位の座標は地図に配置できません。表の見出しを名称・経度・緯度にするか、座標参照系を指定してレイヤとして読み込んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>Figures are drawn for up to {limit} stations. Choose fewer, or skip the folder.</source>
      <translation>図を作成できる観測点は {limit} 点までです。観測点を減らすか、フォルダの出力を省略してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>These stations have no position, and appear only in the attribute table: {names}</source>
      <translation>次の観測点は位置がないため、属性テーブルにだけ表示されます：{names}</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/hv_ratio.py" />
      <source>{clear:,} of {count:,} stations have a clear peak. {rejected:,} windows were rejected.</source>
      <translation>{count:,} 観測点のうち {clear:,} 点に明瞭なピークがあります。除外した区間は {rejected:,} 個です。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>Give the phase velocities either as a layer or as files.</source>
      <translation>位相速度は、レイヤかファイルのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>One place cannot serve {count} sites. Give the table lon and lat columns instead.</source>
      <translation>1 つの位置を {count} 地点に使うことはできません。表に lon 列と lat 列を加えてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>Start from either a deep model or a layer table, not both.</source>
      <translation>初期モデルには、深部地盤モデルか層の表のどちらか一方を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>The search starts from a generic column of 600, 1,100, 1,700, 2,100 and 3,100 m/s with bedrock at 1,000 m. To update a deep model, start from that model instead.</source>
      <translation>S波速度 600、1,100、1,700、2,100、3,100 m/s、地震基盤の深さ 1,000 m の汎用モデルから探索します。深部地盤モデルを更新する場合は、そのモデルを初期モデルにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>The start model is one table of vs, vp, density and thickness.</source>
      <translation>初期モデルには、vs、vp、density、thickness の列を持つ表を 1 つ指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>{name} has no position to look up in the deep model. Give its place.</source>
      <translation>{name} には位置がないため、深部地盤モデルを参照できません。位置を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_inputs.py" />
      <source>“{value}” is not a list of layers. Write it like 1, 3-5.</source>
      <translation>「{value}」は層番号として読めません。1, 3-5 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Site name</source>
      <translation>地点名</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Misfit (km²/s²)</source>
      <translation>誤差関数の値（km²/s²）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Layer number</source>
      <translation>層番号</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>P-wave velocity (m/s)</source>
      <translation>P波速度（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Density (kg/m³)</source>
      <translation>密度（kg/m³）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Depth of the bottom (m)</source>
      <translation>下面深度（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Shallow end of the range (m)</source>
      <translation>推定範囲の浅い側（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Deep end of the range (m)</source>
      <translation>推定範囲の深い側（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Decided by the curve (1 or 0)</source>
      <translation>観測値から決まるか（1 または 0）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Depth that the curve sees (m)</source>
      <translation>探査深度の目安（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Layers whose bottom is not resolved</source>
      <translation>下面深度が決まらない層</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Layers from phase velocity</source>
      <translation>位相速度から速度構造を推定</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Control points</source>
      <translation>コントロールポイント</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/inversion_outputs.py" />
      <source>Models that fit nearly as well</source>
      <translation>同程度に合うモデル</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Finds the depths of the layers under a microtremor array from its phase velocities, and makes control points for updating the deep model.</source>
      <translation>微動アレイ観測の位相速度から直下の各層の深さを推定し、深部地盤モデルの更新に使うコントロールポイントを作ります。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Choose the result of the SPAC tool, or a table with the columns frequency (or period) and phase velocity in m/s or km/s. It may also have sd, name, lon and lat. The curve must be the fundamental mode of Rayleigh waves.</source>
      <translation>SPAC 法の結果か、周波数（または周期）と位相速度（m/s または km/s）の列を持つ表を選びます。標準偏差、地点名、経度、緯度の列も使えます。位相速度はレイリー波の基本モードのものに限ります。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Give the deep model that you want to update. Its layers keep their velocities and their thicknesses are searched. Soft layers are added on top, with both searched.</source>
      <translation>更新したい深部地盤モデルを指定してください。各層の速度は固定し、層厚を探索します。最上部には軟らかい層を加え、その速度と層厚を探索します。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Many columns fit one curve, and a small array cannot see deep. Read the warnings and look at the figures. A control point ends at the deepest boundary that the curve resolves, and a site that fits poorly gives none.</source>
      <translation>1 本の分散曲線に合う構造は多数あり、小さなアレイでは深部は分かりません。警告と図を必ず確認してください。コントロールポイントは観測値から決まる最も深い境界までとし、観測値に合わない地点では作りません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Layer table to start from, instead of a deep model</source>
      <translation>初期モデルにする層の表（深部地盤モデルの代わり）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Start model's layers whose Vs is searched too (such as 1, 3-5)</source>
      <translation>S波速度も探索する初期モデルの層（例: 1, 3-5）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Thickness may change by this factor</source>
      <translation>層厚の探索範囲（初期値に対する倍率）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Searched Vs may change by this factor</source>
      <translation>S波速度の探索範囲（初期値に対する倍率）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Independent searches</source>
      <translation>独立な探索の回数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Generations of each search</source>
      <translation>各探索の世代数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Phase velocities (layer)</source>
      <translation>位相速度（レイヤ）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Or phase velocities in files (CSV or xlsx)</source>
      <translation>または位相速度のファイル（CSV、xlsx）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Place of the site, if the table has none</source>
      <translation>地点の位置（表にない場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Deep model to start from</source>
      <translation>初期モデルにする深部地盤モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Soft layers to add on top</source>
      <translation>最上部に加える軟らかい層の数</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Folder of figures</source>
      <translation>図のフォルダ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/invert_dispersion.py" />
      <source>Without a position, these sites give no control point: {names}</source>
      <translation>次の地点は位置がないため、コントロールポイントを作りません: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>Give each figure a name that ends in .png or .svg.</source>
      <translation>図のファイル名は .png か .svg で終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>A velocity is given. Choose the field that holds the depth to it.</source>
      <translation>Vsが指定されています。その層までの深さのフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>{layer} has neither layers (vs1, d1, vs2, …) nor bedrock_m. Choose the field that holds the depth.</source>
      <translation>{layer}には地層（vs1、d1、vs2、…）も bedrock_m もありません。深さのフィールドを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>{count:,} control points have no depth, and are not used: {names}</source>
      <translation>コントロールポイント{count:,}点は深さがないため使いません：{names}</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>{count:,} depths are read as the top of the seismic bedrock (Vs about 3,000 m/s). For softer rock, give its velocity.</source>
      <translation>{count:,}点の深さを地震基盤（Vs 約3,000 m/s）の上面として読みます。より軟らかい岩盤の場合は、そのVsを指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/model_inputs.py" />
      <source>{layer} has {count} lines. Select one for the section, and use only the selection.</source>
      <translation>{layer}には線が{count}本あります。断面に使う1本を選択し、選択した地物のみを使ってください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Name of the array</source>
      <translation>アレイの名称</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Phase velocity (m/s)</source>
      <translation>位相速度（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Standard deviation of the phase velocity (m/s)</source>
      <translation>位相速度の標準偏差（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Usable (1: yes)</source>
      <translation>有効（1：はい）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Wavelength (m)</source>
      <translation>波長（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Misfit of the SPAC coefficients (RMS)</source>
      <translation>空間自己相関係数の残差（RMS）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Phase velocity from an array (SPAC)</source>
      <translation>微動アレイの位相速度（SPAC 法）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Finds the speed of surface waves at each frequency, from one microtremor array.</source>
      <translation>1 つの微動アレイの記録から、表面波の位相速度を振動数ごとに求めます。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Give the vertical records of three or more sensors that ran at the same time, and their positions as name, x and y in metres, or name, lon and lat. The name is the station code or the file name. Any layout will do, though sensors spread in all directions are best. An error in the distances is the same error in the speed.</source>
      <translation>同時に観測した 3 台以上のセンサーの上下動記録と、その位置（名称とメートル単位の x・y、または名称・経度・緯度）を指定します。名称は観測点コードまたはファイル名です。配置は自由ですが、各方向に均等な配置が最適です。距離の誤差は、同じ割合で速度の誤差になります。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>The result has a row for each frequency. Use only rows marked usable: at the others the waves are too long or too short for the array, or the records disagree. A larger array reaches lower frequencies and deeper ground.</source>
      <translation>結果は振動数ごとに 1 行です。「有効」の行だけを使ってください。それ以外の行は、波長がアレイに対して長すぎるか短すぎる、または記録どうしが整合しないものです。アレイが大きいほど、低い振動数と深い地盤まで調べられます。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Centre of the array on the map, if positions are in metres</source>
      <translation>地図上のアレイ中心（位置がメートル単位の場合）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Longest usable wavelength, in widths of the array</source>
      <translation>有効とする最大波長（アレイの幅の倍数）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Table of stations (name, x, y in metres, or lon, lat)</source>
      <translation>観測点の表（名称と、メートル単位の x・y または経度・緯度）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Phase velocities</source>
      <translation>位相速度</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Figure of the phase velocities</source>
      <translation>位相速度の図</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Lowest usable frequency (Hz)</source>
      <translation>有効な振動数の下限（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Highest usable frequency (Hz)</source>
      <translation>有効な振動数の上限（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Give the figure a name that ends in .png or .svg.</source>
      <translation>図のファイル名は .png または .svg で終わるようにしてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>These stations have no position: {names}. List them in the table of stations, or leave their files out.</source>
      <translation>次の観測点には位置がありません：{names}。観測点の表に記載するか、そのファイルを入力から外してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>The array has no centre on the map, so the rows have no geometry.</source>
      <translation>地図上のアレイ中心が不明なため、各行にジオメトリはありません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>Phase velocity of {name}</source>
      <translation>{name} の位相速度</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>No frequency is usable. Check the positions, their names and the clocks of the recorders.</source>
      <translation>有効な振動数がありません。位置と名称の対応、および収録器の時計を確認してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/spac.py" />
      <source>{count} stations give usable velocities from {low:.3g} to {high:.3g} Hz.</source>
      <translation>{count} 観測点から、{low:.3g}～{high:.3g} Hz で有効な位相速度が得られました。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Frequency (Hz)</source>
      <translation>振動数（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Microtremor records (miniSEED, SAF, WIN, SAC or columns)</source>
      <translation>微動記録（miniSEED、SAF、WIN、SAC、数値の列）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Or the stations as a layer of points</source>
      <translation>または観測点のポイントレイヤ</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>As the header says</source>
      <translation>見出しに従う</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Reject windows this many times louder than usual (0: none)</source>
      <translation>振幅が通常の何倍を超える区間を除外するか（0：除外しない）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Sampling rate of columns without times (Hz)</source>
      <translation>時刻のない数値列のサンプリング周波数（Hz）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Length of a window (s)</source>
      <translation>1 区間の長さ（s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Order of columns or WIN channels without directions</source>
      <translation>方向の記載がない列やWINチャネルの並び順</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Give the stations as a table or as a layer, not both.</source>
      <translation>観測点は、表かレイヤのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/tremor_inputs.py" />
      <source>Choose the field of {layer} that holds the stations' names, under the advanced parameters.</source>
      <translation>詳細パラメータで、{layer} の観測点名のフィールドを選択してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Seismic bedrock before the update (m)</source>
      <translation>更新前の地震基盤の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Seismic bedrock after the update (m)</source>
      <translation>更新後の地震基盤の深さ（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Deeper by (m)</source>
      <translation>深さの増分（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Largest move of any boundary (m)</source>
      <translation>全境界のうち最大の変化（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Update deep model</source>
      <translation>深部地盤モデルの更新</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Redraws the layer boundaries of a deep model inside an area, so that they pass through surveyed depths. The result goes into the detailed method as it is.</source>
      <translation>区域内の深部地盤モデルの層境界を、調査で得た深さを通るように引き直します。結果はそのまま詳細法に使えます。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Control points are the result of inverting dispersion curves, or your own points with a depth in metres. For your own, choose the depth field and give the Vs of the layer that begins there. Without a Vs it is the seismic bedrock (about 3,000 m/s), which is far deeper than the engineering bedrock.</source>
      <translation>コントロールポイントには、分散曲線の逆解析の結果か、深さ（m）をもつ独自のポイントを使います。独自のポイントでは、深さのフィールドを選び、その深さから始まる層のVsを指定してください。Vsを指定しなければ地震基盤（約3,000 m/s）とみなします。地震基盤は工学的基盤よりはるかに深い層です。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Draw the area a few kilometres around the points. The customary method discards the old depths inside it. With few points in a wide area, keep the old relief instead. Cells outside the area and the layers' velocities never change.</source>
      <translation>区域はポイントの周囲数kmを囲むように描いてください。標準の方法では、区域内の元の深さは使いません。広い区域にポイントが少ないときは、元の起伏を残す方法を選んでください。区域外のメッシュと各層の速度は変わりません。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Check the result in the depth maps, and in a section along a line that you draw. If a boundary swings too far between points, raise the tension to about 0.25.</source>
      <translation>結果は、深さの分布図と、任意の線に沿った断面図で確認してください。ポイントの間で境界が大きく波打つときは、テンションを0.25程度に上げてください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Interpolate the depths anew (customary)</source>
      <translation>深さを補間し直す（標準）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Keep the old relief, and interpolate the correction</source>
      <translation>元の起伏を残し、補正量を補間する</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>For a model of one column: cells around the area (km)</source>
      <translation>全地点共通のモデルの場合：区域の周囲にメッシュを作る幅（km）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Depth field of your own points (m)</source>
      <translation>独自のポイントの深さフィールド（m）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Vs below that depth (m/s)</source>
      <translation>その深さから始まる層のVs（m/s）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Area to update (polygons)</source>
      <translation>更新する区域（ポリゴン）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Inside the area</source>
      <translation>区域内の更新方法</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Line of the section</source>
      <translation>断面線</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Tension (0 is the smoothest)</source>
      <translation>テンション（0が最も滑らか）</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Updated deep model</source>
      <translation>更新後の深部地盤モデル</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Change in the depth of the bedrock</source>
      <translation>地震基盤の深さの変化</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Depth maps before and after</source>
      <translation>更新前後の深さ分布図</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>Section before and after</source>
      <translation>更新前後の断面図</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>A section needs a line. Draw one, and choose its layer.</source>
      <translation>断面図には断面線が必要です。線を描き、そのレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../algorithms/survey/update_deep_model.py" />
      <source>A line is chosen, but the section is skipped. Give it a file name.</source>
      <translation>断面線が選ばれていますが、断面図の出力がスキップされています。ファイル名を指定してください。</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>1 Fault</source>
      <translation>1 断層</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>2 Mesh and data</source>
      <translation>2 メッシュとデータ</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>3 Shaking</source>
      <translation>3 地震動</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>4 Impact</source>
      <translation>4 影響評価</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>5 Publish</source>
      <translation>5 図面と報告書</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>6 Survey</source>
      <translation>6 地下構造探査</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>earthquake,seismic intensity,damage estimation</source>
      <translation>地震,震度,被害想定,earthquake</translation>
    </message>
    <message>
      <location filename="../algorithms/tool.py" />
      <source>The computer ran out of memory. Choose a smaller area, or write a raster only.</source>
      <translation>メモリが足りません。区域を小さくするか、出力をラスタだけにしてください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>Site response needs soil columns, and no site has one. Choose the results of “Soil columns” and “Import boreholes” for the same area.</source>
      <translation>地盤応答解析には柱状図が必要ですが、どの地点にもありません。同じ範囲の「表層地盤モデル」と「ボーリングの取り込み」の結果を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>{count:,} sites have a soil column. The other {rest:,} take the intensity increment.</source>
      <translation>{count:,} 地点に柱状図があります。残りの {rest:,} 地点は震度増分で計算します。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>Site response gives on average {value:+.2f} in intensity against the increment at the same sites. The map will show a step where the soil columns end, which comes from the methods and not from the ground.</source>
      <translation>地盤応答解析の震度は、同じ地点の震度増分による値と平均で {value:+.2f} 異なります。柱状図のある範囲の縁で地図に段差が出ますが、これは地盤ではなく手法の違いによるものです。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>No site has a position. Draw the points, or choose another layer.</source>
      <translation>位置のある地点がありません。ポイントを描くか、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>This would synthesise at {count:,} places; the limit is {limit:,}. Choose a smaller area or a wider spacing.</source>
      <translation>波形を合成する地点が{count:,}になります（上限は{limit:,}）。範囲を狭めるか、間隔を広げてください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>Synthesising from {subfaults:,} subfaults (Mw {mw:.2f}) at {count:,} places. Realisations: {realisations}.</source>
      <translation>要素断層{subfaults:,}個（Mw {mw:.2f}）から、{count:,}地点で{realisations}回ずつ波形を合成します。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>No deep model was given, so every site stands on a generic column of 1 km of sediments. Deep basins may shake more than this, and bare rock less.</source>
      <translation>深部地盤モデルの指定がないため、すべての地点に厚さ1kmの堆積層からなる汎用の速度構造を使います。実際の揺れは、深い盆地ではこれより大きく、岩盤では小さくなることがあります。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>A site is {value:,.0f} km from the fault; the limit is {limit:,.0f} km. Check the sites' positions and coordinate system.</source>
      <translation>断層から{value:,.0f} km離れた地点があります（上限は{limit:,.0f} km）。地点の位置と座標系を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>The detailed method is checked for crustal earthquakes up to Mw {mw:g}. For this source, look at the check plot and compare with the simple method.</source>
      <translation>詳細法の検証範囲はMw {mw:g}までの地殻内地震です。この震源では検証図を確認し、簡便法の結果とも比べてください。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>{count:,} sites are over {limit:g} km from the fault. The method has no surface waves or reflections from the base of the crust, and tends to be too weak there.</source>
      <translation>{count:,}地点は断層から{limit:g} kmより遠くにあります。この方法は表面波やモホ面からの反射波を含まないため、遠方では揺れが小さめになります。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>Within {limit:g} km, bedrock PGV is on average {ratio:.2f} times that of Si and Midorikawa (1999).</source>
      <translation>{limit:g} km以内の工学的基盤の最大速度は、平均で司・翠川（1999）の{ratio:.2f}倍です。</translation>
    </message>
    <message>
      <location filename="../core/detailed_method.py" />
      <source>That is more than a factor of two from past earthquakes. Check the source model and the deep model before using the result.</source>
      <translation>過去の地震の平均と2倍を超える差があります。結果を使う前に、震源モデルと深部地盤モデルを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/errors.py" />
      <source>Cancelled. No result was written.</source>
      <translation>キャンセルしました。結果は出力していません。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/exchange_xml.py" />
      <source>The latitude or longitude is missing or impossible.</source>
      <translation>緯度・経度がないか、ありえない値です。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/exchange_xml.py" />
      <source>The hole leans {angle:g}° from the vertical.</source>
      <translation>孔が鉛直から {angle:g}° 傾いています。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>There are over {limit:,} logs. Import them in parts.</source>
      <translation>柱状図が {limit:,} 本を超えています。分けて取り込んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>No borehole log could be read. Choose exchange XML files (BEDnnnn.XML), a folder or zip of them, or a table of layers. {problem}</source>
      <translation>読み込める柱状図がありません。ボーリング交換用データのXML（BEDnnnn.XML）、それを含むフォルダやzip、または土層の表を選んでください。{problem}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>This is not borehole exchange XML. Get the file again.</source>
      <translation>ボーリング交換用データのXMLではありません。ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs came twice and are kept once.</source>
      <translation>{count:,} 本の柱状図が重複していたため、1本にまとめました。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} soil-test files fit no log by position and name, and are not used: {files}</source>
      <translation>{count:,} 件の土質試験ファイルは、位置と名前の合う柱状図がないため使いません：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>Passed over: {problem}</source>
      <translation>読み飛ばしました：{problem}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs or files could not be read.</source>
      <translation>{count:,} 件の柱状図またはファイルを読めませんでした。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} files are neither logs nor soil tests: {files}</source>
      <translation>{count:,} 件のファイルは柱状図でも土質試験結果でもありません：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs put the water over 1 m above the ground, and are taken as saturated to the surface. If the minus sign means a depth, correct water_m and log_water: {files}</source>
      <translation>{count:,} 本の柱状図は水位が地表より1 mを超えて高いため、地表まで飽和しているものとします。マイナス記号が深さの意味であれば、water_mとlog_waterを修正してください：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs put the water below their own end, and that level is not used: {files}. If the levels are elevations, give depths instead, or a table with the columns water_elev and ground_elev.</source>
      <translation>{count:,} 本の柱状図は水位が孔底より深いため、その水位は使いません：{files}。標高で書かれている場合は、深度に直すか、「水位標高」と「孔口標高」の列がある表にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs give the water level a minus sign, which is taken as a depth below the ground: {files}. Write a level above the ground as GL+1.5.</source>
      <translation>{count:,} 本の柱状図は水位にマイナス記号があり、地表からの深さとして読みました：{files}。地表より高い水位は GL+1.5 のように書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs give the water as an elevation, which is not used without one elevation of the ground: {files}. Add the column ground_elev, or give depths.</source>
      <translation>{count:,} 本の柱状図は水位が標高で書かれていますが、孔口標高が定まらないため使いません：{files}。「孔口標高」の列を加えるか、深度で書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs are on the old Tokyo datum and were moved about 450 m to the world datum.</source>
      <translation>{count:,} 本の柱状図は旧日本測地系のため、世界測地系に変換しました（約450 m移動）。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} logs name no datum and are taken as on the world datum; older ones may be 450 m off: {files}</source>
      <translation>{count:,} 本の柱状図は測地系の記載がないため、世界測地系とみなします。古いものは450 mほどずれているおそれがあります：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/read.py" />
      <source>{count:,} penetration tests lack a depth or a blow count and are not used: {files}</source>
      <translation>{count:,} 回の標準貫入試験は、深さか打撃回数がないため使いません：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/soil_tables.py" />
      <source>Soil factor of Ota and Goto</source>
      <translation>太田・後藤式の土質係数</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/soil_tables.py" />
      <source>Velocity for each blow (m/s)</source>
      <translation>N値1あたりの速度（m/s）</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/soil_tables.py" />
      <source>“{value}” is not a soil class. Use one of: {classes}</source>
      <translation>「{value}」という土質区分はありません。次のいずれかにしてください：{classes}</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/soil_tables.py" />
      <source>A soil class needs a code, a kind ({kinds}), and ota_goto_f or vs_m_s.</source>
      <translation>土質区分には、コード、種類（{kinds}）、および ota_goto_f か vs_m_s が必要です。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>There are two tables of coefficients. Choose one.</source>
      <translation>係数の表が2つあります。どちらかを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>{soil} has two strain curves. Keep one.</source>
      <translation>{soil} の動的変形特性が2つあります。1つにしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>A value is missing. Fill in the row, or remove it.</source>
      <translation>値が欠けています。この行を埋めるか、削除してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>The table has no rows.</source>
      <translation>表にデータの行がありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>{name} comes to {value:g} ({percent:g} %), which does not fit the curve of a soil. Put % in the column's name if its numbers are per cent, and only then.</source>
      <translation>{name}が {value:g}（{percent:g} %）となり、土の動的変形特性とは考えられません。値が百分率の列にだけ、列名に % を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>The highest G/G0</source>
      <translation>G/G0の最大値</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>The highest damping</source>
      <translation>減衰定数の最大値</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>The highest strain</source>
      <translation>ひずみの最大値</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>it ends below 0.05 % strain</source>
      <translation>ひずみ0.05 %未満で終わっている</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>it has hardly softened at 1 % strain</source>
      <translation>ひずみ1 %でも剛性があまり低下しない</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>G/G0 rises with strain</source>
      <translation>ひずみとともにG/G0が増える</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>damping falls with strain</source>
      <translation>ひずみとともに減衰定数が減る</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>damping stays below 0.2 %</source>
      <translation>減衰定数が0.2 %に満たない</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/strain_curves.py" />
      <source>{place}: the strain curve is unusual, as {problem}. Check the values, and which columns are in per cent.</source>
      <translation>{place}：動的変形特性が不自然です（{problem}）。値と、どの列が百分率かを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>The water level is “{value}”, but only some levels have a minus sign. Write GL-{size:g} for water below the ground, or GL+{size:g} for water above it.</source>
      <translation>水位が「{value}」ですが、表の中でマイナス記号の有無が混在しています。地表より下なら GL-{size:g}、上なら GL+{size:g} と書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>“{value}” is not an N value. Write 12, or 50/18 for 18 cm.</source>
      <translation>「{value}」はN値として読めません。12 のように、貫入量18 cmなら 50/18 のように書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>“{value}” is not a datum. Write JGD2011, JGD2000 or Tokyo.</source>
      <translation>「{value}」は測地系として読めません。JGD2011、JGD2000、日本測地系のいずれかを書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/boreholes/table.py" />
      <source>The rows of this log differ in {column}. Give each log its own name.</source>
      <translation>この柱状図は、行によって {column} が異なります。柱状図ごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/asperities.py" />
      <source>{source}: the asperities' own values are taken from: {columns}. The rest follow the Recipe.</source>
      <translation>{source}：アスペリティごとの値を次の列から読み込みます：{columns}。それ以外の値はレシピに従います。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/asperities.py" />
      <source>The table has no asperity. Give one in each row.</source>
      <translation>表にアスペリティがありません。1行に1個ずつ入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/asperities.py" />
      <source>{file} has no column that is recognised as {names}, so the Recipe gives those values. If it has them, rename the columns so, with values in those units.</source>
      <translation>{file} には {names} と判別できる列がないため、これらの値はレシピで決めます。該当する列がある場合は、列名をこのとおりに変え、値をその単位で入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/asperities.py" />
      <source>The asperity has no position. Fill it in. The background needs no row.</source>
      <translation>アスペリティの位置がありません。入力してください。背景領域の行は不要です。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>Sapporo City</source>
      <translation>札幌市</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>Headquarters for Earthquake Research Promotion</source>
      <translation>地震調査研究推進本部</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>Akita Prefecture</source>
      <translation>秋田県</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>MEXT Japan Sea project</source>
      <translation>文部科学省 日本海地震・津波調査プロジェクト</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>Shiga Prefecture</source>
      <translation>滋賀県</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>{name} ({publisher}, {year}) {id}</source>
      <translation>{name}（{publisher}、{year}年） {id}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>Several faults fit “{text}”. Give the id of one: {faults}</source>
      <translation>「{text}」に当てはまる断層が複数あります。いずれかのIDを指定してください：{faults}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>{fault} has been replaced by its publisher. Choose the current model.</source>
      <translation>{fault} は、公表機関が新しいモデルに置き換えています。現行のモデルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>{fault} was published without a position. Draw it with “Fault from line”.</source>
      <translation>{fault} は位置が公表されていません。「線から断層を作成」で作成してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/catalogue.py" />
      <source>The catalogue has no fault “{text}”. For other regions, use “Import faults” with J-SHIS's files. The catalogue's ids are: {faults}</source>
      <translation>カタログに断層「{text}」はありません。ほかの地域の断層は、J-SHISのファイルを「断層データの取り込み」で読み込んでください。収録されているID：{faults}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/corners.py" />
      <source>Depth (km)</source>
      <translation>深さ（km）</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/grouping.py" />
      <source>The cell is empty. Give the fault's id or name on the first of its rows.</source>
      <translation>セルが空です。断層の最初の行に、断層IDまたは断層名を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/grouping.py" />
      <source>{file}: rows {rows} leave the fault or the case empty, as merged cells do, and continue the row above. If they should not, fill the cells in.</source>
      <translation>{file}：{rows} 行目は断層またはケースが空欄のため、結合セルとみなして上の行の続きとして読みました。意図と異なる場合は、セルに入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/grouping.py" />
      <source>The fault has several cases, and this row is in none. Repeat it for each case that it belongs to.</source>
      <translation>この断層には複数のケースがありますが、この行のケースが決まりません。該当するケースごとに行を分けて入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/grouping.py" />
      <source>{file}: column {column} seems to count the rows, so those with the same name rupture together. If they should not, rename it to fault_id.</source>
      <translation>{file}：列 {column} は行の連番とみられるため、断層名が同じ行を1つの断層にしました。別々の断層にする場合は、列名を「断層ID」に変えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis.py" />
      <source>{file}, row {row}</source>
      <translation>{file} の {row} 行目</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis.py" />
      <source>The row has {found} values instead of {count}. Download the file again.</source>
      <translation>この行の値は {count} 個のはずですが、{found} 個あります。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis.py" />
      <source>{place}: the positions on the two datums are {gap:.1f} km apart after conversion. The world datum's is used.</source>
      <translation>{place}：2つの測地系の位置が、変換後も {gap:.1f} km 離れています。世界測地系の位置を使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_groups.py" />
      <source>J-SHIS's magnitude rule (MTTYPE) “{rule}” is not known.</source>
      <translation>J-SHISのマグニチュード変換の種別（MTTYPE）「{rule}」には対応していません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_groups.py" />
      <source>The probability {value:g} is not from 0 to 1.</source>
      <translation>確率 {value:g} が0から1の範囲にありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_scenario.py" />
      <source>A plane or an asperity lacks its four corners. Download the file again.</source>
      <translation>断層面またはアスペリティの四隅の座標がそろっていません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_scenario.py" />
      <source>The file ends before its starting point. Download it again.</source>
      <translation>ファイルが破壊開始点の手前で終わっています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_scenario.py" />
      <source>{file} has no magnitude or rake, so Mw {mw:.2f} follows from the area. For the official values, give those of J-SHIS's parameter sheet (PRM.pdf) to the next tool.</source>
      <translation>{file} にはマグニチュードとすべり角がないため、面積から Mw {mw:.2f} としました。公式の値にするには、J-SHISの断層パラメータ表（PRM.pdf）の値を次のツールで指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_scenario.py" />
      <source>An asperity or a starting point is not on any of the planes. Download the file again.</source>
      <translation>どの断層面の上にもないアスペリティか破壊開始点があります。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>the average case (ACT_AVR)</source>
      <translation>平均ケース（ACT_AVR）</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>the maximum case (ACT_MAX)</source>
      <translation>最大ケース（ACT_MAX）</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>a file that does not name its case</source>
      <translation>ケースが不明なファイル</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>This layout of J-SHIS's is not known.</source>
      <translation>この形式のJ-SHISファイルには対応していません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>There are more than {limit:,} faults, so the rest is not read. Import fewer files at a time.</source>
      <translation>断層が{limit:,}個を超えたため、残りは読み込みません。一度に取り込むファイルを減らしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>J-SHIS's curved surfaces, such as the Nankai Trough</source>
      <translation>南海トラフなどのJ-SHISの曲面断層</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>The earthquake type of J-SHIS group {group} is not known. Import the file together with that edition's PRM-ATTENUATION_FORMULA.csv.</source>
      <translation>J-SHISの地震コード {group} の地震タイプがわかりません。同じ版の PRM-ATTENUATION_FORMULA.csv と一緒に取り込んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>Fault {fault} comes again with other values. The first is used.</source>
      <translation>断層 {fault} が別の値でもう一度出てきます。最初のものを使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>30-year probabilities ({count:,}) are from {case}.</source>
      <translation>30年発生確率（{count:,}件）は{case}の値です。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>{name}: the 30-year probability of {percent:.3g} % in {case} is that of the whole group, so its single earthquakes are given none.</source>
      <translation>{name}：{case}の30年発生確率 {percent:.3g} % はグループ全体の値のため、個々の地震には確率を付けません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>The national maps correct {groups} for the anomalous intensity of south-west Japan. Yure lacks that correction, and applies none.</source>
      <translation>全国地震動予測地図は {groups} に西南日本の異常震域の補正を行っています。Yureにはこの補正がないため、補正しません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>J-SHIS's files of background seismicity ({count:,}) have no faults to import: {files}.</source>
      <translation>震源断層を予め特定しにくい地震のJ-SHISファイル（{count:,}件）には、取り込む断層がありません：{files}。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>J-SHIS's ACT_ files hold only names and probabilities. Import them together with the SHP_TYPE files, or give the whole zip.</source>
      <translation>J-SHISのACT_ファイルには名称と発生確率しかありません。SHP_TYPEのファイルと一緒に取り込むか、zipファイルをそのまま指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_set.py" />
      <source>The row or the file is far longer than J-SHIS's, so the rest is not read.</source>
      <translation>行またはファイルがJ-SHISのものより極端に長いため、残りは読み込みません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>So many faults are damaged that the rest is not read. Download the file again.</source>
      <translation>壊れている断層が多いため、残りは読み込みません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>The surface has more than {limit:,} points.</source>
      <translation>曲面の点が{limit:,}個を超えています。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>The surface's points are incomplete. Download the file again.</source>
      <translation>曲面の点がそろっていません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>There are more than {limit:,} curved surfaces. Import fewer files at a time.</source>
      <translation>曲面が{limit:,}個を超えています。一度に取り込むファイルを減らしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>{file} announces {count} faults but holds {found}. If you did not edit it, download it again.</source>
      <translation>{file} には断層が {count} 個と書かれていますが、実際は {found} 個です。編集していなければ、ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/jshis_shapes.py" />
      <source>The fault's planes are incomplete. Download the file again.</source>
      <translation>この断層の断層面のデータが欠けています。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/read.py" />
      <source>The files have no fault with a latitude and a longitude.</source>
      <translation>ファイルの中に、緯度・経度のある断層がありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/read.py" />
      <source>These faults come more than once: {faults}. Import one edition and one language.</source>
      <translation>次の断層が重複しています：{faults}。取り込むファイルの版と言語を1つにしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>The JSON is cut short or damaged near row {row}. Use the original file.</source>
      <translation>JSONが {row} 行目付近で途切れているか、壊れています。元のファイルを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>This is GeoJSON with lines. Open it as a layer, and make faults of it with “Fault from line”.</source>
      <translation>これは線のGeoJSONです。レイヤとして開き、「線から断層を作成」で断層にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>This rupture is only a point, without a plane. Use a later ShakeMap that has one, or give a plane to “Fault from parameters”.</source>
      <translation>この震源は点だけで、断層面がありません。断層面のある新しい版のShakeMapを使うか、「パラメータから断層を作成」で断層面を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>This JSON is not a ShakeMap rupture, which is one feature whose corners have depths in km. Give rupture.json or a fault table, or draw a line for “Fault from line”.</source>
      <translation>このJSONは、ShakeMapの断層ファイル（各頂点にkm単位の深さを持つ1つの地物）ではありません。rupture.json か断層の表を指定するか、線を描いて「線から断層を作成」を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>A strand must run along its top edge and back along its bottom edge, with as many corners on each, and each corner needs a longitude, a latitude and a depth in km.</source>
      <translation>断層面の頂点は、上端に沿って進み下端に沿って戻る順に、上端と下端で同じ数だけ並べてください。各頂点には経度・緯度・深さ（km）が必要です。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>The rupture has over {limit:,} corners. Simplify it.</source>
      <translation>断層の頂点が {limit:,} 個を超えています。形状を簡略化してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>{file}: plane {number} is not a rectangle with a level top. The rectangle that stands for it misses a corner by {miss:.1f} km.</source>
      <translation>{file}：断層面 {number} は上端が水平な矩形ではありません。矩形で近似したため、頂点が最大 {miss:.1f} km ずれます。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>{file} states no earthquake type, so it is taken as crustal. For another, change the layer's event_type field.</source>
      <translation>{file} には地震のタイプがないため、地殻内地震とします。異なる場合は、レイヤの event_type フィールドを変更してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/shakemap.py" />
      <source>{file} has no magnitude, so Mw follows from the area.</source>
      <translation>{file} にはマグニチュードがないため、Mwは面積から求めます。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>Fault {fault} is also in {other}. Give each fault its own id.</source>
      <translation>断層 {fault} は {other} にもあります。断層ごとに別のIDを付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>{count} faults ({rows} rows) have no position and were not imported: {faults}</source>
      <translation>位置のない断層 {count} 個（{rows} 行）は取り込みませんでした：{faults}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>These faults state no earthquake type, as others do, and are taken as crustal: {faults}</source>
      <translation>次の断層には地震のタイプの記載がないため、地殻内地震とします：{faults}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>These faults lie end to end, but are separate earthquakes: {faults}. If they rupture together, give their rows the same id in a column fault_id.</source>
      <translation>次の断層は端が接していますが、別々の地震として読みました：{faults}。連動させる場合は、「断層ID」の列に同じ値を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>The same segment is listed twice. Remove the repeated row, or if it is another case, give it its own fault_id.</source>
      <translation>同じセグメントが2回あります。重複した行を削除するか、別のケースであれば別の断層IDを付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>{place}: “{value}” is not a year, and is left out. Write it as 2014 or 平成26年.</source>
      <translation>{place}：「{value}」は年として読めないため、空欄にします。「2014」や「平成26年」のように入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>{place}: “{value}” is not a subducting plate, and is left out. Write pacific, philippine or none.</source>
      <translation>{place}：「{value}」は沈み込むプレートの名前ではないため、使いません。太平洋、フィリピン海、なし のいずれかを書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>The plane is said to dip to “{side}”, but its strike and dip make it dip to azimuth {azimuth:.0f}°. A plane dips to the right of its strike; for the left, give 180 minus the dip, or write the direction with the dip, as in 45°W.</source>
      <translation>傾斜方向は「{side}」とありますが、走向と傾斜角からは方位角 {azimuth:.0f}° へ傾く面になります。断層面は走向の右側に傾きます。左側に傾く場合は、180から傾斜角を引いた値を入力するか、「45°W」のように傾斜角に方位を添えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>“{value}” is not a known datum. Use JGD2011 or Tokyo.</source>
      <translation>「{value}」は測地系として読み取れません。「世界測地系」か「旧日本測地系」と入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/table.py" />
      <source>The value is {value:g}, but must be above 0. Correct it or leave it empty.</source>
      <translation>値が {value:g} ですが、0より大きい必要があります。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/unused.py" />
      <source>{file}: these columns are not used: {columns}</source>
      <translation>{file}：次の列は使いません：{columns}</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/unused.py" />
      <source>{file}: column {column} is not used, and the magnitudes follow from the faults' size. If it holds moment magnitudes, rename it to Mw.</source>
      <translation>{file}：列 {column} は使わず、マグニチュードは断層の大きさから求めます。この列がモーメントマグニチュードであれば、列名を Mw に変えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/unused.py" />
      <source>{file}: column {column} holds directions, but is not used, and planes dip to the right of their strike. If it holds dip directions, rename it to dip_direction.</source>
      <translation>{file}：列 {column} には方位がありますが、使っていません。断層面は走向の右側に傾くものとします。傾く方向の列であれば、列名を「傾斜方向」に変えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/unused.py" />
      <source>{file}: column {column} has “{value}”, which is not a known earthquake type. For a subduction earthquake, give interplate or intraslab in a column event_type.</source>
      <translation>{file}：列 {column} の「{value}」は、地震のタイプとして読めません。海溝型の地震であれば、「地震タイプ」の列に「プレート間」または「スラブ内」と入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/unused.py" />
      <source>{file} says “{note}”, but its faults are taken as crustal. For a subduction earthquake, give interplate or intraslab in a column event_type.</source>
      <translation>{file} に「{note}」とありますが、断層は地殻内地震として読み込みます。海溝型地震の場合は、「地震タイプ」の列を加えて「プレート間」または「スラブ内」と入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/values.py" />
      <source>“{value}” is not a strike. Give degrees clockwise from north, or a bearing such as N20°E.</source>
      <translation>「{value}」は走向として読めません。北から時計回りの角度か、「N20°E」の形で入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/values.py" />
      <source>“{value}” is not a dip. Give the angle and at most one direction, such as 45°E.</source>
      <translation>「{value}」は傾斜角として読めません。角度だけか、「45°E」のように角度と1つの方位を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/values.py" />
      <source>A dip above 90 leans to the left of the strike, but its direction is to the right. Give a dip of up to 90 with its direction.</source>
      <translation>90度を超える傾斜角は走向の左側への傾きを表しますが、方位は右側を指しています。90度以下の傾斜角と方位で入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/values.py" />
      <source>“{value}” is not a dip side. Use a compass direction such as E or NW, or right or left.</source>
      <translation>「{value}」は傾斜方向として読み取れません。東・北西などの方位か、右・左で入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/faults/values.py" />
      <source>“{value}” is not an earthquake type. Use crustal, interplate or intraslab.</source>
      <translation>「{value}」は地震のタイプとして読み取れません。地殻内・プレート間・スラブ内のいずれかを入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/geopackage.py" />
      <source>{file} uses the name “{table}” for something else. Choose another table name.</source>
      <translation>{file} では「{table}」という名前が別の用途に使われています。別のテーブル名を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/geopackage.py" />
      <source>it numbers coordinate systems in its own way</source>
      <translation>座標参照系の番号の付け方が標準と異なります</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/cell_table.py" />
      <source>{file} is not read, because a layer is one sheet: {first}. To use it, add that sheet to the project and choose its layer.</source>
      <translation>1つのレイヤは1枚のシート（{first}）のため、{file} は読み込みません。使う場合は、そのシートをプロジェクトに追加し、そのレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/cell_table.py" />
      <source>{file} holds several maps, such as {names}. Unpack it and choose one of them.</source>
      <translation>{file} には複数の地図（{names} など）が入っています。展開して、そのうちの1つを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/cell_table.py" />
      <source>{layer} holds intensity classes. Each is read as its lowest intensity.</source>
      <translation>{layer} の値は震度階級です。各階級の下限の計測震度として読みます。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>There are both rasters and a table of depths. Choose one kind.</source>
      <translation>深さのラスタと表の両方が選ばれています。どちらか一方にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>{file} gives materials, but no file has depths. Add a whole LYRD file (not LYRE), rasters of depth, or a column named thickness.</source>
      <translation>{file}は物性値の表ですが、深さのあるファイルがありません。完全なLYRDファイル（LYREではありません）、深さのラスタ、またはthickness（層厚）の列を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>No table of materials was found. Add the PYS file, or a table with the columns vs, vp and density.</source>
      <translation>物性値の表が見つかりません。PYSファイルか、vs、vp、density（密度）の列をもつ表を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>These tables of layers differ: {files}. Choose the one that belongs to the model.</source>
      <translation>内容の異なる地層の表があります：{files}。モデルに対応するものを1つ選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>A depth is missing, negative, above the one before it, or over {limit:,.0f} m. Use the LYRD file as it was downloaded.</source>
      <translation>深さが空欄か、負の値か、1つ前の境界より浅いか、{limit:,.0f} mを超えています。ダウンロードしたままのLYRDファイルを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>The depth files are of different versions. Use one version.</source>
      <translation>深さのファイルの版がそろっていません。同じ版だけを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>The mesh codes are on the old Tokyo datum. They keep their N, and sites are matched to them by position.</source>
      <translation>メッシュコードは旧日本測地系です。コードの末尾のNはそのまま残し、地点とは位置で対応付けます。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>Each depth Dn is read as the bottom of layer n. Yure has not been checked on real J-SHIS deep files: compare one cell with the J-SHIS website.</source>
      <translation>深さDnは第n層の下面として読み込みます。J-SHISの実際の深部地盤ファイルでは未検証のため、1つのメッシュをJ-SHISのサイトと照らし合わせてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>The {layers} layers of {file} do not fit the {count} boundaries. Use depths and materials of the same model, with a layer below each boundary.</source>
      <translation>{file}の層数（{layers}）が境界面の数（{count}）と合いません。同じモデルの深さと物性値を使い、各境界面の下に層があるようにしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>No cell has a depth in every raster. Check their extents and the area.</source>
      <translation>すべてのラスタに深さがあるメッシュがありません。ラスタの範囲と対象区域を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>{count:,} cells lack a depth in some raster and are left out. Where a layer is absent, give its bottom the depth of its top.</source>
      <translation>{count:,}メッシュは一部のラスタに深さがないため除きました。層がない場所では、下面の深さを上面と同じにしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>{file} runs from {low:g} to {high:g}. It must hold depths below the surface in metres, not elevations.</source>
      <translation>{file}の値は{low:g}〜{high:g}です。標高ではなく、地表からの深さ（m）が必要です。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>Boundaries from the top: {files}</source>
      <translation>境界面（上から順）：{files}</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/deep.py" />
      <source>In {count:,} cells a boundary lies above the one before it, so that layer is absent.</source>
      <translation>{count:,}メッシュで境界面が1つ前の境界面より浅いため、その層はないものとします。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/intensity_map.py" />
      <source>{column} holds probabilities, and this tool takes only intensities. Columns of intensity here: {columns}</source>
      <translation>{column} は確率の列ですが、このツールで扱えるのは震度だけです。このデータの震度の列：{columns}</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/intensity_map.py" />
      <source>{column} is a velocity or an increment, not an intensity. Columns of intensity here: {columns}</source>
      <translation>{column} は速度または増分の列で、震度ではありません。このデータの震度の列：{columns}</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/intensity_map.py" />
      <source>{layer}: {column} is read as the intensity.</source>
      <translation>{layer}：{column} を震度として読みます。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/intensity_map.py" />
      <source>{layer}: BI is the intensity on bedrock. The surface has SI.</source>
      <translation>{layer}：BIは工学的基盤の計測震度です。地表の計測震度はSIです。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/intensity_map.py" />
      <source>{layer} is a probabilistic map: {column} is the intensity that is exceeded with a chance of {percent} % in {years} years. It is not the map of one earthquake, and sums of people over it are not the exposure of one event.</source>
      <translation>{layer} は確率論的地震動予測地図で、{column} は{years}年超過確率{percent} %の計測震度です。1つの地震の震度分布ではなく、この図で集計した人口は1つの地震の曝露人口ではありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/layer_table.py" />
      <source>A layer table has 1 to {limit} rows.</source>
      <translation>地層の表の行数は1〜{limit}です。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/layer_table.py" />
      <source>The layer numbers skip or repeat. Download the file again.</source>
      <translation>層番号に欠けや重複があります。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/layer_table.py" />
      <source>{file}: layers without Q get {value:g}.</source>
      <translation>{file}：Q値のない層には{value:g}を使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/layer_table.py" />
      <source>The thicknesses and the depths disagree. Keep one of those columns.</source>
      <translation>層厚と深さの列が食い違っています。どちらか1つの列だけを残してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>The files come from different e-Stat tables ({tables}). Check that they are of the same census year.</source>
      <translation>e-Statの異なる統計表（{tables}）が混ざっています。調査年が同じかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>Every count is 0 or empty. Check the column of counts.</source>
      <translation>人数がすべて0か空欄です。人数の列を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{people:,.0f} people in {count:,} cells of {size} m.</source>
      <translation>{size} mメッシュ {count:,} 個、合計 {people:,.0f} 人。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{value:g} is not a number of people. Leave unknown counts empty.</source>
      <translation>{value:g} は人数として使えません。不明な場合は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>The population is given for several years. Name one of these as the column or field of population, in the advanced parameters: {columns}</source>
      <translation>複数の年の人口があります。詳細パラメータの人口の列（フィールド）に、次のいずれかを指定してください：{columns}</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{column} is a ratio or a mark of secret cells, not a number of people. The total is PTN_{year}.</source>
      <translation>{column} は比率または秘匿に関する列で、人数ではありません。総人口は PTN_{year} です。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{file}: in {column}, the people of secret cells are moved to another cell. All residents, each in their own cell, are in PTN_{year}.</source>
      <translation>{file}：{column} では、秘匿対象メッシュの人口が別のメッシュに合算されています。合算前の総人口は PTN_{year} です。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>The point in “{value}” may mark thousands or decimals. Save the counts without thousands separators.</source>
      <translation>「{value}」のピリオドが桁区切りか小数点かを判断できません。桁区切りのない形式で保存してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>Column {column} is “{label}”, not the population. Use the census's population table, or name the column of counts in the advanced parameters.</source>
      <translation>列 {column} は「{label}」で、人口ではありません。国勢調査の人口の表を使うか、詳細パラメータで人数の列名を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{file}: {people:,.0f} people in column {column}.</source>
      <translation>{file}：列 {column} の合計は {people:,.0f} 人です。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{file}: {count:,} rows have no count and are taken as 0 people.</source>
      <translation>{file}：人数のない {count:,} 行は0人として扱います。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/population.py" />
      <source>{people:,.0f} people in {count:,} cells lie outside the area and are left out.</source>
      <translation>対象区域の外にあるメッシュ {count:,} 個（{people:,.0f} 人）を除きました。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/surface.py" />
      <source>Read {rows:,} rows and kept {count:,} cells of {size} m; {empty:,} of them are water or have no AVS30.</source>
      <translation>{rows:,} 行を読み込み、{size} mメッシュ {count:,} 個を取り込みました。うち {empty:,} 個は水域などでAVS30がありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/ground/surface.py" />
      <source>The area reaches into first-level meshes {meshes}, where the files have no cells. Unless that part is sea, add the files with those numbers.</source>
      <translation>対象区域は1次メッシュ {meshes} にかかっていますが、その範囲のデータがありません。海域でなければ、この番号のファイルを追加してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>One run takes at most {sites} sites and {rows:,} rows. Split the table.</source>
      <translation>1 回に扱えるのは {sites} 地点、{rows:,} 行までです。表を分けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>No site has phase velocities at {count} usable frequencies or more. Fill in the empty values, or add rows.</source>
      <translation>使える周波数が {count} 個以上ある地点がありません。空欄の値を入力するか、行を追加してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>“{value}” is neither 1 nor 0.</source>
      <translation>「{value}」は 1 でも 0 でもありません。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>A frequency must be 0.01 to 200 Hz, or a period 0.005 to 100 s.</source>
      <translation>周波数は 0.01～200 Hz、周期は 0.005～100 秒の範囲で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>A phase velocity must be 30 to 5,000 m/s, all in m/s or all in km/s.</source>
      <translation>位相速度は 30～5,000 m/s の範囲とし、単位を m/s か km/s のどちらかにそろえてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>A standard deviation must be 0 or more, in the unit of the velocity.</source>
      <translation>標準偏差は 0 以上とし、位相速度と同じ単位で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>The rows lie at different places. Give each site its own name.</source>
      <translation>行によって位置が異なります。地点ごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>{name} has fewer than {count} usable frequencies and is left out.</source>
      <translation>{name} は使える周波数が {count} 個未満のため、除外します。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>{name}: {count:,} rows are empty or marked unusable, and are left out.</source>
      <translation>{name}: 空欄または使用不可の {count:,} 行を除外します。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/dispersion.py" />
      <source>{name}: {count:,} points without a standard deviation get {percent:.1f} % of their velocity.</source>
      <translation>{name}: 標準偏差のない {count:,} 点は、位相速度の {percent:.1f} % を標準偏差とします。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>This is not a record of JMA's yearly intensity file (96 bytes in fixed columns). Use the file as downloaded.</source>
      <translation>気象庁の年別震度データのレコード（96 バイトの固定長）として読めません。ダウンロードしたままのファイルを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>{file} has over {limit:,} MB. Choose the file of one year.</source>
      <translation>{file} は {limit:,} MB を超えています。1 年分のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>{count:,} earthquakes fit “{wanted}”.</source>
      <translation>「{wanted}」に該当する地震は {count:,} 件です。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>{problem} Under “Earthquake”, type the date and time of one. These were felt at the most stations (in brackets):{events}</source>
      <translation>{problem}「地震」の欄に、対象とする地震の発生日時を入力してください。震度を観測した地点が多い地震は次のとおりです（かっこ内は地点数）。{events}</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>There are {count:,} earthquakes.</source>
      <translation>地震が {count:,} 件あります。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>JMA's yearly file has no velocities. Compare intensity or acceleration.</source>
      <translation>気象庁の年別震度データには速度がありません。計測震度か最大加速度で比較してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>The earthquake is {name}.</source>
      <translation>対象の地震は {name} です。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>The earthquake should have {listed:,.0f} stations, but {file} holds {count:,}. The file may be cut short.</source>
      <translation>この地震の観測点は {listed:,.0f} 地点のはずですが、{file} には {count:,} 地点しかありません。ファイルが途中で切れている可能性があります。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>The station list has no position on that date for {count:,} stations ({codes}). Download the list again if it is older than the earthquake.</source>
      <translation>{count:,} 地点（{codes}）は、地震当日の位置が観測点一覧にありません。一覧が地震より古い場合は、ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_intensity.py" />
      <source>JMA's acceleration is the peak of the three components together. It is somewhat above the larger horizontal component, which Yure predicts.</source>
      <translation>気象庁の最大加速度は 3 成分合成値です。Yure が予測する水平 2 成分の大きい方より、やや大きくなります。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/jma_stations.py" />
      <source>This is not a row of JMA's station list: number, name, latitude (DDMM), longitude (DDDMM), start and end, separated by tabs. Use code_p.dat as downloaded.</source>
      <translation>気象庁の震度観測点一覧の行（番号、名称、緯度 DDMM、経度 DDDMM、開始、終了のタブ区切り）として読めません。ダウンロードしたままの code_p.dat を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/placing.py" />
      <source>The station list has no position for {count:,} stations: {names}. Check their spelling, and the date under “Earthquake”, or give their latitude and longitude.</source>
      <translation>{count:,} 地点は、観測点一覧に位置がありません：{names}。表記と「地震」欄の日付を確認するか、緯度・経度を記入してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/placing.py" />
      <source>{count:,} stations fit several places in the station list and get no position: {names}. Type the date under “Earthquake”, or give their latitude and longitude.</source>
      <translation>{count:,} 地点は、観測点一覧の複数の場所に当てはまるため、位置を決められません：{names}。「地震」欄に日付を入力するか、緯度・経度を記入してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/placing.py" />
      <source>{count:,} stations have moved, and are placed at the site that has their name now: {names}. Type the date under “Earthquake” to use the sites of that day.</source>
      <translation>{count:,} 地点は移設されたことがあり、現在その名称が付いている場所に置きました：{names}。「地震」欄に日付を入力すると、当日の位置を使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>There are over {limit:,} stations. Choose those of one earthquake.</source>
      <translation>観測点が {limit:,} 地点を超えています。1 つの地震の観測点だけを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>This is only the station list. Add the yearly file, as i2016.dat.</source>
      <translation>観測点一覧しかありません。年別震度データ（i2016.dat など）も選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>JMA's yearly file has no positions. Add its station list, code_p.dat or the zip that holds it.</source>
      <translation>気象庁の年別震度データには観測点の位置がありません。観測点一覧（code_p.dat またはその zip）も一緒に選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>Both JMA's yearly file and tables were found. Choose one kind.</source>
      <translation>気象庁の年別震度データと表の両方が見つかりました。どちらか一方を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>{file} has no columns of latitude and longitude. Add them, or give a station list such as JMA's code_p.dat.</source>
      <translation>{file} に緯度・経度の列がありません。列を加えるか、観測点一覧（気象庁の code_p.dat など）を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>“Earthquake” was not used. It chooses from JMA's yearly file, or gives the date for its station list.</source>
      <translation>「地震」の欄は使いませんでした。この欄は、気象庁の年別震度データから地震を選ぶときと、震度観測点一覧の日付を指定するときに使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/observations/read.py" />
      <source>These tables are taken as one earthquake: {names}</source>
      <translation>次の表を 1 つの地震の観測値として扱います：{names}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/channels.py" />
      <source>A WIN or WIN32 file holds counts, and needs its channel table (.ch) to turn them into acceleration. Put the table in the same folder.</source>
      <translation>WIN・WIN32形式の値はカウント値で、加速度に換算するにはチャネル表（.ch）が必要です。同じフォルダに置いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/channels.py" />
      <source>The channel tables disagree about channel {channel}. Keep only the table that came with this file.</source>
      <translation>チャネル {channel} の内容がチャネル表の間で食い違っています。このファイルに付属していた表だけを残してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/channels.py" />
      <source>The file has the channels {channels} at {rate} Hz, and needs its channel table (.ch) to name their directions. For three channels, you can instead choose their order under the advanced parameters.</source>
      <translation>チャネル {channels}（{rate} Hz）の方向がわかりません。チャネル表（.ch）を同じフォルダに置いてください。3チャネルの場合は、詳細パラメータで並び順を選ぶこともできます。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/channels.py" />
      <source>Row {row} of the channel table is incomplete or damaged. Download it again.</source>
      <translation>チャネル表の{row}行目が不完全か、破損しています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>This is a spectrum or a summary. Choose the record itself.</source>
      <translation>これはスペクトルまたは一覧表です。波形のファイルを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>{file} has no direction above each column. Its columns were taken as {parts}.</source>
      <translation>{file} には列ごとの成分名がないため、左から {parts} として読みました。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>This is no microtremor record. Give miniSEED, SAF, WIN, SAC, or long columns of numbers headed as in time, NS, EW, UD.</source>
      <translation>微動記録ではありません。miniSEED、SAF、WIN、SAC、または time, NS, EW, UD のような見出しを付けた長い数値の列を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>No columns of acceleration were found. Head them as in time, NS (gal), EW (gal), UD (gal).</source>
      <translation>加速度の列が見つかりません。見出しを「時間, NS (gal), EW (gal), UD (gal)」のように付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>{file}: the columns {columns} were not recognised and are not used.</source>
      <translation>{file}: 列 {columns} は内容を判別できないため、使いません。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>“{unit}” is not a unit of time that Yure knows. Use s.</source>
      <translation>「{unit}」は時間の単位として認識できません。s（秒）を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>The times are not evenly spaced at row {row}. Check for lost rows, and that the times have enough decimals.</source>
      <translation>{row}行目で時間が等間隔になっていません。行が抜けていないか、時間の小数の桁数が足りているかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>The directions of the columns {columns} are unclear. Head them NS, EW and UD.</source>
      <translation>列 {columns} の成分を判別できません。見出しを NS、EW、UD にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>The directions of the columns ({columns}) are unclear. Head them NS, EW and UD, or choose their order under the advanced parameters.</source>
      <translation>列（{columns}）の方向がわかりません。見出しを NS、EW、UD にするか、詳細パラメータで並び順を選択してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>The file gives no sampling rate. Add a column of time, or set the rate under the advanced parameters.</source>
      <translation>ファイルにサンプリング周波数の記載がありません。時間の列を追加するか、詳細パラメータで指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/columns.py" />
      <source>The times, the heading and the parameter give different sampling rates: {rates} Hz. Remove the wrong one.</source>
      <translation>時間の列、見出し、パラメータのサンプリング周波数が一致しません：{rates} Hz。誤っているものを削除してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/jma.py" />
      <source>The header has too few lines. Download the file again.</source>
      <translation>ヘッダーの行数が足りません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/jma.py" />
      <source>{file} ends after {seconds:g} s, in the middle of a second. Check that it is not cut off.</source>
      <translation>{file} は{seconds:g}秒という半端な長さで終わっています。途中で切れていないか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/join.py" />
      <source>{name} was recorded {count} times, with pauses between the files. Each is taken as its own station; if the sensor was moved, list the positions by file name.</source>
      <translation>{name} には、時間の離れた記録が {count} 回分あります。それぞれを別の観測点として扱います。センサーを移動した場合は、位置をファイル名で記載してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/join.py" />
      <source>The components differ in sampling rate or unit ({kinds}). Export them alike.</source>
      <translation>成分によってサンプリング周波数または単位が異なります（{kinds}）。同じ条件で書き出してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/join.py" />
      <source>Different records cover the same time ({files}). Give each sensor its own station code, or choose the files one at a time.</source>
      <translation>同じ時間帯に内容の異なる記録があります（{files}）。センサーごとに別の観測点コードを付けるか、ファイルを 1 つずつ指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/join.py" />
      <source>{name} has {count:,} gaps, {seconds:,.2f} s in all, the first at {time}. No window is laid across a gap.</source>
      <translation>{name} には欠測が {count:,} か所、合計 {seconds:,.2f} 秒あります（最初は {time}）。欠測をまたぐ区間は使いません。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/join.py" />
      <source>{name} holds {seconds:,.2f} s twice. They are used once.</source>
      <translation>{name} では {seconds:,.2f} 秒分が重複しています。1 回だけ使います。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/kinds.py" />
      <source>a microtremor record in SAF format</source>
      <translation>SAF形式の微動記録</translation>
    </message>
    <message>
      <location filename="../core/formats/records/kinds.py" />
      <source>a binary file of an unknown format</source>
      <translation>形式のわからないバイナリファイル</translation>
    </message>
    <message>
      <location filename="../core/formats/records/kinds.py" />
      <source>This is {kind}, which this tool does not read. {formats}</source>
      <translation>このツールでは読めないファイルです（{kind}）。{formats}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>The file ends within its header. Download it again.</source>
      <translation>ファイルがヘッダーの途中で終わっています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>This is velocity. Choose the .NS, .EW or .UD file, which is acceleration.</source>
      <translation>これは速度の波形です。加速度のファイル（.NS、.EW、.UD）を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>The peak is {peak:.3f} gal, but the header says {stated:.3f} gal. The file is damaged or was edited: download it again.</source>
      <translation>最大加速度は{peak:.3f}galですが、ヘッダーでは{stated:.3f}galです。ファイルが破損しているか、編集されています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>The direction in the header ({direction}) does not fit the ending of the file name. Give the file its original name.</source>
      <translation>ヘッダーの成分（{direction}）がファイルの拡張子と合いません。元のファイル名に戻してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>Line {row} should hold whole numbers, but is “{text}”. Download the file again.</source>
      <translation>{row}行目には整数が並ぶはずですが、「{text}」になっています。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>There are more samples than the {expected:,} that the header promises. Download the file again.</source>
      <translation>データ数が、ヘッダーの示す{expected:,}個を超えています。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>The file is cut off: it has {count:,} of {expected:,} samples. Download it again.</source>
      <translation>ファイルが途中で切れています（データ{expected:,}個のうち{count:,}個）。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/knet.py" />
      <source>{file} is not another component of this record: the station, time or length differs, or the direction is the same. Give the files their original names.</source>
      <translation>{file} は同じ記録の別成分ではありません。観測点・時刻・長さが異なるか、成分が重複しています。元のファイル名に戻してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/labels.py" />
      <source>The heading states two different units. Remove the wrong one.</source>
      <translation>見出しに2種類の単位が書かれています。誤っている方を削除してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/labels.py" />
      <source>The file holds velocity or displacement. Give a record of acceleration.</source>
      <translation>このファイルは速度または変位の記録です。加速度の記録を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/microtremor.py" />
      <source>Give miniSEED, SAF, WIN, WIN32, SAC, or columns of numbers.</source>
      <translation>miniSEED、SAF、WIN、WIN32、SACの各形式、または数値を列に並べたファイルを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/microtremor.py" />
      <source>The file holds none of the components {parts}. Check the names of its channels.</source>
      <translation>ファイルに成分 {parts} がありません。チャンネル名を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/microtremor.py" />
      <source>No microtremor record was found. In a folder, files must end in .mseed, .miniseed, .saf, .sac, .cnt, .csv, .txt or the minute, as .00; choose others by name.</source>
      <translation>微動記録が見つかりません。フォルダから読むのは .mseed、.miniseed、.saf、.sac、.cnt、.csv、.txt や、.00 のように分で終わるファイルです。それ以外はファイルを直接選択してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/microtremor.py" />
      <source>{file}: the channel table gives no direction for the channels {channels}, which are not used.</source>
      <translation>{file}：チャンネル {channels} は、チャンネル表に方向の記載がないため使いません。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/mseed.py" />
      <source>The file is damaged, or is not miniSEED 2 with blockette 1000. Export it again from the recorder's software.</source>
      <translation>ファイルが破損しているか、ブロケット 1000 を持つ miniSEED 2 ではありません。収録器のソフトウェアから書き出し直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/mseed.py" />
      <source>{file}: {count:,} bytes, the first at byte {offset:,}, are damaged or cut off and are not used.</source>
      <translation>{file}：{count:,} バイト（最初は {offset:,} バイト目）が破損しているか途切れているため、使いません。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/mseed.py" />
      <source>{file}: the channels {channels} are no component of ground motion and are not used.</source>
      <translation>{file}：チャンネル {channels} は地動の成分ではないため、使いません。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/mseed.py" />
      <source>miniSEED encoding {number} is not supported. Export the record as Steim 1, Steim 2, integers or floats.</source>
      <translation>miniSEED のエンコード形式 {number} には対応していません。Steim 1、Steim 2、整数、浮動小数点数のいずれかで書き出してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/pieces.py" />
      <source>The channels have gaps, cover different times, or repeat a direction. Download the record again, or use another station.</source>
      <translation>チャネルに欠測があるか、時間帯がそろっていないか、成分が重複しています。記録をダウンロードし直すか、別の観測点を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>A station needs a name and both coordinates. Fill them in.</source>
      <translation>観測点には名称と 2 つの座標が必要です。入力してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>{name} is listed at two positions. Give each position its own name.</source>
      <translation>{name} が 2 つの位置に記載されています。位置ごとに別の名称を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>These listed stations have no record: {names}</source>
      <translation>記載された観測点のうち、次のものには記録がありません：{names}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>The array would be {width:,.3g} m wide. Head the coordinates x and y if they are metres, or lon and lat if they are degrees.</source>
      <translation>アレイの幅が {width:,.3g} m になります。座標の見出しは、メートルなら x と y、度なら経度と緯度にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>Positions in degrees and in metres are mixed. Use one kind.</source>
      <translation>度の位置とメートルの位置が混在しています。どちらかに統一してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>The table of stations is empty. List name, lon and lat, or name, x and y.</source>
      <translation>観測点の表が空です。名称・経度・緯度、または名称・x・y を記載してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/places.py" />
      <source>This is not a name with two coordinates. Head the columns name, lon and lat (degrees), or name, x and y (metres).</source>
      <translation>名称と 2 つの座標の形になっていません。見出しを名称・経度・緯度（度）、または名称・x・y（メートル）にしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>Header line {row} cannot be read: “{text}”. Download the file again.</source>
      <translation>ヘッダーの{row}行目「{text}」を読み取れません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>The record has more than {limit:,} samples. Cut out the part with the earthquake.</source>
      <translation>記録のデータ数が{limit:,}個を超えています。地震動の部分を切り出してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>A time step of {step:g} s is outside {low:g} to {high:g} s. Times and steps are in seconds: 100 Hz is 0.01.</source>
      <translation>時間刻み{step:g}秒は、{low:g}～{high:g}秒の範囲外です。時間と時間刻みは秒で表します（100Hzなら0.01）。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>There is no motion: the values are all the same, or fewer than {least}. Check that the file is complete.</source>
      <translation>揺れが記録されていません。値がすべて同じか、{least}個未満です。ファイルが完全か確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/record.py" />
      <source>The peak would be {peak:.6g} gal, which no earthquake reaches. Check the unit, and that no number stands for a missing value.</source>
      <translation>最大加速度が{peak:.6g}galとなり、地震動としてあり得ません。単位と、欠測を表す数値が混じっていないかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>This SAC file holds a spectrum or unevenly spaced values. Choose the waveform.</source>
      <translation>このSACファイルはスペクトル、または間隔が一定でないデータです。波形のファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>The SAC file is cut off or damaged: its time or its samples do not fit its header. Copy or export it again.</source>
      <translation>SACファイルが途中で切れているか破損しています（時刻やデータがヘッダと合いません）。コピーまたは書き出しをやり直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>The SAC file names no direction. Set KCMPNM to N, E or U, or end the file's name as in .N.sac, .E.sac and .U.sac.</source>
      <translation>SACファイルに成分の方向がありません。KCMPNMを N、E、U のいずれかにするか、ファイル名の末尾を .N.sac、.E.sac、.U.sac のようにしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>The SAC file holds volts. Convert it to acceleration first.</source>
      <translation>このSACファイルの値は電圧です。先に加速度に換算してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>The SAC file does not make its unit clear. If it holds acceleration, choose the unit under the advanced parameters.</source>
      <translation>SACファイルの単位がわかりません。加速度の記録であれば、詳細パラメータで単位を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>{file} is taken to be in nm/s², as the SAC standard says. Check the peak, or choose the unit.</source>
      <translation>{file} の単位は、SACの規格どおり nm/s² とみなしました。最大値を確認するか、単位を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>{file} has a SCALE of {scale:g}, which is not applied. Check that the values are not raw counts.</source>
      <translation>{file} のSCALE（{scale:g}）は適用していません。値がカウント値のままでないか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sac.py" />
      <source>{file} may not point north or east, and is taken as {part}. Intensity does not depend on this, but peaks and spectra do.</source>
      <translation>{file} は南北・東西の向きとは限りませんが、{part}成分とみなしました。震度には影響しませんが、最大値とスペクトルには影響します。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/saf.py" />
      <source>{file} stops without a line end. Check that it is not cut off.</source>
      <translation>{file} は最後の行に改行がありません。途中で切れていないか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/saf.py" />
      <source>The file holds {count:,} samples, but NDAT says {stated:,.0f}. Copy it again, or correct NDAT if it was shortened on purpose.</source>
      <translation>ファイルのサンプル数は {count:,} ですが、NDAT は {stated:,.0f} です。コピーし直すか、意図して短くした場合は NDAT を修正してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/saf.py" />
      <source>In the SAF header, {key} is missing or cannot be read. Correct it, or export the record again.</source>
      <translation>SAF ヘッダーの {key} がないか、読み取れません。修正するか、記録を書き出し直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sheet.py" />
      <source>Row {row} has {count} values instead of {expected}. If the file is cut off, get it again; otherwise correct the row.</source>
      <translation>{row}行目の値は{expected}個のはずですが、{count}個です。ファイルが途中で切れていれば入手し直し、そうでなければその行を修正してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sheet.py" />
      <source>Row {row} has a value that no sensor gives. Correct the row.</source>
      <translation>{row} 行目に、センサーの出力としてありえない値があります。その行を修正してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sheet.py" />
      <source>Row {row} has “{value}” where a number is needed. A record must have no gaps or notes among its values.</source>
      <translation>{row}行目の「{value}」は数値ではありません。記録の値の途中に空欄や注記を入れないでください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/sheet.py" />
      <source>There are {count} columns of values. Keep one to three columns of acceleration, with one instant in each row.</source>
      <translation>値の列が{count}列あります。加速度は1～3列とし、1行に1時刻の値を並べてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>Give JMA CSV, K-NET or KiK-net ASCII or CSV, WIN or WIN32 with its channel table, SAC, or columns of numbers.</source>
      <translation>気象庁のCSV、K-NET・KiK-netのASCII形式かCSV形式、WIN・WIN32形式とそのチャネル表、SAC形式、または数値を列に並べたファイルを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>No acceleration record was found. {formats}</source>
      <translation>加速度記録が見つかりません。{formats}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>Earthquakes that the records name: {events}</source>
      <translation>記録に記載されている地震：{events}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>Spectra, summaries and velocity files were passed over: {files}</source>
      <translation>スペクトル、一覧表、速度のファイルは読み飛ばしました: {files}</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>{file} has no {parts} component. It is taken as zero, so intensity and peaks may be too low.</source>
      <translation>{file} には {parts} 成分がありません。0として扱うため、震度や最大値が小さめになることがあります。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>{file}: the {parts} component does not move. Check whether the sensor worked.</source>
      <translation>{file}: {parts} 成分の値が一定です。地震計が正常だったか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>The channel table gives no channel a unit of acceleration: {channels}. Velocity (m/s) is not converted. Use a strong-motion record, such as K-NET or KiK-net.</source>
      <translation>チャネル表で単位が加速度になっているチャネルがありません: {channels}。速度（m/s）からの換算は行いません。K-NETやKiK-netなどの強震記録を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>{file}: channels that are not acceleration, or not in the channel table, are not used: {channels}.</source>
      <translation>{file}: 加速度以外のチャネルと、チャネル表にないチャネルは使いません: {channels}。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/strong_motion.py" />
      <source>Channel {channel} ({component}) needs a direction (N, E or U) and a sensitivity. Correct the channel table.</source>
      <translation>チャネル {channel}（{component}）には成分（N、E、U）と感度が必要です。チャネル表を修正してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/units.py" />
      <source>“{unit}” is not a unit of acceleration that Yure knows. Use gal, m/s2 or g.</source>
      <translation>「{unit}」は加速度の単位として認識できません。gal、m/s2、g のいずれかを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/units.py" />
      <source>The file does not state its unit. Choose the unit, or write it in the header, as in NS (gal).</source>
      <translation>ファイルに単位が書かれていません。単位を選ぶか、見出しに「NS (gal)」のように書いてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/units.py" />
      <source>The file states the unit {stated}, but {given} was chosen. Take the unit from the file.</source>
      <translation>ファイルの単位は {stated} ですが、{given} が選ばれています。ファイルに書かれた単位を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/units.py" />
      <source>The file has no time column. Give the time step in seconds, such as 0.01.</source>
      <translation>ファイルに時間の列がありません。時間刻みを秒で指定してください（例: 0.01）。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/units.py" />
      <source>The file has a time step of {stated:g} s, but {given:g} s was given. Leave the step empty, or correct it.</source>
      <translation>ファイルの時間刻みは{stated:g}秒ですが、{given:g}秒が指定されています。時間刻みを空欄にするか、修正してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/win32.py" />
      <source>More than {limit:,} samples would have to be held at once. Choose fewer stations or a shorter time.</source>
      <translation>一度に保持するデータが{limit:,}個を超えます。観測点を減らすか、時間を短くしてください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/win32.py" />
      <source>The file is cut off in the middle of a second. Copy or download it again.</source>
      <translation>ファイルが1秒分のデータの途中で切れています。コピーまたはダウンロードをやり直してください。</translation>
    </message>
    <message>
      <location filename="../core/formats/records/win32.py" />
      <source>The file is not WIN or WIN32, or is damaged at byte {offset:,}. Copy or download it again; for K-NET and KiK-net, choose ASCII.</source>
      <translation>WIN・WIN32形式ではないか、{offset:,}バイト目で破損しています。コピーまたはダウンロードをやり直してください。K-NETとKiK-netではASCII形式を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/geodesy.py" />
      <source>Latitude {lat:g} and longitude {lon:g} are swapped. In Japan latitude is 20 to 46 and longitude 122 to 154.</source>
      <translation>緯度 {lat:g} と経度 {lon:g} が逆になっています。日本の緯度は20～46度、経度は122～154度です。</translation>
    </message>
    <message>
      <location filename="../core/geodesy.py" />
      <source>Latitude {lat:g}, longitude {lon:g} is not a position in degrees. Check the numbers and the coordinate reference system.</source>
      <translation>緯度 {lat:g}、経度 {lon:g} は、度単位の位置ではありません。数値と座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/grid/coverage.py" />
      <source>None of the cells in the files lies in the area. Check the files and the area.</source>
      <translation>ファイル内のメッシュは、対象区域に1つも入っていません。ファイルと対象区域を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>Mesh code {code} has the value {a:g} in {first} but {b:g} in {second}. Use one edition of the data, with one row for each cell.</source>
      <translation>メッシュコード {code} の値が、{first} では {a:g}、{second} では {b:g} です。データの版をそろえ、1メッシュを1行にしてください。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>{count:,} rows repeat a cell with the same value and are used once.</source>
      <translation>同じメッシュ・同じ値の行が {count:,} 行あり、1回だけ使いました。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>{copy} is a copy of {first}, and is counted once.</source>
      <translation>{copy} は {first} と同じ内容のため、1回だけ数えます。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>{copy} and {first} have the same counts in all the {count:,} cells that they share, which are counted once.</source>
      <translation>{copy} と {first} は、共通する{count:,}メッシュすべてで人口が同じため、これらは1回だけ数えます。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>The mesh codes are on the old Tokyo datum. Their values were moved by position to the 250 m cells of the world datum, about 450 m away.</source>
      <translation>メッシュコードが旧日本測地系のものです。位置をもとに、約450 m離れた世界測地系の250 mメッシュへ値を移しました。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>{count:,} rows repeat a mesh code; their {people:,.0f} people were added to it.</source>
      <translation>メッシュコードが重複する {count:,} 行（{people:,.0f} 人）を合算しました。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>Mesh code {code} has {a:g} people in {first} and {b:g} in {second} ({count:,} such rows). If these are different censuses, use only one. If they are parts of one cell, such as two prefectures' shares, set “Repeated mesh codes” to add them.</source>
      <translation>メッシュコード {code} の人口が、{first} では {a:g} 人、{second} では {b:g} 人です（同様の行は {count:,} 行）。調査年の違いであれば、どちらか一方だけを使ってください。県別に分かれているなど同じメッシュの一部どうしであれば、「メッシュコードの重複」で合算を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>{count:,} rows repeat a mesh code, such as {code} in {first} and {second}. Each cell is counted once, which leaves out the {people:,.0f} people of the repeats.</source>
      <translation>メッシュコードの重複が {count:,} 行あります（例：{first} と {second} の {code}）。各メッシュを1回だけ数え、重複分の {people:,.0f} 人は含めていません。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>The input holds no cells.</source>
      <translation>入力にメッシュが1つもありません。</translation>
    </message>
    <message>
      <location filename="../core/grid/merge.py" />
      <source>Cells {fine} and {coarse} cover the same place. Use data of one cell size and one datum for each area.</source>
      <translation>メッシュ {fine} と {coarse} は同じ場所を含んでいます。同じ地域には、大きさと測地系が同じメッシュのデータを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/grid/mesh.py" />
      <source>This would make {count:,} cells; the limit is {limit:,}. Choose a smaller area or a larger cell size.</source>
      <translation>メッシュ数が {count:,} 個になり、上限の {limit:,} 個を超えます。区域を小さくするか、メッシュを大きくしてください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>{value:g} is not a weight. Use 0 for a building where nobody lives.</source>
      <translation>{value:g}は重みとして使えません。人が住まない建物は0にしてください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>Nobody lives in these areas. Check the field of population.</source>
      <translation>どの小地域にも人口がありません。人口の属性を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>{people:,.0f} people go from cells without AVS30 to the land of their own area. If they are many, check that the ground covers all the areas.</source>
      <translation>AVS30のないメッシュにあたる{people:,.0f}人は、同じ小地域の陸地に配分します。人数が多い場合は、地盤レイヤが全域を覆っているか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>{people:,.0f} people of {areas:,} areas are shared among {cells:,} cells.</source>
      <translation>{areas:,}件の小地域の{people:,.0f}人を、{cells:,}メッシュに配分しました。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>The area has {people:,.0f} people but no shape. Draw it or delete it.</source>
      <translation>この小地域には{people:,.0f}人の人口がありますが、図形がありません。図形を描くか、地物を削除してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>The area lies outside Japan. Check its coordinate reference system.</source>
      <translation>この小地域は日本の範囲外にあります。座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>The fullest building gets {people:,.0f} people ({place}).</source>
      <translation>1棟あたりの配分人口は最大で{people:,.0f}人です（{place}）。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>{count:,} of {total:,} buildings are in no inhabited area and get nobody.</source>
      <translation>建物{total:,}件のうち{count:,}件は人口のある小地域の外にあるため、人口を配分しません。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>In {count:,} areas no building has a weight, so their {people:,.0f} people are shared equally among the buildings.</source>
      <translation>{count:,}件の小地域には重みのある建物がないため、その{people:,.0f}人は建物に均等に配分します。</translation>
    </message>
    <message>
      <location filename="../core/impact/allocation.py" />
      <source>{count:,} areas have no building, so their {people:,.0f} people are shared by area. If they are many, check that the buildings cover all the areas.</source>
      <translation>{count:,}件の小地域には建物がないため、その{people:,.0f}人は面積で按分します。件数が多い場合は、建物レイヤが全域を覆っているか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/exposure.py" />
      <source>{people:,.0f} people live in {cells:,} cells whose centre is outside every zone; they have their own row.</source>
      <translation>中心がどの区域にも入らないメッシュ {cells:,} 個の {people:,.0f} 人は、専用の行に計上しました。</translation>
    </message>
    <message>
      <location filename="../core/impact/exposure.py" />
      <source>Zones overlap where {people:,.0f} people live. They are counted once, in the zone that comes first.</source>
      <translation>{people:,.0f} 人が住む範囲で区域が重なっています。先に並んでいる区域に1回だけ計上しました。</translation>
    </message>
    <message>
      <location filename="../core/impact/exposure.py" />
      <source>The counts of {coarse} m cells are shared equally among their {fine} m cells that have an intensity.</source>
      <translation>{coarse} mメッシュの人口を、その中で震度のある {fine} mメッシュに均等に配分します。</translation>
    </message>
    <message>
      <location filename="../core/impact/exposure.py" />
      <source>The counts of {coarse} m cells are shared equally among their {fine} m cells.</source>
      <translation>{coarse} mメッシュの人口を、その中の {fine} mメッシュに均等に配分します。</translation>
    </message>
    <message>
      <location filename="../core/impact/exposure.py" />
      <source>{people:,.0f} of {total:,.0f} people live where the map has no intensity, and are counted apart. If they are many, check that the layers cover the same area.</source>
      <translation>{total:,.0f} 人のうち {people:,.0f} 人は震度の値がないメッシュに住んでいるため、別に計上しました。人数が多い場合は、2つのレイヤの範囲が合っているかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction.py" />
      <source>The highest acceleration is {value:g}. It must be in gal (cm/s²), and strong enough to be worth assessing: 1 g is 981 gal and 1 m/s² is 100 gal.</source>
      <translation>加速度の最大値が {value:g} です。単位はgal（cm/s²）で、判定に意味のある強さが必要です。1 gは981 gal、1 m/s²は100 galです。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction.py" />
      <source>{value:g} is not a PL value, which is from 0 to 100. Choose another field or band.</source>
      <translation>{value:g} はPL値（0～100）ではありません。別のフィールドかバンドを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>The water level is {value:g} m. Write depths below the ground without a minus sign.</source>
      <translation>地下水位が {value:g} mです。地表からの深さを、マイナス記号を付けずに書いてください。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>No place could be assessed: {unshaken:,} have no shaking and {poor:,} have too poor a log. Check that the layers cover the same area.</source>
      <translation>判定できる場所がありません。{unshaken:,} か所は揺れの値がなく、{poor:,} か所は柱状図の情報が足りません。レイヤの範囲が重なっているか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>Places by liquefaction potential: {very_high:,} very high, {high:,} high, {low:,} low, {very_low:,} very low, {none:,} not assessed.</source>
      <translation>液状化危険度別の箇所数：極めて高い {very_high:,}、高い {high:,}、低い {low:,}、かなり低い {very_low:,}、未判定 {none:,}。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>{count:,} places have a log but no shaking.</source>
      <translation>{count:,} か所は、柱状図はありますが揺れの値がありません。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>At {count:,} places the log is too short, or lacks N values or soil classes.</source>
      <translation>{count:,} か所は、柱状図が短すぎるか、N値や土質区分が欠けています。</translation>
    </message>
    <message>
      <location filename="../core/impact/liquefaction_map.py" />
      <source>At {count:,} places the log ends in soft ground above 18 m, so PL may be higher.</source>
      <translation>{count:,} か所は、柱状図が18 mより浅い軟らかい地盤で終わっているため、PL値が過小のおそれがあります。</translation>
    </message>
    <message>
      <location filename="../core/impact/ranking.py" />
      <source>No scenario could be calculated. {problem}</source>
      <translation>計算できる想定地震がありません。{problem}</translation>
    </message>
    <message>
      <location filename="../core/impact/ranking.py" />
      <source>Nobody lives where the intensity was calculated. Check that the ground, the population and the zones cover the same area.</source>
      <translation>震度を計算した範囲に人口がありません。地盤、人口、集計区域が同じ地域のものか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/impact/ranking.py" />
      <source>{name} is not ranked. {problem}</source>
      <translation>{name}は順位を付けられません。{problem}</translation>
    </message>
    <message>
      <location filename="../core/impact/ranking.py" />
      <source>{scenarios:,} scenarios in {zones:,} zones are more than the limit of {limit:,} counts. Use fewer faults or larger zones.</source>
      <translation>想定地震{scenarios:,}件×区域{zones:,}件は、集計数の上限{limit:,}を超えます。断層を減らすか、より大きな区域を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/impact/ranking.py" />
      <source>The same kind of warning holds for {count:,} more: {names}</source>
      <translation>ほか{count:,}件にも同種の警告があります：{names}</translation>
    </message>
    <message>
      <location filename="../core/impact/small_areas.py" />
      <source>Several features with the code {code} have the same count, as after a table join. Under “Same count on the parts of an area”, say whether to count it once or to add.</source>
      <translation>コード{code}の複数の地物に同じ人数が入っています（テーブル結合の後などに起こります）。「同じ小地域の複数の地物に同じ人数があるとき」で、1回だけ数えるか合計するかを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/impact/small_areas.py" />
      <source>The features with the code {code} have different counts, so there is no one count to keep. Correct them, or add the counts.</source>
      <translation>コード{code}の地物には異なる人数も入っているため、どれを数えるか決められません。人数を修正するか、合計する設定にしてください。</translation>
    </message>
    <message>
      <location filename="../core/impact/small_areas.py" />
      <source>{count:,} areas come as several features. Their people are shared among all the parts on land.</source>
      <translation>{count:,}件の小地域は複数の地物に分かれています。その人口は陸上のすべての部分に配分します。</translation>
    </message>
    <message>
      <location filename="../core/impact/small_areas.py" />
      <source>Repeated counts of {people:,.0f} people are left out.</source>
      <translation>重複して入っていた{people:,.0f}人は数えません。</translation>
    </message>
    <message>
      <location filename="../core/impact/small_areas.py" />
      <source>{people:,.0f} people are counted in water areas (HCODE 8154), and stay there.</source>
      <translation>水面調査区（HCODE 8154）に{people:,.0f}人の人口があります。そのまま水面調査区に配分します。</translation>
    </message>
    <message>
      <location filename="../core/measures/intensity.py" />
      <source>{value:g} is not a JMA intensity. Choose the field or band that holds instrumental intensity (such as 5.8) or classes (such as 6-).</source>
      <translation>{value:g} は気象庁の震度ではありません。計測震度（5.8など）か震度階級（6弱など）の属性またはバンドを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Compared</source>
      <translation>比較に使用</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Compared by class only</source>
      <translation>震度階級のみ比較</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Not a surface instrument</source>
      <translation>地表の地震計ではない</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>No observed value</source>
      <translation>観測値なし</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>No position</source>
      <translation>位置不明</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Outside the map</source>
      <translation>予測図の範囲外</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>On water or without a prediction</source>
      <translation>水域または予測値なし</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Beyond the distance limit</source>
      <translation>指定した距離より遠い</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>The distance limit needs distances. Choose a fault layer, or clear the limit.</source>
      <translation>距離で絞り込むには距離の情報が必要です。断層レイヤを選ぶか、距離の指定を外してください。</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>{status}: {count:,} of {total:,} stations.</source>
      <translation>{status}：{total:,} 地点中 {count:,} 地点</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>No station can be compared; the commonest reason is “{status}”. Check that the map and the stations are of the same area, and the chosen quantity.</source>
      <translation>比較できる観測点がありません。最も多い理由は「{status}」です。予測図と観測点が同じ地域のものか、比較する量が正しいかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Only {count} stations are compared, too few to judge a map by.</source>
      <translation>比較できた観測点は {count} 地点だけです。予測図の良し悪しを判断するには足りません。</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>Observed minus predicted: mean {bias:+.2f}, standard deviation {scatter:.2f}.</source>
      <translation>残差（観測 − 予測）の平均は {bias:+.2f}、標準偏差は {scatter:.2f} です。</translation>
    </message>
    <message>
      <location filename="../core/observed/comparison.py" />
      <source>The map is far from the observations. Check that both are of the same earthquake and in the same unit (cm/s, gal).</source>
      <translation>予測と観測が大きく食い違っています。同じ地震のものか、単位（cm/s、gal）が合っているかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>{value:g} is too large for a peak in cm/s or gal. Check the unit, and leave missing values empty.</source>
      <translation>{value:g} は最大速度（cm/s）や最大加速度（gal）として大きすぎます。単位を確認し、欠測は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>“{column}” holds Modified Mercalli intensity, which is not JMA's. Compare PGA or PGV instead.</source>
      <translation>「{column}」は改正メルカリ震度で、気象庁の震度ではありません。最大加速度か最大速度で比較してください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>{name} has no stations.</source>
      <translation>{name} には観測点がありません。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>Some stations come more than once: {names}. Check that all records are of one earthquake.</source>
      <translation>複数回出てくる観測点があります：{names}。すべて同じ地震の記録か確認してください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>No station reaches {limit:g} gal. If the values are in g, name the column pga_g.</source>
      <translation>{limit:g} gal に達する観測点がありません。値の単位が g であれば、列名を pga_g にしてください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>{count:,} stations have a negative intensity: {names}. Those of -1 or less are taken as having no value. Leave missing values empty, and write 5 Lower as 5-.</source>
      <translation>{count:,} 地点の震度が負の値です：{names}。-1 以下は欠測として扱います。欠測は空欄にし、5弱は「5弱」または「5-」と書いてください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>{name} holds only whole numbers, which are taken as instrumental intensity. If they are classes, write 5 and 6 as 5-, 5+, 6- and 6+.</source>
      <translation>{name} の値はすべて整数ですが、計測震度として扱います。震度階級であれば、5 と 6 は 5弱、5強、6弱、6強と書いてください。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>The observed intensities have one decimal. JMA cuts off the rest, so {value:g} is added to each.</source>
      <translation>観測された計測震度は小数第 1 位までです。気象庁はそれ未満を切り捨てるため、各値に {value:g} を加えます。</translation>
    </message>
    <message>
      <location filename="../core/observed/stations.py" />
      <source>{name} holds classes, but also a bare 5, 6 or 8. Write 5-, 5+, 6- or 6+.</source>
      <translation>{name} の値は震度階級ですが、強弱のない 5、6 や 8 が含まれています。5弱、5強、6弱、6強のいずれかで書いてください。</translation>
    </message>
    <message>
      <location filename="../core/optional.py" />
      <source>This needs the Python package {name}, which this QGIS lacks. On Windows use the standalone QGIS installer, or add python3-{name} in OSGeo4W; on Linux install python3-{name}.</source>
      <translation>この処理にはPythonパッケージ{name}が必要ですが、このQGISには入っていません。Windowsではスタンドアロン版のQGISを使うか、OSGeo4Wでpython3-{name}を追加してください。Linuxではpython3-{name}をインストールしてください。</translation>
    </message>
    <message>
      <location filename="../core/path/distance.py" />
      <source>No fault lies within {reach:g} km of the area. Widen the distance.</source>
      <translation>区域から {reach:g} km 以内に断層がありません。距離を広げてください。</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/check_plot.py" />
      <source>Si and Midorikawa (1999)</source>
      <translation>司・翠川（1999）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/check_plot.py" />
      <source>{name} (Mw {mw:.1f})</source>
      <translation>{name}　Mw {mw:.1f}</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/log_strip.py" />
      <source>Soil</source>
      <translation>土質</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/log_strip.py" />
      <source>Water table</source>
      <translation>地下水位</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Before the update</source>
      <translation>更新前</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>After the update</source>
      <translation>更新後</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Change</source>
      <translation>変化</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Top of Vs {vs:g} m/s</source>
      <translation>Vs {vs:g} m/s層の上面</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Depths of the deep model (circles are control points)</source>
      <translation>深部地盤モデルの深さ（丸はコントロールポイント）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Control points within {km:g} km</source>
      <translation>{km:g} km以内のコントロールポイント</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Distance along the line (km)</source>
      <translation>断面線に沿った距離（km）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Section of the deep model</source>
      <translation>深部地盤モデルの断面</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Observed less the regional field (mGal)</source>
      <translation>広域成分を除いた観測値（mGal）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/model_figures.py" />
      <source>Gravity of the deep model</source>
      <translation>深部地盤モデルによる重力異常</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/residual_plots.py" />
      <source>Observed − predicted intensity</source>
      <translation>計測震度の差（観測 − 予測）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/residual_plots.py" />
      <source>log10 (observed / predicted)</source>
      <translation>log10（観測 / 予測）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/residual_plots.py" />
      <source>Above zero, the real shaking was stronger than the map</source>
      <translation>0 より上は、実際の揺れが予測より強かった観測点</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>x (m)</source>
      <translation>x 座標（m）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>y (m)</source>
      <translation>y 座標（m）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>Wavenumber × distance</source>
      <translation>波数 × 距離</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>SPAC coefficient</source>
      <translation>空間自己相関係数</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>Not usable</source>
      <translation>有効範囲外</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>Usable, ±σ</source>
      <translation>有効（±σ）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/spac_figure.py" />
      <source>Wavelengths of {low:,.0f} and {high:,.0f} m</source>
      <translation>波長 {low:,.0f} m と {high:,.0f} m</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/surface_plan.py" />
      <source>Slip of the hanging wall, towards {azimuth:.0f}°</source>
      <translation>上盤のすべり方向（方位 {azimuth:.0f}°）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Time since the start of rupture (s)</source>
      <translation>破壊開始からの時間（秒）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>{name}: synthetic motion on bedrock of 600 m/s, realisation {number}, intensity {value:.2f}</source>
      <translation>{name}：工学的基盤（600m/s）の合成波形　試行{number}　計測震度{value:.2f}</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>{name}: synthetic motion at the surface, realisation {number}, intensity {value:.2f}</source>
      <translation>{name}：地表の合成波形　試行{number}　計測震度{value:.2f}</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>{part}  no motion</source>
      <translation>{part}  記録なし</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>{part}  peak {value}</source>
      <translation>{part}  最大 {value}</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Velocity (cm/s)</source>
      <translation>速度（cm/s）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Acceleration (gal)</source>
      <translation>加速度（gal）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Fourier amplitude (gal s)</source>
      <translation>フーリエ振幅（gal・s）</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Other realisations</source>
      <translation>他の試行</translation>
    </message>
    <message>
      <location filename="../core/publish/figures/wave_figure.py" />
      <source>Acceleration response, 5 % damping (gal)</source>
      <translation>加速度応答　減衰5%（gal）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Prediction: {map} / Observations: {stations} / {measure}</source>
      <translation>予測：{map} ／ 観測：{stations} ／ {measure}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Result</source>
      <translation>結果</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Points to check</source>
      <translation>確認が必要な点</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>All stations</source>
      <translation>全観測点</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Stations</source>
      <translation>観測点数</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Stations by class</source>
      <translation>震度階級別の観測点数</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Dashed: 0.5 in intensity, or a factor of two in a peak.</source>
      <translation>破線は、計測震度では ±0.5、最大値では 2 倍と 1/2 を示します。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Observed against predicted</source>
      <translation>観測値と予測値</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Largest differences</source>
      <translation>差の大きい観測点</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>One earthquake does not prove a method right or wrong. Lists of intensity leave out the stations that felt nothing, so far from the source the observations look too strong.</source>
      <translation>1 つの地震だけで手法の良し悪しは決まりません。震度の一覧には揺れを感じなかった観測点が載らないため、震源から遠い所では観測値が大きめに見えます。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Prediction against observations</source>
      <translation>予測と観測の比較</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Root mean square</source>
      <translation>二乗平均平方根（RMS）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Same class</source>
      <translation>震度階級が一致</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Within one class</source>
      <translation>差が 1 階級以内</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Observed over predicted, on average</source>
      <translation>観測値 ÷ 予測値の平均</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Residual: {residual}. A positive bias means that the map is too weak. Even good maps scatter by about 0.5 in intensity, or 0.25 in the logarithm of a peak.</source>
      <translation>残差は「{residual}」です。偏りが正なら予測が小さすぎることを示します。良い予測図でも、計測震度で 0.5 程度、最大値の常用対数で 0.25 程度はばらつきます。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Observed ↓  Predicted →</source>
      <translation>観測 ↓　予測 →</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>The inputs do not give this quantity.</source>
      <translation>入力データにこの値がありません。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Dots: stations. Squares and bars: mean and standard deviation.</source>
      <translation>点は観測点、四角と縦線は平均と標準偏差です。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/comparison_page.py" />
      <source>Residual</source>
      <translation>残差</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>N value (up to 50)</source>
      <translation>N値（50まで）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>FL (up to 2; below 1 liquefies)</source>
      <translation>FL（2まで。1未満で液状化）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>PL summed from below</source>
      <translation>PL値（下からの累計）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>{name}: {pga:.0f} gal, PL {pl:.1f}, {verdict}</source>
      <translation>{name}：{pga:.0f} gal、PL値 {pl:.1f}、{verdict}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>Borehole</source>
      <translation>ボーリング</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>FL is drawn for the saturated layers that can liquefy. A log that serves several cells is shown with the shaking of the nearest.</source>
      <translation>FLは、液状化しうる飽和土層について描いています。複数のメッシュで使う柱状図は、最も近いメッシュの揺れで示します。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/fl_folder.py" />
      <source>Liquefaction with depth</source>
      <translation>深さごとの液状化判定</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>Clear peak</source>
      <translation>明瞭なピーク</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>Unclear peak</source>
      <translation>不明瞭なピーク</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>No peak</source>
      <translation>ピークなし</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>Mean of {count} windows</source>
      <translation>{count} 区間の平均</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>Not searched</source>
      <translation>探索範囲外</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>{freq:.3g} Hz ({period:.3g} s), H/V {ratio:.1f}</source>
      <translation>{freq:.3g} Hz（{period:.3g} 秒）、H/V {ratio:.1f}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/hv_folder.py" />
      <source>Judgement</source>
      <translation>判定</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Best model</source>
      <translation>最適モデル</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Measured, ± one standard deviation</source>
      <translation>観測値（± 標準偏差）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Start model</source>
      <translation>初期モデル</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Deeper than the curve sees</source>
      <translation>探査深度より深い範囲</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>{name}: error of the fit {percent:.1f} %</source>
      <translation>{name}: 観測値との差 {percent:.1f} %</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Resolved</source>
      <translation>決まる</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Not resolved</source>
      <translation>決まらない</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Range that fits nearly as well (m)</source>
      <translation>同程度に合う範囲（m）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Decided by the curve</source>
      <translation>観測値から決まるか</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/inversion_folder.py" />
      <source>Many columns fit one curve. A boundary counts as resolved if the fit is good, it lies within half the longest wavelength, and its range spans less than a factor of two. The ranges hold only if the velocities that were kept fixed are right.</source>
      <translation>1 本の分散曲線に合う構造は多数あります。観測値によく合い、最大波長の半分より浅く、推定範囲の幅が 2 倍以内の境界を「決まる」としています。推定範囲は、固定した速度が正しい場合にのみ成り立ちます。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>{label} ({caveat})</source>
      <translation>{label}※{caveat}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>{label}, in part of the table only ({names})</source>
      <translation>{label}（表の一部のみ：{names}）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>{label}: {people:,.0f} of {total:,.0f} residents</source>
      <translation>{label}の人口：{people:,.0f} 人（総人口 {total:,.0f} 人）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>That leaves out {people:,.0f} residents of cells without a result.</source>
      <translation>総人口のうち {people:,.0f} 人は結果のないメッシュ（未判定など）に住み、該当するかどうか分かりません。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>Zone</source>
      <translation>区域</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>Total of these rows only</source>
      <translation>上記の行のみの計</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/people.py" />
      <source>Total, with those outside</source>
      <translation>合計（区域外を含む）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>Ranking</source>
      <translation>順位表</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>◎ is the largest count in the row, and ○ the next. Equal counts share a mark.</source>
      <translation>◎は各行で最も多い想定地震、○はその次です。同数の場合は同じ印を付けています。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>◎ is the highest in the row, and ○ the next, going by the instrumental intensity.</source>
      <translation>◎は各行で計測震度が最も大きい想定地震、○はその次です。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>Settings and warnings</source>
      <translation>計算条件と警告</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>Scenario</source>
      <translation>想定地震</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>Share of all</source>
      <translation>人口比</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>The ranking counts {people:,.0f} residents. It says how many would feel the shaking, not how likely the earthquake is.</source>
      <translation>対象人口は{people:,.0f}人です。順位は揺れに見舞われる人数によるもので、地震の起こりやすさではありません。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/ranking_sheet.py" />
      <source>{count:,} more scenarios expose nobody and are not shown.</source>
      <translation>このほかの{count:,}件の想定地震は、該当する人口が0人のため省略しています。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>{name} (synthetic)</source>
      <translation>{name}（合成波形）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>Time since the first sample (s)</source>
      <translation>記録開始からの時間（秒）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>{name}: instrumental intensity {value:.2f}  {time}</source>
      <translation>{name}　計測震度{value:.2f}　{time}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>Only the first {limit} records get a figure.</source>
      <translation>図は最初の{limit}記録についてだけ作成します。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>PGA (gal)</source>
      <translation>最大加速度（gal）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>PGV (cm/s)</source>
      <translation>最大速度（cm/s）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>Caution</source>
      <translation>注意</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/record_folder.py" />
      <source>Intensity is from all three components; the other values are of the larger horizontal one. Acceleration is as recorded. Velocity, SI and spectra are taken after removing drift, and for velocity also long-period noise. Yure's own records are taken as they are.</source>
      <translation>計測震度は3成分から求めた値、その他は水平2成分の大きい方の値です。加速度は記録のままです。速度、SI値、スペクトルは基線のずれを除いてから求め、速度ではさらに長周期の雑音も除いています。Yureが出力した波形はそのまま使います。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Source parameters</source>
      <translation>震源パラメータ</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Limits of the method</source>
      <translation>手法の限界</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Setting</source>
      <translation>項目</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Step</source>
      <translation>処理</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Message</source>
      <translation>内容</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>About these tables</source>
      <translation>この表について</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>Residents, sorted by: {label}</source>
      <translation>居住人口（人）。{label}の人口が多い順。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>(the first {count} zones)</source>
      <translation>（上位 {count} 区域）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>The unit is people. Rounded numbers may not add up to their totals.</source>
      <translation>単位は人。四捨五入のため、内訳の和が合計と一致しないことがあります。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>The layers record no warnings.</source>
      <translation>レイヤに警告は記録されていません。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/report.py" />
      <source>{step} does not tell warnings from notes, so this is its whole log:</source>
      <translation>{step} の記録は警告とその他の情報を区別していないため、ログをすべて載せます。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>{name}, record {record}: intensity {base:.2f} on bedrock, {value:.2f} at the surface</source>
      <translation>{name}、記録 {record}：計測震度は基盤 {base:.2f}、地表 {value:.2f}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Bedrock {part}</source>
      <translation>基盤 {part}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Surface {part}</source>
      <translation>地表 {part}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Time (s)</source>
      <translation>時間（秒）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>(assumed)</source>
      <translation>（仮定）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Borehole and record</source>
      <translation>ボーリングと記録</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Bedrock intensity</source>
      <translation>基盤の計測震度</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Surface intensity</source>
      <translation>地表の計測震度</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Each record is taken as the motion of bare engineering bedrock of 600 m/s. Below the end of a log the ground is assumed. The vertical motion is passed on unchanged.</source>
      <translation>各記録は、Vs 600 m/sの解放工学的基盤の揺れとして扱っています。柱状図の下端より深い地盤は仮定によるものです。上下動は基盤のままです。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/response_folder.py" />
      <source>Site response</source>
      <translation>地盤応答解析</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Fault geometry: {origin}</source>
      <translation>断層形状の出典：{origin}</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Unfolded fault planes</source>
      <translation>断層面の展開図</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>The fault from above</source>
      <translation>断層面の平面図</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Position and shape</source>
      <translation>断層の位置と形状</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Outer source parameters (巨視的震源パラメータ)</source>
      <translation>巨視的震源パラメータ</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Inner source parameters (微視的震源パラメータ)</source>
      <translation>微視的震源パラメータ</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>After the Recipe of the Headquarters for Earthquake Research Promotion. Values are rounded only for printing. M0 is in N·m and S in km² in the empirical relations.</source>
      <translation>地震調査研究推進本部の強震動予測手法（レシピ）による。値は表示の際にのみ丸めている。経験式では M0 の単位を N·m、S の単位を km² とする。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Seen from the hanging wall. Shaded: asperities. Star: rupture start at {lat:.4f}° N, {lon:.4f}° E, {depth:.1f} km deep. Contours: rupture time, every {step:g} s. Italics: depth in km.</source>
      <translation>上盤側から見た図。着色部はアスペリティ、星印は破壊開始点（北緯 {lat:.4f}°、東経 {lon:.4f}°、深さ {depth:.1f} km）、等値線は破壊時刻（{step:g} 秒間隔）、斜体の数字は深さ（km）。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Shaded: asperities. Star: rupture start at {lat:.4f}° N, {lon:.4f}° E, {depth:.1f} km deep. Blue: rupture time, every {step:g} s. Grey, with italics: depth in km.</source>
      <translation>着色部：アスペリティ。星印：破壊開始点（北緯 {lat:.4f}°、東経 {lon:.4f}°、深さ {depth:.1f} km）。青線：破壊時刻（{step:g} 秒間隔）。灰色の線と斜体：深さ（km）。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Origin (° N, ° E)</source>
      <translation>原点（北緯, 東経）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Strike (°)</source>
      <translation>走向（°）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Dip (°)</source>
      <translation>傾斜角（°）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Rake (°)</source>
      <translation>すべり角（°）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Top (km)</source>
      <translation>上端深さ（km）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>L × W (km)</source>
      <translation>長さ×幅（km）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>A curved surface. The ranges of angles hold nine tenths of the subfaults.</source>
      <translation>曲面の断層です。角度は、要素断層の9割が入る範囲を示します。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Centre (° N, ° E)</source>
      <translation>中心（北緯, 東経）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Each asperity, in case {name}</source>
      <translation>各アスペリティ（ケース {name}）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_sheet.py" />
      <source>Onset</source>
      <translation>開始時刻</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Area (km²)</source>
      <translation>面積（km²）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Probability within 30 years (%)</source>
      <translation>30年以内の発生確率（%）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Earthquake</source>
      <translation>想定地震</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Origin (° N)</source>
      <translation>原点の北緯（°）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Origin (° E)</source>
      <translation>原点の東経（°）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Asperity {number}</source>
      <translation>第{number}アスペリティ</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/source_tables.py" />
      <source>Sums over the subfaults</source>
      <translation>領域別の値（要素断層の集計）</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/wave_folder.py" />
      <source>Synthetic motion on engineering bedrock of 600 m/s, without the surface ground. The table has the means over all realisations, as the map does. Each figure shows the realisation nearest to the mean intensity.</source>
      <translation>S波速度600m/sの工学的基盤上の合成波形で、表層地盤の影響は含みません。表の値は、震度分布と同じく全試行の平均です。図は、計測震度が平均に最も近い試行です。</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/wave_folder.py" />
      <source>Site</source>
      <translation>地点</translation>
    </message>
    <message>
      <location filename="../core/publish/pages/wave_folder.py" />
      <source>Waveforms: {name}</source>
      <translation>波形：{name}</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Rake</source>
      <translation>すべり角</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Position</source>
      <translation>位置</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Segment names</source>
      <translation>セグメント名</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Deep-event correction</source>
      <translation>異常震域の補正</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Shape (curved or rectangular)</source>
      <translation>形状（曲面か矩形か）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Number of segments</source>
      <translation>セグメント数</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Values of the subfaults</source>
      <translation>要素断層の値</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Length</source>
      <translation>長さ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Width</source>
      <translation>幅</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Top depth</source>
      <translation>上端深さ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/earthquake.py" />
      <source>Dip</source>
      <translation>傾斜角</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Fujimoto and Midorikawa 2005</source>
      <translation>藤本・翠川（2005）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Midorikawa et al. 1999</source>
      <translation>翠川ほか（1999）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Tong and Yamazaki 1996</source>
      <translation>童・山崎（1996）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>site response ({method}) where there is a soil column, elsewhere the increment</source>
      <translation>柱状図のある地点で地盤応答解析（{method}）、それ以外は震度増分</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>surface ground, J-SHIS (NIED)</source>
      <translation>防災科学技術研究所 J-SHIS 表層地盤データ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>deep structure, J-SHIS (NIED)</source>
      <translation>防災科学技術研究所 J-SHIS 深部地盤データ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>mesh statistics, e-Stat</source>
      <translation>政府統計の総合窓口（e-Stat）地域メッシュ統計</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>the ground</source>
      <translation>地盤データ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>the deep model</source>
      <translation>深部地盤モデル</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>the population</source>
      <translation>人口データ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>the boreholes</source>
      <translation>ボーリングデータ</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>seismic hazard maps, J-SHIS (NIED)</source>
      <translation>防災科学技術研究所 J-SHIS 地震動予測地図</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>administrative areas, National Land Numerical Information (MLIT)</source>
      <translation>国土交通省 国土数値情報（行政区域データ）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Intensity exceeded with a chance of {percent} % in {years} years</source>
      <translation>{years}年超過確率{percent} %の震度分布</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Shaking: J-SHIS's probabilistic map ({name}).</source>
      <translation>地震動：J-SHISの確率論的地震動予測地図（{name}）。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>It is not the map of one earthquake.</source>
      <translation>1つの地震の震度分布ではありません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Shaking: J-SHIS's scenario map by the simple method ({name}).</source>
      <translation>地震動：J-SHISの簡便法による想定地震地図（{name}）。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Shaking: J-SHIS's scenario map by the detailed method ({name}).</source>
      <translation>地震動：J-SHISの詳細法による想定地震地図（{name}）。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The intensity is that on engineering bedrock, not at the surface.</source>
      <translation>地表ではなく、工学的基盤の震度です。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Liquefaction: FL by the road-bridge specifications ({edition}), summed to PL. {motion}.</source>
      <translation>液状化：道路橋示方書 {edition}のFL法によるPL値。地震動は{motion}。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The surface acceleration is {value:g} gal everywhere.</source>
      <translation>地表の最大加速度は一律 {value:g} gal。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The same earthquake ({magnitude}, top at {depth:g} km) is put beneath every cell.</source>
      <translation>全メッシュの直下に同じ地震（{magnitude}、上端深さ {depth:g} km）を想定。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Each cell shows the highest intensity that any of the scenarios gives it.</source>
      <translation>メッシュごとに、全想定地震のうち最大の震度を表示。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Shaking: detailed method (stochastic Green's functions). To the surface: {surface}.</source>
      <translation>地震動：詳細法（統計的グリーン関数法）。地表への換算は{surface}による。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The deep ground is a generic column, not that of the region.</source>
      <translation>深部地盤は汎用の速度構造で、この地域のものではない。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Yure placed the strong-motion generation areas. They are not those of a published model, and the map depends strongly on where they lie.</source>
      <translation>強震動生成域はYureが配置したもので、公表モデルのものではない。震度分布はその位置に大きく左右される。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Fujimoto and Midorikawa 2005 for crustal faults and Midorikawa et al. 1999 for others</source>
      <translation>地殻内地震では藤本・翠川（2005）、それ以外では翠川ほか（1999）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Shaking: simple method. Attenuation by Si and Midorikawa 1999, amplification by Fujimoto and Midorikawa 2006, intensity by {relation}.</source>
      <translation>地震動：簡便法。距離減衰式は司・翠川（1999）、地盤増幅は藤本・翠川（2006）、震度への換算は{relation}による。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Faults above Mw {cap:g} are calculated at that cap.</source>
      <translation>Mw {cap:g} を超える断層は、この上限値で計算した。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The magnitude is capped: the shaking is that of Mw {cap:g}.</source>
      <translation>マグニチュードは上限の Mw {cap:g} として計算した。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Faults with the deep-event correction (Morikawa et al. 2003, 2006): {count}.</source>
      <translation>異常震域の補正（森川ほか 2003, 2006）を適用した断層の数：{count}。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The deep-event correction (Morikawa et al. 2003, 2006) is applied.</source>
      <translation>異常震域の補正（森川ほか 2003, 2006）を適用した。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The shaking is {sigmas:+g}σ from the median.</source>
      <translation>地震動は中央値から {sigmas:+g}σ の値。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>future population by mesh ({column}), National Land Numerical Information (MLIT)</source>
      <translation>国土交通省 国土数値情報（メッシュ別将来推計人口 {column}）</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>This is an estimate for planning. It does not say when an earthquake will come, and the next one may differ. A cell's value does not judge a single plot or building.</source>
      <translation>この結果は計画のための想定です。地震の起こる時期を示すものではなく、次の地震がこのとおりになるとは限りません。メッシュの値で個々の敷地や建物を判定することはできません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>No single earthquake shakes the whole map like this. Sums of people over it are not the exposure of one event.</source>
      <translation>1つの地震で全域がこのように揺れることはありません。この図で集計した人口は、1つの地震の曝露人口ではありません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The simple method follows the trend of past earthquakes. A real one is stronger in some places and weaker in others, often by one class. The method knows neither the direction of rupture nor deep basins.</source>
      <translation>簡便法は過去の地震の平均的な傾向に基づきます。実際の揺れは場所により強くも弱くもなり、1階級ほど異なることも珍しくありません。破壊の進む方向や深い盆地の影響は考慮していません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The scatter shifts every site at once, which no single earthquake does, so sums of people over the map are exaggerated in that direction.</source>
      <translation>ばらつきの設定は全地点の揺れを一斉に増減させます。1回の地震でそうなることはないため、全域の人口の合計はその方向に偏ります。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The shaking is J-SHIS's, not Yure's. J-SHIS explains its method and limits.</source>
      <translation>この地震動はJ-SHISによるもので、Yureの計算ではありません。手法と適用限界はJ-SHISの解説を参照してください。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The layer does not record how it was made. Ask its producer for the method's limits.</source>
      <translation>このレイヤには計算方法の記録がありません。手法の限界はデータの作成者に確認してください。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Places that were not assessed may liquefy too: they are not PL = 0.</source>
      <translation>未判定の場所も液状化するおそれがあります。PL = 0 という意味ではありません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>One borehole stands for the ground around it, and customary values stand in where soil tests are lacking.</source>
      <translation>1本のボーリングで周囲の地盤を代表させ、土質試験のない層には慣用値を使っています。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The counts are of residents, not of casualties. Cells do not follow borders, so a zone's total differs a little from its official population.</source>
      <translation>人数は居住人口であり、死傷者数ではありません。メッシュは境界に沿っていないため、区域の合計は公表人口と少し異なります。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The default settings were compared with four subduction earthquakes. Where intensity 4 or more was predicted, the mean was right to 0.2 for two inside the plate, and 0.8 too strong for Tokachi-oki 2003. Weaker shaking was overestimated. For Tohoku 2011 only peak motion was compared. No earthquake of the Nankai or Sagami Trough was compared.</source>
      <translation>既定の設定を、4つの海溝型地震の観測値と比較しました。計測震度4以上と予測した地点の平均では、スラブ内の2地震で差が0.2以内、2003年十勝沖地震では0.8過大でした。それより弱い揺れは過大に予測されました。2011年東北地方太平洋沖地震は最大速度と最大加速度だけの比較です。南海トラフ・相模トラフの地震とは比較していません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>For subduction earthquakes the national maps take the intensity from Midorikawa et al. 1999. The relation used here gives about 0.2 more in strong shaking.</source>
      <translation>全国地震動予測地図では、海溝型地震の震度を翠川ほか（1999）で求めています。ここで使った換算式では、強い揺れの震度がそれより0.2ほど大きくなります。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The detailed method shows one rupture case. Nobody knows beforehand where asperities lie or rupture starts, and other cases give other maps.</source>
      <translation>詳細法の結果は、1つの破壊ケースのものです。アスペリティや破壊開始点の位置は事前には分からず、別のケースでは分布が変わります。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The detailed method has only S waves in flat layers, so it misses the long-period waves of basins.</source>
      <translation>詳細法は水平成層地盤のS波だけを扱うため、盆地で生じる長周期の波は含みません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>It was compared with five inland earthquakes of Mw 6.6 to 7.0, without a deep model. The mean intensity was right to about 0.2 and a single place to about ±0.5, which is no better than the simple method. Within 20 km of a shallow fault it was too strong by 0.2 to 0.6, and soft ground was too strong against stiff ground by up to 0.4.</source>
      <translation>Mw 6.6～7.0の5つの内陸地震の観測値と、深部地盤モデルなしで比較した結果、震度の誤差は平均で約0.2、個々の地点で約±0.5であり、簡便法より良くはありませんでした。浅い断層から20 km以内では0.2～0.6過大で、軟らかい地盤は硬い地盤に比べて最大0.4過大でした。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>Of great earthquakes only Tohoku 2011 was compared, with Yure's own asperities: the peak velocity was 1.4 times too high, and the peak acceleration 2.5 times too low. Real deep models and site response have not been compared with observations.</source>
      <translation>巨大地震で観測と比べたのは、2011年東北地方太平洋沖地震（アスペリティはYureが配置）だけです。最大速度は観測の約1.4倍、最大加速度は約0.4倍でした。実際の深部地盤モデルと地盤の応答解析は、観測と比べていません。</translation>
    </message>
    <message>
      <location filename="../core/publish/provenance/statements.py" />
      <source>The yielding of soft ground under strong shaking is not calculated.</source>
      <translation>強い揺れによる軟弱地盤の非線形化は計算していません。</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>JMA colours</source>
      <translation>気象庁の配色</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>Greyscale</source>
      <translation>グレースケール</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>Colour-blind safe</source>
      <translation>色覚の多様性に配慮</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>{number} Lower</source>
      <translation>{number}弱</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>{number} Upper</source>
      <translation>{number}強</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>Intensity {name}</source>
      <translation>震度{name}</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/palettes.py" />
      <source>Intensity {name} or below</source>
      <translation>震度{name}以下</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Crustal (inland active fault)</source>
      <translation>地殻内地震（内陸の活断層）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Interplate (plate boundary)</source>
      <translation>プレート間地震（プレート境界）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Intraslab (inside the sinking plate)</source>
      <translation>スラブ内地震（沈み込むプレートの内部）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>north</source>
      <translation>北</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>north-east</source>
      <translation>北東</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>east</source>
      <translation>東</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>south-east</source>
      <translation>南東</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>south</source>
      <translation>南</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>south-west</source>
      <translation>南西</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>west</source>
      <translation>西</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>north-west</source>
      <translation>北西</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Clay</source>
      <translation>粘土</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Silt</source>
      <translation>シルト</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Sand</source>
      <translation>砂</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Gravel</source>
      <translation>礫</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Peat</source>
      <translation>泥炭</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Rock</source>
      <translation>岩</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Linear</source>
      <translation>線形</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Equivalent linear</source>
      <translation>等価線形</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Equivalent linear, frequency-dependent</source>
      <translation>等価線形（周波数依存型）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Nonlinear (Ramberg-Osgood)</source>
      <translation>非線形（Ramberg-Osgood）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>none</source>
      <translation>なし</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>not converged</source>
      <translation>未収束</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>strain over 1 %</source>
      <translation>ひずみ1 %超</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>not converged, strain over 1 %</source>
      <translation>未収束、ひずみ1 %超</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Very low (PL = 0)</source>
      <translation>かなり低い（PL = 0）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Low (0 &lt; PL ≤ 5)</source>
      <translation>低い（0 &lt; PL ≤ 5）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>High (5 &lt; PL ≤ 15)</source>
      <translation>高い（5 &lt; PL ≤ 15）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Very high (PL &gt; 15)</source>
      <translation>極めて高い（PL &gt; 15）</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Not assessed</source>
      <translation>未判定</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>northern segment</source>
      <translation>北部</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>central segment</source>
      <translation>中部</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>southern segment</source>
      <translation>南部</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>curved surface</source>
      <translation>曲面</translation>
    </message>
    <message>
      <location filename="../core/publish/shared/words.py" />
      <source>Segment {name}</source>
      <translation>セグメント {name}</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>{place}: an asperity area is {actual:,.0f} km², but {origin} gives {wanted:,.0f} km². Its moment and stress are kept, so slip and short-period radiation differ from what was meant.</source>
      <translation>{place}：アスペリティの面積が {actual:,.0f} km² ですが、{origin}では {wanted:,.0f} km² です。地震モーメントと応力は変えないため、すべり量と短周期レベルが本来の値と異なります。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>its own value</source>
      <translation>指定値</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>the Recipe</source>
      <translation>レシピ</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>Yure placed the asperities in a row along the strike. This is no published model: draw or tabulate them to follow one.</source>
      <translation>アスペリティは、Yureが走向に沿って一列に配置しました。公表されたモデルではありません。公表モデルに合わせるには、アスペリティを描くか表で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>Yure spread {count} asperities (strong-motion generation areas) evenly over the fault between {top:.0f} and {bottom:.0f} km deep. This is no published model: draw or tabulate them to follow one.</source>
      <translation>{count} 個のアスペリティ（強震動生成域）は、Yureが深さ {top:.0f}～{bottom:.0f} km の断層面に均等に配置しました。公表されたモデルではありません。公表モデルに合わせるには、アスペリティを描くか表で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>No asperity is drawn on segment {name}, so its own are placed automatically.</source>
      <translation>セグメント {name} にはアスペリティが描かれていないため、自動で配置します。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>Three asperities would have {mean:,.0f} km² each. By Yure's own rule there are {count} equal ones of at most {largest:,.0f} km² instead. To change this, give their number or their area ratios.</source>
      <translation>アスペリティを3個にすると、1個あたり {mean:,.0f} km² になります。そのためYure独自の規則により、{largest:,.0f} km² 以下の同じ大きさのものを {count} 個置きます。変更するには、アスペリティの数か面積比を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>The asperities that you placed share the Recipe's area, {mean:,.0f} km² each on average. Place more of them, or give each its area.</source>
      <translation>指定したアスペリティでレシピの総面積を分け合うため、1個あたり平均 {mean:,.0f} km² になります。個数を増やすか、それぞれの面積を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>{count} asperities are placed, but the ratios are “{ratios}”. Make them agree.</source>
      <translation>アスペリティは {count} 個配置されていますが、面積比は「{ratios}」です。個数をそろえてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/asperity_plan.py" />
      <source>The fault has the alternative asperity ratios {ratios}; the first is used.</source>
      <translation>この断層にはアスペリティの面積比が複数あります（{ratios}）。最初のものを使います。</translation>
    </message>
    <message>
      <location filename="../core/recipe/cases.py" />
      <source>The fault gives its cases' starting segment and depth, but not where its asperities lie. Yure placed them, so the cases are not exactly the publisher's.</source>
      <translation>この断層には、各ケースの破壊開始セグメントと深さはありますが、アスペリティの位置はありません。位置はYureが配置したもので、公表されたケースと完全には一致しません。</translation>
    </message>
    <message>
      <location filename="../core/recipe/cases.py" />
      <source>This is case {name} of: {names}</source>
      <translation>ケース {name} を出力します（選べるケース：{names}）。</translation>
    </message>
    <message>
      <location filename="../core/recipe/cases.py" />
      <source>There is no case “{name}”. Choose from: {names}</source>
      <translation>ケース「{name}」はありません。次の中から選んでください：{names}</translation>
    </message>
    <message>
      <location filename="../core/recipe/cases.py" />
      <source>Two rupture cases in hypo_km have the same name. Rename one.</source>
      <translation>hypo_km に同じ名前の破壊ケースが2つあります。どちらかの名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/curved_grid.py" />
      <source>The surface reaches over {length:,.0f} km along its strike and {width:,.0f} km down its dip, but a source model can have 2,000 by 500 km. Draw a smaller outline.</source>
      <translation>曲面の広がりは走向方向に {length:,.0f} km、傾斜方向に {width:,.0f} km ですが、震源モデルにできるのは 2,000 × 500 km までです。輪郭を小さく描き直してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/curved_grid.py" />
      <source>The subfaults are too large for the surface. Choose smaller ones.</source>
      <translation>曲面に対して要素断層が大きすぎます。要素断層を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/given.py" />
      <source>Rupture delay (s)</source>
      <translation>破壊開始の遅れ（秒）</translation>
    </message>
    <message>
      <location filename="../core/recipe/inner.py" />
      <source>The segments' own moments add up to {given:.3g} N m, which leaves the other segments nothing of the fault's {whole:.3g} N m. Give each its moment, or raise the whole.</source>
      <translation>指定されたセグメントの地震モーメントは合計 {given:.3g} N·m で、断層全体の {whole:.3g} N·m から他のセグメントに残る分がありません。すべてのセグメントに指定するか、全体の値を大きくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/inner.py" />
      <source>The asperities add up to {moment:.3g} N m on {area:,.0f} km², which leaves the background nothing of the whole {whole:.3g} N m on {net:,.0f} km². Check their values and units, or give the whole fault its moment.</source>
      <translation>アスペリティの合計は {moment:.3g} N·m、{area:,.0f} km² で、全体の {whole:.3g} N·m、{net:,.0f} km² から背景領域に残る分がありません。値と単位を確認するか、断層全体の地震モーメントを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/inner.py" />
      <source>The segments' net areas do not fit their planes and the fault's net area of {net:,.0f} km². Correct them or leave them empty.</source>
      <translation>重なりを除いたセグメント面積が、各断層面の面積や断層全体の値（{net:,.0f} km²）と合いません。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>The fault's short-period level is kept although its moment is changed.</source>
      <translation>地震モーメントは変更されていますが、短周期レベルは断層の設定値のままです。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>The fault has no rake. It is taken as 90° (reverse) on dipping planes and 0° (left-lateral) on vertical ones; give the rake if you know it.</source>
      <translation>この断層にはすべり角がありません。傾斜した面は90°（逆断層）、鉛直な面は0°（左横ずれ）とします。わかる場合は、すべり角を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>The segments' own moments add up to Mw {summed:.2f}, and are scaled to the Mw {mw:.2f} that was asked for.</source>
      <translation>セグメントごとの地震モーメントの合計は Mw {summed:.2f} ですが、指定された Mw {mw:.2f} になるよう同じ比率で調整します。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>The segments' own moments add up to Mw {summed:.2f}, which is used. The simple method uses the fault's Mw of {mw:.2f}.</source>
      <translation>セグメントごとの地震モーメントの合計である Mw {summed:.2f} を使います。簡便法では、断層の Mw {mw:.2f} が使われます。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>These asperities lack an area, a moment or a stress: {names}. It is filled in from the whole fault, not from their other values, and may be far from the published one. Give all three.</source>
      <translation>次のアスペリティは、面積・地震モーメント・応力のいずれかが空欄です：{names}。空欄は同じ行の値ではなく断層全体の値から補うため、公表値と大きく異なることがあります。3つとも入力してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>These asperities slip less than half as much as the background: {names}. Check their moments and areas, and the fault's Mw.</source>
      <translation>次のアスペリティは、すべり量が背景領域の半分未満です：{names}。地震モーメント、面積、断層の Mw を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>These asperities rupture before an S wave from the start could reach them: {names}. Check the starting point, and that delays count from the start of the earthquake.</source>
      <translation>次のアスペリティは、破壊開始点からのS波が届くより前に破壊します：{names}。破壊開始点の位置と、遅れ時間が地震発生からの秒数であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>The fault has no plane. Choose another.</source>
      <translation>この断層には断層面がありません。別の断層を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>On a curved surface, asperities and the rupture start cannot be placed by kilometres or by depth. Leave those empty, and place them on the map.</source>
      <translation>曲面の断層では、アスペリティや破壊開始点の位置を距離（km）や深さでは指定できません。それらは空欄にして、地図上で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>No direction of convergence is given, so the slip is pure thrust against the surface's mean dip direction, {azimuth:.0f}°. Give the plates' direction if you know it.</source>
      <translation>プレートの沈み込む方向が指定されていないため、曲面の平均的な傾斜方向（{azimuth:.0f}°）と逆向きにすべる純粋な逆断層とします。沈み込む方向がわかる場合は指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/model.py" />
      <source>With this direction of convergence, {share:.0%} of the surface slips along the strike or downwards, not as a thrust. Give the azimuth in which the plate goes under, not the strike.</source>
      <translation>この収束方向では、断層面の {share:.0%} が逆断層ではなく、横ずれか正断層のすべりになります。走向ではなく、プレートが沈み込む方位を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/notation.py" />
      <source>“{value}” is not a list of area ratios. Write 1 for one asperity, 2:1 for two or 2:1:1 for three. In a spreadsheet, format the cell as text.</source>
      <translation>「{value}」は面積比として読み取れません。1個なら 1、2個なら 2:1、3個なら 2:1:1 のように入力してください。表計算ソフトでは、セルの書式を文字列にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/notation.py" />
      <source>“{value}” is not a position on the plane. Write kilometres along the strike and down the dip: 11,8 for a point, or 4-18,4-12 for a block.</source>
      <translation>「{value}」は断層面上の位置として読み取れません。走向方向と傾斜方向の距離（km）を、点なら 11,8、範囲なら 4-18,4-12 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/notation.py" />
      <source>“{value}” must be one point, such as 11,12.</source>
      <translation>「{value}」は、11,12 のような1点の位置にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/notation.py" />
      <source>“{value}” is not a depth of rupture start. Write 12.9 or case1:12.9.</source>
      <translation>「{value}」は破壊開始点の深さとして読み取れません。12.9 または case1:12.9 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/notation.py" />
      <source>“{value}” must start with one of the segments and an equals sign: {segments}</source>
      <translation>「{value}」の先頭には、次のいずれかのセグメント名と等号が必要です：{segments}</translation>
    </message>
    <message>
      <location filename="../core/recipe/options.py" />
      <source>Number of asperities</source>
      <translation>アスペリティの数</translation>
    </message>
    <message>
      <location filename="../core/recipe/options.py" />
      <source>Asperity positions (km)</source>
      <translation>アスペリティの位置（km）</translation>
    </message>
    <message>
      <location filename="../core/recipe/options.py" />
      <source>Rigidity</source>
      <translation>剛性率</translation>
    </message>
    <message>
      <location filename="../core/recipe/options.py" />
      <source>Seismic moment</source>
      <translation>地震モーメント</translation>
    </message>
    <message>
      <location filename="../core/recipe/options.py" />
      <source>“{quantity}” is given in two ways. Keep one of them.</source>
      <translation>「{quantity}」が2通りの方法で指定されています。どちらか一方にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>Rigidity (Pa)</source>
      <translation>剛性率（Pa）</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The fault's Mw is {mw:.2f}, but its rule “{rule}” now gives {other:.2f}. Its Mw is used, as in the simple method; choose a moment rule to follow the rule instead.</source>
      <translation>断層のMwは {mw:.2f} ですが、設定された求め方「{rule}」では {other:.2f} になります。簡便法と同じく断層のMwを使います。求め方のほうに従うには、地震モーメントの求め方を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The net area is {net:,.0f} km², but must be between half and all of the planes' {gross:,.0f} km². Correct it or leave it empty.</source>
      <translation>重なりを除いた面積が {net:,.0f} km² ですが、断層面の合計 {gross:,.0f} km² の半分から全体までの値である必要があります。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>By the short-period level the asperities would cover {share:.0%} of the fault and leave the background no moment, so the long-fault rule (22 %) is used.</source>
      <translation>短周期レベルから求めるとアスペリティが断層面の {share:.0%} を占め、背景領域の地震モーメントがなくなるため、長大な断層の方法（22%）を使います。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The moment follows from an evaluated length of {evaluated:g} km, but the model is {length:.1f} km long. If the line was edited, correct lte_km and mw.</source>
      <translation>地震モーメントは長期評価の長さ {evaluated:g} km から求めていますが、モデルの長さは {length:.1f} km です。線を編集した場合は、lte_km と mw を修正してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The fault's m0_nm is not used, because its moment rule is “{rule}”.</source>
      <translation>地震モーメントの求め方が「{rule}」のため、断層の m0_nm は使いません。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>Mw {mw:.1f} is far too large for {area:,.0f} km²: the stress drop would be {drop:,.0f} MPa, where about 3 is usual. Check the moment, the length and the planes.</source>
      <translation>Mw {mw:.1f} は面積 {area:,.0f} km² に対して大きすぎます。応力降下量が {drop:,.0f} MPa になります（通常は3 MPa程度）。地震モーメント、長さ、断層面を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The asperities would cover {share:.0%} of the plane; from 50 % the background's moment is negative. Check the moment and the plane's size; if they are right, use the long-fault rule or a higher short-period level.</source>
      <translation>アスペリティが断層面の {share:.0%} を占めます。50%以上では背景領域の地震モーメントが負になります。地震モーメントと断層面の大きさを確認し、正しければ、長大な断層の方法を使うか短周期レベルを大きくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>“{value}” is not a known asperity rule. Use one of: {choices}.</source>
      <translation>「{value}」はアスペリティ面積の求め方として使えません。次のいずれかにしてください：{choices}。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>Given short-period level (N m/s²)</source>
      <translation>短周期レベルの指定値（N·m/s²）</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The asperities cover {share:.0%} of the fault, which leaves the background little slip. Consider the long-fault rule (22 %).</source>
      <translation>アスペリティが断層面の {share:.0%} を占めており、背景領域のすべり量がごく小さくなります。長大な断層の方法（22%）も検討してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The long-fault rule sets its own short-period level; the given one is not used.</source>
      <translation>長大な断層の方法では短周期レベルが計算で決まるため、指定された値は使いません。</translation>
    </message>
    <message>
      <location filename="../core/recipe/outer.py" />
      <source>The intraslab rule calls for a plane of {target:,.0f} km². With {area:,.0f} km² the model radiates {factor:.2f} times the intended short-period level.</source>
      <translation>スラブ内地震の方法では、断層面積は {target:,.0f} km² となります。{area:,.0f} km² のままでは、モデルの短周期レベルが想定の {factor:.2f} 倍になります。</translation>
    </message>
    <message>
      <location filename="../core/recipe/placement.py" />
      <source>The asperity at {place} holds no subfault. Enlarge it, or choose smaller subfaults.</source>
      <translation>位置 {place} のアスペリティには、要素断層が1つも含まれません。範囲を広げるか、要素断層を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/placement.py" />
      <source>The position {place} is off the plane, which runs 0-{length:.4g} km along the strike and 0-{width:.4g} km down the dip.</source>
      <translation>位置 {place} は断層面の外です。断層面は、走向方向 0～{length:.4g} km、傾斜方向 0～{width:.4g} km の範囲です。</translation>
    </message>
    <message>
      <location filename="../core/recipe/placement.py" />
      <source>Asperities {first} and {second} overlap. Move them apart, or make them smaller.</source>
      <translation>第{first}アスペリティと第{second}アスペリティが重なっています。離すか、小さくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/placement.py" />
      <source>The asperity is not over the surface, or covers no subfault's centre. Put it inside the outline, or choose smaller subfaults.</source>
      <translation>アスペリティが曲面の上にないか、要素断層の中心を1つも含んでいません。輪郭の内側に置くか、要素断層を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/placement.py" />
      <source>The asperity is not over a plane, or covers no subfault's centre. Draw it inside the dashed outline; on a plane steeper than {dip:g}°, type its position instead.</source>
      <translation>断層面の上にないか、要素断層の中心を1つも含んでいません。破線の枠内に描いてください。傾斜角が {dip:g}° を超える面では、位置を数値で入力してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/rupture.py" />
      <source>Rupture cannot start {depth:g} km down: the plane lies from {top:g} to {bottom:.1f} km. Give a depth in that range, or none.</source>
      <translation>断層面は深さ {top:g}～{bottom:.1f} km にあるため、深さ {depth:g} km から破壊を始めることはできません。この範囲の深さを指定するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/rupture.py" />
      <source>The starting point is not over the fault. Pick it inside the outline.</source>
      <translation>破壊開始点が断層の上にありません。輪郭の内側で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/rupture.py" />
      <source>The starting point is not over the fault. Pick it inside the dashed outline, or within {near:g} km of the line of a vertical fault.</source>
      <translation>破壊開始点が断層の上にありません。破線の枠内か、鉛直な断層では線から {near:g} km 以内で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/rupture.py" />
      <source>Below the starting point the plane is {actual:.1f} km deep, not {depth:g} km. Leave the depth empty, or move the point.</source>
      <translation>破壊開始点の真下では、断層面の深さは {depth:g} km ではなく {actual:.1f} km です。深さを空欄にするか、点を動かしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/spreading.py" />
      <source>The asperities and a background do not fit on the subfaults. Choose smaller subfaults, or fewer or smaller asperities.</source>
      <translation>アスペリティと背景領域が要素断層の上に収まりません。要素断層を小さくするか、アスペリティの数や大きさを減らしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/subfault_grid.py" />
      <source>This would make {count:,} subfaults; the limit is {limit:,}. Choose larger subfaults or fewer cases.</source>
      <translation>要素断層の数が {count:,} 個になり、上限の {limit:,} 個を超えます。要素断層を大きくするか、ケースを減らしてください。</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Whole fault</source>
      <translation>断層全体</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>All asperities</source>
      <translation>全アスペリティ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>given</source>
      <translation>指定値</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>customary value</source>
      <translation>標準的な値</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>sum of the asperities</source>
      <translation>各アスペリティの合計</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>the Recipe's value</source>
      <translation>レシピによる値</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Area</source>
      <translation>面積</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Mean slip</source>
      <translation>平均すべり量</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Effective stress</source>
      <translation>実効応力</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Equivalent radius</source>
      <translation>等価半径</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Area on the subfaults</source>
      <translation>計算用面積</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Slip on the subfaults</source>
      <translation>計算用すべり量</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Rise time</source>
      <translation>ライズタイム</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>whole subfaults</source>
      <translation>要素断層の大きさに合わせる</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>keeps the region's moment</source>
      <translation>領域の地震モーメントを保つ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>0.5 W / Vr (Day 1982)</source>
      <translation>0.5 W / Vr（Day 1982）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>log M0 = 1.17 Mj + 10.72 (Takemura 1990)</source>
      <translation>log M0 = 1.17 Mj + 10.72（武村 1990）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(16/7) Δσ (S/π)^1.5 with Δσ = {drop:g} MPa (Eshelby 1957)</source>
      <translation>(16/7) Δσ (S/π)^1.5、Δσ = {drop:g} MPa（Eshelby 1957）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>log M0 = 1.5 Mw + 9.1 (Kanamori 1977)</source>
      <translation>log M0 = 1.5 Mw + 9.1（Kanamori 1977）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>sum of the segments</source>
      <translation>各セグメントの合計</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(S / 2.23e-15)^1.5 × 1e-7 (Somerville et al. 1999)</source>
      <translation>(S / 2.23e-15)^1.5 × 1e-7（Somerville et al. 1999）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(S / 4.24e-11)² × 1e-7 (Irikura and Miyake 2001)</source>
      <translation>(S / 4.24e-11)² × 1e-7（入倉・三宅 2001）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>S × 1e17 (Murotani et al. 2015)</source>
      <translation>S × 1e17（Murotani et al. 2015）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(log L + 2.9) / 0.6 (Matsuda 1975)</source>
      <translation>(log L + 2.9) / 0.6（松田 1975）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(log M0 − 9.1) / 1.5 (Kanamori 1977)</source>
      <translation>(log M0 − 9.1) / 1.5（Kanamori 1977）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>JMA magnitude</source>
      <translation>気象庁マグニチュード</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Moment magnitude</source>
      <translation>モーメントマグニチュード</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(log M0 − 10.72) / 1.17 (Takemura 1990)</source>
      <translation>(log M0 − 10.72) / 1.17（武村 1990）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Mw rounded up, as in Akita's study</source>
      <translation>Mwを切り上げ（秋田県の被害想定にならう）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Length in the long-term evaluation</source>
      <translation>長期評価による断層の長さ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>for comparison only</source>
      <translation>参考値（計算には使わない）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>JMA magnitude from that length</source>
      <translation>同じ長さから求めた気象庁マグニチュード</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Moment from that length</source>
      <translation>同じ長さから求めた地震モーメント</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Moment magnitude from that length</source>
      <translation>同じ長さから求めたモーメントマグニチュード</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>from the fault layer</source>
      <translation>断層レイヤによる</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Area that the moment calls for</source>
      <translation>地震モーメントに見合う面積</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Model length</source>
      <translation>断層モデル長さ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Model width</source>
      <translation>断層モデル幅</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Model area</source>
      <translation>断層モデル面積</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Area without overlap, used as S below</source>
      <translation>重なりを除いた面積（以下のS）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Bottom depth</source>
      <translation>下端深さ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Mean depth</source>
      <translation>平均深さ</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>49 π⁴ β⁴ M0² / (16 A² Sa) (Sasatani et al. 2006)</source>
      <translation>49 π⁴ β⁴ M0² / (16 A² Sa)（笹谷ほか 2006）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>the area relation, inverted</source>
      <translation>面積と地震モーメントの関係式から逆算</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>S-wave velocity</source>
      <translation>S波速度</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Density</source>
      <translation>密度</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(7/16) M0 / R³, R = √(S/π) (Eshelby 1957)</source>
      <translation>(7/16) M0 / R³、R = √(S/π)（Eshelby 1957）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>2.46e10 (M0 × 1e7)^(1/3) (Dan et al. 2001)</source>
      <translation>2.46e10 (M0 × 1e7)^(1/3)（壇ほか 2001）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>for long faults (Fujii and Matsu'ura 2000)</source>
      <translation>長大な断層の値（Fujii and Matsu'ura 2000）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>4π r σa β², r = √(Sa/π)</source>
      <translation>4π r σa β²、r = √(Sa/π)</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>9.84e10 (M0 × 1e7)^(1/3) (Sasatani et al. 2006)</source>
      <translation>9.84e10 (M0 × 1e7)^(1/3)（笹谷ほか 2006）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Static stress drop</source>
      <translation>静的応力降下量</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Short-period level</source>
      <translation>短周期レベル</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>0.72 β (Geller 1976)</source>
      <translation>0.72 β（Geller 1976）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Rupture velocity</source>
      <translation>破壊伝播速度</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>High-cut frequency</source>
      <translation>高周波遮断周波数</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>mean by area</source>
      <translation>面積による加重平均</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>π r², r = (7π/4) M0 β² / (A R) (Boatwright 1988)</source>
      <translation>π r²、r = (7π/4) M0 β² / (A R)（Boatwright 1988）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>0.22 S (Somerville et al. 1999)</source>
      <translation>0.22 S（Somerville et al. 1999）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>1.25e-16 (M0 × 1e7)^(2/3) (Sasatani et al. 2006)</source>
      <translation>1.25e-16 (M0 × 1e7)^(2/3)（笹谷ほか 2006）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>(S / Sa) Δσ (Madariaga 1979)</source>
      <translation>(S / Sa) Δσ（Madariaga 1979）</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>given, or in proportion</source>
      <translation>指定値、なければ面積に比例</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Area without overlap</source>
      <translation>重なりを除いた面積</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>shared by area to the power 1.5</source>
      <translation>面積の1.5乗に比例して配分</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>shared by area</source>
      <translation>面積に比例して配分</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>shared by the area ratios</source>
      <translation>面積比に応じて配分</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Ratio of radii</source>
      <translation>半径比</translation>
    </message>
    <message>
      <location filename="../core/recipe/table.py" />
      <source>Rupture delay</source>
      <translation>破壊開始の遅れ</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>A component is missing or does not move</source>
      <translation>欠けている成分、または動いていない成分があります</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>Starts or ends during strong shaking</source>
      <translation>強い揺れの途中で記録が始まるか終わっています</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>The peak velocity depends on the low-cut filter</source>
      <translation>最大速度がローカットフィルタに左右されます</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>Fewer than 50 samples a second</source>
      <translation>サンプリング周波数が50 Hz未満です</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>The peak is a lone sample, probably an error</source>
      <translation>最大値が1サンプルだけ突出しており、異常値とみられます</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>{doubt} (flag {flag}): {records}. Look at their figures before using the values.</source>
      <translation>{doubt}（flag {flag}）: {records}。値を使う前に図を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>These records have no position, so they are in the table but not on the map: {records}.</source>
      <translation>次の記録は位置が不明なため、属性テーブルにはありますが地図には表示されません: {records}。</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>Records from sensors down boreholes: {count:,}. Shaking is weaker there than at the surface. The field sensor marks them.</source>
      <translation>{count:,}件は地中の地震計の記録で、揺れは地表より弱くなります。フィールド sensor で見分けられます。</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>All records are from sensors down boreholes. Keep them, or add the surface files (.NS2, .EW2, .UD2).</source>
      <translation>すべて地中の地震計の記録です。地中の記録を除かない設定にするか、地表のファイル（.NS2、.EW2、.UD2）を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/record_study.py" />
      <source>Records from down boreholes that were left out: {count:,}.</source>
      <translation>地中の地震計の記録{count:,}件を除きました。</translation>
    </message>
    <message>
      <location filename="../core/response/chain.py" />
      <source>The nonlinear method takes small-strain damping up to {most:g}, but a strain curve starts at {found:.3g}. Extend the curve to smaller strains.</source>
      <translation>非線形解析で扱える微小ひずみ時の減衰定数は {most:g} までですが、{found:.3g} から始まるひずみ依存曲線があります。曲線をより小さいひずみまで延ばしてください。</translation>
    </message>
    <message>
      <location filename="../core/response/curves.py" />
      <source>A strain curve needs rising strains above 0, each with G/G0 above 0 and damping from 0 to below 1. Give decimals, not per cent.</source>
      <translation>ひずみ依存曲線には、0 より大きい昇順のひずみと、各ひずみに対する G/G0（0 より大きい値）および減衰定数（0 以上 1 未満）が必要です。パーセントではなく小数で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/response/curves.py" />
      <source>Darendeli's curves need a stress and an overconsolidation ratio above 0, and a plasticity index of 0 or more.</source>
      <translation>Darendeli の曲線には、0 より大きい応力と過圧密比、および 0 以上の塑性指数が必要です。</translation>
    </message>
    <message>
      <location filename="../core/response/profile.py" />
      <source>A soil column needs one or more layers, each with a strain curve and with thickness, Vs and density above 0, on a base with Vs, density and damping.</source>
      <translation>地盤モデルには 1 つ以上の層が必要です。各層にはひずみ依存曲線と 0 より大きい層厚・Vs・密度を、基盤には Vs・密度・減衰定数を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/response/solve.py" />
      <source>Site response needs one bedrock record for each soil column, with no missing values and a time step above 0.</source>
      <translation>地盤応答解析には、地盤モデルごとに基盤の波形が 1 つ必要です。波形に欠測値がなく、時間刻みが 0 より大きいことを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/runs/checkpoints.py" />
      <source>{count:,} of {total:,} batches were taken from checkpoints.</source>
      <translation>計算単位 {total:,} 個のうち {count:,} 個をチェックポイントから読み込みました。</translation>
    </message>
    <message>
      <location filename="../core/runs/checkpoints.py" />
      <source>Checkpoint files that are cut short or damaged: {count:,}. What could not be read was calculated again.</source>
      <translation>途中で切れているか破損しているチェックポイントのファイルが {count:,} 個あります。読めなかった部分は計算し直しました。</translation>
    </message>
    <message>
      <location filename="../core/runs/checkpoints.py" />
      <source>The folder has checkpoints of other inputs, settings or versions. They were not used.</source>
      <translation>フォルダには、入力・設定・バージョンの異なるチェックポイントがあります。これらは使っていません。</translation>
    </message>
    <message>
      <location filename="../core/runs/checkpoints.py" />
      <source>Checkpoints cannot be written to {folder} ({reason}). Make space there or choose a writable folder, and run again. Those already written can still be used.</source>
      <translation>{folder} にチェックポイントを書き込めません（{reason}）。空き容量を確保するか、書き込めるフォルダを選んで再実行してください。保存済みのチェックポイントは引き続き使えます。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>“{address}” is not the address of a Dask scheduler. Write it as tcp://host:8786, or leave it empty to calculate on this computer.</source>
      <translation>「{address}」はDaskスケジューラのアドレスではありません。tcp://host:8786 の形で入力するか、このパソコンで計算する場合は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>Calculating on a cluster. Threads: {count:,}.</source>
      <translation>クラスタで計算します。スレッド数: {count:,}。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>Workers have {theirs}, and this computer has {ours}. The last digits may differ from those of a run on this computer.</source>
      <translation>ワーカーは {theirs}、このパソコンは {ours} です。このパソコンで計算した場合と末尾の桁が異なることがあります。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>Cluster</source>
      <translation>クラスタ</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>A cluster needs the Python package distributed, which is not installed. Run “python -m pip install distributed” in QGIS's Python (on Windows, in the OSGeo4W Shell), or leave the scheduler's address empty.</source>
      <translation>クラスタでの計算にはPythonパッケージ distributed が必要ですが、インストールされていません。QGISのPython（WindowsではOSGeo4W Shell）で「python -m pip install distributed」を実行するか、スケジューラのアドレスを空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>No Dask scheduler answers at {address} ({reason}). Check the address, the firewall and that it is running, or leave the address empty.</source>
      <translation>{address} のDaskスケジューラから応答がありません（{reason}）。アドレス、ファイアウォール、スケジューラが起動しているかを確認するか、アドレスを空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>The cluster at {address} did not finish the calculation ({reason}). Look at its log, and run again. With a checkpoint folder, finished batches are not repeated.</source>
      <translation>{address} のクラスタで計算を完了できませんでした（{reason}）。クラスタのログを確認して再実行してください。チェックポイントのフォルダを指定していれば、計算済みの部分は繰り返しません。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>The cluster has no workers. Start them with “dask worker”, and run again.</source>
      <translation>クラスタにワーカーがありません。「dask worker」で起動してから再実行してください。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>Yure is missing or differs from this computer's on: {machines}. Install this same Yure on the scheduler and every worker, and start them again.</source>
      <translation>次のマシンにYureがないか、このパソコンのものと異なります: {machines}。スケジューラとすべてのワーカーに同じYureをインストールし、起動し直してください。</translation>
    </message>
    <message>
      <location filename="../core/runs/cluster.py" />
      <source>a worker that joined during the run</source>
      <translation>計算中に加わったワーカー</translation>
    </message>
    <message>
      <location filename="../core/runs/staging.py" />
      <source>the file is incomplete</source>
      <translation>ファイルが途中までしか書き込まれていません</translation>
    </message>
    <message>
      <location filename="../core/runs/staging.py" />
      <source>the disk is full</source>
      <translation>ディスクの空き容量が足りません</translation>
    </message>
    <message>
      <location filename="../core/runs/staging.py" />
      <source>the path is too long</source>
      <translation>パスが長すぎます</translation>
    </message>
    <message>
      <location filename="../core/runs/staging.py" />
      <source>{file} cannot be written ({reason}). Check that the folder is writable and has space, and that the file is not open in QGIS or another program.</source>
      <translation>{file} に書き込めません（{reason}）。フォルダに書き込み権限と空き容量があるか、ファイルをQGISやほかのソフトで開いていないかを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/runs/staging.py" />
      <source>{problem} Not every file could be put back, so do not use those under the requested names. Earlier files may be in: {folders}</source>
      <translation>{problem} 元に戻せなかったファイルがあるため、指定した名前のファイルは使わないでください。以前のファイルは次のフォルダに残っている場合があります：{folders}</translation>
    </message>
    <message>
      <location filename="../core/shakability.py" />
      <source>Beneath every site: Mj {mj:g}, Mw {mw:.2f}, a vertical fault of {length:.1f} × {width:.1f} km, {top:g} to {bottom:.1f} km deep.</source>
      <translation>全地点の直下に、Mj {mj:g}、Mw {mw:.2f}、{length:.1f} × {width:.1f} kmの鉛直な断層（深さ{top:g}～{bottom:.1f} km）を置きます。</translation>
    </message>
    <message>
      <location filename="../core/shakability.py" />
      <source>The fault reaches {bottom:.0f} km down, but inland earthquakes seldom break below {usual:g} km. For one this large, use a real fault.</source>
      <translation>断層の下端が深さ{bottom:.0f} kmに達しますが、内陸の地震が{usual:g} kmより深くまで破壊することはまれです。この規模の地震には、実在の断層を使ってください。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>Calculating with Mw {mw:.2f} and a depth of {depth:.1f} km.</source>
      <translation>Mw {mw:.2f}、深さ {depth:.1f} km で計算します。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>Mw {mw:.2f} is capped at {cap:g}: the shaking of great earthquakes hardly grows beyond the equation's data, which end at Mw 8.3.</source>
      <translation>Mw {mw:.2f} を上限の {cap:g} として計算します。距離減衰式のもとになったデータはMw 8.3までで、それを超える巨大地震でも揺れの強さはほとんど増えないためです。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The deep-event correction is not for crustal earthquakes and was not applied.</source>
      <translation>異常震域の補正は地殻内地震には使えないため、適用しませんでした。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>Plate: {plate} ({origin}). {correction}</source>
      <translation>プレート：{plate}（{origin}）。{correction}</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>as stated</source>
      <translation>指定による</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>from the position and depth</source>
      <translation>位置と深さから判定</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The deep-event correction is applied.</source>
      <translation>異常震域の補正を適用します。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The deep-event correction is not applied.</source>
      <translation>異常震域の補正は適用しません。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>Intensity is by Midorikawa et al. 1999, as in the national maps.</source>
      <translation>震度への換算は、全国地震動予測地図と同じく翠川ほか（1999）によります。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The deep-event correction is for the Pacific plate, but this fault is on the Philippine Sea plate. There it made the 2001 Geiyo earthquake too weak by 0.7 to 1 in intensity. Turn it off, or correct the plate.</source>
      <translation>異常震域の補正は太平洋プレートの地震のためのものですが、この断層はフィリピン海プレートにあります。2001年芸予地震に適用すると、震度が0.7～1小さくなりすぎました。補正をやめるか、プレートの指定を直してください。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The deep-event correction is for the Pacific plate, but this fault is on neither subducting plate. Turn it off, or correct the plate.</source>
      <translation>異常震域の補正は太平洋プレートの地震のためのものですが、この断層はどちらの沈み込むプレートにもありません。補正をやめるか、プレートの指定を直してください。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>Mw {mw:.2f} is outside the data of the attenuation equation (Mw {low:g} to {high:g}).</source>
      <translation>Mw {mw:.2f} は、距離減衰式の適用範囲（Mw {low:g}～{high:g}）の外です。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>The depth of {depth:.1f} km is outside the data of the attenuation equation ({low:g} to {high:g} km).</source>
      <translation>深さ {depth:.1f} km は、距離減衰式の適用範囲（{low:g}～{high:g} km）の外です。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>{count:,} of {total:,} sites are beyond the data of the attenuation equation (up to {limit:g} km from the fault).</source>
      <translation>{total:,} 地点のうち {count:,} 地点は、距離減衰式の適用範囲（断層から {limit:g} km まで）の外です。</translation>
    </message>
    <message>
      <location filename="../core/simple_method.py" />
      <source>At {count:,} sites the intensity is outside the data of the chosen relation ({low:g} to {high:g}).</source>
      <translation>{count:,} 地点で、震度が選択した換算式の適用範囲（{low:g}～{high:g}）の外です。</translation>
    </message>
    <message>
      <location filename="../core/site/amplification.py" />
      <source>AVS30 is {value:g}, but ground has {low:g} to {high:g} m/s. Check that the right column is chosen and that it is in m/s.</source>
      <translation>AVS30が {value:g} ですが、地盤の値は {low:g}～{high:g} m/s の範囲です。列の選択と、単位がm/sであることを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/site/amplification.py" />
      <source>{count:,} of {total:,} sites have no AVS30 (water or no data) and get no intensity.</source>
      <translation>{total:,} 地点のうち {count:,} 地点は、水域などでAVS30がないため、震度は空になります。</translation>
    </message>
    <message>
      <location filename="../core/site/amplification.py" />
      <source>At {count:,} sites AVS30 is outside the data of the amplification equation ({low:g} to {high:g} m/s).</source>
      <translation>{count:,} 地点で、AVS30が増幅率の式の適用範囲（{low:g}～{high:g} m/s）の外です。</translation>
    </message>
    <message>
      <location filename="../core/site/column.py" />
      <source>Quality factor Q</source>
      <translation>Q値</translation>
    </message>
    <message>
      <location filename="../core/site/column.py" />
      <source>The model has no layer of 600 m/s or more. Extend it down to bedrock.</source>
      <translation>モデルにS波速度600m/s以上の層がありません。基盤まで層を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/site/column.py" />
      <source>The last layer is much softer than one above it. List the layers from the top, and end with the bedrock.</source>
      <translation>最後の層が、その上の層よりかなり軟らかくなっています。地層は上から順に並べ、最後を基盤にしてください。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>The model has more than {limit:,} cells of 1 km. Choose an area.</source>
      <translation>モデルの1kmメッシュが{limit:,}を超えています。対象区域を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>Each layer but the last needs a thickness or depth in metres, going down to at most {limit:,.0f} m. List the layers from the top.</source>
      <translation>最後の層以外には層厚または深さ（m）が必要で、深さは{limit:,.0f} mまでです。地層は上から順に並べてください。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>The deepest boundary is at {value:g} m. If that is km, give metres. A layer table may say (km) or (m) in its header instead.</source>
      <translation>最も深い境界面が{value:g} mです。単位がkmなら、mに直してください。地層の表では、見出しに(km)または(m)と書いても構いません。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>Columns: {count:,}. Layers: up to {layers}. Seismic bedrock: {low:,.0f} to {high:,.0f} m deep.</source>
      <translation>速度構造は{count:,}地点、最大{layers}層、地震基盤の深さは{low:,.0f}〜{high:,.0f} mです。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>The top layers under 600 m/s, up to {depth:,.0f} m thick, take no part in the synthesis. AVS30 stands for them.</source>
      <translation>S波速度600m/s未満の表層（最大{depth:,.0f} m）は波形の合成には使いません。その影響はAVS30で評価します。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>The deepest layer has Vs {value:g} m/s, but seismic bedrock has about 3,000. Without it, resonance is left out and distant sites may come out too strong.</source>
      <translation>最も深い層のS波速度が{value:g} m/sですが、地震基盤は約3,000 m/sです。地震基盤がないと共振が含まれず、遠方の揺れが大きめになることがあります。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>{count:,} of {total:,} places lie outside the deep model, such as {lat:.4f}°N {lon:.4f}°E. Import the model for the whole area, or use fewer sites.</source>
      <translation>{total:,}地点のうち{count:,}地点（北緯{lat:.4f}度、東経{lon:.4f}度など）が深部地盤モデルの範囲外です。全域のモデルを読み込むか、地点を絞ってください。</translation>
    </message>
    <message>
      <location filename="../core/site/deep_model.py" />
      <source>{count:,} places just outside the deep model take its nearest cell.</source>
      <translation>深部地盤モデルのすぐ外側にある{count:,}地点には、最も近いメッシュの値を使います。</translation>
    </message>
    <message>
      <location filename="../core/site_study.py" />
      <source>{file} has no horizontal motion. Add NS or EW.</source>
      <translation>{file} には水平動がありません。NSかEWの成分を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/site_study.py" />
      <source>A record is from a sensor down a borehole. It is used as the motion of bare bedrock, which would be up to twice as strong. Consider a scale factor.</source>
      <translation>地中の地震計による記録があります。解放基盤の揺れとして使いますが、解放基盤ではこの2倍近くになることがあります。倍率の指定を検討してください。</translation>
    </message>
    <message>
      <location filename="../core/site_study.py" />
      <source>A record was made at the ground surface. Unless its station stands on firm ground, it already holds the effect of soil, which is then counted twice.</source>
      <translation>地表で観測された記録があります。観測点が硬い地盤の上になければ、表層の影響がすでに含まれており、二重に数えることになります。</translation>
    </message>
    <message>
      <location filename="../core/soil/dynamics.py" />
      <source>Strain curves, by thickness: {table:.0f} % from your table, {coefficients:.0f} % from your coefficients, {generic:.0f} % generic, {linear:.0f} % rock that does not yield.</source>
      <translation>動的変形特性の内訳（層厚比）：指定の表 {table:.0f} %、指定の係数 {coefficients:.0f} %、汎用曲線 {generic:.0f} %、線形とする岩 {linear:.0f} %。</translation>
    </message>
    <message>
      <location filename="../core/soil/dynamics.py" />
      <source>The generic strain curves (Darendeli 2001) come from American soils and do not cover peat. For a published study, give curves of the local soils.</source>
      <translation>汎用の動的変形特性（Darendeli 2001）は米国の土に基づくもので、泥炭は対象外です。公表する調査では、地域の土の特性を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/dynamics.py" />
      <source>No layer takes the strain curves of: {soils}</source>
      <translation>次の動的変形特性は、どの層にも使われていません：{soils}</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{count:,} soil names match no class, and unless such a layer is thin, a log is used only down to it: {names}. Add them to your table of soil names.</source>
      <translation>{count:,} 個の土質名はどの区分にも当てはまらず、薄い層を除き、柱状図はその層の上までしか使えません：{names}。土質名の対応表に追加してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>In {count:,} logs a thin layer has no class. Within {top:g} m of the surface it is taken as topsoil, and a seam of up to {seam:g} m as the layer above it: {logs}</source>
      <translation>{count:,} 本の柱状図に区分のない薄い層があります。地表から {top:g} m 以内の層は表土、厚さ {seam:g} m 以下の挟み層は直上の層と同じ土質とみなしました：{logs}</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{place}: {count:,} logs have water below their end or over 1 m above the ground, and it is used as it stands: {logs}. It must be a depth, with no minus sign, and not an elevation.</source>
      <translation>{place}：{count:,} 本の柱状図は、水位が孔底より深いか、地表より1 mを超えて高くなっていますが、そのまま使います：{logs}。水位は標高ではなく、マイナス記号のない深さで入力してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{count:,} logs were read. {short:,} end above 30 m, so their AVS30 is partly assumed. {dry:,} have no water level.</source>
      <translation>{count:,} 本の柱状図を読み込みました。{short:,} 本は30 mに届かないため、AVS30の一部は仮定によります。{dry:,} 本には水位がありません。</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{count:,} logs get no AVS30, because they are too short or lack N values or soil classes near the top: {logs}</source>
      <translation>{count:,} 本の柱状図は、短すぎるか、浅部のN値や土質区分がないため、AVS30を求められません：{logs}</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{count:,} logs are used only down to a layer without an N value or a class: {logs}</source>
      <translation>{count:,} 本の柱状図は、N値か区分のない層の上までを使います：{logs}</translation>
    </message>
    <message>
      <location filename="../core/soil/inventory.py" />
      <source>{name}: Vs from N values is {ratio:.2f} times the measured Vs, which is used.</source>
      <translation>{name}：N値から推定したVsは、実測値の {ratio:.2f} 倍です。実測値を使います。</translation>
    </message>
    <message>
      <location filename="../core/soil/log.py" />
      <source>Unit weight (kN/m³)</source>
      <translation>単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../core/soil/log.py" />
      <source>The position is not in Japan. Check the latitude and longitude.</source>
      <translation>位置が日本の範囲外です。緯度・経度を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/log.py" />
      <source>The log has no soil layers.</source>
      <translation>柱状図に土層がありません。</translation>
    </message>
    <message>
      <location filename="../core/soil/log.py" />
      <source>A log may have up to {limit:,} layers or tests.</source>
      <translation>1本の柱状図の層や試験は {limit:,} 件までです。</translation>
    </message>
    <message>
      <location filename="../core/soil/log.py" />
      <source>A layer ends at {bottom:g} m after one that ends at {top:g} m. List the layers from the top, with depths in metres below the ground.</source>
      <translation>下端 {top:g} mの層の次に、下端 {bottom:g} mの層があります。層は上から順に、地表からの深さ（m）で書いてください。</translation>
    </message>
    <message>
      <location filename="../core/soil/slices.py" />
      <source>The slices leave a gap or overlap at {depth:g} m. Correct their depths, and do not filter or select them.</source>
      <translation>深さ {depth:g} mで土層にすき間か重なりがあります。深さを修正し、土層は絞り込んだり選択したりせずに指定してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/surface.py" />
      <source>At {count:,} of {total:,} places the iteration did not converge. Try the nonlinear method.</source>
      <translation>{total:,} か所のうち {count:,} か所で反復計算が収束しませんでした。非線形法を試してください。</translation>
    </message>
    <message>
      <location filename="../core/soil/surface.py" />
      <source>At {count:,} of {total:,} places the strain exceeds 1 %. The ground is failing there, and the calculated shaking may be much too weak. Compare with the intensity increment before using it.</source>
      <translation>{total:,} か所のうち {count:,} か所でひずみが1 %を超えています。地盤が破壊する領域で、揺れを大幅に過小評価しているおそれがあります。使う前に、震度増分の結果と比べてください。</translation>
    </message>
    <message>
      <location filename="../core/source/contouring.py" />
      <source>The points of the surface are not evenly spaced. Check them.</source>
      <translation>曲面の点が等間隔に並んでいません。点を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/contouring.py" />
      <source>There is no depth under {percent:.3g} % of the outline, as at {lon:.2f}° E, {lat:.2f}° N. Draw it inside the plate's data.</source>
      <translation>範囲の {percent:.3g} %（東経 {lon:.2f}°・北緯 {lat:.2f}° 付近など）に深さのデータがありません。プレートのデータがある範囲内に描いてください。</translation>
    </message>
    <message>
      <location filename="../core/source/contouring.py" />
      <source>The points do not span a surface. Check them.</source>
      <translation>点の並びが面になっていません。点を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/contouring.py" />
      <source>A curved surface needs depth contours of 0 to 700 km. Check them.</source>
      <translation>曲面には深さ0～700 kmの等深線が必要です。等深線を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/depth_map.py" />
      <source>The raster has no values. Choose a raster of the plate's depth.</source>
      <translation>ラスタに値がありません。プレート上面の深さのラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/source/depth_map.py" />
      <source>Its values, from {low:g} to {high:g}, are not clearly a plate's depth. Check that it is not the height of the land or the sea floor and that its no-data value is set, or convert it to kilometres.</source>
      <translation>値（{low:g}〜{high:g}）をプレートの深さと判断できません。標高や水深のラスタでないこと、データなし（nodata）の値が設定されていることを確認するか、km単位に変換してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>{quantity} is {value:g}, but must be from {low:g} to {high:g}. {remedy}</source>
      <translation>{quantity}が {value:g} ですが、{low:g}～{high:g} の範囲である必要があります。{remedy}</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Check that it is in kilometres, not metres.</source>
      <translation>単位がmではなくkmであることを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Check the value and its unit.</source>
      <translation>値と単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Mw is {mw:.3g}, but must be from {low:g} to {high:g}. Check the magnitude, or the fault size that it follows from.</source>
      <translation>Mwが {mw:.3g} ですが、{low:g}～{high:g} の範囲である必要があります。マグニチュードか、そのもとになる断層の大きさを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Fault {fault} lies outside Japan, at latitude {lat:.3f}, longitude {lon:.3f}. Check its position and coordinate reference system.</source>
      <translation>断層 {fault} は日本の範囲の外（緯度 {lat:.3f}、経度 {lon:.3f}）にあります。位置と座標参照系を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Fault {fault} has Mw {mw:.1f}, but {area:,.0f} km² usually gives about {usual:.1f}. Check that it is Mw and not Mj, and that no segment is missing.</source>
      <translation>断層 {fault} のMwは {mw:.1f} ですが、面積 {area:,.0f} km² の断層では通常 {usual:.1f} 程度です。MjではなくMwであること、セグメントが欠けていないことを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Fault {fault} is crustal but starts {top:g} km down, below the crust. Check the earthquake type, and that the depth is in kilometres.</source>
      <translation>断層 {fault} は地殻内地震ですが、上端の深さが {top:g} km で、地殻より深くなっています。地震のタイプと、深さの単位がkmであることを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/fault.py" />
      <source>Fault {fault} is crustal, but is {width:.0f} km wide and reaches {bottom:.0f} km down, which is too wide or too deep for the crust. If it is a subduction earthquake, set its earthquake type (event_type) to interplate or intraslab.</source>
      <translation>断層 {fault} は地殻内地震ですが、幅が {width:.0f} km、下端の深さが {bottom:.0f} km あり、地殻内の断層としては幅が広すぎるか深すぎます。海溝型の地震であれば、地震のタイプ（event_type）をプレート間またはスラブ内にしてください。</translation>
    </message>
    <message>
      <location filename="../core/source/layout.py" />
      <source>Segments {first} and {second} cover the same stretch, so its area counts twice. If they are alternative cases, give each its own fault_id.</source>
      <translation>セグメント {first} と {second} は同じ区間に重なっており、面積が二重に数えられます。別々のケースであれば、それぞれに別の断層ID（fault_id）を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/source/layout.py" />
      <source>Segment {segment} lies {gap:.0f} km from the rest, which is far for one earthquake. Check its position. If it is another fault, give it its own fault_id.</source>
      <translation>セグメント {segment} はほかのセグメントから {gap:.0f} km 離れており、1つの地震としては遠すぎます。位置を確認し、別の断層であれば別の断層ID（fault_id）を付けてください。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>“{value}” is not a known moment rule. Use one of: {choices}.</source>
      <translation>「{value}」は地震モーメントの求め方として使えません。次のいずれかにしてください：{choices}。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>The size of an intraslab fault does not settle its magnitude. Give Mw.</source>
      <translation>スラブ内地震のマグニチュードは、断層の大きさからは決められません。Mwを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>The moment rule is “{rule}”, but no value is given. Give Mw or the seismic moment.</source>
      <translation>地震モーメントの求め方が「{rule}」ですが、値がありません。Mwか地震モーメントを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>The segments of fault {fault} have different Mw ({values}), so their moments are added up to Mw {mw:.2f}. If one value is the whole fault's, give it to every segment.</source>
      <translation>断層 {fault} はセグメントごとにMwが異なるため（{values}）、地震モーメントを合計して Mw {mw:.2f} とします。断層全体のMwであれば、すべてのセグメントに同じ値を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>Fault {fault} is {length:.0f} km long; the magnitude from length is meant for faults up to about {limit:g} km.</source>
      <translation>断層 {fault} の長さは {length:.0f} km です。長さからマグニチュードを求める式は、約 {limit:g} km までの断層が対象です。</translation>
    </message>
    <message>
      <location filename="../core/source/moment.py" />
      <source>A curved fault's magnitude cannot follow from its length. Use its area, or give Mw.</source>
      <translation>曲面断層のマグニチュードは長さからは求められません。面積から求めるか、Mwを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/source/plates.py" />
      <source>Pacific plate</source>
      <translation>太平洋プレート</translation>
    </message>
    <message>
      <location filename="../core/source/plates.py" />
      <source>Philippine Sea plate</source>
      <translation>フィリピン海プレート</translation>
    </message>
    <message>
      <location filename="../core/source/plates.py" />
      <source>Neither plate</source>
      <translation>どちらのプレートでもない</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Given seismic moment (N m)</source>
      <translation>地震モーメントの指定値（N·m）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Given mean stress drop (MPa)</source>
      <translation>平均応力降下量の指定値（MPa）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Net area of the segment (km²)</source>
      <translation>重なりを除いたセグメント面積（km²）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Asperity area ratios</source>
      <translation>アスペリティの面積比</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Asperity areas on the grid (km²)</source>
      <translation>要素断層上のアスペリティ面積（km²）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Depths of rupture start (km)</source>
      <translation>破壊開始点の深さ（km）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Position of rupture start (km)</source>
      <translation>破壊開始点の位置（km）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Position where rupture enters (km)</source>
      <translation>破壊が乗り移る点の位置（km）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>Seismic moment of the segment (N m)</source>
      <translation>セグメントの地震モーメント（N·m）</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>The segments disagree on {name}: {first} and {second}. It describes the whole fault, so give every segment the same value.</source>
      <translation>{name} がセグメントによって異なります（{first} と {second}）。断層全体の値なので、すべてのセグメントで同じにしてください。</translation>
    </message>
    <message>
      <location filename="../core/source/recipe_fields.py" />
      <source>A segment's seismic moment is {value:g}. Give it in N m, such as 2.85e19.</source>
      <translation>セグメントの地震モーメントが {value:g} です。2.85e19 のように N·m で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/source/surface.py" />
      <source>The outline of a curved surface is missing or not closed. Close it.</source>
      <translation>曲面の外周線がないか、閉じていません。外周線を閉じてください。</translation>
    </message>
    <message>
      <location filename="../core/source/surface.py" />
      <source>The curved surface is over 3,000 km across. Check its lines.</source>
      <translation>曲面の差し渡しが3,000 kmを超えています。線を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>{count} pieces of the line are shorter than the bends that are ignored, and were left out. They start at: {places}</source>
      <translation>線のうち {count} 本は、無視する屈曲の大きさより短いため除きました。始点：{places}</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>Segments {first} and {second} lie side by side within {gap:g} km, so their area would be counted twice. Keep one line for each stretch of the fault.</source>
      <translation>セグメント {first} と {second} が {gap:g} km 以内で並走しており、面積が二重に数えられてしまいます。同じ区間の線は1本にしてください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>Segments {first} and {second} dip to opposite sides. If they should not, choose the dip side by compass direction.</source>
      <translation>セグメント {first} と {second} は互いに反対側へ傾いています。意図と異なる場合は、傾く方向を方位で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>The ends of the line are only {span:.0f} m apart. Draw the fault as an open line, and check the layer's coordinate reference system.</source>
      <translation>線の両端が {span:.0f} m しか離れていません。断層は閉じていない線として描いてください。レイヤの座標参照系も確認してください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>With {count} segments the model strays up to {stray:.1f} km from the line. Allow more segments to follow it more closely.</source>
      <translation>セグメント {count} 枚では、モデルが線から最大 {stray:.1f} km 離れます。線に近づけるには、セグメント数の上限を増やしてください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>The dip side (azimuth {side:.0f}°) lies along the line (azimuth {line:.0f}°). Choose a direction across the line.</source>
      <translation>傾斜方向（方位角 {side:.0f}°）が線の向き（方位角 {line:.0f}°）とほぼ平行です。線を横切る方向を選んでください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>A horizontal plane has no surface trace and no bottom depth. Draw its top edge and give its width, or give a dip above 0.</source>
      <translation>水平な断層面には、地表トレースも下端深さもありません。上端の線を描いて幅を指定するか、傾斜角を0より大きくしてください。</translation>
    </message>
    <message>
      <location filename="../core/source/trace.py" />
      <source>The top depth ({top:g} km) must be above the bottom depth ({bottom:g} km). Change one of them, or give the width.</source>
      <translation>上端深さ（{top:g} km）は、下端深さ（{bottom:g} km）より浅い必要があります。どちらかを変えるか、幅を指定してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/bouguer.py" />
      <source>{count} observed values lie on the model, and at least {least} are needed. Check the layer's position and field.</source>
      <translation>モデルの範囲内の観測値は{count}点ですが、{least}点以上必要です。レイヤの位置とフィールドを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/bouguer.py" />
      <source>{count:,} observations are empty or lie outside the model, and are not used.</source>
      <translation>観測値{count:,}点は空欄かモデルの範囲外のため使いません。</translation>
    </message>
    <message>
      <location filename="../core/survey/bouguer.py" />
      <source>The observed value {value:g} is no Bouguer anomaly in mGal. Check the field and its unit, and leave missing values empty.</source>
      <translation>観測値 {value:g} はmGal単位のブーゲー異常とは考えられません。フィールドと単位を確認し、欠測は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/bouguer.py" />
      <source>Observations: {count:,}. After a regional field of {mean:.1f} mGal on average is removed, the residual is {rms:.2f} mGal (root mean square). Where it is negative, the sediments may be thicker or lighter than in the model.</source>
      <translation>観測値：{count:,}点。広域成分（平均{mean:.1f} mGal）を除いた残差は{rms:.2f} mGal（二乗平均平方根）です。残差が負の場所では、堆積層がモデルより厚いか軽い可能性があります。</translation>
    </message>
    <message>
      <location filename="../core/survey/bouguer.py" />
      <source>Correlation of the two patterns: {value:.2f}</source>
      <translation>観測とモデルの分布の相関係数：{value:.2f}</translation>
    </message>
    <message>
      <location filename="../core/survey/coherency.py" />
      <source>Quiet windows of {window:g} s: {counts}</source>
      <translation>静穏な区間の数（1 区間 {window:g} 秒）：{counts}</translation>
    </message>
    <message>
      <location filename="../core/survey/coherency.py" />
      <source>No two stations share {count} quiet windows of {window:g} s. Check that they recorded at the same time, or shorten the windows.</source>
      <translation>{window:g} 秒の静穏な区間を {count} 個共有する観測点の組がありません。同時に観測した記録か確認するか、区間を短くしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/coherency.py" />
      <source>The stations have different sampling rates ({rates} Hz). Export them at one rate.</source>
      <translation>観測点によってサンプリング周波数が異なります（{rates} Hz）。同じ周波数で書き出してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/coherency.py" />
      <source>{names} state no time of day, unlike the other stations. Give all in one format.</source>
      <translation>{names} には、ほかの観測点と違って時刻の記載がありません。すべて同じ形式で指定してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/coherency.py" />
      <source>The files state no time of day, and are taken to count from the same instant. If they do not, the velocities are wrong.</source>
      <translation>ファイルに時刻の記載がないため、時間の起点はすべて同じとみなします。起点が異なる場合、位相速度は正しくありません。</translation>
    </message>
    <message>
      <location filename="../core/survey/control_points.py" />
      <source>This depth belongs to the model's first layer (Vs {vs:g} m/s), whose top is the surface. Give the depth to a faster layer.</source>
      <translation>この深さはモデルの第1層（Vs {vs:g} m/s）にあたりますが、その上面は地表です。より速い層までの深さを指定してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/control_points.py" />
      <source>The model has no layer of Vs {vs:g} m/s. The depth is taken as the top of its layer of {nearest:g} m/s.</source>
      <translation>モデルにVs {vs:g} m/sの層はありません。この深さは{nearest:g} m/sの層の上面として扱います。</translation>
    </message>
    <message>
      <location filename="../core/survey/control_points.py" />
      <source>At these points a softer layer lies under a harder one, and is not carried into the model: {names}</source>
      <translation>次のポイントでは硬い層の下に軟らかい層がありますが、その層はモデルに反映しません：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/control_points.py" />
      <source>At these points a layer's Vs is far from that of every layer of the model. Only its depth is used, so the updated model may not fit the survey: {names}</source>
      <translation>次のポイントには、Vsがモデルのどの層とも大きく異なる層があります。深さだけを使うため、更新後のモデルが調査結果に合わないことがあります：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/gravity.py" />
      <source>The model is one column, whose gravity is the same everywhere. Choose a model that has cells.</source>
      <translation>このモデルは全地点共通の地層なので、重力はどこでも同じです。メッシュのあるモデルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/survey/gravity.py" />
      <source>The model is {count:,} cells across; the limit is {limit:,}. Import it for a smaller area.</source>
      <translation>モデルの幅が{count:,}メッシュあります。上限は{limit:,}です。より狭い区域で取り込んでください。</translation>
    </message>
    <message>
      <location filename="../core/survey/gravity.py" />
      <source>Gravity: {low:.1f} to {high:.1f} mGal, relative to ground of {density:g} kg/m³.</source>
      <translation>重力異常：{low:.1f}～{high:.1f} mGal（密度{density:g} kg/m³の地盤との差）。</translation>
    </message>
    <message>
      <location filename="../core/survey/gravity.py" />
      <source>Beyond the model, its outermost cells are taken to continue. That assumed ground gives over {limit:g} mGal in {count:,} of {total:,} cells; see the field or band “edge”.</source>
      <translation>モデルの外側には縁のメッシュの地盤が続くと仮定します。その寄与が{limit:g} mGalを超えるのは、{total:,}メッシュ中{count:,}メッシュです。フィールドまたはバンド「edge」を参照してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>The lowest frequency must be below the highest. Correct them.</source>
      <translation>振動数の下限は上限より小さくしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>Windows of {window:g} s resolve peaks only above {low:.2g} Hz, so the search starts there. Lengthen them to reach lower.</source>
      <translation>{window:g} 秒の区間で判定できるピークは {low:.2g} Hz 以上のため、そこから探索します。より低い振動数を調べるには、区間を長くしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>Only {count} of {total} windows of {window:g} s are quiet and complete. Shorten the windows, or record for longer.</source>
      <translation>{window:g} 秒の区間 {total} 個のうち、静穏で欠測のないものは {count} 個だけです。区間を短くするか、より長く観測してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>{name} has only {count} quiet windows; ten are customary.</source>
      <translation>{name} の静穏な区間は {count} 個だけです。通常は 10 個を使います。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>The record and window resolve {low:.3g} to {high:.3g} Hz. Seek the peak in a band within that.</source>
      <translation>この記録と区間長で解析できるのは {low:.3g}～{high:.3g} Hz です。その範囲内でピークを探索してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>H/V needs a vertical and a horizontal component that move. The record has: {parts}. Add the files of the others, or check the sensor.</source>
      <translation>H/V には、振動を記録した上下動と水平動が必要です。この記録にある成分：{parts}。ほかの成分のファイルを追加するか、センサーを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/hv.py" />
      <source>{name}: one horizontal component is missing or hardly moves, so only {part} is used.</source>
      <translation>{name}：水平動の一方がないか、ほとんど動いていないため、{part} だけを使います。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: {given:,} points were averaged into {count}.</source>
      <translation>{name}: {given:,} 点を平均して {count} 点にまとめました。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>No model has a Rayleigh wave at every frequency. End the start model with its hardest layer.</source>
      <translation>すべての周波数でレイリー波が存在するモデルがありません。初期モデルの最下層を最も硬い層にしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: layers {layers} ended at a limit of the search, so their depths may be wrong. Widen the range of thickness or Vs.</source>
      <translation>{name}: 第 {layers} 層が探索範囲の端に達したため、深さが正しくないおそれがあります。層厚またはS波速度の探索範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the best model misses the curve by {percent:.0f} %, so it gives no control point. Check the curve and its units, let Vs be searched, or use another start model.</source>
      <translation>{name}: 最適モデルでも観測値と {percent:.0f} % ずれるため、コントロールポイントを作りません。位相速度とその単位を確認するか、S波速度も探索するか、別の初期モデルを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the curve is fitted within {percent:.1f} % and sees down to about {reach:,.0f} m.</source>
      <translation>{name}: 観測値との差は {percent:.1f} %、探査深度の目安は {reach:,.0f} m です。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the seismic bedrock is {depth:,.0f} m deep ({low:,.0f} to {high:,.0f} m fit nearly as well), if the layers' velocities are right.</source>
      <translation>{name}: 各層の速度が正しければ、地震基盤の深さは {depth:,.0f} m です（{low:,.0f}～{high:,.0f} m でも同程度に合います）。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the curve resolves no boundary, so it gives no control point.</source>
      <translation>{name}: 観測値から決まる境界がないため、コントロールポイントを作りません。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the curve resolves no boundary below {depth:,.0f} m, so the control point ends there. The deeper layers need lower frequencies, from a larger array.</source>
      <translation>{name}: {depth:,.0f} m より深い境界は観測値から決まらないため、コントロールポイントはその深さまでとします。より深い層には、大きなアレイによる低い周波数の観測が必要です。</translation>
    </message>
    <message>
      <location filename="../core/survey/inversion.py" />
      <source>{name}: the curve does not resolve the bottoms of layers {layers}. Their depths owe much to the start model.</source>
      <translation>{name}: 第 {layers} 層の下面は観測値からは決まりません。その深さは初期モデルに大きく左右されます。</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>The model is one column. It is repeated on cells up to {km:g} km around the area, and sites must lie on those.</source>
      <translation>このモデルは全地点共通の地層です。区域の周囲{km:g} kmまでのメッシュに展開します。計算地点はその範囲内にしてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>No cell of the deep model has its centre in the area. Check the area.</source>
      <translation>中心が区域内にある深部地盤モデルのメッシュがありません。区域を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>The area has {count:,} cells of 1 km; the limit is {limit:,}. Draw it closely around the control points, or update one basin at a time.</source>
      <translation>区域内に1kmメッシュが{count:,}個あります。上限は{limit:,}です。区域をコントロールポイントの周囲に絞るか、盆地ごとに更新してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>{count:,} cells lie in separate parts of the area that have no control point, and are unchanged.</source>
      <translation>区域のうちコントロールポイントのない離れた部分にある{count:,}メッシュは変更しません。</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>{count:,} control points are not used, as the centre of their cell is outside the area or the model: {names}</source>
      <translation>コントロールポイント{count:,}点は、そのメッシュの中心が区域またはモデルの外にあるため使いません：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>{count:,} control points are not used, as they reach no boundary of the model: {names}</source>
      <translation>コントロールポイント{count:,}点は、モデルのどの層境界にも達していないため使いません：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/model_update.py" />
      <source>No control point can be used. Check that the points have a position and a depth, and draw the area well around them.</source>
      <translation>使えるコントロールポイントがありません。ポイントに位置と深さがあることを確認し、ポイントを余裕をもって囲むように区域を描いてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/search_space.py" />
      <source>The start model has {count} layers, so Vs of layer {n} cannot be searched.</source>
      <translation>初期モデルは {count} 層のため、第 {n} 層のS波速度は探索できません。</translation>
    </message>
    <message>
      <location filename="../core/survey/search_space.py" />
      <source>The start model has no boundary to search. Add a shallow layer.</source>
      <translation>初期モデルに探索できる境界がありません。最上部に層を加えてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/section.py" />
      <source>The line of the section does not cross the model. Draw it again.</source>
      <translation>断面線がモデルを通っていません。線を描き直してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/spac.py" />
      <source>An array needs 3 to {limit} stations with a position and a usable vertical record, but has {count}. Check the files, and the names in the table of stations.</source>
      <translation>アレイには、位置と使用可能な上下動記録のある観測点が 3～{limit} 点必要ですが、{count} 点です。ファイルと、観測点の表の名称を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/spac.py" />
      <source>{names} are at the same position. Correct the coordinates, or leave one out.</source>
      <translation>{names} が同じ位置にあります。座標を修正するか、一方を外してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/spac.py" />
      <source>The sensors stand nearly in a line. The velocities hold only if waves came equally from all sides.</source>
      <translation>センサーがほぼ一直線に並んでいます。位相速度が正しいのは、波が全方向から均等に到来した場合だけです。</translation>
    </message>
    <message>
      <location filename="../core/survey/spac.py" />
      <source>{names} never move together with another station and are left out. Check their times, polarity and contact with the ground.</source>
      <translation>{names} は、ほかのどの観測点とも相関がないため除外します。時刻、極性、設置状態を確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/stack.py" />
      <source>The cells end in different bedrocks. Use one version of the model.</source>
      <translation>最下層の基盤がメッシュによって異なります。同じ版のモデルを使ってください。</translation>
    </message>
    <message>
      <location filename="../core/survey/trace.py" />
      <source>A sampling rate of {rate:g} Hz is outside 1 to 10,000 Hz. Check the rate, and that times are in seconds.</source>
      <translation>サンプリング周波数 {rate:g} Hz は 1～10,000 Hz の範囲外です。周波数と、時間の単位が秒であることを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>These control points share a 1 km cell with others and disagree, so the cell takes the mean: {names}</source>
      <translation>次のコントロールポイントは、同じ1kmメッシュ内のほかの点と深さが異なるため、平均を使います：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>These control points are over {times:g} times deeper or shallower than the model. Check that they give depths in metres, to the layer meant: {names}</source>
      <translation>次のコントロールポイントは、深さがモデルと{times:g}倍以上違います。目的の層までの深さ（m）かどうか確認してください：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>At these points the updated model lacks the deepest layer that was found, and a much harder one begins at its depth. Add a point with the depth to the harder layer: {names}</source>
      <translation>次のポイントでは、確認された最も深い層が更新後のモデルになく、その深さからはるかに硬い層が始まります。その硬い層までの深さを持つポイントを追加してください：{names}</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>Control points used: {points:,}. Cells changed: {cells:,}.</source>
      <translation>使用したコントロールポイント：{points:,}点。変更したメッシュ：{cells:,}個。</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>Top of Vs {vs:g} m/s: {count:,} points; its depth changes by {low:+,.0f} to {high:+,.0f} m.</source>
      <translation>Vs {vs:g} m/s層の上面：{count:,}点。深さの変化は{low:+,.0f}～{high:+,.0f} mです。</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>In {count:,} cells the top of Vs {vs:g} m/s swings well beyond both the old depths and the control points. Look for close points that disagree, or raise the tension.</source>
      <translation>{count:,}メッシュで、Vs {vs:g} m/s層の上面が元の深さとコントロールポイントの範囲を大きく外れています。近接して深さが食い違う点がないか確認するか、テンションを上げてください。</translation>
    </message>
    <message>
      <location filename="../core/survey/update_checks.py" />
      <source>{count:,} cells over {km:g} km from any control point change by more than {m:g} m, which no survey supports. Draw the area more closely.</source>
      <translation>コントロールポイントから{km:g} kmより離れた{count:,}メッシュで、深さが{m:g} mを超えて変わります。調査の裏付けがない変化です。区域を絞ってください。</translation>
    </message>
    <message>
      <location filename="../core/survey/windows.py" />
      <source>At {rate:g} Hz a window of {window:g} s holds too few samples. Lengthen it.</source>
      <translation>{rate:g} Hz では、{window:g} 秒の区間のサンプル数が足りません。区間を長くしてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/attributes.py" />
      <source>{file} is damaged or ends early. Get a whole copy.</source>
      <translation>{file} は壊れているか、途中で切れています。完全なファイルを入手してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/cells.py" />
      <source>Under this heading “{value}” may be decimal degrees, or degrees, minutes and seconds run together. Correct the heading, or write it as 35° 18' 11".</source>
      <translation>この見出しでは、「{value}」が10進の度か、度分秒を続けて書いたものか判断できません。見出しを直すか、35° 18' 11" のように書いてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/cells.py" />
      <source>“{value}” has no value above it. Type the value.</source>
      <translation>「{value}」の上のセルに値がありません。値を入力してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>Several columns could be {name}: {columns}. Choose one, or rename the others.</source>
      <translation>{name} に当たる列が複数あります：{columns}。どれかを指定するか、ほかの列の名前を変えてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>No column was found for {names} among: {columns}. Rename the column, or choose it if the tool has a parameter for that.</source>
      <translation>{names} に当たる列が見つかりません（見つかった列：{columns}）。列の名前を変えてください。列を指定できるツールでは、パラメータで指定することもできます。</translation>
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>{problem} If these names look garbled, save the file with the encoding UTF-8.</source>
      <translation>{problem} 列名が文字化けしている場合は、文字コードをUTF-8にして保存し直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>an OpenDocument workbook</source>
      <translation>OpenDocument形式のブック</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a zip archive, whose name should end in .zip</source>
      <translation>ZIPファイル（拡張子を .zip にしてください）</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>an old or password-protected Office file</source>
      <translation>古い形式またはパスワード付きのOfficeファイル</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a PDF document</source>
      <translation>PDF文書</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>an archive that has to be unpacked first</source>
      <translation>圧縮ファイル（先に展開してください）</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a picture</source>
      <translation>画像</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a raster (TIFF)</source>
      <translation>ラスタ（TIFF）</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a GeoPackage or other database</source>
      <translation>GeoPackageなどのデータベース</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>the shapes of a shapefile, whose table is its .dbf</source>
      <translation>シェープファイルの図形部分（表は .dbf にあります）</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>the table of a shapefile</source>
      <translation>シェープファイルの属性テーブル</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a waveform in SAC format</source>
      <translation>SAC形式の波形</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a waveform in WIN format</source>
      <translation>WIN形式の波形</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a waveform in miniSEED format</source>
      <translation>miniSEED形式の波形</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a JSON file</source>
      <translation>JSONファイル</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>a web page</source>
      <translation>Webページ</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>an XML file</source>
      <translation>XMLファイル</translation>
    </message>
    <message>
      <location filename="../core/tables/content.py" />
      <source>This is {kind}, not a table that can be read here. Choose a CSV or Excel file.</source>
      <translation>このファイルは{kind}で、表としては読み込めません。CSVまたはExcelのファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>{file} cannot be read ({reason}). Close it in other programs; if it is damaged or has a password, download or unpack it again.</source>
      <translation>{file} を読み込めません（{reason}）。ほかのソフトで開いていれば閉じてください。破損している場合やパスワード付きの場合は、ダウンロードし直すか、展開してから指定してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>{file} unpacks to more than {limit:,} MB. Unpack it yourself and choose the files that you need.</source>
      <translation>{file} は展開すると {limit:,} MB を超えます。先に展開して、必要なファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>The folder {folder} has no file of a kind that can be read. Check the path.</source>
      <translation>フォルダ {folder} には読み込める種類のファイルがありません。パスを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>{file} is packed too many times over. Unpack it first.</source>
      <translation>{file} は何重にも圧縮されています。先に展開してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>{file} holds more than {limit:,} files. Unpack it yourself and choose the files that you need.</source>
      <translation>{file} には {limit:,} 個を超えるファイルが入っています。先に展開して、必要なファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../core/tables/files.py" />
      <source>{file} is packed by an unusual method. Unpack the archive yourself first.</source>
      <translation>{file} は特殊な方式で圧縮されています。先にアーカイブを展開してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/grids.py" />
      <source>A quotation mark is not closed, or is followed by more text. Correct it, or save the file again from a spreadsheet program.</source>
      <translation>引用符が閉じていないか、閉じた後に文字が続いています。修正するか、表計算ソフトで保存し直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/layout.py" />
      <source>The names of the values run down a column. Put them in one row, as Excel does with Paste Special, Transpose.</source>
      <translation>項目名が縦に並んでいます。Excelの［形式を選択して貼り付け］の［行/列の入れ替え］などで、項目名を横1行に並べてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/matching.py" />
      <source>The rows of column “{column}” differ in unit. Convert them to one.</source>
      <translation>列「{column}」は行によって単位が異なります。単位をそろえてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/matching.py" />
      <source>{name} is split over the columns {columns}, and none of them is a total (計, 総数). Add one, choose a column by its full name, or remove the others.</source>
      <translation>{name} が列 {columns} に分かれており、合計（計・総数）の列がありません。合計の列を加えるか、使う列を見出し全体の名前で指定するか、ほかの列を削除してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/matching.py" />
      <source>Column “{column}” has a unit that does not fit {name}. Convert the values{wanted}, and correct the heading.</source>
      <translation>列「{column}」の単位は {name} に使えません。値を換算し{wanted}、見出しを直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/members.py" />
      <source>Not read, though they may hold data ({count:,}): {files}. If they are needed, unpack them or save them in a format that this input takes, and choose them by name.</source>
      <translation>データを含む可能性がありますが、読み込んでいません（{count:,} 件）：{files}。必要な場合は、展開するか、この入力で使える形式で保存し直してから、ファイルを直接指定してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/members.py" />
      <source>Other files that were not read ({count:,}): {files}</source>
      <translation>読み込まなかったその他のファイル（{count:,} 件）：{files}</translation>
    </message>
    <message>
      <location filename="../core/tables/notes.py" />
      <source>{file}: these headings have words that may change their meaning: {columns}. Check that each column holds what it is read as.</source>
      <translation>{file}：次の見出しには、列の意味が変わるおそれのある語が含まれています：{columns}。矢印の右の項目として読み込んでよいか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/notes.py" />
      <source>{file} says “{note}”, but that is not applied to column {column}. Write it in the heading, as in 深さ(m) or 水位標高.</source>
      <translation>{file} に「{note}」とありますが、列 {column} には反映していません。「深さ(m)」「水位標高」のように、見出しに書いてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/notes.py" />
      <source>The note “{note}” gives a unit, but not for which rows and columns. Write the unit in each heading, as in 人口(千人).</source>
      <translation>注記「{note}」の単位が、どの行・列のものかわかりません。「人口(千人)」のように、単位を各列の見出しに書いてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{file}, row {row}, column {column}</source>
      <translation>{file} の {row} 行目、列 {column}</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>Codes with and without a final N (Tokyo datum) are mixed. Keep each datum in its own file.</source>
      <translation>末尾にN（旧日本測地系）の付くコードと付かないコードが混ざっています。測地系ごとにファイルを分けてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{file}: rows {rows} are totals or notes and were passed over.</source>
      <translation>{file}：{rows} 行目は合計や注記とみなして読み飛ばしました。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{file}: rows {rows} have no mesh code and equal the sum of other rows, so they are taken as totals and not counted.</source>
      <translation>{file}：{rows} 行目はメッシュコードがなく、ほかの行の合計と一致するため、合計行とみなして集計から除きました。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{file} says “{note}”, so its positions are moved about 450 m from the old Tokyo datum to the world datum. A column datum can say otherwise.</source>
      <translation>{file} に「{note}」とあるため、位置を旧日本測地系から世界測地系に変換しました（約450 m動きます）。変換が不要な場合は、「測地系」の列を加えて「世界測地系」と入力してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{file} says “{note}”, but its positions are taken as on the world datum. Those on the old Tokyo datum are about 450 m off; convert them first.</source>
      <translation>{file} に「{note}」とありますが、位置は世界測地系として読み込みます。旧日本測地系の座標は約450 mずれるため、先に変換してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>The table has over {limit:,} rows, or very long ones. Split it, or remove the columns that are not needed.</source>
      <translation>表が {limit:,} 行を超えているか、行が長すぎます。表を分割するか、不要な列を削除してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>There are more values than columns. Put quotes around text that holds the separator, and remove thousands separators from unquoted numbers.</source>
      <translation>値の数が列の数より多くなっています。区切り文字を含む文字列は引用符で囲み、引用符のない数値からは桁区切りのカンマを除いてください。</translation>
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>No table was found. Tables end in .csv, .txt, .tsv, .xlsx or .xls.</source>
      <translation>表が見つかりません。読み込める拡張子は .csv、.txt、.tsv、.xlsx、.xls です。</translation>
    </message>
    <message>
      <location filename="../core/tables/text.py" />
      <source>{file} is not text in UTF-8, Shift_JIS, EUC-JP or UTF-16 (near row {row}). Save it as CSV in one of those, or as .xlsx.</source>
      <translation>{file} はUTF-8・Shift_JIS・EUC-JP・UTF-16のテキストではありません（{row} 行目付近）。いずれかの文字コードのCSVか、.xlsx 形式で保存してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/unused.py" />
      <source>{file}: these columns share a heading with one that is read, but are not used: {columns}. Check that the right one was taken.</source>
      <translation>{file}：次の列は、読み込んだ列と同じ見出しの下にありますが、使っていません：{columns}。意図した列が使われているか確認してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/unused.py" />
      <source>{file}: these columns resemble ones that Yure reads, but are not used: {columns}. If one is needed, rename it, or choose it if the tool has a parameter for that.</source>
      <translation>{file}：次の列は、Yureが読み込む列と名前が似ていますが、使っていません：{columns}。必要な列であれば、列名を変えてください。列を指定できるツールでは、パラメータで指定することもできます。</translation>
    </message>
    <message>
      <location filename="../core/tables/unused.py" />
      <source>Column “{column}” has rows for totals and for their parts. Keep only the totals.</source>
      <translation>列「{column}」に、合計の行と内訳の行が混在しています。合計の行だけを残してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/values.py" />
      <source>“{value}” is not a number. Type the number alone, without a unit or a note.</source>
      <translation>「{value}」は数値ではありません。単位や注記を付けず、数値だけを入力してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/values.py" />
      <source>“{value}” is not an angle. Write degrees as 35.303 or as 35° 18' 11".</source>
      <translation>「{value}」は角度として読み取れません。35.303 または 35°18'11" のように入力してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/values.py" />
      <source>The mesh code “{value}” has lost digits in a spreadsheet. Use the original file, or format the column as text before saving.</source>
      <translation>メッシュコード「{value}」は、表計算ソフトで下の桁が失われています。元のファイルを使うか、列の書式を文字列にしてから保存してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/values.py" />
      <source>“{value}” is not the code of a mesh cell in Japan. A code has 8 digits (1 km), 9 (500 m) or 10 (250 m).</source>
      <translation>「{value}」は日本のメッシュコードではありません。コードは8桁（1 km）、9桁（500 m）、10桁（250 m）のいずれかです。</translation>
    </message>
    <message>
      <location filename="../core/tables/xlsx.py" />
      <source>Hidden sheets of {file} were not read: {sheets}</source>
      <translation>{file} の非表示のシートは読み込んでいません：{sheets}</translation>
    </message>
    <message>
      <location filename="../core/tables/xlsx.py" />
      <source>{file} is not a readable .xlsx workbook. Open it in a spreadsheet program and save it again as .xlsx or CSV.</source>
      <translation>{file} を .xlsx 形式のブックとして読み込めません。表計算ソフトで開き、.xlsx かCSVで保存し直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/xml_text.py" />
      <source>The file has over {limit} MB, which no log has.</source>
      <translation>ファイルが {limit} MBを超えており、柱状図とは考えられません。</translation>
    </message>
    <message>
      <location filename="../core/tables/xml_text.py" />
      <source>The file defines XML entities, which are not read. Export it again.</source>
      <translation>XMLの実体宣言を含むファイルは読み込みません。書き出し直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/xml_text.py" />
      <source>The XML is damaged or cut short near line {line}. Get the file again.</source>
      <translation>XMLが {line} 行目付近で壊れているか、途切れています。ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../core/tables/xml_text.py" />
      <source>The XML has more elements, or deeper ones, than any log has. Get the file again.</source>
      <translation>XML の要素が、ボーリング柱状図としては多すぎるか、入れ子が深すぎます。ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../core/waves/batches.py" />
      <source>Give up to {limit} periods, each with at most two decimals.</source>
      <translation>周期は{limit}個まで、小数第2位までで指定してください。</translation>
    </message>
    <message>
      <location filename="../core/waves/record.py" />
      <source>The record would last {length:,.0f} s; the limit is {limit:,.0f} s. Check the subfaults' rupture and rise times, and the depths of the deep model.</source>
      <translation>波形の長さが{length:,.0f}秒になります（上限は{limit:,.0f}秒）。要素断層の破壊時刻とライズタイム、深部地盤モデルの深さを確認してください。</translation>
    </message>
    <message>
      <location filename="../core/waves/settings.py" />
      <source>Number of realisations</source>
      <translation>試行回数</translation>
    </message>
    <message>
      <location filename="../core/waves/subfaults.py" />
      <source>The source has {count:,} subfaults; the limit is {limit:,}. Make them larger.</source>
      <translation>要素断層が{count:,}個あります（上限は{limit:,}個）。要素断層を大きくしてください。</translation>
    </message>
    <message>
      <location filename="../core/waves/subfaults.py" />
      <source>Field {name}</source>
      <translation>フィールド{name}</translation>
    </message>
    <message>
      <location filename="../core/waves/subfaults.py" />
      <source>Field {name} must be the same for all subfaults.</source>
      <translation>フィールド{name}は、すべての要素断層で同じ値にしてください。</translation>
    </message>
    <message>
      <location filename="../core/waves/subfaults.py" />
      <source>Some subfaults come twice. If layers were merged, give each case its own case_id.</source>
      <translation>重複している要素断層があります。レイヤを結合した場合は、ケースごとに別のcase_idを付けてください。</translation>
    </message>
    <message>
      <location filename="../core/waves/through_soil.py" />
      <source>Site response is calculated for {count:,} pairs of motion and log.</source>
      <translation>地震動と柱状図の {count:,} 通りの組合せについて、地盤応答解析を行います。</translation>
    </message>
    <message>
      <location filename="../core/waves/tiled_surface.py" />
      <source>The subfaults lie in one line. Check the layer's filter and selection.</source>
      <translation>要素断層が一列しかありません。レイヤのフィルタと選択を確認してください。</translation>
    </message>
    <message>
      <location filename="../gui/dialogs.py" />
      <source>Turn on the plugin “Processing” in the plugin manager first.</source>
      <translation>先に、プラグインの管理画面で「Processing」を有効にしてください。</translation>
    </message>
    <message>
      <location filename="../gui/dialogs.py" />
      <source>{name} (copy)</source>
      <translation>{name}（コピー）</translation>
    </message>
    <message>
      <location filename="../gui/fault_form.py" />
      <source>Flip the side</source>
      <translation>傾く側を反転</translation>
    </message>
    <message>
      <location filename="../gui/fault_form.py" />
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Draw a fault</source>
      <translation>断層を描く</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Undo a point</source>
      <translation>1点戻す</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Finish</source>
      <translation>確定</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Keep as a fault layer</source>
      <translation>断層レイヤにする</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Zones (optional)</source>
      <translation>集計区域（任意）</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Opacity</source>
      <translation>不透明度</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Start again</source>
      <translation>描き直す</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>To go on drawing, press “Draw a fault” on the toolbar.</source>
      <translation>続けるには、ツールバーの「断層を描く」を押します。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Drag a point or change a value, and the map follows.</source>
      <translation>点をドラッグするか値を変えると、地図に反映されます。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Click along the fault on the map. Right-click to finish.</source>
      <translation>地図上で断層に沿ってクリックし、右クリックで確定します。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Simple method, median. These are residents, not casualties.</source>
      <translation>簡便法による中央値です。人数は居住者数で、死傷者数ではありません。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>To see the intensity, choose a layer from “Import ground”.</source>
      <translation>震度を表示するには、「地盤データの取り込み」で作ったレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>Reading the layers…</source>
      <translation>レイヤを読み込んでいます…</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>The intensity appears from the second point on.</source>
      <translation>2点目をクリックすると震度が表示されます。</translation>
    </message>
    <message>
      <location filename="../gui/fault_panel.py" />
      <source>The fault was added as a temporary layer. Make it permanent to keep it.</source>
      <translation>断層を一時レイヤとして追加しました。残すにはファイルに保存してください。</translation>
    </message>
    <message>
      <location filename="../gui/file_chooser.py" />
      <source>Folder…</source>
      <translation>フォルダ…</translation>
    </message>
    <message>
      <location filename="../gui/live_layers.py" />
      <source>(not chosen)</source>
      <translation>（未選択）</translation>
    </message>
    <message>
      <location filename="../gui/map_inputs.py" />
      <source>Inputs of the map</source>
      <translation>計算に使った入力データ</translation>
    </message>
    <message>
      <location filename="../gui/map_inputs.py" />
      <source>Only if the source has several</source>
      <translation>震源モデルに複数ある場合のみ</translation>
    </message>
    <message>
      <location filename="../gui/menus.py" />
      <source>Waveforms of a cell</source>
      <translation>メッシュの波形を見る</translation>
    </message>
    <message>
      <location filename="../gui/menus.py" />
      <source>Run a model</source>
      <translation>モデルを実行</translation>
    </message>
    <message>
      <location filename="../gui/menus.py" />
      <source>Open a copy in the Modeler</source>
      <translation>モデルのコピーをモデラーで開く</translation>
    </message>
    <message>
      <location filename="../gui/overlay.py" />
      <source>The project</source>
      <translation>プロジェクト</translation>
    </message>
    <message>
      <location filename="../gui/overlay.py" />
      <source>Preview of the drawn fault</source>
      <translation>描いた断層のプレビュー</translation>
    </message>
    <message>
      <location filename="../gui/picked_cell.py" />
      <source>{layer} has no result there. Click a cell or a point.</source>
      <translation>その位置には {layer} の計算結果がありません。メッシュか地点をクリックしてください。</translation>
    </message>
    <message>
      <location filename="../gui/picked_cell.py" />
      <source>{layer} has lost its field mesh_code.</source>
      <translation>{layer} に mesh_code フィールドがありません。</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Mw {mw:.2f}, {length:.1f} km long, {width:.1f} km wide, {dip}</source>
      <translation>Mw {mw:.2f}、長さ {length:.1f} km、幅 {width:.1f} km、{dip}</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Choose a population layer to count the residents.</source>
      <translation>人口レイヤを選ぶと、震度別の人口を集計します。</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Unknown (no AVS30)</source>
      <translation>不明（AVS30なし）</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Residents</source>
      <translation>人口（人）</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Other zones</source>
      <translation>その他の区域</translation>
    </message>
    <message>
      <location filename="../gui/preview_text.py" />
      <source>Residents at {name} or above</source>
      <translation>震度{name}以上の人口（人）</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>Strain curves</source>
      <translation>動的変形特性の表</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The surface motion cannot be shown. {problem}</source>
      <translation>地表の波形は表示できません。{problem}</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>{input}: the map was made with “{name}”. Choose it under “Inputs of the map”; a layer must first be added to the project.</source>
      <translation>この震度分布の{input}は「{name}」です。「計算に使った入力データ」で選んでください（レイヤは先にプロジェクトに追加します）。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The layer does not record its method of site response.</source>
      <translation>レイヤに地盤応答解析の方法が記録されていません。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>{layer} has no soil column here.</source>
      <translation>{layer} には、この位置の柱状図がありません。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The map's motion was not reproduced, so no waveform is shown. On bedrock the map has intensity {stored:.3f}, and these inputs give {value:.3f} or another peak velocity. Choose the source model, rupture case and deep model that made the map, or make the map again.</source>
      <translation>震度分布の計算に使われた波形を再現できなかったため、波形は表示しません。工学的基盤の計測震度は、レイヤでは {stored:.3f}、今の入力では {value:.3f} です（最大速度も照合しています）。計算に使った震源モデル、破壊ケース、深部地盤モデルを選ぶか、震度分布を計算し直してください。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>This is the map's motion: intensity {value:.2f} on bedrock.</source>
      <translation>震度分布の値と一致しました（計測震度：工学的基盤 {value:.2f}）。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The map's surface motion was not reproduced (intensity {stored:.3f} in the map, {value:.3f} here). Choose the soil columns, soil layers and curves that made the map, or make the map again.</source>
      <translation>地表の波形を再現できませんでした（計測震度はレイヤで {stored:.3f}、再計算で {value:.3f}）。計算に使った表層地盤モデル、土層、動的変形特性の表を選ぶか、震度分布を計算し直してください。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>This is the map's motion: intensity {value:.2f} on bedrock and {surface:.2f} at the surface.</source>
      <translation>震度分布の値と一致しました（計測震度：工学的基盤 {value:.2f}、地表 {surface:.2f}）。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>Do not rely on the surface motion here: {flag}.</source>
      <translation>この地点の地表の波形は信頼できません（{flag}）。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>At the surface, the vertical component is that of the bedrock.</source>
      <translation>地表の上下動は、工学的基盤のものと同じです。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>Only the motion on engineering bedrock is shown, not that at the surface.</source>
      <translation>工学的基盤の波形だけを表示しています。地表の波形ではありません。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>This is bedrock motion. The map's surface intensity here, {value:.2f}, was estimated from it with AVS30 and has no waveform.</source>
      <translation>工学的基盤の波形です。地表の計測震度 {value:.2f} はAVS30から推定した値で、対応する波形はありません。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The map has the mean of the realisations ({count}, seed {seed}) at the white dot.</source>
      <translation>震度分布の値は、白丸の位置で合成した{count}回の試行（シード {seed}）の平均です。</translation>
    </message>
    <message>
      <location filename="../gui/replay.py" />
      <source>The map interpolates the means of the realisations ({count}, seed {seed}) at the places around. The nearest, at the white dot, is shown.</source>
      <translation>震度分布の値は、周囲の合成地点での{count}回の試行（シード {seed}）の平均を補間したものです。最も近い白丸の位置の波形を表示しています。</translation>
    </message>
    <message>
      <location filename="../gui/sketch.py" />
      <source>Drawn line</source>
      <translation>描いた線</translation>
    </message>
    <message>
      <location filename="../gui/sketch.py" />
      <source>The layer could not be made: {reason}</source>
      <translation>レイヤを作成できませんでした：{reason}</translation>
    </message>
    <message>
      <location filename="../gui/sketch.py" />
      <source>{people:,.0f} people live where the ground layer has no AVS30, and get no intensity.</source>
      <translation>{people:,.0f} 人は地盤レイヤにAVS30がない場所に住んでいるため、震度が求まりません。</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Save the figure…</source>
      <translation>図を保存…</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Detailed result</source>
      <translation>詳細法の結果</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Add a result of “Intensity by the detailed method”, and choose it above.</source>
      <translation>「詳細法による震度分布」の結果をプロジェクトに追加し、上で選んでください。</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Click a cell or a point of the result on the map.</source>
      <translation>地図上で、結果のメッシュか地点をクリックしてください。</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Synthesising the waves at {place}…</source>
      <translation>{place} の波形を合成しています…</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Ground surface</source>
      <translation>地表</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Engineering bedrock</source>
      <translation>工学的基盤</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>Realisation {number}</source>
      <translation>試行{number}</translation>
    </message>
    <message>
      <location filename="../gui/wave_panel.py" />
      <source>The layer does not record its settings, so the defaults were tried.</source>
      <translation>レイヤに計算条件が記録されていないため、既定の条件で試しました。</translation>
    </message>
    <message>
      <location filename="../gui/worker.py" />
      <source>Unexpected error ({reason}). The log panel has the details.</source>
      <translation>予期しないエラーです（{reason}）。詳細はログメッセージパネルにあります。</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Imports the ground and the census, and makes the intensity map, the exposed population, the sheet and the report of one fault. Put the downloads of each kind in a folder of their own.</source>
      <translation>地盤と国勢調査のデータを取り込み、1つの断層の震度分布、曝露人口、図面、報告書を作ります。ダウンロードしたファイルは、種類ごとに別のフォルダに入れてください。</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Folder of ground files</source>
      <translation>地盤ファイルのフォルダ</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Folder of census files</source>
      <translation>国勢調査ファイルのフォルダ</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Boundary layer</source>
      <translation>境界のレイヤ</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Ranks every fault of a layer by the simple method, and runs the worst by the detailed method, with its sheet and report. Make the layers with the import tools first. A prefecture takes some minutes.</source>
      <translation>レイヤ内のすべての断層を簡便法で順位付けし、1位の断層を詳細法で計算して、図面と報告書を作ります。入力するレイヤは、先に取り込みツールで作ってください。1つの県で数分かかります。</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Faults to rank</source>
      <translation>順位付けする断層</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Spacing of the synthesis</source>
      <translation>波形を合成する間隔</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Realisations</source>
      <translation>試行回数</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Ranking and matrices (HTML)</source>
      <translation>順位と一覧表（HTML）</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Reads borehole logs, gives each cell near one a soil column, and maps the PL value under the shaking of an intensity layer. Choose the type of earthquake that the layer was calculated for.</source>
      <translation>ボーリング柱状図を読み込み、近くのメッシュに表層地盤モデルを割り当てて、震度分布の揺れに対するPL値の分布図を作ります。地震のタイプは、震度分布の想定地震に合わせてください。</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Folder of borehole files</source>
      <translation>ボーリングファイルのフォルダ</translation>
    </message>
  </context>
</TS>
