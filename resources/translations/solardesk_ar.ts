<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
  <context>
    <name>SolarDesk</name>
    <message>
      <source>Source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunlight is given as</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunshine hours are turned into irradiation by the Ångström–Prescott formula.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Irradiation</source>
      <translation>الإشعاع</translation>
    </message>
    <message>
      <source>Sunshine hours</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean daily global irradiation on the horizontal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Jan</source>
      <translation>يناير</translation>
    </message>
    <message>
      <source>Feb</source>
      <translation>فبراير</translation>
    </message>
    <message>
      <source>Mar</source>
      <translation>مارس</translation>
    </message>
    <message>
      <source>Apr</source>
      <translation>أبريل</translation>
    </message>
    <message>
      <source>May</source>
      <translation>مايو</translation>
    </message>
    <message>
      <source>Jun</source>
      <translation>يونيو</translation>
    </message>
    <message>
      <source>Jul</source>
      <translation>يوليو</translation>
    </message>
    <message>
      <source>Aug</source>
      <translation>أغسطس</translation>
    </message>
    <message>
      <source>Sep</source>
      <translation>سبتمبر</translation>
    </message>
    <message>
      <source>Oct</source>
      <translation>أكتوبر</translation>
    </message>
    <message>
      <source>Nov</source>
      <translation>نوفمبر</translation>
    </message>
    <message>
      <source>Dec</source>
      <translation>ديسمبر</translation>
    </message>
    <message>
      <source>Sunshine</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean hours of bright sunshine a day.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air temperature</source>
      <translation>درجة حرارة الهواء</translation>
    </message>
    <message>
      <source>Mean of day and night.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ångström a</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clearness of a day without sunshine; 0.25 unless measured locally.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ångström b</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clearness that full sunshine adds; 0.5 unless measured locally.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Night minimum</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean of the daily minima, if known.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day maximum</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean of the daily maxima, if known.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wind speed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At 10 m; 3 m/s is assumed if left empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Measured diffuse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse irradiation on the horizontal; if left empty, a correlation gives it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse share</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The correlation that gives the monthly diffuse share from the clearness.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Erbs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Liu and Jordan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sky model</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How diffuse light is spread over the sky, hour by hour.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Isotropic</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>HDKR</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Perez</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Bugler</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weather sequence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each number gives another run of clear and cloudy days with the same means.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hourly weather</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Kind of source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How the climate got into the design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Entered by the user</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Published table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Built-in estimate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weather file</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Download</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The file, service or publication.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>خط العرض</translation>
    </message>
    <message>
      <source>Where the weather holds.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>خط الطول</translation>
    </message>
    <message>
      <source>Error of the source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean absolute error of annual irradiation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Distance to the data</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the place to the nearest data cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Temperatures from</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Some files hold no temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The design's earlier climate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Findings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the import filled in, assumed or doubted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>المنطقة الزمنية</translation>
    </message>
    <message>
      <source>The clock that the rows follow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time of the sun's position</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the start of a row: 0.5 for hourly means, else the instant that was sampled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Global irradiance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On the horizontal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Beam irradiance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Normal to the sun.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse irradiance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In the shade.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As a weather station gives it, at 10 m.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Described by</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A test report's figures, or the covers, absorber and tubes that you build.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rating</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its construction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector</source>
      <translation>المجمّع</translation>
    </message>
    <message>
      <source>The make and model, as it is printed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Number of collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All of them face the same way.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Area of one</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Gross area, over the outside of the frame.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>0 lies flat and 90 stands upright.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Facing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By the compass: 0 north, 90 east, 180 south, 270 west.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Of one collector, up the slope.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Area divided by length.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Aperture share</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Aperture area as a share of gross area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Dirt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light lost to dust: 2 to 5 if washed, 10 if not.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors in series</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In each string; 1 is all in parallel.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows that stand one behind another on level ground.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row pitch</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the foot of one row to the foot of the next.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rating</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Construction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tubes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rating refers to</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>η₀, a₁ and a₂ refer to the mean; FR(τα) and FR·UL refer to the inlet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean temperature (ISO 9806)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Inlet temperature (ASHRAE 93)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rating is per m² of</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The test report says which. Reports from before 2014 often use the aperture.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Gross area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Aperture area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>η₀ or FR(τα)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Efficiency when the water is as warm as the air.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>a₁ or FR·UL</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat loss for each kelvin above the air.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>a₂</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How fast the loss grows; 0 for a straight line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Slanting light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>How the efficiency falls when the sun is not square on. Tubes need the table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coefficient b₀</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Constant factor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Two-axis table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>b₀</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About 0.1 for one cover and 0.17 for two; negative for some tubes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Incidence factor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The year's mean efficiency, as a share of that with the sun square on.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier along the tubes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the test report. The tubes run up the slope.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier across the tubes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the test report. Round tubes often exceed 1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier for diffuse light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Kd, if the test report gives it. Left empty, it is worked out from the beam's.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Test flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Water flow in the test, per m² rated.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat capacity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Effective capacity from the test report, per m² rated.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source of the rating</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The certificate or publication, for the sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube pitch</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the centre of one riser to the next.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube outside diameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Half-inch steel pipe is 21.3 mm.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube inside diameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Half-inch steel pipe is 16.1 mm.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Header inside diameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pipes along the top and the bottom.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Material</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fills in its properties, which you can then change.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Black paint</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Selective, high grade</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Selective, plain grade</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Other</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Absorptance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The share of sunlight that it takes in.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Emittance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About 0.95 for paint and 0.1 if selective.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sheets of glass or plastic over the plate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Outer cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Second cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Third cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Absorber plate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coating</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube metal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Insulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top loss by</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only the balance feels the gaps, and covers that differ.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Balance of the covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Klein's formula</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wind coefficient</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>McAdams's loses more heat; many older studies use it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>2.8 + 3.0 V (Watmuff)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>5.7 + 3.8 V (McAdams)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Window glass</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Low-iron glass</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Polycarbonate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Acrylic</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glass is usually 3 or 4 mm.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air gap below</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>To the next cover, or to the plate. 25 is usual.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Refractive index</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A higher index reflects more light.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Extinction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About 4 for clear glass, 30 if its edge is green.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For heat radiation, on both faces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Density</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For the weight.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Specific heat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For the time to warm up.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mineral wool</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glass wool</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Polyurethane foam</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expanded polystyrene</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wood fibre board</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Behind the plate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>0 leaves the back bare.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the edges</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Round the sides of the box.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Count the edge loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Turn off only to match a study that omits it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Conductivity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About 0.04 for dry wool.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copper</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Galvanised steel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A thicker sheet carries heat to the tubes better.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copper has 380, steel 50.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Bond to the plate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per metre of tube: 100 or more if soldered all along, about 5 if only tied with wire.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost is given</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By size is quicker; a list suits a workshop that builds its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Item by item</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors</source>
      <translation>المجمّعات</translation>
    </message>
    <message>
      <source>Installed, per m² of gross area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>الخزان</translation>
    </message>
    <message>
      <source>Installed, per litre.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fixed cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipes, pump, controls and labour.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to the collectors' cost for each cover.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Items</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Everything that is bought.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Contingency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to the items.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Manufacture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to items and contingency.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tax</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to all of the above.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Subsidy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Share of the cost that someone else pays.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heater not bought</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An ordinary heater that is spared.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loan</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Share of the owner's cost that is borrowed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loan interest</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Repaid in equal sums.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loan term</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time to repay it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Priced for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collector's materials when the prices were entered, if they have changed since.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Item</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What is bought.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>الكمية</translation>
    </message>
    <message>
      <source>For each of what the last column names.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>الوحدة</translation>
    </message>
    <message>
      <source>Such as m, m² or pieces.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Unit price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Before the surcharges.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For each</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The quantity grows with this as the design is resized.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>System</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>m² of collector</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>m² of each cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Litre of tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Currency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a label: nothing is converted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tariff</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With blocks, the sun saves the last and dearest units of each month.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Price in blocks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per kWh of the backup's fuel. LPG holds 12.8 kWh a kg, and diesel 10 kWh a litre.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The first block starts at 0.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Other use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What else is on the same bill.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Electricity for the pump</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It rises as the energy price does.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The energy price is</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sheet warns until it is today's. Typing a price makes it so.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Today's</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An example</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From an old source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source of the prices</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With their year, for the sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy price rise</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Inflation included.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Discount rate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What money earns elsewhere, inflation included.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Life</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The period that is counted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Price rises in year 1</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If on, the first year's energy already costs one rise more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Maintenance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As a share of the installed cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Maintenance rise</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the second year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ageing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Yield lost each year, taken at mid-year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ageing stops at</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As a share of the yield when new.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Replacements</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Such as a pump or a tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Resale value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Of the installed cost, at the end of life.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What is replaced.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Year</source>
      <translation>السنة</translation>
    </message>
    <message>
      <source>Counted from the installation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At today's prices; it rises as maintenance does.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Doubt in the sunlight</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One standard deviation. If left empty, it follows the climate's source.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Doubt in hot water use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One standard deviation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Doubt in the energy price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Doubt in the cost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Seed of the trials</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same seed gives the same spread.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The block starts at this use.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For the use within the block.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Emission factors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ethiopia's grid is nearly all hydro. Elsewhere, enter your own grid's figure.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Libyan grid (2009)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hydro or wind power</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Natural gas (IPCC 2006)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>LPG (IPCC 2006)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diesel (IPCC 2006)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>My own</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CO₂</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per kWh of the backup's fuel.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>NOₓ</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Empty if unknown.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SO₂</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ash</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy from a barrel of oil</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fuel or electricity that one barrel gives; empty if no oil is burnt.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CO₂ of the pump's electricity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Taken off the CO₂ that is avoided.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source of the factors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With their year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Finding</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the import found.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file names no place, so the design's was kept ({latitude:.2f}°, {longitude:.2f}°). If the weather is for another, import it again with its coordinates.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}”: {count:.0f} missing or impossible hours were filled from their neighbours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}”: {count:.0f} missing or impossible values were left out of the means.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}”: {count:.0f} months with long gaps were left out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” was not used: its values are missing or impossible.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Several columns could hold the same quantity; “{column}” was used.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” was read as {unit}, the only unit that its values can have.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's light was {hours:.2f} h out of step with the sun, and was moved to fit it. Check the file's time zone and longitude.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's light is {hours:.2f} h out of step with the sun. Roofs that face east or west will get the wrong light.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's clock moves by about {hours:.1f} h during the year, as summer time does. Give its rows in standard time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's beam and diffuse light miss its global light by {error:.0f} W/m² RMS, so only the global light was used.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's light fits latitude {found:.0f}°, not {latitude:.2f}°. Check the place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's light does not fit latitude {latitude:.2f}°: its months have {low:.0f} to {high:.0f} % of the light above the atmosphere. Check the place and units.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The temperatures hold for {data:.0f} m above the sea and the site is at {site:.0f} m, which makes about {difference:.1f} K of difference.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sun's position is taken {minutes:+.0f} min from the stated times.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file does not state its clock; its light was matched to the sun's position.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file has no dates; its first row was taken as January's.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather is the mean of {count:.0f} years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each month is the most typical one of {count:.0f} years, scaled to their mean.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” is zero on {count:.0f} whole days, which were kept as they are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” was not used: it holds each month's extreme, not a mean of its days.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The mean air temperature is taken halfway from minimum to maximum.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wind at 2 m was converted to the standard 10 m.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The service adds: {column}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The workbook has several sheets; “{column}” was read.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Column</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its heading in the file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The unit that was taken.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Values</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The numbers in the message.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank and pipe losses</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to the hot water load. If left empty, they come from the tank and pipes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Correct for tank size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If off, the f-chart takes its standard 75 L per m², whatever the tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>People</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Or beds or guests. The daily volume follows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water for each</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>30 to 60 in a home, about 100 for a hotel bed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water a day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In all, at the temperature below.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the tap: 45 for washing, 60 for kitchens.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use through the day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The presets are illustrative shapes; draw your own if you know it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Household</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Even daytime</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Morning</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Evening</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hotel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clinic</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mosque</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use by hour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only the proportions count: they are scaled to the daily volume.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weekend</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Days on which the use differs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Like other days</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Friday</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Friday and Saturday</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Saturday and Sunday</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunday</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weekend use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As a share of the daily volume.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weekend use by hour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If left empty, the hours are those of other days.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use by month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As a share of the daily volume; 0 for a month when the building is shut.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Imported hourly use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A year of draws. Only the proportions count: they are scaled to the daily volume.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cold water temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the climate (Burch and Christensen) suits buried mains; a roof tank follows the air.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the climate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air plus an offset</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cold water</source>
      <translation>الماء البارد</translation>
    </message>
    <message>
      <source>The same all year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cold water by month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As it comes from the cold tap.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cold water above the air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Added to each month's mean air temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mixing valve</source>
      <translation>صمام الخلط</translation>
    </message>
    <message>
      <source>Blends in cold water, so that the tap is never hotter than wanted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Leave it empty for the default; a shorter step is slower and changes little.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Space heating</source>
      <translation>تدفئة المبنى</translation>
    </message>
    <message>
      <source>Heat the building from the same tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Building heat loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>UA: the design heating load divided by its temperature difference.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Base temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heating starts when the air is colder.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Degree-days</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If left empty, they are worked out from the climate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Radiator size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat output per kelvin of water above the room, divided by UA. 2 is standard.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Circulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A thermosyphon needs no pump, but its tank must stand above the collectors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Thermosyphon</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pumped</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat exchanger</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glycol needs one, to keep it apart from the drinking water.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>None (direct)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coil in the tank</source>
      <translation>ملف داخل الخزان</translation>
    </message>
    <message>
      <source>Mantle round the tank</source>
      <translation>غلاف حول الخزان</translation>
    </message>
    <message>
      <source>External</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glycol</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Propylene glycol by mass; 0 is plain water.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank above collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the top of the collectors to the bottom of the tank; negative if it is lower.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per m² of all collectors, so it grows with them. 15 is low flow, 50 is usual.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Exchanger size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its UA for each m² of collector.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Exchanger effectiveness</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat passed, as a share of the most that could be.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Check valve</source>
      <translation>صمام عدم رجوع</translation>
    </message>
    <message>
      <source>Stops the loop from running backwards at night, and adds some friction.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe material</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sets the sizes on offer and the roughness.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe length</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Flow and return together.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe inside diameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>22 mm copper has 20 mm.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe heat loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About 0.25 insulated and 1 bare.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fittings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sum of the loss coefficients: about 1 for each elbow, tee, inlet and outlet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump starts at</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector outlet above the bottom of the tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump stops at</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must not be above the starting difference.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump power</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Electricity while it runs.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Height of the loop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the expansion vessel up to the top of the collectors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Design name</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The title of the sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Client</source>
      <translation>العميل</translation>
    </message>
    <message>
      <source>Name and address, for the sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Printed on the sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The simulation follows the year in minutes; the f-chart is a monthly correlation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>المحاكاة</translation>
    </message>
    <message>
      <source>f-chart</source>
      <translation>f-chart</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>الموقع</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>المناخ</translation>
    </message>
    <message>
      <source>Cover study</source>
      <translation>دراسة الأغطية</translation>
    </message>
    <message>
      <source>Hot water</source>
      <translation>الماء الساخن</translation>
    </message>
    <message>
      <source>Collector loop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Backup</source>
      <translation>السخان المساعد</translation>
    </message>
    <message>
      <source>Energy price and money</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost of the system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Emissions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>المخاطر</translation>
    </message>
    <message>
      <source>Search</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Variants</source>
      <translation>البدائل</translation>
    </message>
    <message>
      <source>Designs pinned for comparison.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Vary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If off, the design's own value is kept.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If left empty, it follows the load and site.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Step</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If left empty, a usual step is taken.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If left empty, the pipe material's trade sizes are taken.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Search for</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost against solar fraction gives the cheapest design for each fraction.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost against solar fraction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cheapest to reach a target</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The greatest life-cycle savings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar fraction to reach</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Over the year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Least mean delivery</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the tap. If left empty, 1 K below the hot water temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Room for collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Their gross area in all, if it is limited.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep to the catalogue</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose among the collectors and tanks in the catalogue.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Designs to try</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each is a simulated year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The same seed gives the same front.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank volume</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Thermostat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heater power</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank bounds in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Bounds in days of hot water grow with the load. The step is always in litres.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Litres</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Days of use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Direction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By the compass: 180 is south.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Angle above the level horizon.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Place</source>
      <translation>المكان</translation>
    </message>
    <message>
      <source>The town or address, as it is printed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>North is positive, south negative.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>East is positive, west negative.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>الارتفاع</translation>
    </message>
    <message>
      <source>Height above sea level.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Standard time minus UTC, without summer time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ground reflectance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>0.2 for most ground, 0.35 for sand, 0.7 for fresh snow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hills and buildings that hide the sun, as points joined by straight lines.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A date takes that day's weather, clouds and all, from the hourly year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The month's mean day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A clear day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A date of the year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Month</source>
      <translation>الشهر</translation>
    </message>
    <message>
      <source>1 is January.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day of the month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sets the sun's path.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light of the day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Leave it empty to take it from the climate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coldest air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Warmest air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Working inlet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For the advice, the hourly charts and the sweep.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Inlets to compare</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An inlet at the air's temperature is always added.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Refractive indices</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each is tried.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Also vary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>One more input, tried over a range with each number of covers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Flow through one collector</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cover thickness</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air gap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cover extinction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cover emittance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate thickness</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate conductivity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate absorptance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate emittance</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube conductivity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Back insulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Edge insulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Insulation conductivity</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In the swept input's unit. Leave it empty for a range round your design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Backup heater</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With none, savings are counted against an ordinary heater on the fuel below.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In the tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In line, after the tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>None</source>
      <translation>لا يوجد</translation>
    </message>
    <message>
      <source>Fuel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Enter its price and emissions under Economics.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Electricity</source>
      <translation>كهرباء</translation>
    </message>
    <message>
      <source>Gas</source>
      <translation>غاز</translation>
    </message>
    <message>
      <source>Oil</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heater efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>100 for an electric element, about 80 for gas or oil, 300 for a heat pump.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat that it gives to the water.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater switches off here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Thermostat dead band</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater switches on this far below the thermostat.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heater height</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From the bottom of the tank. It heats only the water above it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Timer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours in which the heater may run.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Disinfection cycle</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heats the whole tank at intervals, against legionella.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Disinfect at</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Held for an hour.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Disinfect every</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weekly is usual.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily power cuts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours without electricity: the pump and an electric heater stop.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About one day's hot water, or 50 to 100 L per m².</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank position</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An upright tank keeps hot and cold water apart better.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Upright</source>
      <translation>رأسي</translation>
    </message>
    <message>
      <source>Lying</source>
      <translation>أفقي</translation>
    </message>
    <message>
      <source>Tank stands</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Outdoors it loses heat to the air of the climate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Outdoors</source>
      <translation>في الخارج</translation>
    </message>
    <message>
      <source>Indoors</source>
      <translation>في الداخل</translation>
    </message>
    <message>
      <source>Room temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Around the tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank heat loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per m² of its surface: about 1 with 50 mm of foam, 10 bare.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Length ÷ diameter</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The shape of the cylinder.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Layers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1 is a fully mixed tank.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank limit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pump stops when the top of the tank reaches it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The make and model.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Of one, installed. Leave it empty if it is not known.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The certificate or publication.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the import had to supply.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Firm</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It heads every sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Address</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Under the firm's name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Contact</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Telephone, e-mail or website.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Designer</source>
      <translation>المصمم</translation>
    </message>
    <message>
      <source>Who signs for the firm.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Logo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>--set takes KEY=VALUE, not “{text}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give this input as JSON, as a design file has it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a simulation has hours: add --method simulation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} must end in {suffix}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{month}: the night minimum is above the mean air temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{month}: the day maximum is below the mean air temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A test flow of {flow:g} kg/h·m² is too small to show so great a heat loss.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tubes {outer:g} mm wide can't lie {pitch:g} mm apart: they would overlap.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This area and length leave a width of {width:.3g} mm, less than one tube.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A tube's inside ({bore:g} mm) must be less than its outside ({outer:g} mm).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The first block must start at 0, and each after the one before.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Needs {wanted} values, not {found}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At least one value must be above zero.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pump can't stop at {off:g} K when it starts only at {on:g} K.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>EN 12524, as listed in the ht library</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>ASHRAE Fundamentals, as listed in the ht library</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>MIL-HDBK-1003/13A, Table 2-3, and EN 12524; the emittance is assumed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Home Power, Absorber Coatings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” may mean {small:g} or {large:g}. Write it without the comma.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Can't run from {low:g} down to {high:g}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This design has none to change.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be a group of keys and values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be from {low} to {high}, not {value}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be a whole number, not {value:g}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be true or false, not “{text}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be one of {choices}; not “{text}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be text.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be at most {count} characters.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Holds a character that cannot be printed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Needs from 1 to {count} values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{place}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be a list of numbers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hour {hour} holds {value:g}; it must be from {low:g} to {high:g}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be a list of rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must have at most {count} rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No such key. Did you mean {key}?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No such key. Known here: {keys}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This month has {days} days.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The day's lowest temperature is above its highest.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{name} (right axis)</source>
      <translation>{name} (المحور الأيمن)</translation>
    </message>
    <message>
      <source>{file} is not a picture that can be read. Use PNG or JPEG.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{finding} {remedy}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Months in which the sun covers the whole load: {months}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collectors stagnate for {hours:.0f} h a year, and the tank reaches {tank:.0f} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use fewer collectors, a steeper tilt or a larger tank, or shade them in summer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stagnation and summer surplus</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The coldest night may reach {night} °C (estimated from monthly means); the loop freezes at {freezing} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The coldest night may reach {night} °C; the loop freezes at {freezing} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No glycol mix is enough: drain the collectors in winter.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use {glycol:g} % glycol with a heat exchanger, or drain on frosty nights.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Frost</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fit thermostatic mixers at baths, showers and basins.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fit a mixing valve at the tank's outlet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Water at the tap can reach {hottest:.0f} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Scalding</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart can't tell how long the tank stays lukewarm; the water is wanted at {hot:g} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The longest spell of warm water that never reaches 60 °C is {days:.0f} days.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Against legionella, heat the tank to 60 °C once a week.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Legionella</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The bottom of the tank is {height:g} m above the top of the collectors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Raise it to 0.3 m, or the loop may run backwards at night.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank height</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each collector gets {share:.0f} % of its rated flow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rating is less sure so far from it: change the flow or the strings.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tank holds {storage:.0f} L for each m² of collector.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Aim for 50 to 100 L.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{share:.0f} % of the heat that is wanted is missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The water is too cold for {hours:.0f} h a year; {share:.1f} % of the heat is missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Raise the heater's thermostat or power, or mount it lower.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A heater in the tank, or one on gas, rides out power cuts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Add a backup heater or more collectors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water when wanted</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collectors face {turned:.0f}° away from the equator.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Turn them towards {best}°, or lay them flatter.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pipes carry {speed:.2f} m/s and lose {gradient:.0f} Pa a metre.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use {size}, which is {bore:g} mm inside.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No listed size is enough: split the field into several loops.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe size</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pump is given {power:g} W, and its duty takes at least {least:.0f} W.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Enter the power of the pump that you will fit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are {count} collectors, in strings of {length}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Make the strings equal; the results assume that they are.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Strings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rows are {pitch:g} m apart.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At {clear:.2f} m they clear the midwinter noon sun.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row spacing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The day of the year must be from 1 to 365.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no such month.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A clear day here on this date has at most {most:.1f} kWh/m², so that is used.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sunshine in {months} is longer than the day, and was cut to it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Irradiation is estimated from sunshine hours, with a = {a:g} and b = {b:g}. Local coefficients can change it by a tenth.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The irradiation in {months} is more than can reach the ground at this latitude, and was cut down. Check the latitude's sign and the unit; do not rely on these results.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sky in {months} is clearer or darker than almost anywhere on earth. Check the irradiation, its unit and the latitude.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The diffuse irradiation in {months} is more than the global, and was cut to it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file has no beam or diffuse light, so they are estimated.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's beam light does not fit its global and diffuse light at this latitude, so it is worked out from those two.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file's light is {hours:.1f} h out of step with the sun, and was moved to fit. Check the longitude and the file's time zone.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{share:.0f} % of the weather file's light is more than the sun can give at this latitude. Check that the file belongs to this place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The climate is an estimate. Its annual sunlight is off by {error:.1f} % on average, and by far more in fog and mountains. Use measured weather if you have it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In tropical highlands, such as Ethiopia's, the estimate is probably 10 to 20 % too sunny. Enter a nearby station's sunshine hours if you can.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The nearest climate data is {distance:.0f} km away, so the estimate may be poor.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The climate is that of a place {distance:.0f} km from the site. Choose the site's own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather holds no temperatures, so they are a built-in estimate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather holds no temperatures, so the design's earlier ones are kept.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The time zone is {hours:.1f} h from the sun's time at this longitude, so water is drawn at the wrong time of day. Check both.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The diffuse irradiation in {months} is less than the cleanest sky gives, and was raised.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A wind of {speed:g} m/s is assumed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The hourly weather is generated from the monthly means. The swing from night to day temperature is estimated from the sunshine.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The hourly weather is generated from the monthly means.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The hourly temperatures are generated from the monthly means.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>0.3 and 2 W/m²K are the placeholders of SAM's table, not a test result. Enter the collector's certificate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A negative b₀ holds only across the tubes. Used from every side, it overstates the yield: choose the two-axis table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collector's rating is calculated from its construction, not certified.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{material} may soften: with no flow the plate next to it reaches {plate:.0f} °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With no cover the yield depends strongly on the wind at the roof.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Convection in the air gaps is taken as at 75°, its formula's limit.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Klein's formula assumes like covers about 25 mm apart. Choose the balance.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Klein's formula leaves out the sunlight that warms these covers, and so understates the yield. Choose the balance.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Klein's formula holds up to 200 °C and 10 m/s, for a plate's emittance from 0.1. Choose the balance.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>no cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>one cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>two covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>three covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With the inlet at {inlet:g} °C, no number of covers gains heat on this day.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With the inlet at {inlet:g} °C the best choice on this day is {best}; below {low:.0f} °C it is {colder}, and above {high:.0f} °C it is {warmer}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With the inlet at {inlet:g} °C the best choice on this day is {best}; below {low:.0f} °C it is {colder}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With the inlet at {inlet:g} °C the best choice on this day is {best}; above {high:.0f} °C it is {warmer}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With the inlet at {inlet:g} °C the best choice on this day is {best}, as at any other inlet temperature.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cover study needs a collector that is described by its construction; this one has only a rating.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Values of the sweep that can't be built are left out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The prices are only an example. Enter today's energy price and your own cost.</source>
      <translation>الأسعار مجرد مثال. أدخل سعر الطاقة الحالي وتكلفتك الفعلية.</translation>
    </message>
    <message>
      <source>The prices are from an old source. Enter today's before you quote.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collector's materials have changed since its price was entered. Enter the new price before you compare paybacks.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Some or all of the system has no price, so the payback is too short.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At these prices the system does not pay back within its life of {years} years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With no backup, the savings are those against an ordinary heater giving the same heat.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A heater that burns fuel is seldom {efficiency:g} % efficient; about 80 is usual.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipes, controls and labour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Contingency, {percent:g} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Manufacture, {percent:g} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tax, {percent:g} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Only a built collector has a list of materials.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Risers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Headers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Casing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fittings and valves</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump and controller</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunlight ±{change:.0f} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water use ±{change:.0f} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy price ±{change:.0f} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost ±{change:.0f} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Price rise ±2 points</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Discount rate ±2 points</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Maintenance ±1 point</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Life ±3 years</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It could not be worked out: {cause}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>That makes over {count} values: take a larger step.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nothing from {low:g} to {high:g} can be built.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater can't meet the load alone, so these savings are too low.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From {area:.3g} m², some months are outside the f-chart's range.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The catalogue holds nothing within these bounds.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cost is itemised, so the catalogue's prices are not used.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No collector in the catalogue has a price in {currency}, so all cost the same per m².</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No tank in the catalogue has a price in {currency}, so all cost the same per litre.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The greatest savings are at the largest array allowed; more may be better.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rows are too close to be built.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No design within these bounds can be built. Check the flow and the rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The search was stopped early, so better designs may exist.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A solar fraction of {target:g} % is out of reach within these bounds. The most that can be had is {most:.1f} %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>None of these designs pays back at this energy price.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With no backup heater, no delivery temperature is required. Cold water counts against the solar fraction.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A mean delivery of {target:g} °C is out of reach. The most that can be had is {most:.1f} °C. Check the heater's power, thermostat and timer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No design keeps the water and the rooms warm all year. The warmest leaves {share:.1f} % of the heat unmet. Check the heater's power, thermostat and timer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cost does not grow with “{input}”, so more of it comes free. Check the prices.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose at least one thing to vary.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There are no collectors: vary their number.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The pump must stop at a smaller difference than it starts at.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The smallest array needs {area:.4g} m².</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A design holds up to {count} variants. Remove one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A variant needs a name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In {months} the collector is large for the load, and outside the f-chart's range (X to 18, Y to 3). Those months are extrapolated.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FR·UL</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Storage</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{input} is {value:.4g}{unit}; the f-chart was fitted for {low:g} to {high:g}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The clearness in {months} is outside 0.3 to 0.8, so the diffuse share is uncertain.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Monthly means overrate a low sun, as on a steep collector that is turned aside or near the poles. Use the simulation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart treats a thermosyphon as pumped at the test flow. The simulation works out its real flow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart assumes a backup after the solar tank. One inside it gives less.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart leaves out the power cuts. Use the simulation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In {months} the cold water is already as warm as the hot water that is wanted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Without collectors this backup heater would give only {share:.0f} % of the heat that is wanted. The saving is counted against that, so it is too low.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tank is so large that it has not settled after a year of use.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Steps of {step:g} min are less accurate than the default.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collectors boil for {hours:.0f} hours a year. Steam is not simulated, so the flow and temperatures of those hours are rough.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tank's side of the exchanger is taken to flow as fast as the loop.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With no flow, the collectors give no heat.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{share:.0f} % of the space heating is not delivered. It needs a stronger or hotter backup heater, or larger radiators.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater holds the tank at its limit, which keeps the pump off.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater waits until the water is at {lowest:g} °C. The simulation holds the middle of the dead band, so it counts too few cold hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} disinfection cycles a year do not get the whole tank to {hot:g} °C. The heater needs more power or more hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Can't read {file}: {cause}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} is over the limit of {limit} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no rows under its headings.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is over the limit of 100,000 rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” stands under no heading.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Batch</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A single cell can't set this.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This key is given twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{reason} A heading is place, weather, or a key such as tank.volume_l.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The results would overwrite the table. Choose another name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No row of headings was found. Export the catalogue to see what is expected.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{one}” and “{other}” mean the same.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no usable test flow, so 72 kg/h·m² is assumed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no usable incidence modifier, so b₀ = 0.1 is assumed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its negative b₀ is applied across the tubes only, up to a modifier of 1.5. The certificate's own table would be better.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It needs a name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its test flow is unusually low: check the certificate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its b₀ is unusually high: check the certificate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{name}” is listed twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“IAM” could be b₀ or the modifier at 50°. Rename it “b0” or “K50”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The unit of “{heading}” is not one that is read.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These columns are needed: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rating per m² of aperture needs the aperture area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With two areas, a column “Area basis” must say “gross” or “aperture”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is damaged, or is not a SolarDesk file: line {line}, column {column}: {cause}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is damaged, or is not a SolarDesk file of this kind.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Must be a whole number from 1.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It was saved by a newer SolarDesk, in format {found}. This one reads up to format {known}: install the newer version to open it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A typical year, hour by hour, from the European Commission. Land only; 1.5 MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Long-term monthly means on a coarse grid. Any place; small enough for a slow line.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The reply is not weather. The network may want a log-in.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no rows of weather.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The service is busy. Try again in a minute.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The proxy wants a password. Download the file in a browser and import it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The service refused the request: {text}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The service answered with error {status}. Try again later.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The reply is over the limit of {limit} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No answer came for {seconds:g} seconds. Try again later.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its certificate could not be checked. Is this computer's date right?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It could not be reached ({cause}). Check the internet connection and the proxy.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The connection broke before the reply was complete. Try again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no table to export.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} must end in .csv or .xlsx.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The picture is damaged.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give a weather FILE, or --place NAME.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>There is no file or example “{name}”. Try an example: {examples}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give one latitude (N or S) and one longitude (E or W).</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give the latitude first, from −90 to 90, then the longitude, from −180 to 180.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Minutes and seconds of arc must be below 60.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give a minus sign or a compass letter, not both.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collectors now face {angle:g}°, towards the equator.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tilt is now {angle:g}°, to suit the latitude.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The loop now has {glycol:g} % glycol and a heat exchanger, for the winters here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The loop now holds plain water, with no heat exchanger.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The horizon of the earlier place was dropped.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The ground reflectance of the earlier place was dropped.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Give the place a name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your own places were not searched. {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{name}” was taken to mean {place}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{name}” may mean: {choices}. Give the name with its country, or the coordinates.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No town is called “{name}”. Similar names: {choices}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No town is called “{name}”. Try a town nearby, or coordinates such as 32.9, 13.2.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is damaged, or is locked with a password.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It unpacks to more than the limit of {limit} MB.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” is not a date or a time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” may have the day or the month first. Write dates as 2024-01-31.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is not a text file or an xlsx workbook.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has more than the limit of {limit:,} rows.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line {line} is too long for a table.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each hour needs a draw from 0 to 1,000,000.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has {count} rows of draws; 24 or 8,760 are needed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It needs exactly one column of draws, beside any for the time.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its rows do not hold each hour exactly once.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has more cells than the header. If the numbers have decimal commas, separate the cells with semicolons.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line {line}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} is too large for this computer's memory.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is an old or locked Excel file. Save it as xlsx or CSV, with no password.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save it as an xlsx workbook or as CSV first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no sheet named “{name}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather file names no place. Give its latitude and longitude, or the name of the town.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It holds {count} weather files. Unpack the one you want.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It holds no weather file.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{text}” is given twice.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>TMY3</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SAM or NSRDB CSV</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It holds several places. Keep the rows of one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Date</source>
      <translation>التاريخ</translation>
    </message>
    <message>
      <source>Hour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Minute</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Global horizontal light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Beam normal light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse horizontal light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily range</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” lacks {count} hours in {month}, {length} of them in a row from day {day}. A whole year is needed, with gaps of at most {limit} hours and {share:.0f} % of a month.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” has too few values for {months}. A whole year is needed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its latitude {latitude:g} and longitude {longitude:g} are not on the globe.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” may be in any of these units: {units}. Choose one, or add it to the heading.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The values of “{column}” can't be in {unit}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The values of “{column}” fit no usual unit. Choose one, or add it to the heading.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no rows for {months}. A whole year is needed.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{column}” holds no light.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunshine hours need a row for each day or month, with values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no irradiation: none of its columns ({names}) is headed as global horizontal irradiation (GHI) or as sunshine hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{reason} It also covers only {count} of the 12 months.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>NASA POWER</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>PVGIS</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Line {line}: the JSON is damaged.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It holds no weather, only the message “{text}”.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It is JSON, but not weather from PVGIS or NASA POWER.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Record {number}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has the time of line {other}, with other values.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>EPW</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>PVGIS EPW</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>TMY2</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It covers more than {limit} years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its rows are {hours:g} hours apart. Give a row for each hour, day or month.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no dates, and its {count} rows are not a year of months, days or hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no dates, and its hours are not in order.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Volume</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Entries of yours that will be replaced: {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Marked (!) for doubtful or assumed values: {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Columns that are not read: {names}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows that are left out: {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Entries read: {count}. Add them to your catalogue?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It has no price, so the design's own rates stay.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its price is in another currency, so the design's own rates stay.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This design is costed item by item: enter the price in that list.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Its price will be used in the design's cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>سليم</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>تحذير</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>الفحص</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>النتيجة</translation>
    </message>
    <message>
      <source>Finding and remedy</source>
      <translation>الملاحظة والعلاج</translation>
    </message>
    <message>
      <source>These checks do not cover local plumbing, electrical and hygiene codes, or the strength of the roof and stands under weight and wind. Those need their own check.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>الفحوص</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>القطعة</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>المقاس</translation>
    </message>
    <message>
      <source>Parts to buy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{name}; {area:g} m² each, {length:.2f} × {width:.2f} m</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tilt {tilt:g}°</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stands or roof fixings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Effectiveness {share:g}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At most {loss:g} W/m·K; proof against sun and heat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe insulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{flow:.2f} m³/h at {head:.2f} m</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump</source>
      <translation>المضخة</translation>
    </message>
    <message>
      <source>Differential controller</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With two sensors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{glycol:g} % propylene glycol, with inhibitor</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loop fluid</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{volume:g} L, pre-charged to {pressure:.1f} bar</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{size}; for drinking water. A tank with an open vent needs none.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Expansion vessel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Relief valve</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Safety group for the tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As the tank's maker requires</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air vent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the highest point</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Setting</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Found</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Done</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Commissioning checklist</source>
      <translation>قائمة التشغيل الأولي</translation>
    </message>
    <message>
      <source>Roof and stands can carry the filled weight</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors fixed, and covered until the loop is full</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tilt {tilt:g}°, facing {azimuth:g}°</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipes rise all the way to the tank, with no air traps</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loop flushed, and tight under pressure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Vessel pre-charged before filling</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glycol measured with a refractometer</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{glycol:g} %, freezing at {freezing:.0f} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Loop filled cold, and vented</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Relief valve fitted, and piped to a safe place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Flow set</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Controller set, with sensors at the collector outlet and low in the tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On at {on:g} K, off at {off:g} K, tank limit {limit:g} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{hot:g} °C every {days} days</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mixing valve set, and tried at a tap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All hot pipes insulated</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>In sunshine, the pipe to the tank is warmer than the one from it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Owner shown how to wash the collectors, and what to do before frost or a holiday</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar water heater</source>
      <translation>سخان مياه شمسي</translation>
    </message>
    <message>
      <source>Saved in a year: {amount}</source>
      <translation>الوفر السنوي: {amount}</translation>
    </message>
    <message>
      <source>Installed cost</source>
      <translation>التكلفة مع التركيب</translation>
    </message>
    <message>
      <source>Climate: {source}. Its error is not known.</source>
      <translation>المناخ: {source}. مقدار الخطأ فيه غير معروف.</translation>
    </message>
    <message>
      <source>Climate: {source}. Mean error of its annual sunlight: {error:.1f} %.</source>
      <translation>المناخ: {source}. متوسط الخطأ في إشعاعه السنوي: {error:.1f} %.</translation>
    </message>
    <message>
      <source>The figures are estimates for a typical year, not a guarantee. Local codes and the strength of the roof need their own check.</source>
      <translation>الأرقام تقديرات لسنة نموذجية وليست ضمانًا. تحتاج اللوائح المحلية ومتانة السطح إلى تحقق مستقل.</translation>
    </message>
    <message>
      <source>21 June</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Equinoxes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>21 December</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source: {name}. Its error is not known.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source: {name}. Mean error of its annual irradiation: {error:.1f} %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunlight in a year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Dullest month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean air temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coldest month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunlight and air temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Beam</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Global</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Wind</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clearness</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily means on the horizontal. The diffuse part is estimated from the clearness.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily means on the horizontal.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Climate by month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The generated year, day by day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The year, day by day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row in front</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours of solar time</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Direction: 90 east, 180 south, 270 west</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Direction: −90 west, 0 north, 90 east</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sun paths and horizon</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per m² of gross area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stagnation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>With no flow, in 1000 W/m² and air at 30 °C.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Calculated from the construction by a virtual test; not certified.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source: {source}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{light} W/m²</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Efficiency, calculated</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean fluid temperature above the air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Of the light on the gross area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Angle of incidence</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Transmitted</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Taken in by the plate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reflected</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Absorbed in the covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Share of the light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Transmittance against angle</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Across the tubes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Along the tubes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Incidence angle modifier</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FR(τα) at the test flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FR·UL at the test flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor for the flow and the fluid</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor for collectors in series</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factor for the heat exchanger</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FR(τα) in this system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>FR·UL in this system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier for a beam at 50°</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier for light from the sky</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Modifier for light from the ground</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mass of one, empty</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Calculated rating</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Value</source>
      <translation>القيمة</translation>
    </message>
    <message>
      <source>Per m² of gross area, clean. The three factors are the f-chart's, which takes a thermosyphon at the test flow; the simulation follows the flow itself.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Virtual test</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Inlet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fin efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1000 W/m², air at 20 °C, wind 3 m/s, water at 72 kg/h·m², at the design's tilt. Losses are per m² of absorber; the back loses {back:.2f} and the edges {edge:.2f}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As entered</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Materials</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1 cover</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>2 covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>3 covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The cover study needs to know what the collector is made of. Describe it by its construction, or open the example beida-covers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Through the day, with the inlet at {inlet:g} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Covers, inlet and refractive index</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The mean day of {month}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A clear {day} {month}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{day} {month} of the hourly year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{name}: {light:.1f} kWh/m² on the collector, air from {low:.0f} to {high:.0f} °C, wind {wind:.1f} m/s, flow {flow:.0f} kg/h through each. Heat is per m² of gross area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat of the day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily gain against inlet temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Inlet temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{inlet:.0f} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The whole year in this system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy saved</source>
      <translation>الطاقة الموفَّرة</translation>
    </message>
    <message>
      <source>Solar fraction</source>
      <translation>النسبة الشمسية</translation>
    </message>
    <message>
      <source>Payback</source>
      <translation>فترة الاسترداد</translation>
    </message>
    <message>
      <source>The covers cost nothing here. Give them a price to compare the paybacks.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your design is in bold. A dash means that it never pays back.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Plate temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Optical efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Absorbed ÷ incident</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Thermal efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Gained ÷ absorbed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Overall efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Gained ÷ incident</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{inlet:g} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top loss, mean of the daylight</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Per m² of absorber</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily gain with your covers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily gain against refractive index, inlet at {inlet:g} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Daily gain in every case</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Best</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The flow stops at night, and in any hour when it would lose heat.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top loss in every case</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{input}: daily gain, inlet at {inlet:g} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tube</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A rating does not say how the collector is built.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{material}, {thickness:g} mm
over {gap:g} mm of air</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{material}, {thickness:g} mm
{coating}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} tubes, {outer:g}/{bore:g} mm
{material}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{material}, {thickness:g} mm</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pitch {pitch:g} mm</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>By P₁ = {p1:.2f} and P₂ = {p2:.2f}, the life-cycle savings are {savings} {currency}. That short cut leaves out ageing, replacements and the heater not bought.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Prices: {source}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Saved in a year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On the energy bill, when new and at today's prices.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Net present worth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All savings less all costs, in today's money: the life-cycle savings.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rate of return</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Simple payback</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Never</source>
      <translation>لا تُستردّ</translation>
    </message>
    <message>
      <source>years</source>
      <translation>سنة</translation>
    </message>
    <message>
      <source>Cost ÷ a year's saving less running costs, with no discounting or price rise.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost of solar heat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Break-even energy price</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Above this price today, the heater pays.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cash flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Money</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Net saving</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Running worth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Total</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Present worth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Payback and rate of return leave the loan out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cash flow by year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cost to the owner</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Prices</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>barrels</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Factors: {source}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No emissions are avoided.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CO₂ avoided</source>
      <translation>انبعاثات CO₂ المتجنَّبة</translation>
    </message>
    <message>
      <source>Emissions and oil avoided</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What moves the net present worth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Change in net present worth</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Input lowered</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Input raised</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>P90 is met or bettered in 9 of 10 trials, P10 in 1 of 10. {trials} seeded trials, with standard deviations of {light:.1f} % in sunlight, {draw:g} % in hot water use, {price:g} % in the energy price and {cost:g} % in the cost. The method's own error is not included.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cautious (P90)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Likely (P50)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hopeful (P10)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Range of outcomes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar heat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>kWh/year</source>
      <translation>kWh في السنة</translation>
    </message>
    <message>
      <source>It pays back within its life in {share:.0f} % of the trials.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Figure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Figures</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Summary</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hour of the year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day of the year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Series</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart gives monthly totals only. Choose the simulation to see this.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart beside the simulation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Stored</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reverse flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Boiled off</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hotter than wanted</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light</source>
      <translation>الإشعاع</translation>
    </message>
    <message>
      <source>Collected</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Not absorbed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector heat loss</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cooled by collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From surroundings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy in a year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>h/year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector efficiency</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat collected ÷ light on the collectors.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean at the tap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weighted by the water drawn.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Water too cold</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours of use with the water more than 3 K below what is wanted.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Not met</source>
      <translation>غير الملبّى</translation>
    </message>
    <message>
      <source>Heat that was wanted and not delivered.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The sun had heat to give, but the pump was held off or the tank boiled.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Frost risk</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The collectors were less than 3 K above their fluid's freezing point.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hottest tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At its top.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump runs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At its full flow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The most that buoyancy drove round the loop.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Peak flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Backup heat beyond that of the same system without the cycle.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Disinfection</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collected + backup = the other columns, before rounding. Each is summed apart, and the year's balance is out by {residual} % of the heat collected.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy flows by month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1 − backup ÷ backup without collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1 − heat not met ÷ heat not met without collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Share of the load</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1 − (backup + not met) ÷ load</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Share of the heat put in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar heat to the tank ÷ (that + backup)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>(Backup saved − pump) ÷ backup without collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Net of the pump</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Definition</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Other solar fractions</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar fraction by both methods</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Over the year the simulation gives {simulated} % and the f-chart {charted} %. The f-chart is a fit to one system: pumped, with a fully mixed preheat tank and a fixed daily pattern of use. The simulation follows this one.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The layered tank sends colder water to the collectors, which raises the yield.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The heater in the tank keeps part of it hot, which leaves less room for the sun.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart takes the test flow, where the thermosyphon finds its own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart leaves out the power cuts.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Near 100 % the f-chart misses the runs of dull days that still need the backup.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This design is outside the range that the f-chart was fitted to.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>days</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>min</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>%/year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No search has been run for this design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The design has changed since this search. Search again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} designs were simulated with seed {seed}; {points} are on the front.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nearest to the target</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cheapest for {target:g} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Greatest savings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Others tried</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cheapest for each fraction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Life-cycle savings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean delivery</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The design checks are made once it is applied.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep your design: none of the usual sizes saves more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This size saves the most money over its life.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No size pays back at this energy price. This one gives the cheapest solar heat.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It would pay back with energy at {price} {unit} or more.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Designs on the front</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glass</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Outlet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank top</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Layer {number}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank bottom</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A typical day of the darkest month: {date}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A typical day of the sunniest month: {date}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{day} {month}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Load</source>
      <translation>الحمل</translation>
    </message>
    <message>
      <source>Temperatures on {date}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat and flow on {date}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat</source>
      <translation>الحرارة</translation>
    </message>
    <message>
      <source>Temperatures are those at the end of each hour, and flow is the hour's mean. A negative flow runs backwards.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank temperatures</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector temperatures</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Flow in the loop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Top of the tank, by day and hour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Heat collected, by day and hour</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hourly results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart has no hourly results.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the tap</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each row is the hour that starts then, in standard time. The collector's and the layers' temperatures are those at its end, and layer 1 is the top.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Above the atmosphere</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Monthly means</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} months</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} days</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} rows, {minutes:g} min apart</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No values are missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Global, beam and diffuse light agree with the sun's position within {error:.1f} W/m² RMS.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Yes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{value} throughout</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>8760 hourly values</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Input</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Formula and source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Installation</source>
      <translation>التركيب</translation>
    </message>
    <message>
      <source>Flow per m² × area.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{flow:g} kg/h for each m², which a good sun warms by about 20 K.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Design flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Smallest pipe that fits</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At most {speed:g} m/s and {gradient:g} Pa/m. Sizes of EN 1057 and EN 10255.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipe of this design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Nearest to the bore entered.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Speed in it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Friction in it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pump head</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Δp / ρg, from collectors {collectors:.1f}, pipes {pipes:.1f}, fittings {fittings:.1f} and exchanger {exchanger:.1f} kPa. Add the makers' figures for valves, meters and serpentine absorbers.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coldest night (estimated)</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Coldest night</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The year's coldest hour, {coldest:.1f} °C, less {margin:g} K for a harder winter.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Glycol needed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No mix is enough</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Propylene glycol by mass that stays liquid {sky:g} K below that night, by Melinder's data.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fluid in the loop</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors {collectors:.1f} L, pipes {pipes:.1f} L, and {exchanger:.1f} L allowed for an exchanger.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill pressure</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A direct loop stands at the cold supply's pressure, taken as at least {mains:g} bar.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Vessel pre-charge</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The loop may reach 90 % of it. Every part must be rated for it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Boyle's law, with absolute pressures. ΔV is {expansion:.1f} L of expansion and {steam:.1f} L of steam when the collectors boil dry.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row pitch without shade</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For a midwinter noon sun α of {sun:.1f}°.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Roof area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{width:.1f} m wide and {depth:.1f} m deep, seen from above, without walkways.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors, filled</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An estimate, without stands, ballast, wind or snow.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank, filled</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The water, and {shell:g} kg for each m² of shell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Best: {tilt:g}°</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It catches the most light in a year. A steeper one often saves more, in winter.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light on the collector</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Best tilt for light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light at the best tilt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sky</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ground</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On the horizontal</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A year's light against tilt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Results by month</source>
      <translation>النتائج حسب الشهر</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>المدخلات</translation>
    </message>
    <message>
      <source>Climate and sunlight</source>
      <translation>المناخ والإشعاع الشمسي</translation>
    </message>
    <message>
      <source>Energy flows</source>
      <translation>تدفقات الطاقة</translation>
    </message>
    <message>
      <source>Typical days</source>
      <translation>أيام نموذجية</translation>
    </message>
    <message>
      <source>Cash flow and emissions</source>
      <translation>التدفق النقدي والانبعاثات</translation>
    </message>
    <message>
      <source>Collector area</source>
      <translation>مساحة المجمّعات</translation>
    </message>
    <message>
      <source>Area and tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Search for the best size</source>
      <translation>البحث عن أفضل حجم</translation>
    </message>
    <message>
      <source>Parts list</source>
      <translation>قائمة القطع</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>خطوات الحساب</translation>
    </message>
    <message>
      <source>Notes on the results</source>
      <translation>ملاحظات على النتائج</translation>
    </message>
    <message>
      <source>The whole year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>My places · {position}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Estimate · {position} · {people:,} people</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Estimate · {position}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{light:,.0f} kWh/m² a year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Monthly air from {low:.0f} to {high:.0f} °C</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time zone UTC{offset:+g}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Source: {name}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Schematic</source>
      <translation>المخطط</translation>
    </message>
    <message>
      <source>Exchanger</source>
      <translation>المبادل</translation>
    </message>
    <message>
      <source>Vessel {volume} L</source>
      <translation>وعاء تمدد {volume} L</translation>
    </message>
    <message>
      <source>north</source>
      <translation>الشمال</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>الشمال الشرقي</translation>
    </message>
    <message>
      <source>east</source>
      <translation>الشرق</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>الجنوب الشرقي</translation>
    </message>
    <message>
      <source>south</source>
      <translation>الجنوب</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>الجنوب الغربي</translation>
    </message>
    <message>
      <source>west</source>
      <translation>الغرب</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>الشمال الغربي</translation>
    </message>
    <message>
      <source>Tilt {tilt}°</source>
      <translation>الميل {tilt}°</translation>
    </message>
    <message>
      <source>Facing {direction}, {azimuth}°</source>
      <translation>باتجاه {direction}، {azimuth}°</translation>
    </message>
    <message>
      <source>{count} in series</source>
      <translation>{count} على التوالي</translation>
    </message>
    <message>
      <source>{rows} rows, {pitch} m apart</source>
      <translation>الصفوف: {rows}، بتباعد {pitch} m</translation>
    </message>
    <message>
      <source>Pumped loop</source>
      <translation>دائرة بمضخة</translation>
    </message>
    <message>
      <source>Thermosyphon loop</source>
      <translation>دائرة سيفون حراري</translation>
    </message>
    <message>
      <source>Direct, with no exchanger</source>
      <translation>مباشرة، بلا مبادل</translation>
    </message>
    <message>
      <source>External exchanger</source>
      <translation>مبادل خارجي</translation>
    </message>
    <message>
      <source>Pipe: {length} m of {size}</source>
      <translation>أنبوب {size} بطول {length} m</translation>
    </message>
    <message>
      <source>{share} % glycol</source>
      <translation>جليكول بنسبة {share} %</translation>
    </message>
    <message>
      <source>Pump: {flow} kg/h, {power} W</source>
      <translation>المضخة: {flow} kg/h، {power} W</translation>
    </message>
    <message>
      <source>No backup heater</source>
      <translation>بلا سخان مساعد</translation>
    </message>
    <message>
      <source>Backup: {fuel}</source>
      <translation>السخان المساعد: {fuel}</translation>
    </message>
    <message>
      <source>{power} kW, set to {limit} °C</source>
      <translation>{power} kW، مضبوط على {limit} °C</translation>
    </message>
    <message>
      <source>{volume} L a day at {temperature} °C</source>
      <translation>{volume} L يوميًا عند {temperature} °C</translation>
    </message>
    <message>
      <source>People: {count}</source>
      <translation>عدد الأشخاص: {count}</translation>
    </message>
    <message>
      <source>Space heating: {loss} W/K</source>
      <translation>تدفئة المبنى: {loss} W/K</translation>
    </message>
    <message>
      <source>Solar fraction by area and tank</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Blank cells are outside the f-chart's range of {low:g} to {high:g} L per m².</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The correction for tank size is off, so the tank makes no difference here.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Blank cells deliver water that is too cold.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No size is warm enough. Check the heater's power, thermostat and timer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No size pays back at this energy price.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The savings still rise at {area} m², the largest area tried.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The savings are greatest at {area} m² with a {litres} L tank: {worth} {currency}, at a solar fraction of {fraction} %.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Whole collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Too cold</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Optimum</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Savings and solar fraction against area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tank grows with the area, at {litres} L per m².</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>It does not pay back within its life of {years} years.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Until the discounted savings have repaid the cost.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The share of the backup's heat that the sun saves.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fuel or electricity that the backup heater is spared.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>kg/year</source>
      <translation>kg في السنة</translation>
    </message>
    <message>
      <source>By the emission factors under Economics, less the pump's share.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar</source>
      <translation>الشمسية</translation>
    </message>
    <message>
      <source>Heat by month</source>
      <translation>الحرارة حسب الشهر</translation>
    </message>
    <message>
      <source>The load includes the losses of tank and pipes.</source>
      <translation>يشمل الحمل فواقد الخزان والأنابيب.</translation>
    </message>
    <message>
      <source>Without solar</source>
      <translation>بلا طاقة شمسية</translation>
    </message>
    <message>
      <source>The load is the heat wanted at the tap and in the rooms. “Without solar” is the backup's heat with no collectors, tank losses included; “Solar” is the part saved.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Monthly results</source>
      <translation>النتائج الشهرية</translation>
    </message>
    <message>
      <source>Pin this design, change it, and see the two side by side. Variants are saved with the design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These designs use different methods, which accounts for some of the difference.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Solar fraction by month</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Under the results are the inputs that differ.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Variants side by side</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Backup heat</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows: {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Mean {value}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This design is simulated. Below is the f-chart of it, as a check by hand.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The rest of the installation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The diffuse share is measured.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>1. Sun and sky on the mean day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day n</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Declination δ</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sunset ωs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clearness KT</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Diffuse Hd/H</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Beam unshaded</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sky unshaded</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>2. Light on the collector, a day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rb is the day's light on the collector ÷ that on the horizontal, with no air.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>3. Incidence factor K</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Beam angle</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>K is the mean of the three, weighted by their light. Facing the noon sun, the beam is taken 2.5 h from noon; otherwise it is averaged over the day.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>4. Load L</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Air Ta</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cold water Tm</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use V</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Losses</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hot water = N · V · 4.19 kJ/L·K · (Tw − Tm). Space heating = UA · degree-days · 24 h.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On X and Y</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collector area A</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Gross</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>At the test flow</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On Y</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pipes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>On X</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>First guess of area</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The year's load ÷ 35 % of its light</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>5. Collector and corrections</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>6. Solar fraction f</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Days N</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Water factor W</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>X and Y take the corrections of table 5. W is 1 with space heating, and f is kept within 0 and 1. Source: Klein, Beckman and Duffie's f-chart.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The printer could not be started.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SolarDesk {version} · Method: {method} · {date}</source>
      <translation>SolarDesk {version} · الطريقة: {method} · التاريخ: {date}</translation>
    </message>
    <message>
      <source>This sheet is machine-translated. If in doubt, use the English one.</source>
      <translation>هذه الورقة مترجمة آليًا. عند الشك، ارجع إلى النسخة الإنجليزية.</translation>
    </message>
    <message>
      <source>Page {page} of {pages}</source>
      <translation>صفحة {page} من {pages}</translation>
    </message>
    <message>
      <source>Designer: {name}</source>
      <translation>المصمم: {name}</translation>
    </message>
    <message>
      <source>Accepted by the client</source>
      <translation>موافقة العميل</translation>
    </message>
    <message>
      <source>Design sheet</source>
      <translation>ورقة التصميم</translation>
    </message>
    <message>
      <source>The designer's notes are on page 2.</source>
      <translation>ملاحظات المصمم في الصفحة 2.</translation>
    </message>
    <message>
      <source>Further warnings ({count}) are on page 2.</source>
      <translation>توجد تحذيرات أخرى ({count}) في الصفحة 2.</translation>
    </message>
    <message>
      <source>Continued from page 1</source>
      <translation>تتمة الصفحة 1</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>المحتويات</translation>
    </message>
    <message>
      <source>Commissioned by</source>
      <translation>نفّذ التشغيل الأولي</translation>
    </message>
    <message>
      <source>Handed over to</source>
      <translation>سُلِّم إلى</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title} (تتمة)</translation>
    </message>
    <message>
      <source>Mend this value first.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Working it out…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The f-chart has no hours. Choose the simulation as the method.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All tables</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>About SolarDesk</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Design a solar water heater, offline, and print its sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Free software under the MIT licence, with no warranty.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Credits for the data</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Close</source>
      <translation>إغلاق</translation>
    </message>
    <message>
      <source>Methods and reference cases</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Data</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Built with</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Translations</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The Arabic text is machine-translated.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your settings, library and logs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose a table…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save a table to start from…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows that failed</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open the results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Run…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Run this design once for each row of a table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Each heading is place, weather (a file), or a key such as load.litres_per_day. An empty cell keeps the design's own value.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose a table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tables</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows: {count}. Columns: {keys}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{name} results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save the results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{done} of {total}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rows worked out: {done}. Rows that failed: {failed}. All are in {file}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Catalogue of tanks</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Catalogue of collectors</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Search by name or source</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name and price…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Import…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Add this design's tank…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Add this design's collector…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} in all, {own} your own.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove from your catalogue? This can't be undone.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Import a table</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Reading the table…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export the catalogue</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Exported: {count}.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors described by their construction are left out.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep in my catalogue</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your catalogue already has one of this name.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Download weather</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weather for {place}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This needs the internet. Only the coordinates, {point}, are sent.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Waiting for {service}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cancelled. The design is unchanged.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Received {size} kB…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Firm's details</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Kept on this PC, and printed on every sheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Manual</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Back</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This page of the manual is missing.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>My places</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The site, its horizon and its whole climate are kept on this PC.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Replace the saved place “{name}”?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Replace</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove “{name}” from your places?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Choose a place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use this place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>South and west are negative. Correct the elevation if you know it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click to pick, drag to move, scroll to zoom.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This point seems to be at sea.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Published tables hold for this town: type its name to use them.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save PDF…</source>
      <translation>حفظ PDF…</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>طباعة…</translation>
    </message>
    <message>
      <source>Export tables…</source>
      <translation>تصدير الجداول…</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>اللغة</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>الورق</translation>
    </message>
    <message>
      <source>Firm's details…</source>
      <translation>بيانات الشركة…</translation>
    </message>
    <message>
      <source>After page one</source>
      <translation>بعد الصفحة الأولى</translation>
    </message>
    <message>
      <source>All</source>
      <translation>الكل</translation>
    </message>
    <message>
      <source>Whole page</source>
      <translation>الصفحة كاملة</translation>
    </message>
    <message>
      <source>Page width</source>
      <translation>عرض الصفحة</translation>
    </message>
    <message>
      <source>The sheet could not be made.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Preparing the sheet…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save PDF</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sent to the printer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Preview</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Import weather</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Weather files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use this weather</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Where is this weather from? Give a town or coordinates, or keep the design's.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>What the file holds</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>First values</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Not used</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The weather is for the design's place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Town</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Columns</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Unit of {name}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Found from the file</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Year, month, day</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Order of dates</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Other columns</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Time of the rows</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The start of its period</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The end of its period</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A row's time is</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An instant</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours ahead of UTC</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Move light that is out of step with the sun</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Designs</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open it anyway</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Work on a copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} is already open in another window.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If both windows save it, one will overwrite the other's work.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} was changed by something else since you opened it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save as</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Load it again</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep mine</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SolarDesk stopped before “{name}” was saved.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recover it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Discard it</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Later</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A value is wrong. The last right one will be saved in its place.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The design was not saved. Try another folder or disk.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No recovery copy can be kept, so save your work.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name, client and notes.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Size it for me</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Help on this tab</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A first design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Recent</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Examples</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Import weather…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Your firm…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Print sheet…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Quit</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Name, client and notes</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Run a batch…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Next panel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Previous panel</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go to the results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Go to the warnings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Panel follows the tab</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>As the system</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Dark theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Theme</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Undo: {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Redo: {step}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>This could not be worked out. The log tells why: {file}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>OK</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SolarDesk met an unexpected error. Your design is kept: you can go on, or save it.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Please send this log with your report: {file}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show the log</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Catalogue…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The tilt that catches the most light in a year.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Best tilt</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill the items from the construction</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Lists the materials of the collector that you build, with their quantities.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Over the years</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Now enter your own price for each item.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Estimate the climate here</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep this climate</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A weather file or a table of your own. You can also drop it on the window.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Download…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>From NASA POWER or PVGIS.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Ground and horizon</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>For the sheet</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sun path</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The site is now {distance} km from the place of this climate.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>hourly</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>mean error {error} %</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Typing over a monthly mean drops the hours.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors and a tank to suit the load, by a rule of thumb.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>First guess</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A table of 24 or 8,760 hourly draws.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pattern of use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>An imported year of hourly draws is in use.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Collectors: {count} × {area} m². Tank: {volume} L.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Import hourly use</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Imported. The use is {litres} L a day.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Location</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Tank and load</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Economics</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Next: {tab}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>The results are out of date. {field}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No warnings.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show all {count}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Show less</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Cheaper design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Dearer design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Apply</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pin</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep it as a variant.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Every design on the front.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Apply the search's design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Click a point to see its design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>These are simulated figures. Apply also changes the method to Simulation.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Applied</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Trying sizes of array and tank…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Keep my design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Values in italics follow the load and the site.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Getting ready… The first start on a PC takes longer.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Overview</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Months</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sun</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Energy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Hours</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Sizing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Build</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Parts</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Commissioning</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{count} × {area:g} m², {litres:g} L</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pin as a variant</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Pin this design</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Make it the open design.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rename…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Use a variant</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Rename a variant</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Remove a variant</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>{file} already exists. Replace it?</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Writing {file}…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Week</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Drag to move. Ctrl and the wheel zoom; so does a double click.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Earlier</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Drag to draw the day, or use the arrow keys.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy or export</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy data</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Export data…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Enter a value.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill in every cell.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Row {row}, {column}: {reason}</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>If these figures are in MJ, choose that unit above.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>More settings</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Paste</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>A row or a column from a spreadsheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Clear</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Fill all with this value</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy one row or one column of numbers, and paste again.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Type a town or coordinates</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Find a place</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>No such town is listed. Try a larger one nearby, or the map.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Map…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Save to my places…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>“{name}” is now among your places.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Replace all rows by those copied from a spreadsheet.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Copy at most {count} columns.</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>World map</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Drawing the map…</source>
      <translation type="unfinished"></translation>
    </message>
    <message>
      <source>Estimated irradiation, kWh/m² a year</source>
      <translation type="unfinished"></translation>
    </message>
  </context>
</TS>
