<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl_BE" sourcelanguage="en">
  <context>
    <name>Blokpost</name>
    <message>
      <source>cannot be written ({cause})</source>
      <translation>kan niet geschreven worden ({cause})</translation>
    </message>
    <message>
      <source>Post {keeper} was shown entry {seq} of post {post}, whose journal no longer holds it.</source>
      <translation>Post {keeper} kreeg inschrijving {seq} van post {post} te zien, maar die staat niet meer in diens journaal.</translation>
    </message>
    <message>
      <source>{file} has lost its last entries. Work on paper, and restore a backup.</source>
      <translation>{file} is zijn laatste inschrijvingen kwijt. Werk op papier en zet een reservekopie terug.</translation>
    </message>
    <message>
      <source>{file} is damaged at entry {seq}. Work on paper, and restore a backup.</source>
      <translation>{file} is beschadigd bij inschrijving {seq}. Werk op papier en zet een reservekopie terug.</translation>
    </message>
    <message>
      <source>A PIN has 4 to 12 digits.</source>
      <translation>Een pincode heeft 4 tot 12 cijfers.</translation>
    </message>
    <message>
      <source>Serial no.</source>
      <translation>Volgnr.</translation>
    </message>
    <message>
      <source>No. of the announcement</source>
      <translation>Nr. van de aankondiging</translation>
    </message>
    <message>
      <source>Announcement</source>
      <translation>Aankondiging</translation>
    </message>
    <message>
      <source>Train</source>
      <translation>Trein</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Antwoord</translation>
    </message>
    <message>
      <source>No. of the answer</source>
      <translation>Nr. van het antwoord</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Uur</translation>
    </message>
    <message>
      <source>{folder} holds no books.</source>
      <translation>In {folder} staan geen boekjes.</translation>
    </message>
    <message>
      <source>Book {number} · V 478 {type} · {title}</source>
      <translation>Boekje {number} · V 478 {type} · {title}</translation>
    </message>
    <message>
      <source>this is not valid JSON: {cause}</source>
      <translation>dit is geen geldige JSON: {cause}</translation>
    </message>
    <message>
      <source>{file} was written by a newer Blokpost. Install that version to open it.</source>
      <translation>{file} is geschreven door een nieuwere Blokpost. Installeer die versie om het te openen.</translation>
    </message>
    <message>
      <source>{file} is not a file of Blokpost.</source>
      <translation>{file} is geen bestand van Blokpost.</translation>
    </message>
    <message>
      <source>The books in {file} cannot be opened or read ({cause}). The file is left as it is. Work on paper; if the file is damaged, restore a backup.</source>
      <translation>De boekjes in {file} kunnen niet geopend of gelezen worden ({cause}). Het bestand blijft zoals het is. Werk op papier; zet een reservekopie terug als het beschadigd is.</translation>
    </message>
    <message>
      <source>The book cannot be written ({cause}). Nothing was sent. Work on paper.</source>
      <translation>Er kan niet in het boekje geschreven worden ({cause}). Er is niets verzonden. Werk op papier.</translation>
    </message>
    <message>
      <source>Another Blokpost is already using {folder}.</source>
      <translation>Een andere Blokpost gebruikt {folder} al.</translation>
    </message>
    <message>
      <source>does not follow from the entries before it</source>
      <translation>volgt niet uit de vorige inschrijvingen</translation>
    </message>
    <message>
      <source>Entry {seq}: {cause}</source>
      <translation>Inschrijving {seq}: {cause}</translation>
    </message>
    <message>
      <source>the file is damaged ({cause})</source>
      <translation>het bestand is beschadigd ({cause})</translation>
    </message>
    <message>
      <source>the journal up to here is not the one that was shown before</source>
      <translation>het journaal tot hier is niet hetzelfde als vroeger getoond werd</translation>
    </message>
    <message>
      <source>is missing: the journal once ran to entry {seq}</source>
      <translation>ontbreekt: het journaal liep ooit tot inschrijving {seq}</translation>
    </message>
    <message>
      <source>its book line was changed, removed or added</source>
      <translation>haar regel in het boekje is gewijzigd, verwijderd of toegevoegd</translation>
    </message>
    <message>
      <source>the outbox holds a message that is not in the journal</source>
      <translation>er wacht een bericht op verzending dat niet in het journaal staat</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>ontbreekt</translation>
    </message>
    <message>
      <source>was inserted</source>
      <translation>is ingevoegd</translation>
    </message>
    <message>
      <source>was changed or inserted: its hash does not fit the chain</source>
      <translation>is gewijzigd of ingevoegd: haar hash past niet in de keten</translation>
    </message>
    <message>
      <source>its time or kind was changed</source>
      <translation>haar uur of soort is gewijzigd</translation>
    </message>
    <message>
      <source>Entry {seq}: the books were restored from a backup.</source>
      <translation>Inschrijving {seq}: de boekjes zijn teruggezet uit een reservekopie.</translation>
    </message>
    <message>
      <source>Entry {seq}: {name} was taken off the staff by a reset.</source>
      <translation>Inschrijving {seq}: {name} is bij het wissen van de personeelslijst verwijderd.</translation>
    </message>
    <message>
      <source>Entry {seq}: this post had lost entries.</source>
      <translation>Inschrijving {seq}: deze post was inschrijvingen kwijt.</translation>
    </message>
    <message>
      <source>Entry {seq}: post {post} had lost entries.</source>
      <translation>Inschrijving {seq}: post {post} was inschrijvingen kwijt.</translation>
    </message>
    <message>
      <source>the stored state is not what the journal gives</source>
      <translation>de bewaarde toestand is niet die van het journaal</translation>
    </message>
    <message>
      <source>its form in the register was changed, removed or added</source>
      <translation>haar formulier in het register is gewijzigd, verwijderd of toegevoegd</translation>
    </message>
    <message>
      <source>the guard “{name}” was removed, changed or added</source>
      <translation>de beveiliging “{name}” is verwijderd, gewijzigd of toegevoegd</translation>
    </message>
    <message>
      <source>{date} {time} · on duty: {signalman}</source>
      <translation>{date} {time} · begin dienst: {signalman}</translation>
    </message>
    <message>
      <source>{date} {time} · off duty: {signalman}</source>
      <translation>{date} {time} · einde dienst: {signalman}</translation>
    </message>
    <message>
      <source>Note: {text}</source>
      <translation>Nota: {text}</translation>
    </message>
    <message>
      <source>{signalman} has read and signed for the chief's publications: {subject}</source>
      <translation>{signalman} heeft de publicaties van de chef gelezen en ervoor getekend: {subject}</translation>
    </message>
    <message>
      <source>Chief {subject} has decided to go on without the earlier books</source>
      <translation>Chef {subject} heeft beslist zonder de vroegere boekjes verder te werken</translation>
    </message>
    <message>
      <source>The keeper of level crossing {subject} is warned of train {train}</source>
      <translation>De wachter van overweg {subject} is verwittigd van trein {train}</translation>
    </message>
    <message>
      <source>Seal {subject} broken. {text}</source>
      <translation>Loodje {subject} verbroken. {text}</translation>
    </message>
    <message>
      <source>Sealed with seal {subject}. {text}</source>
      <translation>Loodje {subject} aangebracht. {text}</translation>
    </message>
    <message>
      <source>Voided by chief {subject}: line {text}</source>
      <translation>Nietig verklaard door chef {subject}: regel {text}</translation>
    </message>
    <message>
      <source>{announcement} for train {train}: {what} (form {serial})</source>
      <translation>{announcement} voor trein {train}: {what} (formulier {serial})</translation>
    </message>
    <message>
      <source>Form {subject} is void: {text}</source>
      <translation>Formulier {subject} is nietig: {text}</translation>
    </message>
    <message>
      <source>Radio {subject}, train {train}: {what}</source>
      <translation>Radio {subject}, trein {train}: {what}</translation>
    </message>
    <message>
      <source>Radio {subject} is read back by the driver of train {train}</source>
      <translation>Herhaling van radio {subject} door de bestuurder van trein {train}</translation>
    </message>
    <message>
      <source>Radio alarm to all trains: {text}</source>
      <translation>Radioalarm aan alle treinen: {text}</translation>
    </message>
    <message>
      <source>Radio alarm from train {train}: {text}</source>
      <translation>Radioalarm van trein {train}: {text}</translation>
    </message>
    <message>
      <source>Radio to all trains: the danger is over</source>
      <translation>Radio aan alle treinen: gevaar geweken</translation>
    </message>
    <message>
      <source>Radio to train {train}, read back: the danger is over</source>
      <translation>Radio aan trein {train}, met herhaling: gevaar geweken</translation>
    </message>
    <message>
      <source>Message no. {text} to train {train}: obstacle covered by fixed signals, {where}</source>
      <translation>Mededeling nr. {text} aan trein {train}: hinder afgedekt met vaste seinen, {where}</translation>
    </message>
    <message>
      <source>Message no. {text} to train {train}: remove the short-circuit cable</source>
      <translation>Mededeling nr. {text} aan trein {train}: neem de kortsluitkabel weg</translation>
    </message>
    <message>
      <source>Train {train} waits at the signal. Its driver telephones again at {text}</source>
      <translation>Trein {train} wacht aan het sein. De bestuurder telefoneert opnieuw om {text}</translation>
    </message>
    <message>
      <source>Signal {subject} closed untimely. Not to be cleared before {text}</source>
      <translation>Sein {subject} is ontijdig gesloten. Niet te heropenen vóór {text}</translation>
    </message>
    <message>
      <source>The driver of train {train} may try to repair until {text}</source>
      <translation>De bestuurder van trein {train} mag tot {text} trachten te depanneren</translation>
    </message>
    <message>
      <source>The local instruction is changed ({subject})</source>
      <translation>De plaatselijke onderrichting is gewijzigd ({subject})</translation>
    </message>
    <message>
      <source>The local instruction is withdrawn ({subject})</source>
      <translation>De plaatselijke onderrichting is ingetrokken ({subject})</translation>
    </message>
    <message>
      <source>Train {train} goes on as train {text}</source>
      <translation>Trein {train} rijdt verder als trein {text}</translation>
    </message>
    <message>
      <source>Train {train} is divided. Its part {text} stands {where}</source>
      <translation>Trein {train} is gesplitst. Deel {text} staat {where}</translation>
    </message>
    <message>
      <source>{train} is joined to train {text}, {where}</source>
      <translation>{train} is aan trein {text} gekoppeld, {where}</translation>
    </message>
    <message>
      <source>Wagons {train} are left {where}</source>
      <translation>Wagens {train} blijven achter {where}</translation>
    </message>
    <message>
      <source>Mistake: {train} never was {where}</source>
      <translation>Vergissing: {train} was nooit {where}</translation>
    </message>
    <message>
      <source>Closed: {tracks} ({text})</source>
      <translation>Buiten dienst: {tracks} ({text})</translation>
    </message>
    <message>
      <source>Open again: {tracks} ({text})</source>
      <translation>Weer in dienst: {tracks} ({text})</translation>
    </message>
    <message>
      <source>The obstruction that train {train} reported is cleared, {where}</source>
      <translation>De versperring die trein {train} meldde is opgeruimd, {where}</translation>
    </message>
    <message>
      <source>{text} takes charge of {tracks}</source>
      <translation>{text} neemt de leiding over {tracks}</translation>
    </message>
    <message>
      <source>{text} hands back {tracks}</source>
      <translation>{text} geeft {tracks} terug</translation>
    </message>
    <message>
      <source>Received from post {subject}, answering nothing: {text}</source>
      <translation>Ontvangen van post {subject}, zonder vraag: {text}</translation>
    </message>
    <message>
      <source>Statement no. {subject} of post {speaker}: {claims}</source>
      <translation>Verklaring nr. {subject} van post {speaker}: {claims}</translation>
    </message>
    <message>
      <source>Dispute with post {peer} settled</source>
      <translation>Betwisting met post {peer} opgelost</translation>
    </message>
    <message>
      <source>Stands by agreement: {subject} {train} from post {speaker}</source>
      <translation>Geldt na akkoord: {subject} {train} van post {speaker}</translation>
    </message>
    <message>
      <source>on sight</source>
      <translation>op het zicht</translation>
    </message>
    <message>
      <source>to assist train {train}</source>
      <translation>ter hulp van trein {train}</translation>
    </message>
    <message>
      <source>banking train {train}</source>
      <translation>drukt trein {train} op</translation>
    </message>
    <message>
      <source>wholly inside the siding</source>
      <translation>volledig binnen de laadplaats</translation>
    </message>
    <message>
      <source>for your information</source>
      <translation>ter inlichting</translation>
    </message>
    <message>
      <source>strikes {claims}</source>
      <translation>schrapt {claims}</translation>
    </message>
    <message>
      <source>read back by the driver</source>
      <translation>met herhaling door de bestuurder</translation>
    </message>
    <message>
      <source>not read back at once</source>
      <translation>niet meteen een herhaling</translation>
    </message>
    <message>
      <source>emergency sign-on</source>
      <translation>dienst begonnen zonder pincode</translation>
    </message>
    <message>
      <source>not passed for this post</source>
      <translation>niet bevoegd voor deze post</translation>
    </message>
    <message>
      <source>the clocks differ (K9)</source>
      <translation>de klokken verschillen (K9)</translation>
    </message>
    <message>
      <source>incident</source>
      <translation>incident</translation>
    </message>
    <message>
      <source>in distress</source>
      <translation>in nood</translation>
    </message>
    <message>
      <source>accident</source>
      <translation>ongeval</translation>
    </message>
    <message>
      <source>with injured</source>
      <translation>met gewonden</translation>
    </message>
    <message>
      <source>with dangerous goods</source>
      <translation>met gevaarlijke goederen</translation>
    </message>
    <message>
      <source>tracks obstructed</source>
      <translation>sporen versperd</translation>
    </message>
    <message>
      <source>slot book</source>
      <translation>slotboekje</translation>
    </message>
    <message>
      <source>with {post}</source>
      <translation>met {post}</translation>
    </message>
    <message>
      <source>from {start} to {end}</source>
      <translation>van {start} naar {end}</translation>
    </message>
    <message>
      <source>from {post}</source>
      <translation>van {post}</translation>
    </message>
    <message>
      <source>to {post}</source>
      <translation>naar {post}</translation>
    </message>
    <message>
      <source>all free</source>
      <translation>alles vrij</translation>
    </message>
    <message>
      <source>Received from {post}, answering nothing: {text}</source>
      <translation>Ontvangen van {post}, zonder vraag: {text}</translation>
    </message>
    <message>
      <source>Statement no. {number} of {post}. {text}</source>
      <translation>Verklaring nr. {number} van {post}. {text}</translation>
    </message>
    <message>
      <source>Dispute with {post} settled</source>
      <translation>Betwisting met {post} opgelost</translation>
    </message>
    <message>
      <source>Stands by agreement: {what}, announced by {post}</source>
      <translation>Geldt na akkoord: {what}, aangekondigd door {post}</translation>
    </message>
    <message>
      <source>on track {track}, in the section with {post}</source>
      <translation>op spoor {track}, in de sectie met {post}</translation>
    </message>
    <message>
      <source>track {track} of the section with {post}</source>
      <translation>spoor {track} van de sectie met {post}</translation>
    </message>
    <message>
      <source>in the section with {post}</source>
      <translation>in de sectie met {post}</translation>
    </message>
    <message>
      <source>the section with {post}</source>
      <translation>de sectie met {post}</translation>
    </message>
    <message>
      <source>at this post</source>
      <translation>aan deze post</translation>
    </message>
    <message>
      <source>every track at this post</source>
      <translation>alle sporen aan deze post</translation>
    </message>
    <message>
      <source>on track {track}</source>
      <translation>op spoor {track}</translation>
    </message>
    <message>
      <source>track {track}</source>
      <translation>spoor {track}</translation>
    </message>
    <message>
      <source>post {post}</source>
      <translation>post {post}</translation>
    </message>
    <message>
      <source>on {track}, in the section</source>
      <translation>op {track}, in de sectie</translation>
    </message>
    <message>
      <source>on {track}, at this post</source>
      <translation>op {track}, aan deze post</translation>
    </message>
    <message>
      <source>sent to {post}</source>
      <translation>aan {post}</translation>
    </message>
    <message>
      <source>sent by {post}</source>
      <translation>van {post}</translation>
    </message>
    <message>
      <source>own entry</source>
      <translation>inschrijving van Blokpost</translation>
    </message>
    <message>
      <source>Emergency message “{text}”</source>
      <translation>Noodbericht “{text}”</translation>
    </message>
    <message>
      <source>{track} stays in use</source>
      <translation>{track} blijft in dienst</translation>
    </message>
    <message>
      <source>train no. {train}</source>
      <translation>trein nr. {train}</translation>
    </message>
    <message>
      <source>{text} ({aside})</source>
      <translation>{text} ({aside})</translation>
    </message>
    <message>
      <source>{speaker} to {hearer}: {text}</source>
      <translation>{speaker} aan {hearer}: {text}</translation>
    </message>
    <message>
      <source>end</source>
      <translation>einde</translation>
    </message>
    <message>
      <source>left the siding towards {post}</source>
      <translation>laadplaats verlaten richting {post}</translation>
    </message>
    <message>
      <source>left the siding towards post {post}</source>
      <translation>laadplaats verlaten richting post {post}</translation>
    </message>
    <message>
      <source>not answered</source>
      <translation>niet beantwoord</translation>
    </message>
    <message>
      <source>refused</source>
      <translation>geweigerd</translation>
    </message>
    <message>
      <source>granted</source>
      <translation>toegestaan</translation>
    </message>
    <message>
      <source>copied in</source>
      <translation>overgeschreven</translation>
    </message>
    <message>
      <source>by telephone</source>
      <translation>per telefoon</translation>
    </message>
    <message>
      <source>of train {train}</source>
      <translation>van trein {train}</translation>
    </message>
    <message>
      <source>open matters taken over: {count}</source>
      <translation>lopende zaken overgenomen: {count}</translation>
    </message>
    <message>
      <source>cancelled by E</source>
      <translation>geannuleerd door E</translation>
    </message>
    <message>
      <source>voided</source>
      <translation>nietig</translation>
    </message>
    <message>
      <source>no. {number}</source>
      <translation>nr. {number}</translation>
    </message>
    <message>
      <source>about {line}</source>
      <translation>betreft {line}</translation>
    </message>
    <message>
      <source>irregular: {breach}</source>
      <translation>onregelmatig: {breach}</translation>
    </message>
    <message>
      <source>irregular ({rule})</source>
      <translation>onregelmatig ({rule})</translation>
    </message>
    <message>
      <source>at distance {place}</source>
      <translation>aan afstandspunt {place}</translation>
    </message>
    <message>
      <source>at {place}</source>
      <translation>bij {place}</translation>
    </message>
    <message>
      <source>towards {post}</source>
      <translation>naar {post}</translation>
    </message>
    <message>
      <source>rear part {train}</source>
      <translation>achterste deel {train}</translation>
    </message>
    <message>
      <source>already exists, and is not overwritten</source>
      <translation>bestaat al en wordt niet overschreven</translation>
    </message>
    <message>
      <source>is not a backup file</source>
      <translation>is geen reservekopie</translation>
    </message>
    <message>
      <source>{folder} holds the books of post {post}, not of post {id}.</source>
      <translation>In {folder} staan de boekjes van post {post}, niet die van post {id}.</translation>
    </message>
    <message>
      <source>is not a sound backup. {cause}</source>
      <translation>is geen gave reservekopie. {cause}</translation>
    </message>
    <message>
      <source>Driver of train {train}: the obstacle is covered by fixed signals. {where}.</source>
      <translation>Bestuurder van trein {train}: de hinder is afgedekt met vaste seinen. {where}.</translation>
    </message>
    <message>
      <source>Driver of train {train}: remove the short-circuit cable.</source>
      <translation>Bestuurder van trein {train}: neem de kortsluitkabel weg.</translation>
    </message>
    <message>
      <source>Alarm - Alarme. {text}</source>
      <translation>Alarm - Alarme. {text}</translation>
    </message>
    <message>
      <source>To all trains: the danger is over.</source>
      <translation>Aan alle treinen: gevaar geweken.</translation>
    </message>
    <message>
      <source>Train no. {train}, the danger is over.</source>
      <translation>HK nr. {train}, gevaar geweken.</translation>
    </message>
    <message>
      <source>Train {train} waits at the signal. Its driver telephones again at {time}.</source>
      <translation>Trein {train} wacht aan het sein. De bestuurder telefoneert opnieuw om {time}.</translation>
    </message>
    <message>
      <source>The wait of train {train} at the signal ended at {time}. Clear the signal, give the driver a new time, or write an order.</source>
      <translation>De wachttijd van trein {train} aan het sein is om {time} verstreken. Open het sein, geef de bestuurder een nieuwe tijd, of schrijf een bevel.</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Do not clear it before {time}: until then the driver needs an S 422.</source>
      <translation>Sein {signal} is ontijdig gesloten. Heropen het niet vóór {time}: tot dan heeft de bestuurder een S 422 nodig.</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Since {time} it may be cleared again without an order.</source>
      <translation>Sein {signal} is ontijdig gesloten. Sinds {time} mag het zonder bevel heropend worden.</translation>
    </message>
    <message>
      <source>The driver of train {train} tries to repair until {time}.</source>
      <translation>De bestuurder van trein {train} tracht te depanneren tot {time}.</translation>
    </message>
    <message>
      <source>The time to repair train {train} ended at {time}. Unless it can go on, have it declared in distress.</source>
      <translation>De tijd om trein {train} te depanneren is om {time} verstreken. Laat hem in nood verklaren, tenzij hij verder kan.</translation>
    </message>
    <message>
      <source>Message no. {number}, at {time}.</source>
      <translation>Mededeling nr. {number}, om {time}.</translation>
    </message>
    <message>
      <source>Radio alarm since {time}: {text}.</source>
      <translation>Radioalarm sinds {time}: {text}.</translation>
    </message>
    <message>
      <source>Drivers stop or run on sight. The alarm itself holds no track.</source>
      <translation>De bestuurders stoppen of rijden op het zicht. Het alarm zelf houdt geen spoor vast.</translation>
    </message>
    <message>
      <source>Told that the danger is over: {trains}.</source>
      <translation>Gevaar geweken is gemeld aan: {trains}.</translation>
    </message>
    <message>
      <source>Radio {code} to train {train} ({what}) was sent at {time}. It counts once the driver has read it back and said who he is.</source>
      <translation>Radio {code} aan trein {train} ({what}) is om {time} verzonden. Ze geldt pas na de herhaling door de bestuurder, die zich kenbaar maakt.</translation>
    </message>
    <message>
      <source>The local instruction was changed at {time} ({chief}). Read it.</source>
      <translation>De plaatselijke onderrichting is gewijzigd om {time} ({chief}). Lees ze.</translation>
    </message>
    <message>
      <source>The local instruction was withdrawn at {time} ({chief}).</source>
      <translation>De plaatselijke onderrichting is ingetrokken om {time} ({chief}).</translation>
    </message>
    <message>
      <source>Train {train} comes on the wrong line. Show the green hand signal beside its track.</source>
      <translation>Trein {train} komt op tegenspoor. Vertoon het groene handsein langs zijn spoor.</translation>
    </message>
    <message>
      <source>Train {train} comes on the wrong line. Show the red hand signal beside its track, until it may go on.</source>
      <translation>Trein {train} komt op tegenspoor. Vertoon het rode handsein langs zijn spoor, tot hij verder mag.</translation>
    </message>
    <message>
      <source>Train {train} leaves the wrong line here. Place the hand stop signal 200 m before the first danger point. Replace it by the yellow hand signal when the train may come in.</source>
      <translation>Trein {train} verlaat hier het tegenspoor. Plaats het handstopsein 200 m vóór het eerste gevaarlijke punt. Vervang het door het gele handsein wanneer de trein mag binnenrijden.</translation>
    </message>
    <message>
      <source>Still to be said to {post}: “{text}”</source>
      <translation>Nog te zeggen aan {post}: “{text}”</translation>
    </message>
    <message>
      <source>Unanswered, with {post}: {sentence}</source>
      <translation>Onbeantwoord, met {post}: {sentence}</translation>
    </message>
    <message>
      <source>{code} with {post} stands since {time}.</source>
      <translation>{code} met {post} geldt sinds {time}.</translation>
    </message>
    <message>
      <source>Train {train} holds an S 422 for signal {signal}.</source>
      <translation>Trein {train} heeft een S 422 voor sein {signal}.</translation>
    </message>
    <message>
      <source>Have train {train} stopped, and examined with an E 375.</source>
      <translation>Laat trein {train} stoppen en schouwen met een E 375.</translation>
    </message>
    <message>
      <source>It has changed: tell each driver.</source>
      <translation>Het is gewijzigd: licht elke bestuurder in.</translation>
    </message>
    <message>
      <source>Telephone {post}, whose signal it is.</source>
      <translation>Telefoneer naar {post}, want het is zijn sein.</translation>
    </message>
    <message>
      <source>Train {train} entered the section before this was known: {what}.</source>
      <translation>Trein {train} is de sectie binnengereden voor dit bekend was: {what}.</translation>
    </message>
    <message>
      <source>Train {train} needs an S 422 if it comes to signal {signal}.</source>
      <translation>Trein {train} heeft een S 422 nodig als hij aan sein {signal} komt.</translation>
    </message>
    <message>
      <source>Tell its driver: “{text}”</source>
      <translation>Zeg tegen de bestuurder: “{text}”</translation>
    </message>
    <message>
      <source>Warn the keeper of level crossing {name} of train {train}.</source>
      <translation>Verwittig de wachter van overweg {name} van trein {train}.</translation>
    </message>
    <message>
      <source>Stop train {train}: it has leave for a track that is not free. {reason}</source>
      <translation>Houd trein {train} tegen: hij heeft toelating voor een spoor dat niet vrij is. {reason}</translation>
    </message>
    <message>
      <source>The clock of {post} differs from ours by {difference} min. Report it to the chief.</source>
      <translation>De klok van {post} verschilt {difference} min van de onze. Meld het aan de chef.</translation>
    </message>
    <message>
      <source>Not yet signed by a chief: book {books}.</source>
      <translation>Nog niet door een chef getekend: boekje {books}.</translation>
    </message>
    <message>
      <source>Radio {code} to train {train} stands since {time}: {what}.</source>
      <translation>Radio {code} aan trein {train} geldt sinds {time}: {what}.</translation>
    </message>
    <message>
      <source>The books have been upgraded or restored. They have: {vehicles}. Compare that with the railway, and report whatever else stands here.</source>
      <translation>De boekjes zijn bijgewerkt of teruggezet. Ze vermelden: {vehicles}. Vergelijk dat met het terrein, en meld wat hier verder nog staat.</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>en nog {count}</translation>
    </message>
    <message>
      <source>no vehicle</source>
      <translation>geen voertuig</translation>
    </message>
    <message>
      <source>{count} trains are still at this post. Say which of them have gone.</source>
      <translation>Er staan nog {count} treinen aan deze post. Zeg welke weg zijn.</translation>
    </message>
    <message>
      <source>Warn {post}, which has your Ba. {reason}</source>
      <translation>Verwittig {post}, die uw Ba heeft. {reason}</translation>
    </message>
    <message>
      <source>Repeat F for train {train}: ten minutes have passed.</source>
      <translation>Herhaal F voor trein {train}: er zijn tien minuten voorbij.</translation>
    </message>
    <message>
      <source>Send F: train {train} has stood at your signal for five minutes.</source>
      <translation>Zend F: trein {train} staat vijf minuten aan uw sein.</translation>
    </message>
    <message>
      <source>Send F if train {train} is not in sight: twice its running time has passed.</source>
      <translation>Zend F als trein {train} niet in zicht is: het dubbel van zijn rittijd is voorbij.</translation>
    </message>
    <message>
      <source>aspect {aspect}</source>
      <translation>kencijfer {aspect}</translation>
    </message>
    <message>
      <source>without B</source>
      <translation>zonder B</translation>
    </message>
    <message>
      <source>track {track} stays in use</source>
      <translation>spoor {track} blijft in dienst</translation>
    </message>
    <message>
      <source>its wrong-line order runs as far as {post}</source>
      <translation>zijn bevel voor tegenspoor geldt tot {post}</translation>
    </message>
    <message>
      <source>Please repeat your A for train no. {train}.</source>
      <translation>Gelieve uw A voor trein nr. {train} te herhalen.</translation>
    </message>
    <message>
      <source>Our books disagree.</source>
      <translation>Onze boekjes verschillen.</translation>
    </message>
    <message>
      <source>Radio alarm: {text}</source>
      <translation>Radioalarm: {text}</translation>
    </message>
    <message>
      <source>The danger of my radio alarm is over.</source>
      <translation>Het gevaar van mijn radioalarm is geweken.</translation>
    </message>
    <message>
      <source>Take note: {claims}.</source>
      <translation>Neem nota: {claims}.</translation>
    </message>
    <message>
      <source>This no longer stands: {claims}.</source>
      <translation>Dit geldt niet meer: {claims}.</translation>
    </message>
    <message>
      <source>Train no. {train} has been restarted.</source>
      <translation>Trein nr. {train} heeft toelating gekregen om de rit voort te zetten.</translation>
    </message>
    <message>
      <source>Train no. {train} has been examined.</source>
      <translation>Trein nr. {train} is onderzocht.</translation>
    </message>
    <message>
      <source>“{text}” Number {number}. Time {time}.</source>
      <translation>“{text}” Nummer {number}. Uur {time}.</translation>
    </message>
    <message>
      <source>{text} The {code} under no. {number} is cancelled.</source>
      <translation>{text} De {code} onder nr. {number} is geannuleerd.</translation>
    </message>
    <message>
      <source>{text} This ends the {code} of {post} under no. {number}.</source>
      <translation>{text} Dit beëindigt de {code} van {post} onder nr. {number}.</translation>
    </message>
    <message>
      <source>{text} This ends the {code} of train no. {train}.</source>
      <translation>{text} Dit beëindigt de {code} van trein nr. {train}.</translation>
    </message>
    <message>
      <source>{file}: {cause}</source>
      <translation>{file}: {cause}</translation>
    </message>
    <message>
      <source>{file}, line {line}: {cause}</source>
      <translation>{file}, regel {line}: {cause}</translation>
    </message>
    <message>
      <source>cannot be read ({cause})</source>
      <translation>kan niet gelezen worden ({cause})</translation>
    </message>
    <message>
      <source>is larger than the limit of {size} MB</source>
      <translation>is groter dan de grens van {size} MB</translation>
    </message>
    <message>
      <source>is not a text file. Save it as UTF-8.</source>
      <translation>is geen tekstbestand. Bewaar het als UTF-8.</translation>
    </message>
    <message>
      <source>its letters are in an unknown or mixed encoding. Save it as UTF-8.</source>
      <translation>de letters staan in een onbekende of gemengde codering. Bewaar het als UTF-8.</translation>
    </message>
    <message>
      <source>a key has more than {most} dots</source>
      <translation>een sleutelwoord heeft meer dan {most} punten</translation>
    </message>
    <message>
      <source>this is not valid TOML: {cause}</source>
      <translation>dit is geen geldige TOML: {cause}</translation>
    </message>
    <message>
      <source>is a file of the books, and is never overwritten</source>
      <translation>is een bestand van de boekjes en wordt nooit overschreven</translation>
    </message>
    <message>
      <source>single track</source>
      <translation>enkelspoor</translation>
    </message>
    <message>
      <source>double track</source>
      <translation>dubbelspoor</translation>
    </message>
    <message>
      <source>The line becomes: {what}</source>
      <translation>De lijn wordt: {what}</translation>
    </message>
    <message>
      <source>Signal {signal} of {post} is new or changed.</source>
      <translation>Sein {signal} van {post} is nieuw of gewijzigd.</translation>
    </message>
    <message>
      <source>Signal {signal} of {post} is removed.</source>
      <translation>Sein {signal} van {post} verdwijnt.</translation>
    </message>
    <message>
      <source>Level crossing {number}</source>
      <translation>Overweg {number}</translation>
    </message>
    <message>
      <source>{name} is removed.</source>
      <translation>{name} verdwijnt.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>regel {line}</translation>
    </message>
    <message>
      <source>KP {km}</source>
      <translation>KP {km}</translation>
    </message>
    <message>
      <source>with a keeper</source>
      <translation>met wachter</translation>
    </message>
    <message>
      <source>without a keeper</source>
      <translation>zonder wachter</translation>
    </message>
    <message>
      <source>{name} becomes: {what}</source>
      <translation>{name} wordt: {what}</translation>
    </message>
    <message>
      <source>{name} is new.</source>
      <translation>{name} is nieuw.</translation>
    </message>
    <message>
      <source>{name} is now called {new}.</source>
      <translation>{name} heet nu {new}.</translation>
    </message>
    <message>
      <source>{name} has a new key: another computer now speaks for it.</source>
      <translation>{name} heeft een nieuwe sleutel: een andere computer spreekt nu voor die post.</translation>
    </message>
    <message>
      <source>{name} is paired.</source>
      <translation>{name} is gekoppeld.</translation>
    </message>
    <message>
      <source>{name} is worked by telephone.</source>
      <translation>Met {name} wordt per telefoon gewerkt.</translation>
    </message>
    <message>
      <source>{name} is now at {address}.</source>
      <translation>{name} is nu te bereiken op {address}.</translation>
    </message>
    <message>
      <source>The tracks of {name} become: {what}</source>
      <translation>De sporen van {name} worden: {what}</translation>
    </message>
    <message>
      <source>The kind or place of {name} is changed.</source>
      <translation>De soort of de plaats van {name} wijzigt.</translation>
    </message>
    <message>
      <source>Wrong-line signals</source>
      <translation>Tegenspoorseinen</translation>
    </message>
    <message>
      <source>There is no post “{id}” on this line.</source>
      <translation>Er is geen post “{id}” op deze lijn.</translation>
    </message>
    <message>
      <source>a line has at most one chief's desk</source>
      <translation>een lijn heeft hoogstens één chefbureau</translation>
    </message>
    <message>
      <source>the line has no post</source>
      <translation>de lijn heeft geen post</translation>
    </message>
    <message>
      <source>this post keeps no V 478 {letter}</source>
      <translation>deze post houdt geen V 478 {letter} bij</translation>
    </message>
    <message>
      <source>“{zone}” is not a time zone like Europe/Brussels</source>
      <translation>“{zone}” is geen tijdzone zoals Europe/Brussels</translation>
    </message>
    <message>
      <source>the id “{id}” must be up to 16 letters, digits or hyphens</source>
      <translation>de code “{id}” mag hoogstens 16 letters, cijfers of streepjes hebben</translation>
    </message>
    <message>
      <source>the id “{id}” is used twice</source>
      <translation>de code “{id}” komt tweemaal voor</translation>
    </message>
    <message>
      <source>“{key}” names “{id}”, which is no post</source>
      <translation>“{key}” noemt “{id}”, maar dat is geen post</translation>
    </message>
    <message>
      <source>write “km” like {example}</source>
      <translation>schrijf “km” zoals {example}</translation>
    </message>
    <message>
      <source>a post has up to {most} tracks, each with a name of up to {longest} characters</source>
      <translation>een post heeft hoogstens {most} sporen, elk met een naam van hoogstens {longest} tekens</translation>
    </message>
    <message>
      <source>two tracks have the same name</source>
      <translation>twee sporen hebben dezelfde naam</translation>
    </message>
    <message>
      <source>write “start” like {example}</source>
      <translation>schrijf “start” zoals {example}</translation>
    </message>
    <message>
      <source>a V 478 {letter} has no line {number}</source>
      <translation>een V 478 {letter} heeft geen regel {number}</translation>
    </message>
    <message>
      <source>“start” takes one number, or for a slot book a list of different numbers</source>
      <translation>“start” is één nummer, of voor een slotboekje een lijst van verschillende nummers</translation>
    </message>
    <message>
      <source>a section lies between two different block posts</source>
      <translation>een sectie ligt tussen twee verschillende blokposten</translation>
    </message>
    <message>
      <source>these two posts already have a section</source>
      <translation>deze twee posten hebben al een sectie</translation>
    </message>
    <message>
      <source>give each track one name of up to {longest} characters, or name none</source>
      <translation>geef elk spoor één naam van hoogstens {longest} tekens, of geef er geen een naam</translation>
    </message>
    <message>
      <source>no section leads to post “{id}”</source>
      <translation>er leidt geen sectie naar post “{id}”</translation>
    </message>
    <message>
      <source>an intermediate post has two single-track sections</source>
      <translation>een tussenpost heeft twee secties met enkelspoor</translation>
    </message>
    <message>
      <source>a single line has at most one intermediate post (B8)</source>
      <translation>een enkelspoorbaanvak heeft hoogstens één tussenpost (B8)</translation>
    </message>
    <message>
      <source>“serves” must name a block post</source>
      <translation>“serves” moet een blokpost noemen</translation>
    </message>
    <message>
      <source>“between” must name the two posts of one section</source>
      <translation>“between” moet de twee posten van één sectie noemen</translation>
    </message>
    <message>
      <source>write the address like blok4.example:4780</source>
      <translation>schrijf het adres zoals blok4.example:4780</translation>
    </message>
    <message>
      <source>this is not a public key from “blokpost keygen”</source>
      <translation>dit is geen publieke sleutel van “blokpost keygen”</translation>
    </message>
    <message>
      <source>a networked post needs both “address” and “key”</source>
      <translation>een post in het netwerk heeft “address” én “key” nodig</translation>
    </message>
    <message>
      <source>another post has the same “{key}”</source>
      <translation>een andere post heeft dezelfde “{key}”</translation>
    </message>
    <message>
      <source>“{key}” is longer than {most} characters</source>
      <translation>“{key}” is langer dan {most} tekens</translation>
    </message>
    <message>
      <source>write a crossing's number like 15 or 15bis</source>
      <translation>schrijf het nummer van een overweg als 15 of 15bis</translation>
    </message>
    <message>
      <source>the number “{number}” is used twice</source>
      <translation>het nummer “{number}” komt twee keer voor</translation>
    </message>
    <message>
      <source>the line has no level crossing “{number}”</source>
      <translation>de lijn heeft geen overweg “{number}”</translation>
    </message>
    <message>
      <source>write a crossing as number/distance or line/number/distance</source>
      <translation>schrijf een overweg als nummer/afstandspunt of lijn/nummer/afstandspunt</translation>
    </message>
    <message>
      <source>a signal has either “towards” or “after”</source>
      <translation>een sein heeft ofwel “towards” ofwel “after”</translation>
    </message>
    <message>
      <source>“{id}” is no neighbour of “{post}”</source>
      <translation>“{id}” is geen buurpost van “{post}”</translation>
    </message>
    <message>
      <source>“{key}” must name a post of kind “{kind}” that serves “{post}”</source>
      <translation>“{key}” moet een post van de soort “{kind}” noemen die bij “{post}” hoort</translation>
    </message>
    <message>
      <source>A line has two stations or more.</source>
      <translation>Een lijn heeft twee stations of meer.</translation>
    </message>
    <message>
      <source>Give each post a name of its own.</source>
      <translation>Geef elke post een eigen naam.</translation>
    </message>
    <message>
      <source>A signal of {post} has no name yet.</source>
      <translation>Een sein van {post} heeft nog geen naam.</translation>
    </message>
    <message>
      <source>Give each level crossing its number and its kilometre point.</source>
      <translation>Geef elke overweg zijn nummer en zijn kilometerpunt.</translation>
    </message>
    <message>
      <source>Post</source>
      <translation>Post</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Sectie</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Sein</translation>
    </message>
    <message>
      <source>Level crossing</source>
      <translation>Overweg</translation>
    </message>
    <message>
      <source>a key is given twice</source>
      <translation>een sleutelwoord komt tweemaal voor</translation>
    </message>
    <message>
      <source>{table} no. {nth}: {cause}</source>
      <translation>{table} nr. {nth}: {cause}</translation>
    </message>
    <message>
      <source>unknown key “{key}”. Did you mean “{close}”?</source>
      <translation>onbekend sleutelwoord “{key}”. Bedoelt u “{close}”?</translation>
    </message>
    <message>
      <source>unknown key “{key}”. Known are: {keys}.</source>
      <translation>onbekend sleutelwoord “{key}”. Bekend zijn: {keys}.</translation>
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation>“{key}” ontbreekt</translation>
    </message>
    <message>
      <source>“{key}” must be text between quotes</source>
      <translation>“{key}” moet tekst tussen aanhalingstekens zijn</translation>
    </message>
    <message>
      <source>“{key}” is empty</source>
      <translation>“{key}” is leeg</translation>
    </message>
    <message>
      <source>“{key}” must be a list between [ and ]</source>
      <translation>“{key}” moet een lijst tussen [ en ] zijn</translation>
    </message>
    <message>
      <source>“{key}” is “{value}”, but must be one of: {choices}</source>
      <translation>“{key}” is “{value}”, maar moet een van deze zijn: {choices}</translation>
    </message>
    <message>
      <source>“{key}” must be a number above 0, up to {most}</source>
      <translation>“{key}” moet een getal boven 0 zijn, tot {most}</translation>
    </message>
    <message>
      <source>“{key}” must be true or false</source>
      <translation>“{key}” moet true of false zijn</translation>
    </message>
    <message>
      <source>each “{name}” needs a heading of its own</source>
      <translation>elke “{name}” heeft een eigen kop nodig</translation>
    </message>
    <message>
      <source>it is no neighbour of this post</source>
      <translation>hij is geen buurpost van deze post</translation>
    </message>
    <message>
      <source>entry {seq} does not fit the chain, or needs a newer Blokpost</source>
      <translation>inschrijving {seq} past niet in de keten, of vergt een nieuwere Blokpost</translation>
    </message>
    <message>
      <source>this post has no key yet. Make one with “blokpost keygen”.</source>
      <translation>deze post heeft nog geen sleutel. Maak er een met “blokpost keygen”.</translation>
    </message>
    <message>
      <source>is not a secret key</source>
      <translation>is geen geheime sleutel</translation>
    </message>
    <message>
      <source>The other computer does not answer. Is Blokpost let through its firewall?</source>
      <translation>De andere computer antwoordt niet. Laat zijn firewall Blokpost door?</translation>
    </message>
    <message>
      <source>The other computer is pairing with somebody else, or must open its set-up again.</source>
      <translation>De andere computer koppelt met iemand anders, of moet zijn instelling opnieuw openen.</translation>
    </message>
    <message>
      <source>The other computer has said no.</source>
      <translation>De andere computer heeft geweigerd.</translation>
    </message>
    <message>
      <source>The key in {folder} is not that of post {post} in the line file. It is: {key}</source>
      <translation>De sleutel in {folder} is niet die van post {post} in het lijnbestand. Het is: {key}</translation>
    </message>
    <message>
      <source>This is no whole pairing code. Copy it again, from “blokpost~” to its end.</source>
      <translation>Dit is geen volledige koppelcode. Kopieer ze opnieuw, van “blokpost~” tot het einde.</translation>
    </message>
    <message>
      <source>its line file differs from ours</source>
      <translation>zijn lijnbestand verschilt van het onze</translation>
    </message>
    <message>
      <source>a message is too large</source>
      <translation>een bericht is te groot</translation>
    </message>
    <message>
      <source>it speaks protocol {theirs} and we {ours}: install the same Blokpost</source>
      <translation>hij spreekt protocol {theirs} en wij {ours}: installeer dezelfde Blokpost</translation>
    </message>
    <message>
      <source>a message is malformed</source>
      <translation>een bericht is misvormd</translation>
    </message>
    <message>
      <source>its key speaks for another post, “{post}”</source>
      <translation>zijn sleutel spreekt voor een andere post, “{post}”</translation>
    </message>
    <message>
      <source>it sends us what is meant for post “{post}”</source>
      <translation>hij zendt ons wat voor post “{post}” bedoeld is</translation>
    </message>
    <message>
      <source>an exercise cannot connect to a working line</source>
      <translation>een oefening kan niet met een lijn in dienst verbinden</translation>
    </message>
    <message>
      <source>another program uses that port</source>
      <translation>een ander programma gebruikt die poort</translation>
    </message>
    <message>
      <source>this computer does not have that address now</source>
      <translation>deze computer heeft dat adres nu niet</translation>
    </message>
    <message>
      <source>This post cannot listen on {address} ({cause}).</source>
      <translation>Deze post kan niet luisteren op {address} ({cause}).</translation>
    </message>
    <message>
      <source>its signature is false</source>
      <translation>de handtekening is vals</translation>
    </message>
    <message>
      <source>it is signed with a key that the line file does not have</source>
      <translation>ze is getekend met een sleutel die niet in het lijnbestand staat</translation>
    </message>
    <message>
      <source>it is signed with a key that is withdrawn</source>
      <translation>ze is getekend met een ingetrokken sleutel</translation>
    </message>
    <message>
      <source>on this line only the chief's desk publishes</source>
      <translation>op deze lijn publiceert alleen het chefbureau</translation>
    </message>
    <message>
      <source>it is damaged, or needs a newer Blokpost</source>
      <translation>ze is beschadigd, of vraagt een nieuwere Blokpost</translation>
    </message>
    <message>
      <source>An exercise publishes nothing.</source>
      <translation>Een oefening publiceert niets.</translation>
    </message>
    <message>
      <source>The publications in {file} cannot be read or written ({cause}).</source>
      <translation>De publicaties in {file} kunnen niet gelezen of geschreven worden ({cause}).</translation>
    </message>
    <message>
      <source>The key of this computer is withdrawn. It publishes nothing.</source>
      <translation>De sleutel van deze computer is ingetrokken. Hij publiceert niets.</translation>
    </message>
    <message>
      <source>Timetable and calendar, version {number}</source>
      <translation>Dienstregeling en kalender, versie {number}</translation>
    </message>
    <message>
      <source>Notice {name}</source>
      <translation>Bericht {name}</translation>
    </message>
    <message>
      <source>from {day}</source>
      <translation>vanaf {day}</translation>
    </message>
    <message>
      <source>up to and including {day}</source>
      <translation>tot en met {day}</translation>
    </message>
    <message>
      <source>Local instruction of {post}, version {number}</source>
      <translation>Plaatselijke onderrichting van {post}, versie {number}</translation>
    </message>
    <message>
      <source>The local instruction of {post} is withdrawn</source>
      <translation>De plaatselijke onderrichting van {post} is ingetrokken</translation>
    </message>
    <message>
      <source>{day}: extra train {train}, {calls}</source>
      <translation>{day}: extra trein {train}, {calls}</translation>
    </message>
    <message>
      <source>{day}: train {train} is cancelled</source>
      <translation>{day}: trein {train} is afgeschaft</translation>
    </message>
    <message>
      <source>{day}: the change to train {train} is undone</source>
      <translation>{day}: de wijziging voor trein {train} is ongedaan gemaakt</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
    <message>
      <source>A key of {post} is withdrawn</source>
      <translation>Een sleutel van {post} is ingetrokken</translation>
    </message>
    <message>
      <source>{post} has a new computer</source>
      <translation>{post} heeft een nieuwe computer</translation>
    </message>
    <message>
      <source>{post} until {day}</source>
      <translation>{post} tot {day}</translation>
    </message>
    <message>
      <source>passed for {posts}</source>
      <translation>bevoegd voor {posts}</translation>
    </message>
    <message>
      <source>passed for no post</source>
      <translation>voor geen enkele post bevoegd</translation>
    </message>
    <message>
      <source>is not a file of publications</source>
      <translation>is geen bestand met publicaties</translation>
    </message>
    <message>
      <source>is damaged or cut short. Save it again.</source>
      <translation>is beschadigd of onvolledig. Sla het opnieuw op.</translation>
    </message>
    <message>
      <source>A publication has at most {size} MB.</source>
      <translation>Een publicatie is hoogstens {size} MB groot.</translation>
    </message>
    <message>
      <source>The chief's desk makes no announcement. It only publishes.</source>
      <translation>Het chefbureau doet geen aankondigingen. Het publiceert alleen.</translation>
    </message>
    <message>
      <source>“{word}” is not expected here.</source>
      <translation>“{word}” hoort hier niet.</translation>
    </message>
    <message>
      <source>{text}.</source>
      <translation>{text}.</translation>
    </message>
    <message>
      <source>The last day, {last}, is before {first}.</source>
      <translation>De laatste dag, {last}, valt vóór {first}.</translation>
    </message>
    <message>
      <source>There is no notice {name}.</source>
      <translation>Er is geen bericht {name}.</translation>
    </message>
    <message>
      <source>Give the text, in up to {most} characters.</source>
      <translation>Geef de tekst, in hoogstens {most} tekens.</translation>
    </message>
    <message>
      <source>Give the text.</source>
      <translation>Geef de tekst.</translation>
    </message>
    <message>
      <source>Give the name, in up to {most} characters.</source>
      <translation>Geef de naam, in hoogstens {most} tekens.</translation>
    </message>
    <message>
      <source>“{name}” is on no list of staff.</source>
      <translation>“{name}” staat op geen enkele personeelslijst.</translation>
    </message>
    <message>
      <source>must be exactly one of: {choices}</source>
      <translation>moet precies een van deze zijn: {choices}</translation>
    </message>
    <message>
      <source>The line's staff must have a chief. Publish one first.</source>
      <translation>Het personeel van de lijn moet een chef hebben. Publiceer er eerst een.</translation>
    </message>
    <message>
      <source>Give the PIN of {name}.</source>
      <translation>Geef de pincode van {name}.</translation>
    </message>
    <message>
      <source>Say which one: {choices}.</source>
      <translation>Zeg welke: {choices}.</translation>
    </message>
    <message>
      <source>“{text}” is no section of this line.</source>
      <translation>“{text}” is geen sectie van deze lijn.</translation>
    </message>
    <message>
      <source>{day} is past.</source>
      <translation>{day} is voorbij.</translation>
    </message>
    <message>
      <source>Train {train} is not in the timetable of that day.</source>
      <translation>Trein {train} staat niet in de dienstregeling van die dag.</translation>
    </message>
    <message>
      <source>This computer has no timetable. Import one first.</source>
      <translation>Deze computer heeft geen dienstregeling. Importeer er eerst een.</translation>
    </message>
    <message>
      <source>{post} has no key to withdraw.</source>
      <translation>{post} heeft geen sleutel om in te trekken.</translation>
    </message>
    <message>
      <source>This computer cannot withdraw its own key.</source>
      <translation>Deze computer kan zijn eigen sleutel niet intrekken.</translation>
    </message>
    <message>
      <source>“{kind}” is not a form. There are: {kinds}.</source>
      <translation>“{kind}” is geen formulier. Er zijn: {kinds}.</translation>
    </message>
    <message>
      <source>Telegram no.</source>
      <translation>Telegram nr.</translation>
    </message>
    <message>
      <source>Permission no.</source>
      <translation>Toelating nr.</translation>
    </message>
    <message>
      <source>The protection of staff may be lifted.</source>
      <translation>De persoonsbeveiliging mag afgeschaft worden.</translation>
    </message>
    <message>
      <source>His name</source>
      <translation>Zijn naam</translation>
    </message>
    <message>
      <source>From then on the protection has ended.</source>
      <translation>Vanaf dan geldt de beveiliging niet meer.</translation>
    </message>
    <message>
      <source>He repeats all of it.</source>
      <translation>Hij herhaalt alles.</translation>
    </message>
    <message>
      <source>Repeat all that he has dictated.</source>
      <translation>Herhaal alles wat hij gedicteerd heeft.</translation>
    </message>
    <message>
      <source>That is correct.</source>
      <translation>Dat is juist.</translation>
    </message>
    <message>
      <source>Give no number: he must wait until the signal is cleared.</source>
      <translation>Geef geen nummer: hij moet wachten tot het sein op veilig staat.</translation>
    </message>
    <message>
      <source>Order no.</source>
      <translation>Bevel nr.</translation>
    </message>
    <message>
      <source>The number puts it into effect.</source>
      <translation>Met het nummer wordt het van kracht.</translation>
    </message>
    <message>
      <source>He repeats this, and writes it down.</source>
      <translation>Hij herhaalt dit, en schrijft het op.</translation>
    </message>
    <message>
      <source>There is no form: write this on your report.</source>
      <translation>Er is geen formulier: schrijf dit op uw verslag.</translation>
    </message>
    <message>
      <source>Take a form from booklet no. {number}.</source>
      <translation>Neem een formulier uit boekje nr. {number}.</translation>
    </message>
    <message>
      <source>The route that the label in the cabinet gives for that booklet</source>
      <translation>De reisweg die het plakbriefje in de kast voor dat boekje vermeldt</translation>
    </message>
    <message>
      <source>Go on only if it is the route that you have set.</source>
      <translation>Ga alleen verder als dat de reisweg is die u hebt aangelegd.</translation>
    </message>
    <message>
      <source>To make the S 379 valid, driver, give me your name and first name.</source>
      <translation>Om het S 379 geldig te maken, bestuurder, geef mij uw naam en voornaam.</translation>
    </message>
    <message>
      <source>His name and first name</source>
      <translation>Zijn naam en voornaam</translation>
    </message>
    <message>
      <source>Order to pass a signal, S 422</source>
      <translation>Overschrijdingsbevel S 422</translation>
    </message>
    <message>
      <source>Repeat it, as a check.</source>
      <translation>Herhaal het, ter controle.</translation>
    </message>
    <message>
      <source>Section occupied by a train in distress.</source>
      <translation>Sectie bezet door konvooi in nood.</translation>
    </message>
    <message>
      <source>Printed on his form, and so not dictated: {facts}.</source>
      <translation>Voorgedrukt op zijn formulier, dus niet te dicteren: {facts}.</translation>
    </message>
    <message>
      <source>Points {points} — {label}: {value}</source>
      <translation>Wissel {points} — {label}: {value}</translation>
    </message>
    <message>
      <source>Do not prompt him. If anything differs, give no order.</source>
      <translation>Zeg het hem niet voor. Wijkt er iets af, geef dan geen bevel.</translation>
    </message>
    <message>
      <source>Check the position of points no. {points}.</source>
      <translation>Zie de stand na van wissel nr. {points}.</translation>
    </message>
    <message>
      <source>Give me the answer numbers.</source>
      <translation>Geef mij de antwoordnummers.</translation>
    </message>
    <message>
      <source>Small movement; driver, give me your duty number.</source>
      <translation>Kleine beweging; bestuurder, geef mij uw dienstnummer.</translation>
    </message>
    <message>
      <source>His duty number</source>
      <translation>Zijn dienstnummer</translation>
    </message>
    <message>
      <source>Access to the wrong line; driver, give me your depot number.</source>
      <translation>Toegang naar het tegenspoor; bestuurder, geef mij uw depotnummer.</translation>
    </message>
    <message>
      <source>Access to the normal line; driver, give me your depot number.</source>
      <translation>Toegang naar het normaal spoor; bestuurder, geef mij uw depotnummer.</translation>
    </message>
    <message>
      <source>His depot number</source>
      <translation>Zijn depotnummer</translation>
    </message>
    <message>
      <source>zero</source>
      <translation>nul</translation>
    </message>
    <message>
      <source>one</source>
      <translation>een</translation>
    </message>
    <message>
      <source>two</source>
      <translation>twee</translation>
    </message>
    <message>
      <source>three</source>
      <translation>drie</translation>
    </message>
    <message>
      <source>four</source>
      <translation>vier</translation>
    </message>
    <message>
      <source>five</source>
      <translation>vijf</translation>
    </message>
    <message>
      <source>six</source>
      <translation>zes</translation>
    </message>
    <message>
      <source>seven</source>
      <translation>zeven</translation>
    </message>
    <message>
      <source>eight</source>
      <translation>acht</translation>
    </message>
    <message>
      <source>nine</source>
      <translation>negen</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>komma</translation>
    </message>
    <message>
      <source>{value} (“{words}”)</source>
      <translation>{value} (“{words}”)</translation>
    </message>
    <message>
      <source>Rubric {number}</source>
      <translation>Rubriek {number}</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>kolom {letter}</translation>
    </message>
    <message>
      <source>Line no.</source>
      <translation>Lijn nr.</translation>
    </message>
    <message>
      <source>Movement no.</source>
      <translation>Beweging nr.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Granted by</source>
      <translation>Verleend door</translation>
    </message>
    <message>
      <source>The read-back was correct</source>
      <translation>De herhaling was juist</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Nummer</translation>
    </message>
    <message>
      <source>does not go with “{label}”</source>
      <translation>gaat niet samen met “{label}”</translation>
    </message>
    <message>
      <source>A number is given only to a dictated order, after its read-back.</source>
      <translation>Alleen een gedicteerd bevel krijgt een nummer, na de herhaling.</translation>
    </message>
    <message>
      <source>is given twice</source>
      <translation>komt tweemaal voor</translation>
    </message>
    <message>
      <source>unknown key “{key}”</source>
      <translation>onbekend sleutelwoord “{key}”</translation>
    </message>
    <message>
      <source>must be ticked</source>
      <translation>moet aangekruist zijn</translation>
    </message>
    <message>
      <source>must be filled in</source>
      <translation>moet ingevuld zijn</translation>
    </message>
    <message>
      <source>does not go with what is chosen for “{label}”</source>
      <translation>past niet bij de keuze voor “{label}”</translation>
    </message>
    <message>
      <source>must be text or a number</source>
      <translation>moet tekst of een getal zijn</translation>
    </message>
    <message>
      <source>fits at most {most} characters</source>
      <translation>er is plaats voor hoogstens {most} tekens</translation>
    </message>
    <message>
      <source>the character U+{code} cannot be printed</source>
      <translation>het teken U+{code} kan niet gedrukt worden</translation>
    </message>
    <message>
      <source>must be a whole number above 0, of at most {most} digits</source>
      <translation>moet een geheel getal boven 0 zijn, van hoogstens {most} cijfers</translation>
    </message>
    <message>
      <source>must be yes or no</source>
      <translation>moet ja of neen zijn</translation>
    </message>
    <message>
      <source>must be a list of rows</source>
      <translation>moet een lijst van rijen zijn</translation>
    </message>
    <message>
      <source>fits at most {most} rows</source>
      <translation>er is plaats voor hoogstens {most} rijen</translation>
    </message>
    <message>
      <source>row {nth} must hold: {keys}</source>
      <translation>rij {nth} moet bevatten: {keys}</translation>
    </message>
    <message>
      <source>may not hold / or ;</source>
      <translation>mag geen / of ; bevatten</translation>
    </message>
    <message>
      <source>row {nth}, {label}: {cause}</source>
      <translation>rij {nth}, {label}: {cause}</translation>
    </message>
    <message>
      <source>The train and the signal</source>
      <translation>De trein en het sein</translation>
    </message>
    <message>
      <source>The train and its place</source>
      <translation>De trein en waar hij staat</translation>
    </message>
    <message>
      <source>How it may run</source>
      <translation>Hoe hij mag rijden</translation>
    </message>
    <message>
      <source>What goes with the order</source>
      <translation>Wat bij het bevel hoort</translation>
    </message>
    <message>
      <source>Who gives it, and when</source>
      <translation>Wie het geeft, en wanneer</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Wanneer</translation>
    </message>
    <message>
      <source>Lifting the protection</source>
      <translation>De beveiliging opheffen</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>Wat er gebeurd is</translation>
    </message>
    <message>
      <source>Carriages, load and engines</source>
      <translation>Rijtuigen, last en krachtvoertuigen</translation>
    </message>
    <message>
      <source>The train can go on by itself</source>
      <translation>De trein kan op eigen kracht verder</translation>
    </message>
    <message>
      <source>The train needs help</source>
      <translation>De trein heeft hulp nodig</translation>
    </message>
    <message>
      <source>The driver has covered the obstacle</source>
      <translation>De bestuurder heeft de hinder afgedekt</translation>
    </message>
    <message>
      <source>The driver's next duty</source>
      <translation>De volgende dienst van de bestuurder</translation>
    </message>
    <message>
      <source>Who was told</source>
      <translation>Wie verwittigd is</translation>
    </message>
    <message>
      <source>The train, and where it may go</source>
      <translation>De trein, en waarheen hij mag</translation>
    </message>
    <message>
      <source>On the way</source>
      <translation>Onderweg</translation>
    </message>
    <message>
      <source>The protection</source>
      <translation>De beveiliging</translation>
    </message>
    <message>
      <source>Why it must be examined</source>
      <translation>Waarom het nazicht nodig is</translation>
    </message>
    <message>
      <source>The driver's report</source>
      <translation>Het verslag van de bestuurder</translation>
    </message>
    <message>
      <source>Special cases</source>
      <translation>Bijzondere gevallen</translation>
    </message>
    <message>
      <source>When, and from which booklet</source>
      <translation>Wanneer, en uit welk boekje</translation>
    </message>
    <message>
      <source>Banking</source>
      <translation>Opdruklocomotief</translation>
    </message>
    <message>
      <source>Where, and why</source>
      <translation>Waar, en waarom</translation>
    </message>
    <message>
      <source>Further orders</source>
      <translation>Bijkomende bevelen</translation>
    </message>
    <message>
      <source>whole train</source>
      <translation>volledig konvooi</translation>
    </message>
    <message>
      <source>front part</source>
      <translation>voorste deel</translation>
    </message>
    <message>
      <source>rear part</source>
      <translation>achterste deel</translation>
    </message>
    <message>
      <source>front and rear part</source>
      <translation>voorste en achterste deel</translation>
    </message>
    <message>
      <source>Can go on by itself, ahead</source>
      <translation>Kan op eigen kracht verder, afwaarts</translation>
    </message>
    <message>
      <source>Can go on by itself, back</source>
      <translation>Kan op eigen kracht verder, opwaarts</translation>
    </message>
    <message>
      <source>With reduced tractive effort</source>
      <translation>Met beperkte trekkracht</translation>
    </message>
    <message>
      <source>With a maximum speed</source>
      <translation>Met een maximumsnelheid</translation>
    </message>
    <message>
      <source>Only with leave</source>
      <translation>Mits toelating</translation>
    </message>
    <message>
      <source>If the adjacent tracks are free</source>
      <translation>Als de nevenliggende sporen vrij zijn</translation>
    </message>
    <message>
      <source>As far as the first place to shunt aside</source>
      <translation>Tot de eerste plaats om uit te wijken</translation>
    </message>
    <message>
      <source>Can be taken away with assistance, ahead</source>
      <translation>Weg te voeren met hulp, afwaarts</translation>
    </message>
    <message>
      <source>Can be taken away with assistance, back</source>
      <translation>Weg te voeren met hulp, opwaarts</translation>
    </message>
    <message>
      <source>After the breakdown gang has been</source>
      <translation>Na tussenkomst van de hulpploeg</translation>
    </message>
    <message>
      <source>With assistance, if the adjacent tracks are free</source>
      <translation>Met hulp, als de nevenliggende sporen vrij zijn</translation>
    </message>
    <message>
      <source>normal line</source>
      <translation>normaal spoor</translation>
    </message>
    <message>
      <source>wrong line</source>
      <translation>tegenspoor</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Afstandspunt</translation>
    </message>
    <message>
      <source>name the obstructed track in 21 or 22</source>
      <translation>noem het versperde spoor in 21 of 22</translation>
    </message>
    <message>
      <source>must be under 100 %</source>
      <translation>moet onder 100 % liggen</translation>
    </message>
    <message>
      <source>Driver's report of an incident</source>
      <translation>Melding van een incident door de bestuurder</translation>
    </message>
    <message>
      <source>Received</source>
      <translation>Ontvangen</translation>
    </message>
    <message>
      <source>by radio</source>
      <translation>per radio</translation>
    </message>
    <message>
      <source>on paper</source>
      <translation>op papier</translation>
    </message>
    <message>
      <source>Nature</source>
      <translation>Aard</translation>
    </message>
    <message>
      <source>Incident</source>
      <translation>Incident</translation>
    </message>
    <message>
      <source>Distress</source>
      <translation>Nood</translation>
    </message>
    <message>
      <source>Accident</source>
      <translation>Ongeval</translation>
    </message>
    <message>
      <source>With injured</source>
      <translation>Met gewonden</translation>
    </message>
    <message>
      <source>With dangerous goods</source>
      <translation>Met gevaarlijke goederen</translation>
    </message>
    <message>
      <source>Danger code no.</source>
      <translation>Gevaarcode nr.</translation>
    </message>
    <message>
      <source>With obstructed tracks</source>
      <translation>Met versperde sporen</translation>
    </message>
    <message>
      <source>Normal line towards</source>
      <translation>Normaal spoor naar</translation>
    </message>
    <message>
      <source>Wrong line towards</source>
      <translation>Tegenspoor naar</translation>
    </message>
    <message>
      <source>Distance or place of the stop</source>
      <translation>Afstandspunt of plaats van de stilstand</translation>
    </message>
    <message>
      <source>Running on the</source>
      <translation>Rijdt op</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Naar</translation>
    </message>
    <message>
      <source>Number of carriages</source>
      <translation>Aantal rijtuigen</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Last</translation>
    </message>
    <message>
      <source>Numbers of the working engines</source>
      <translation>Nummers van de krachtvoertuigen in dienst</translation>
    </message>
    <message>
      <source>Effort (%)</source>
      <translation>Trekkracht (%)</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>km/h</translation>
    </message>
    <message>
      <source>Gang</source>
      <translation>Ploeg</translation>
    </message>
    <message>
      <source>M (rolling stock)</source>
      <translation>M (materieel)</translation>
    </message>
    <message>
      <source>ES (electricity and signals)</source>
      <translation>ES (elektriciteit en seinen)</translation>
    </message>
    <message>
      <source>Name and grade of the official told</source>
      <translation>Naam en graad van de verwittigde bediende</translation>
    </message>
    <message>
      <source>Short-circuit cable placed</source>
      <translation>Kortsluitkabel geplaatst</translation>
    </message>
    <message>
      <source>Hand stop signal placed</source>
      <translation>Handstopsein geplaatst</translation>
    </message>
    <message>
      <source>The driver will be late for his next duty</source>
      <translation>De bestuurder komt te laat voor zijn volgende dienst</translation>
    </message>
    <message>
      <source>Driver's duty number</source>
      <translation>Dienstnummer van de bestuurder</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <source>To work</source>
      <translation>Om te verzekeren</translation>
    </message>
    <message>
      <source>Leave to restart</source>
      <translation>Toelating om de rit voort te zetten</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Gegeven</translation>
    </message>
    <message>
      <source>by telephone or radio</source>
      <translation>per telefoon of radio</translation>
    </message>
    <message>
      <source>by hand, to the driver of the assisting engine</source>
      <translation>overhandigd aan de bestuurder van de hulpelementen</translation>
    </message>
    <message>
      <source>Assisting train, if it is coupled</source>
      <translation>Hulptrein, als die gekoppeld is</translation>
    </message>
    <message>
      <source>Towards (station or block post)</source>
      <translation>Naar (station of blokpost)</translation>
    </message>
    <message>
      <source>As far as station</source>
      <translation>Tot station</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Beweging</translation>
    </message>
    <message>
      <source>Large movement</source>
      <translation>Grote beweging</translation>
    </message>
    <message>
      <source>Small movement</source>
      <translation>Kleine beweging</translation>
    </message>
    <message>
      <source>Regime</source>
      <translation>Regime</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Seinen</translation>
    </message>
    <message>
      <source>with fixed signals</source>
      <translation>met vaste seinen</translation>
    </message>
    <message>
      <source>with fixed signals up to a signal, then without</source>
      <translation>met vaste seinen tot een sein, dan zonder</translation>
    </message>
    <message>
      <source>without fixed signals</source>
      <translation>zonder vaste seinen</translation>
    </message>
    <message>
      <source>KP</source>
      <translation>KP</translation>
    </message>
    <message>
      <source>As far as</source>
      <translation>Tot</translation>
    </message>
    <message>
      <source>hand signal M 2</source>
      <translation>handsein M 2</translation>
    </message>
    <message>
      <source>fixed signal</source>
      <translation>vast sein</translation>
    </message>
    <message>
      <source>Intermediate block posts</source>
      <translation>Tussenblokposten</translation>
    </message>
    <message>
      <source>none, or out of service</source>
      <translation>geen, of buiten dienst</translation>
    </message>
    <message>
      <source>in service</source>
      <translation>in dienst</translation>
    </message>
    <message>
      <source>Posts in service</source>
      <translation>Posten in dienst</translation>
    </message>
    <message>
      <source>Post no.</source>
      <translation>Post nr.</translation>
    </message>
    <message>
      <source>Level crossings</source>
      <translation>Overwegen</translation>
    </message>
    <message>
      <source>no SF 05</source>
      <translation>geen SF 05</translation>
    </message>
    <message>
      <source>SF 05</source>
      <translation>SF 05</translation>
    </message>
    <message>
      <source>Up to crossing no.</source>
      <translation>Tot overweg nr.</translation>
    </message>
    <message>
      <source>Speed limits</source>
      <translation>Snelheidsbeperkingen</translation>
    </message>
    <message>
      <source>none</source>
      <translation>geen</translation>
    </message>
    <message>
      <source>as listed</source>
      <translation>zoals opgegeven</translation>
    </message>
    <message>
      <source>From KP</source>
      <translation>Van KP</translation>
    </message>
    <message>
      <source>To KP</source>
      <translation>Tot KP</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Graad</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Stap</translation>
    </message>
    <message>
      <source>Which tracks of the section these are</source>
      <translation>Welke sporen van de sectie dat zijn</translation>
    </message>
    <message>
      <source>all tracks</source>
      <translation>alle sporen</translation>
    </message>
    <message>
      <source>the track away from here</source>
      <translation>het spoor van hier weg</translation>
    </message>
    <message>
      <source>the track towards here</source>
      <translation>het spoor naar hier</translation>
    </message>
    <message>
      <source>Protection may be lifted at</source>
      <translation>Beveiliging mag opgeheven worden om</translation>
    </message>
    <message>
      <source>Driver's name</source>
      <translation>Naam van de bestuurder</translation>
    </message>
    <message>
      <source>name the tracks to block, or to limit to 170 km/h</source>
      <translation>noem de sporen die gesperd of tot 170 km/h beperkt worden</translation>
    </message>
    <message>
      <source>Protection of staff</source>
      <translation>Persoonsbeveiliging</translation>
    </message>
    <message>
      <source>asked</source>
      <translation>gevraagd</translation>
    </message>
    <message>
      <source>in force</source>
      <translation>van kracht</translation>
    </message>
    <message>
      <source>lifted</source>
      <translation>opgeheven</translation>
    </message>
    <message>
      <source>Movements blocked on tracks</source>
      <translation>Bewegingen gesperd op de sporen</translation>
    </message>
    <message>
      <source>170 km/h on tracks</source>
      <translation>170 km/h op de sporen</translation>
    </message>
    <message>
      <source>Between km</source>
      <translation>Tussen km</translation>
    </message>
    <message>
      <source>and km</source>
      <translation>en km</translation>
    </message>
    <message>
      <source>Asked at</source>
      <translation>Gevraagd om</translation>
    </message>
    <message>
      <source>Order to examine a train</source>
      <translation>Bevel tot nazicht van het konvooi</translation>
    </message>
    <message>
      <source>order</source>
      <translation>bevel</translation>
    </message>
    <message>
      <source>report</source>
      <translation>verslag</translation>
    </message>
    <message>
      <source>What was noticed</source>
      <translation>Wat opgemerkt werd</translation>
    </message>
    <message>
      <source>Protection of staff that is given</source>
      <translation>Gegeven persoonsbeveiliging</translation>
    </message>
    <message>
      <source>What the driver found</source>
      <translation>Wat de bestuurder vaststelde</translation>
    </message>
    <message>
      <source>Reported at</source>
      <translation>Gemeld om</translation>
    </message>
    <message>
      <source>Temporary speed limits</source>
      <translation>Tijdelijke snelheidsbeperkingen</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Spoor</translation>
    </message>
    <message>
      <source>Order for a speed limit without a published notice</source>
      <translation>Bevel voor een snelheidsbeperking zonder gepubliceerd bericht</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Reden</translation>
    </message>
    <message>
      <source>Notices in force up to there</source>
      <translation>Berichten van kracht tot daar</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Soort</translation>
    </message>
    <message>
      <source>What it says</source>
      <translation>Inhoud</translation>
    </message>
    <message>
      <source>list them, or tick that there are none</source>
      <translation>vermeld ze, of vink aan dat er geen zijn</translation>
    </message>
    <message>
      <source>“{kind}” is not B.T.S., B.A.V., B.V.O. or B.V.N.S.</source>
      <translation>“{kind}” is geen B.T.S., B.A.V., B.V.O. of B.V.N.S.</translation>
    </message>
    <message>
      <source>Notice to the driver of a diverted train</source>
      <translation>Kennisgeving aan de bestuurder van een omgeleide trein</translation>
    </message>
    <message>
      <source>Diverted by way of</source>
      <translation>Omgeleid over</translation>
    </message>
    <message>
      <source>Rejoins its planned route at</source>
      <translation>Aansluitingspunt met de voorziene rijweg</translation>
    </message>
    <message>
      <source>No notice is in force</source>
      <translation>Er is geen bericht van kracht</translation>
    </message>
    <message>
      <source>Permitted speed (km/h)</source>
      <translation>Toegelaten snelheid (km/h)</translation>
    </message>
    <message>
      <source>Approach the platforms where it stops at 30 km/h at most</source>
      <translation>De perrons waar hij stopt naderen aan ten hoogste 30 km/h</translation>
    </message>
    <message>
      <source>The train has carriages with air suspension</source>
      <translation>De trein heeft rijtuigen met pneumatische ophanging</translation>
    </message>
    <message>
      <source>Class of the banking engine</source>
      <translation>Reeks van de opdruklocomotief</translation>
    </message>
    <message>
      <source>Its top speed, if under 100 km/h</source>
      <translation>Haar maximumsnelheid, indien onder 100 km/h</translation>
    </message>
    <message>
      <source>It is hooked on: stop to unhook it at</source>
      <translation>Ze is aangehaakt: stilstand om af te haken te</translation>
    </message>
    <message>
      <source>Three electric engines are working in the train</source>
      <translation>In de trein zijn drie elektrische locomotieven in dienst</translation>
    </message>
    <message>
      <source>To the banking engine's driver: a class 20 hauls the train</source>
      <translation>Aan de bestuurder van de opdruklocomotief: een reeks 20 sleept de trein</translation>
    </message>
    <message>
      <source>Further remark</source>
      <translation>Bijkomende aanduiding</translation>
    </message>
    <message>
      <source>give at least one thing to tell the driver</source>
      <translation>vul minstens één mededeling aan de bestuurder in</translation>
    </message>
    <message>
      <source>is told only if it is under 100 km/h</source>
      <translation>wordt alleen meegedeeld als ze onder 100 km/h ligt</translation>
    </message>
    <message>
      <source>Information for the driver</source>
      <translation>Mededelingen aan de bestuurder</translation>
    </message>
    <message>
      <source>name the station, or the two posts of the stretch</source>
      <translation>noem het station, of de twee posten van het baanvak</translation>
    </message>
    <message>
      <source>give a speed, or tick that the train runs on sight</source>
      <translation>geef een snelheid, of kruis aan dat de trein op het zicht rijdt</translation>
    </message>
    <message>
      <source>It is a Sperrfahrt, not a train</source>
      <translation>Het is een Sperrfahrt, geen trein</translation>
    </message>
    <message>
      <source>Issuing station</source>
      <translation>Station van aflevering</translation>
    </message>
    <message>
      <source>DB's signals to pass, Sh too, in the order in which they come</source>
      <translation>Te overschrijden DB-seinen, ook Sh, in hun volgorde</translation>
    </message>
    <message>
      <source>Other parts, as worded on DB's form</source>
      <translation>Andere delen, zoals op het formulier van de DB</translation>
    </message>
    <message>
      <source>Copy of DB's order for its signals, or for setting back</source>
      <translation>Dubbel van het DB-bevel voor haar seinen, of voor een achteruitrit</translation>
    </message>
    <message>
      <source>It goes on after overrunning signal</source>
      <translation>Rijdt verder na voorbijrijden van sein</translation>
    </message>
    <message>
      <source>That mast also carries a distant signal: 40 km/h</source>
      <translation>Die mast draagt ook een waarschuwingssein: 40 km/h</translation>
    </message>
    <message>
      <source>It sets back into station</source>
      <translation>Rijdt terug in station</translation>
    </message>
    <message>
      <source>to the rear of exit signal</source>
      <translation>tot opwaarts van uitritsein</translation>
    </message>
    <message>
      <source>Copy of DB's order for the wrong line</source>
      <translation>Dubbel van het DB-bevel voor het tegenspoor</translation>
    </message>
    <message>
      <source>On the wrong line from</source>
      <translation>Op tegenspoor van</translation>
    </message>
    <message>
      <source>On the wrong line as far as</source>
      <translation>Op tegenspoor tot</translation>
    </message>
    <message>
      <source>Speed limit or running on sight, on a German border line</source>
      <translation>Snelheidsbeperking of rijden op het zicht, op een Duitse grenslijn</translation>
    </message>
    <message>
      <source>Running on sight</source>
      <translation>Rijden op het zicht</translation>
    </message>
    <message>
      <source>In station</source>
      <translation>In station</translation>
    </message>
    <message>
      <source>There, from KP or signal</source>
      <translation>Daar, van KP of sein</translation>
    </message>
    <message>
      <source>There, to KP or signal</source>
      <translation>Daar, tot KP of sein</translation>
    </message>
    <message>
      <source>Between post</source>
      <translation>Tussen post</translation>
    </message>
    <message>
      <source>and post</source>
      <translation>en post</translation>
    </message>
    <message>
      <source>Between them, from KP or signal</source>
      <translation>Daartussen, van KP of sein</translation>
    </message>
    <message>
      <source>Between them, to KP or signal</source>
      <translation>Daartussen, tot KP of sein</translation>
    </message>
    <message>
      <source>Number of the reason, from DB's list</source>
      <translation>Nummer van de reden, uit de lijst van de DB</translation>
    </message>
    <message>
      <source>a) Signal Zp 1 at the level crossing</source>
      <translation>a) Sein Zp 1 aan de overweg</translation>
    </message>
    <message>
      <source>b) The speed signals are missing</source>
      <translation>b) De snelheidsseinen ontbreken</translation>
    </message>
    <message>
      <source>c) Obey the watchman at the broken rail</source>
      <translation>c) De schildwacht aan de spoorstaafbreuk in acht nemen</translation>
    </message>
    <message>
      <source>d) Look for damage to the overhead line; report to station</source>
      <translation>d) Schade aan de bovenleiding opzoeken; melden aan station</translation>
    </message>
    <message>
      <source>e) Find out whether the track is passable; report to station</source>
      <translation>e) Berijdbaarheid van de sporen verkennen; melden aan station</translation>
    </message>
    <message>
      <source>Receipt of a driver's bulletin on a faulty crocodile</source>
      <translation>Ontvangst van een bulletin van de bestuurder over een gestoorde krokodil</translation>
    </message>
    <message>
      <source>Next signal, station, or number of the B.T.S. or B.A.V.</source>
      <translation>Volgend sein, station, of nummer van het B.T.S. of B.A.V.</translation>
    </message>
    <message>
      <source>Received by</source>
      <translation>Ontvangen door</translation>
    </message>
    <message>
      <source>Back to the normal line</source>
      <translation>Hernemen van het normaal spoor</translation>
    </message>
    <message>
      <source>Track out of service between</source>
      <translation>Spoor buiten dienst tussen</translation>
    </message>
    <message>
      <source>and (end of that track)</source>
      <translation>en (einde van dat spoor)</translation>
    </message>
    <message>
      <source>Assistance into a section occupied by a train in distress</source>
      <translation>Hulp naar een sectie bezet door een konvooi in nood</translation>
    </message>
    <message>
      <source>With S 379 (5 km/h and whistle)</source>
      <translation>Met S 379 (5 km/h en fluiten)</translation>
    </message>
    <message>
      <source>Crossing no.</source>
      <translation>Overweg nr.</translation>
    </message>
    <message>
      <source>Out of service</source>
      <translation>Buiten dienst</translation>
    </message>
    <message>
      <source>No block post lies on the run</source>
      <translation>Er ligt geen blokpost op het traject</translation>
    </message>
    <message>
      <source>With S 378 (on sight)</source>
      <translation>Met S 378 (op het zicht)</translation>
    </message>
    <message>
      <source>S 378: run on sight over</source>
      <translation>S 378: op het zicht over</translation>
    </message>
    <message>
      <source>KP of the train in distress</source>
      <translation>KP van het konvooi in nood</translation>
    </message>
    <message>
      <source>The S 379 is valid for the evacuation movement</source>
      <translation>Het S 379 is geldig voor de wegvoeringsbeweging</translation>
    </message>
    <message>
      <source>Restart of a train in distress: as far as</source>
      <translation>Konvooi in nood mag de rit voortzetten tot</translation>
    </message>
    <message>
      <source>one order is for one signal</source>
      <translation>één bevel geldt voor één sein</translation>
    </message>
    <message>
      <source>an order is for the wrong line or back from it, not both</source>
      <translation>een bevel is voor het tegenspoor of voor de terugkeer, niet voor beide</translation>
    </message>
    <message>
      <source>give either the B.A.V. number, or the speed limits, or tick that there are none</source>
      <translation>geef het B.A.V.-nummer, of de snelheidsbeperkingen, of kruis aan dat er geen zijn</translation>
    </message>
    <message>
      <source>only limits under 60 km/h are listed</source>
      <translation>alleen beperkingen onder 60 km/h worden vermeld</translation>
    </message>
    <message>
      <source>assistance runs on sight: attach the S 378</source>
      <translation>hulp rijdt op het zicht: voeg het S 378 toe</translation>
    </message>
    <message>
      <source>the S 422 is not used when only the S 379 is made valid</source>
      <translation>het S 422 wordt niet gebruikt als alleen het S 379 geldig gemaakt wordt</translation>
    </message>
    <message>
      <source>each set of points needs its indication and answer number</source>
      <translation>elke wissel heeft zijn aanduiding en antwoordnummer nodig</translation>
    </message>
    <message>
      <source>Passing a permissive signal on sight</source>
      <translation>Permissief sein overschrijden op het zicht</translation>
    </message>
    <message>
      <source>The signal showed</source>
      <translation>Het sein toonde</translation>
    </message>
    <message>
      <source>red light</source>
      <translation>rood licht</translation>
    </message>
    <message>
      <source>dark light</source>
      <translation>gedoofd licht</translation>
    </message>
    <message>
      <source>Order to pass a signal, handed over</source>
      <translation>Overschrijdingsbevel, overhandigd</translation>
    </message>
    <message>
      <source>Wrong line</source>
      <translation>Tegenspoor</translation>
    </message>
    <message>
      <source>Normal running resumes at</source>
      <translation>Normaal spoor hernomen te</translation>
    </message>
    <message>
      <source>B.A.V. no.</source>
      <translation>B.A.V. nr.</translation>
    </message>
    <message>
      <source>No B.A.V. and no temporary limits</source>
      <translation>Geen B.A.V. en geen tijdelijke beperkingen</translation>
    </message>
    <message>
      <source>Wrong line with fixed signals from</source>
      <translation>Tegenspoor met vaste seinen vanaf</translation>
    </message>
    <message>
      <source>Wrong line without fixed signals from</source>
      <translation>Tegenspoor zonder vaste seinen vanaf</translation>
    </message>
    <message>
      <source>Special situation on the wrong line</source>
      <translation>Bijzondere toestand op het tegenspoor</translation>
    </message>
    <message>
      <source>Place of a remote signal</source>
      <translation>Plaats van een verwijderd sein</translation>
    </message>
    <message>
      <source>Issuing station, for a remote signal</source>
      <translation>Station van aflevering, bij een verwijderd sein</translation>
    </message>
    <message>
      <source>Order to pass a signal, by telephone</source>
      <translation>Overschrijdingsbevel, per telefoon</translation>
    </message>
    <message>
      <source>Booklet no.</source>
      <translation>Boekje nr.</translation>
    </message>
    <message>
      <source>Strike the speed box: the signal shows no speed</source>
      <translation>Het vak van de snelheid schrappen: het sein toont er geen</translation>
    </message>
    <message>
      <source>Strike the chevron: the signal shows none</source>
      <translation>De keper schrappen: het sein toont er geen</translation>
    </message>
    <message>
      <source>Change of line</source>
      <translation>Verandering van regime</translation>
    </message>
    <message>
      <source>to the wrong line</source>
      <translation>naar het tegenspoor</translation>
    </message>
    <message>
      <source>to the normal line</source>
      <translation>naar het normaal spoor</translation>
    </message>
    <message>
      <source>The signal shows no speed for this route</source>
      <translation>Het sein toont geen snelheid voor deze reisweg</translation>
    </message>
    <message>
      <source>Driver's depot number</source>
      <translation>Depotnummer van de bestuurder</translation>
    </message>
    <message>
      <source>The signal can be cleared: make only the S 379 valid</source>
      <translation>Het sein kan op veilig: alleen het S 379 geldig maken</translation>
    </message>
    <message>
      <source>Driver's name and first name</source>
      <translation>Naam en voornaam van de bestuurder</translation>
    </message>
    <message>
      <source>With S 380 (points to check)</source>
      <translation>Met S 380 (te controleren wissels)</translation>
    </message>
    <message>
      <source>Points, with what the driver should find</source>
      <translation>Wissels, met wat de bestuurder er moet aflezen</translation>
    </message>
    <message>
      <source>Points no.</source>
      <translation>Wissel nr.</translation>
    </message>
    <message>
      <source>Indication</source>
      <translation>Aanduiding</translation>
    </message>
    <message>
      <source>Answer no.</source>
      <translation>Antwoord nr.</translation>
    </message>
    <message>
      <source>All that he read off is as it should be</source>
      <translation>Alles wat hij aflas is zoals het moet zijn</translation>
    </message>
    <message>
      <source>The cabinet has no forms left</source>
      <translation>De kast heeft geen formulieren meer</translation>
    </message>
    <message>
      <source>Order to pass a signal, on a border line</source>
      <translation>Overschrijdingsbevel, op een grensbaanvak</translation>
    </message>
    <message>
      <source>Wrong line with fixed signals</source>
      <translation>Tegenspoor met vaste seinen</translation>
    </message>
    <message>
      <source>Intermediate posts on the wrong line</source>
      <translation>Tussenblokposten op tegenspoor</translation>
    </message>
    <message>
      <source>Order to run on sight</source>
      <translation>Bevel tot rijden op het zicht</translation>
    </message>
    <message>
      <source>Order to slow to 5 km/h and whistle</source>
      <translation>Bevel om tot 5 km/h te vertragen en te fluiten</translation>
    </message>
    <message>
      <source>I report on the line</source>
      <translation>Ik meld mij op de lijn</translation>
    </message>
    <message>
      <source>I am trying to repair</source>
      <translation>Ik tracht te depanneren</translation>
    </message>
    <message>
      <source>The repair has succeeded</source>
      <translation>De depannage is geslaagd</translation>
    </message>
    <message>
      <source>I am in distress</source>
      <translation>Ik ben in nood</translation>
    </message>
    <message>
      <source>I ask for the emergency service 100</source>
      <translation>Ik vraag de dienst 100</translation>
    </message>
    <message>
      <source>I ask for controller M</source>
      <translation>Ik vraag de verdeler M</translation>
    </message>
    <message>
      <source>I ask for controller ES</source>
      <translation>Ik vraag de verdeler ES</translation>
    </message>
    <message>
      <source>I ask for the fitter</source>
      <translation>Ik vraag de depanneerder</translation>
    </message>
    <message>
      <source>I ask for the examiner</source>
      <translation>Ik vraag de schouwer</translation>
    </message>
    <message>
      <source>I ask to speak</source>
      <translation>Ik vraag om te spreken</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Stop</translation>
    </message>
    <message>
      <source>Run on sight</source>
      <translation>Rit op het zicht</translation>
    </message>
    <message>
      <source>Reduce the permitted speed</source>
      <translation>Vermindering van de toegelaten snelheid</translation>
    </message>
    <message>
      <source>Message 11, 12 or 13 is lifted</source>
      <translation>Vernietiging van boodschap 11, 12 of 13</translation>
    </message>
    <message>
      <source>Incident on the line</source>
      <translation>Incident op de lijn</translation>
    </message>
    <message>
      <source>Serious incident on the line</source>
      <translation>Ernstig incident op de lijn</translation>
    </message>
    <message>
      <source>Call to assist a train in distress</source>
      <translation>Oproep om een trein in nood ter hulp te komen</translation>
    </message>
    <message>
      <source>Invitation to speak</source>
      <translation>Uitnodiging tot spreken</translation>
    </message>
    <message>
      <source>Change to local radio</source>
      <translation>Overgaan naar lokale radio</translation>
    </message>
    <message>
      <source>Call for the guard</source>
      <translation>Oproep van de treinchef</translation>
    </message>
    <message>
      <source>Booklets, from left to right</source>
      <translation>Boekjes, van links naar rechts</translation>
    </message>
    <message>
      <source>Route to</source>
      <translation>Reisweg naar</translation>
    </message>
    <message>
      <source>Label and booklets for a signal's telephone cabinet</source>
      <translation>Plakbriefje en boekjes voor de telefoonkast van een sein</translation>
    </message>
    <message>
      <source>Strike the speed box of the booklets that have no speed</source>
      <translation>Schrap het snelheidsvak van de boekjes zonder snelheid</translation>
    </message>
    <message>
      <source>1 · day after a holiday</source>
      <translation>1 · daags na een feestdag</translation>
    </message>
    <message>
      <source>2 · Tuesday</source>
      <translation>2 · dinsdag</translation>
    </message>
    <message>
      <source>3 · Wednesday</source>
      <translation>3 · woensdag</translation>
    </message>
    <message>
      <source>4 · Thursday</source>
      <translation>4 · donderdag</translation>
    </message>
    <message>
      <source>5 · Friday</source>
      <translation>5 · vrijdag</translation>
    </message>
    <message>
      <source>6 · Saturday</source>
      <translation>6 · zaterdag</translation>
    </message>
    <message>
      <source>7 · holiday</source>
      <translation>7 · feestdag</translation>
    </message>
    <message>
      <source>7-1 · day before a holiday</source>
      <translation>7-1 · daags vóór een feestdag</translation>
    </message>
    <message>
      <source>When the post is unstaffed</source>
      <translation>Wanneer de post onbezet is</translation>
    </message>
    <message>
      <source>Day, unless it is every day</source>
      <translation>Dag, tenzij elke dag</translation>
    </message>
    <message>
      <source>From (hour)</source>
      <translation>Van (uur)</translation>
    </message>
    <message>
      <source>Until (hour)</source>
      <translation>Tot (uur)</translation>
    </message>
    <message>
      <source>“{text}” is not a time. Write 08:29.</source>
      <translation>“{text}” is geen uur. Schrijf 08:29.</translation>
    </message>
    <message>
      <source>Notice on a post that is unstaffed</source>
      <translation>Opschrift op een onbezette post</translation>
    </message>
    <message>
      <source>Meanwhile</source>
      <translation>Intussen</translation>
    </message>
    <message>
      <source>its signals may be passed without formality</source>
      <translation>seinen overschrijden zonder formaliteiten</translation>
    </message>
    <message>
      <source>its signals are permissive</source>
      <translation>de seinen zijn permissief</translation>
    </message>
    <message>
      <source>another post works its signals</source>
      <translation>een andere post bedient de seinen</translation>
    </message>
    <message>
      <source>Except these, which count as AP or BP</source>
      <translation>Behalve deze, die als AP of BP gelden</translation>
    </message>
    <message>
      <source>That post</source>
      <translation>Die post</translation>
    </message>
    <message>
      <source>How far it is (m)</source>
      <translation>Op welke afstand (m)</translation>
    </message>
    <message>
      <source>Which way, facing the notice</source>
      <translation>Richting, voor wie het opschrift leest</translation>
    </message>
    <message>
      <source>to the left</source>
      <translation>naar links</translation>
    </message>
    <message>
      <source>to the right</source>
      <translation>naar rechts</translation>
    </message>
    <message>
      <source>There is a spare telephone nearby</source>
      <translation>Er is een reservetelefoon in de nabijheid</translation>
    </message>
    <message>
      <source>Signals to pass as in HLT 3.VI §11.2.1.1</source>
      <translation>Seinen te overschrijden volgens HLT 3.VI §11.2.1.1</translation>
    </message>
    <message>
      <source>This line file no longer fits what stands with post {post}. Go back to the old file, and change it when nothing stands.</source>
      <translation>Dit lijnbestand past niet meer bij wat er met post {post} openstaat. Neem het oude bestand terug, en wijzig het als er niets openstaat.</translation>
    </message>
    <message>
      <source>{folder} holds the books of a working post, and is not used for an exercise.</source>
      <translation>In {folder} staan de boekjes van een post in dienst; die dienen niet voor een oefening.</translation>
    </message>
    <message>
      <source>The code has eight letters and digits, as on the instructor's screen.</source>
      <translation>De code heeft acht letters en cijfers, zoals op het scherm van de instructeur.</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Voorval</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Handeling</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>Geweigerd</translation>
    </message>
    <message>
      <source>Mistake</source>
      <translation>Fout</translation>
    </message>
    <message>
      <source>Nobody has signed on in this exercise, so there is no debrief.</source>
      <translation>Niemand is in deze oefening zijn dienst begonnen, dus er is geen nabespreking.</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Hele lijn</translation>
    </message>
    <message>
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <source>{mean} on average, {longest} at most</source>
      <translation>gemiddeld {mean}, hoogstens {longest}</translation>
    </message>
    <message>
      <source>Refusals</source>
      <translation>Weigeringen</translation>
    </message>
    <message>
      <source>Mistakes</source>
      <translation>Fouten</translation>
    </message>
    <message>
      <source>Real time to answer</source>
      <translation>Echte antwoordtijd</translation>
    </message>
    <message>
      <source>Delay caused</source>
      <translation>Veroorzaakte vertraging</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>{folder} holds no exercise.</source>
      <translation>{folder} bevat geen oefening.</translation>
    </message>
    <message>
      <source>The exercise in {folder} is still running. Save the debrief in the instructor's window, or close that first.</source>
      <translation>De oefening in {folder} loopt nog. Bewaar de nabespreking in het venster van de instructeur, of sluit dat eerst.</translation>
    </message>
    <message>
      <source>train {name}</source>
      <translation>trein {name}</translation>
    </message>
    <message>
      <source>the rear part of train {name}</source>
      <translation>het achterste deel van trein {name}</translation>
    </message>
    <message>
      <source>a broken rail</source>
      <translation>een gebroken spoorstaaf</translation>
    </message>
    <message>
      <source>engine {name}</source>
      <translation>locomotief {name}</translation>
    </message>
    <message>
      <source>Train {train} has its C, but still stands at your signal, which did not clear. Cancel the C with E. It needs an S 422 first.</source>
      <translation>Trein {train} heeft zijn C, maar staat nog voor uw sein, dat niet openging. Annuleer de C met E. Hij heeft eerst een S 422 nodig.</translation>
    </message>
    <message>
      <source>Train {train} was sent from {post} towards {what}. Its driver stopped just short.</source>
      <translation>Trein {train} werd vanuit {post} naar {what} gestuurd. Zijn bestuurder kon nog net stoppen.</translation>
    </message>
    <message>
      <source>Train {train} has stopped just past your signal: its track is not free.</source>
      <translation>Trein {train} is net voorbij uw sein gestopt: zijn spoor is niet vrij.</translation>
    </message>
    <message>
      <source>Train {train} stands on track {track}, with its tail signal.</source>
      <translation>Trein {train} staat op spoor {track}, met zijn achtersein.</translation>
    </message>
    <message>
      <source>Train {train} stands at your post, with its tail signal.</source>
      <translation>Trein {train} staat aan uw post, met zijn achtersein.</translation>
    </message>
    <message>
      <source>Train {train} is at your signal.</source>
      <translation>Trein {train} is aan uw sein.</translation>
    </message>
    <message>
      <source>Train {train} has left your post, and has no C yet.</source>
      <translation>Trein {train} heeft uw post verlaten, en heeft nog geen C.</translation>
    </message>
    <message>
      <source>Train {train} has ended its run here, with its tail signal.</source>
      <translation>Trein {train} heeft hier zijn rit beëindigd, met zijn achtersein.</translation>
    </message>
    <message>
      <source>Train {train} goes no further. Cancel its A with E.</source>
      <translation>Trein {train} rijdt niet verder. Annuleer zijn A met E.</translation>
    </message>
    <message>
      <source>Train {train} has passed, with its tail signal.</source>
      <translation>Trein {train} is voorbij, met zijn achtersein.</translation>
    </message>
    <message>
      <source>sends a train without a B</source>
      <translation>laat een trein zonder B vertrekken</translation>
    </message>
    <message>
      <source>reports a train out too soon</source>
      <translation>meldt een trein te vroeg af</translation>
    </message>
    <message>
      <source>forgets to report a train out</source>
      <translation>vergeet het afmelden van een trein</translation>
    </message>
    <message>
      <source>A train fails</source>
      <translation>Een trein valt defect</translation>
    </message>
    <message>
      <source>A train fails, and needs help</source>
      <translation>Een trein valt defect, en heeft hulp nodig</translation>
    </message>
    <message>
      <source>A train divides</source>
      <translation>Een trein breekt</translation>
    </message>
    <message>
      <source>A train divides, and its rear runs back</source>
      <translation>Een trein breekt, en het achterste deel loopt terug</translation>
    </message>
    <message>
      <source>A train loses time</source>
      <translation>Een trein verliest tijd</translation>
    </message>
    <message>
      <source>A signal fails</source>
      <translation>Een sein raakt gestoord</translation>
    </message>
    <message>
      <source>A level crossing fails</source>
      <translation>Een overweg raakt gestoord</translation>
    </message>
    <message>
      <source>A rail breaks</source>
      <translation>Een spoorstaaf breekt</translation>
    </message>
    <message>
      <source>An engine is left on the running line</source>
      <translation>Een locomotief blijft op het hoofdspoor staan</translation>
    </message>
    <message>
      <source>A link drops</source>
      <translation>Een verbinding valt weg</translation>
    </message>
    <message>
      <source>A link comes back</source>
      <translation>Een verbinding komt terug</translation>
    </message>
    <message>
      <source>A simulated signalman makes a slip</source>
      <translation>Een gesimuleerde seingever vergist zich</translation>
    </message>
    <message>
      <source>A message to a post</source>
      <translation>Een bericht aan een post</translation>
    </message>
    <message>
      <source>“{word}” is not one of: {choices}.</source>
      <translation>“{word}” is niet een van: {choices}.</translation>
    </message>
    <message>
      <source>Write it as: {words}</source>
      <translation>Schrijf het zo: {words}</translation>
    </message>
    <message>
      <source>An action has at most {most} characters.</source>
      <translation>Een handeling heeft hoogstens {most} tekens.</translation>
    </message>
    <message>
      <source>Train {train} does not run in this exercise.</source>
      <translation>Trein {train} rijdt niet in deze oefening.</translation>
    </message>
    <message>
      <source>Give the time in whole minutes, from 1 to 999.</source>
      <translation>Geef de tijd in hele minuten, van 1 tot 999.</translation>
    </message>
    <message>
      <source>an exercise has at most {rows} lines of {most} characters</source>
      <translation>een oefening heeft hoogstens {rows} regels van {most} tekens</translation>
    </message>
    <message>
      <source>The text holds a control character.</source>
      <translation>De tekst bevat een stuurteken.</translation>
    </message>
    <message>
      <source>it names no line. Write “line double”, or a line file.</source>
      <translation>het noemt geen lijn. Schrijf “line double”, of een lijnbestand.</translation>
    </message>
    <message>
      <source>it has no train. Add a “train” or a “timetable”.</source>
      <translation>het heeft geen trein. Voeg een “train” of een “timetable” toe.</translation>
    </message>
    <message>
      <source>“{word}” is no time, and not one of: {choices}; or its text is missing.</source>
      <translation>“{word}” is geen tijd, en niet een van: {choices}; of de tekst ervan ontbreekt.</translation>
    </message>
    <message>
      <source>train {train}: {cause}</source>
      <translation>trein {train}: {cause}</translation>
    </message>
    <message>
      <source>it runs twice on the same day</source>
      <translation>hij rijdt tweemaal op dezelfde dag</translation>
    </message>
    <message>
      <source>A train runs between two different posts of the line.</source>
      <translation>Een trein rijdt tussen twee verschillende posten van de lijn.</translation>
    </message>
    <message>
      <source>Train {train} leaves before the start, which is at {time}.</source>
      <translation>Trein {train} vertrekt vóór het begin, om {time}.</translation>
    </message>
    <message>
      <source>{folder} is not empty. An exercise needs a folder of its own.</source>
      <translation>{folder} is niet leeg. Een oefening heeft een eigen map nodig.</translation>
    </message>
    <message>
      <source>“{text}” is no IPv4 address of this computer.</source>
      <translation>“{text}” is geen IPv4-adres van deze computer.</translation>
    </message>
    <message>
      <source>The exercise cannot listen on {address}.</source>
      <translation>De oefening kan niet luisteren op {address}.</translation>
    </message>
    <message>
      <source>{post} is worked by somebody else. Join again to choose a post.</source>
      <translation>{post} wordt door iemand anders bediend. Neem opnieuw deel om een post te kiezen.</translation>
    </message>
    <message>
      <source>Sign on to begin.</source>
      <translation>Begin uw dienst om te starten.</translation>
    </message>
    <message>
      <source>The driver of {train} telephones: in distress at distance 16,800, on the normal line towards {ahead}.</source>
      <translation>De bestuurder van {train} telefoneert: in nood aan afstandspunt 16,800, op het normaal spoor richting {ahead}.</translation>
    </message>
    <message>
      <source>{rear} telephones: the rear part of train {train} stands secured in his siding. The section has been walked, and is clear.</source>
      <translation>{rear} telefoneert: het achterste deel van trein {train} staat vastgezet op zijn laadplaats. De sectie is te voet verkend, en is vrij.</translation>
    </message>
    <message>
      <source>The driver of {train} has made a repair, and asks leave to go on to {ahead}: large movement, normal line, no SF 05.</source>
      <translation>De bestuurder van {train} heeft het defect hersteld, en vraagt zijn rit voort te zetten naar {ahead}: grote beweging, normaal spoor, geen SF 05.</translation>
    </message>
    <message>
      <source>Train {train} cannot move. Engine 17 stands ready here: hand it an S 422 for assistance, past your signal towards {other}, and send its C.</source>
      <translation>Trein {train} kan niet verder. Locomotief 17 staat hier klaar: geef ze een S 422 voor hulp, voorbij uw sein richting {other}, en zend haar C.</translation>
    </message>
    <message>
      <source>Engine 17 is back, with all of train {train} and its tail signal. Announce the engine's return, and report the train out. Both stay here.</source>
      <translation>Locomotief 17 is terug, met de hele trein {train} en zijn achtersein. Kondig de terugkeer van de locomotief aan, en meld de trein af. Beide blijven hier.</translation>
    </message>
    <message>
      <source>Train {train} has reached your post. You saw no tail signal.</source>
      <translation>Trein {train} heeft uw post bereikt. U zag geen achtersein.</translation>
    </message>
    <message>
      <source>Train {train} has come without its tail signal. Its last wagon is running back towards {rear}.</source>
      <translation>Trein {train} is zonder achtersein aangekomen. Zijn laatste wagen loopt terug richting {rear}.</translation>
    </message>
    <message>
      <source>The ganger telephones: a broken rail, on the track from {rear} to {ahead}.</source>
      <translation>De ploegbaas telefoneert: een gebroken spoorstaaf, op het spoor van {rear} naar {ahead}.</translation>
    </message>
    <message>
      <source>The ganger telephones: the rail is mended, and everybody is off the track.</source>
      <translation>De ploegbaas belt: de spoorstaaf is hersteld, en iedereen is van het spoor.</translation>
    </message>
    <message>
      <source>Your signal {name} towards {ahead} does not clear.</source>
      <translation>Uw sein {name} richting {ahead} gaat niet open.</translation>
    </message>
    <message>
      <source>The fitter telephones: signal {name} works again.</source>
      <translation>De monteur telefoneert: sein {name} werkt weer.</translation>
    </message>
    <message>
      <source>A driver telephones: level crossing {name} at KP {km}, towards {other}, stays open.</source>
      <translation>Een bestuurder telefoneert: overweg {name} aan KP {km}, richting {other}, blijft open.</translation>
    </message>
    <message>
      <source>The fitter telephones: level crossing {name} works again.</source>
      <translation>De monteur telefoneert: overweg {name} werkt weer.</translation>
    </message>
    <message>
      <source>The shunter has left engine 50 on your running line towards {ahead}.</source>
      <translation>De rangeerder heeft locomotief 50 op uw hoofdspoor richting {ahead} laten staan.</translation>
    </message>
    <message>
      <source>Engine 50 has been put away in the shed.</source>
      <translation>Locomotief 50 is in de loods weggezet.</translation>
    </message>
    <message>
      <source>Train {train} ran over open level crossing {name} without an S 379.</source>
      <translation>Trein {train} reed zonder S 379 over de open overweg {name}.</translation>
    </message>
    <message>
      <source>Broken rail</source>
      <translation>Spoorstaafbreuk</translation>
    </message>
    <message>
      <source>{post} {what}: train {train}.</source>
      <translation>{post} {what}: trein {train}.</translation>
    </message>
    <message>
      <source>Duty begins and ends with a signature. Without one only emergency messages go out.</source>
      <translation>De dienst begint en eindigt met een handtekening. Zonder die gaan alleen noodberichten uit.</translation>
    </message>
    <message>
      <source>A fault or a seal is written down, and only a chief may void a line.</source>
      <translation>Een storing of een zegel wordt ingeschreven, en alleen een chef mag een regel nietig verklaren.</translation>
    </message>
    <message>
      <source>A chief signs each book.</source>
      <translation>Een chef tekent elk boekje.</translation>
    </message>
    <message>
      <source>The posts tell each other the time, and report clocks that differ.</source>
      <translation>De posten geven elkaar het uur door, en melden klokken die verschillen.</translation>
    </message>
    <message>
      <source>Only one train may be on a track of a section.</source>
      <translation>Op een spoor van een sectie mag maar één trein zijn.</translation>
    </message>
    <message>
      <source>No A or B while the track has an open A, an unused B, or a train without D and Dz.</source>
      <translation>Geen A of B zolang het spoor een open A, een ongebruikte B of een trein zonder D en Dz heeft.</translation>
    </message>
    <message>
      <source>B answers an A for that same train, and at once.</source>
      <translation>B antwoordt op een A voor diezelfde trein, en meteen.</translation>
    </message>
    <message>
      <source>After an X, wait two minutes or until you are invited.</source>
      <translation>Wacht na een X twee minuten, of tot u wordt uitgenodigd.</translation>
    </message>
    <message>
      <source>C follows the B, when the train really goes in. D follows the C.</source>
      <translation>C volgt op de B, wanneer de trein echt binnenrijdt. D volgt op de C.</translation>
    </message>
    <message>
      <source>Send D only when the whole train is out and the signal behind it is at danger.</source>
      <translation>Zend D pas als de hele trein buiten is en het sein erachter onveilig staat.</translation>
    </message>
    <message>
      <source>On single track both directions share one track.</source>
      <translation>Op enkelspoor delen beide richtingen één spoor.</translation>
    </message>
    <message>
      <source>An intermediate post accepts no opposing trains on single track, and sends D only after its own C.</source>
      <translation>Een tussenpost aanvaardt op enkelspoor geen tegemoetkomende treinen, en zendt D pas na zijn eigen C.</translation>
    </message>
    <message>
      <source>E and Ez take back an announcement, but never what has really happened.</source>
      <translation>E en Ez nemen een aankondiging terug, maar nooit wat echt gebeurd is.</translation>
    </message>
    <message>
      <source>Towards a junction, A names the train's destination.</source>
      <translation>Naar een vertakking noemt A de bestemming van de trein.</translation>
    </message>
    <message>
      <source>Send F for a train that is long overdue, and repeat it every 10 minutes.</source>
      <translation>Zend F voor een trein die lang uitblijft, en herhaal dat om de 10 minuten.</translation>
    </message>
    <message>
      <source>After F the post in rear keeps a collar on its lever until D and Dz.</source>
      <translation>Na F houdt de vorige post zijn hendel vastgezet tot D en Dz.</translation>
    </message>
    <message>
      <source>S for a block signal needs the B from the next post.</source>
      <translation>S voor een bloksein vereist de B van de volgende post.</translation>
    </message>
    <message>
      <source>Ba needs a free track, and locks the post's signal until Da and Daz.</source>
      <translation>Ba vereist een vrij spoor, en houdt het sein van de post toe tot Da en Daz.</translation>
    </message>
    <message>
      <source>A bridge opens only when the track is free.</source>
      <translation>Een brug gaat alleen open als het spoor vrij is.</translation>
    </message>
    <message>
      <source>Sl comes only after the B.</source>
      <translation>Sl komt pas na de B.</translation>
    </message>
    <message>
      <source>Sg comes after the block announcements, and stands until Sa.</source>
      <translation>Sg komt na de blokaankondigingen, en geldt tot Sa.</translation>
    </message>
    <message>
      <source>C needs the signal's Slz or Sgz, or an S 422.</source>
      <translation>C vereist de Slz of Sgz van het sein, of een S 422.</translation>
    </message>
    <message>
      <source>From Am to Dm a shunt holds the track like a train.</source>
      <translation>Van Am tot Dm bezet een rangering het spoor zoals een trein.</translation>
    </message>
    <message>
      <source>A post goes out of service, and comes back, only while its sections are free.</source>
      <translation>Een post gaat alleen buiten dienst, en komt alleen terug, als zijn secties vrij zijn.</translation>
    </message>
    <message>
      <source>Under CCV one track serves both directions. Without wrong-line signals, C needs an S 422.</source>
      <translation>Onder CCV dient één spoor voor beide richtingen. Zonder seinen voor tegenspoor vereist C een S 422.</translation>
    </message>
    <message>
      <source>Kr, Ao, I and Io never take the place of A and B.</source>
      <translation>Kr, Ao, I en Io vervangen nooit A en B.</translation>
    </message>
    <message>
      <source>An emergency message can always be sent, and is answered by the post that gets it.</source>
      <translation>Een noodbericht kan altijd gezonden worden, en de post die het krijgt beantwoordt het.</translation>
    </message>
    <message>
      <source>Every track that a move runs over must be free. In doubt it is occupied.</source>
      <translation>Elk spoor waarover een beweging rijdt moet vrij zijn. Bij twijfel is het bezet.</translation>
    </message>
    <message>
      <source>A closed track takes no train until both posts agree that it is free.</source>
      <translation>Een spoor buiten dienst krijgt geen trein tot beide posten het eens zijn dat het vrij is.</translation>
    </message>
    <message>
      <source>An emergency message holds its tracks until both posts agree on the all clear.</source>
      <translation>Een noodbericht houdt zijn sporen bezet tot beide posten het eens zijn dat het gevaar geweken is.</translation>
    </message>
    <message>
      <source>A train in distress gets no D until it may run again or help has gone in.</source>
      <translation>Een trein in nood krijgt geen D tot hij weer mag rijden of er hulp bij is.</translation>
    </message>
    <message>
      <source>Help goes in only to what needs it, on an S 422 with S 378.</source>
      <translation>Hulp gaat alleen naar wat ze nodig heeft, met een S 422 en een S 378.</translation>
    </message>
    <message>
      <source>A train that comes back frees the track only when it is whole and both posts agree.</source>
      <translation>Een trein die terugkomt maakt het spoor pas vrij als hij volledig is en beide posten het eens zijn.</translation>
    </message>
    <message>
      <source>A train that is reported in a section is there until its D, even without a C.</source>
      <translation>Een trein die in een sectie gemeld is, is daar tot zijn D, ook zonder C.</translation>
    </message>
    <message>
      <source>A train that must be stopped and examined goes on only after the report or the all clear.</source>
      <translation>Een trein die gestopt en onderzocht moet worden, rijdt pas verder na het verslag of als het gevaar geweken is.</translation>
    </message>
    <message>
      <source>A track stays with its person in charge until he gives it back.</source>
      <translation>Een spoor blijft bij zijn werkleider tot hij het teruggeeft.</translation>
    </message>
    <message>
      <source>A works train enters a closed track on sight, once both posts agree.</source>
      <translation>Een werktrein rijdt op het zicht een spoor buiten dienst op, als beide posten het eens zijn.</translation>
    </message>
    <message>
      <source>A train at the post holds its running line against every other train.</source>
      <translation>Een trein aan de post bezet zijn hoofdspoor voor elke andere trein.</translation>
    </message>
    <message>
      <source>A station track is given to a train only if it is free and promised to no other.</source>
      <translation>Een stationsspoor wordt alleen aan een trein gegeven als het vrij is en aan geen andere beloofd.</translation>
    </message>
    <message>
      <source>A train takes another number only while nothing is open under the old one.</source>
      <translation>Een trein krijgt alleen een ander nummer als er onder het oude niets openstaat.</translation>
    </message>
    <message>
      <source>Every vehicle is at one place, until a movement is reported.</source>
      <translation>Elk voertuig is op één plaats, tot er een beweging gemeld wordt.</translation>
    </message>
    <message>
      <source>What a divided train leaves behind holds the track until it is taken away.</source>
      <translation>Wat een gebroken trein achterlaat, bezet het spoor tot het weggehaald is.</translation>
    </message>
    <message>
      <source>Wagons hold their track until a train that is there takes them.</source>
      <translation>Wagens bezetten hun spoor tot een trein die daar is ze meeneemt.</translation>
    </message>
    <message>
      <source>A wrong report is taken back by the post that made it.</source>
      <translation>Een verkeerde melding wordt ingetrokken door de post die ze deed.</translation>
    </message>
    <message>
      <source>After a restore, compare the listed vehicles with the railway.</source>
      <translation>Vergelijk na een herstel de opgesomde voertuigen met de werkelijkheid.</translation>
    </message>
    <message>
      <source>By telephone the same rules hold as over the link.</source>
      <translation>Per telefoon gelden dezelfde voorschriften als over de verbinding.</translation>
    </message>
    <message>
      <source>What was heard by telephone is written only once.</source>
      <translation>Wat per telefoon gehoord is, wordt maar één keer ingeschreven.</translation>
    </message>
    <message>
      <source>Books that disagree put the section in dispute until both posts sign the same statement.</source>
      <translation>Boekjes die verschillen brengen de sectie in betwisting tot beide posten dezelfde verklaring tekenen.</translation>
    </message>
    <message>
      <source>A train without a B is irregular, and needs its own D and Dz.</source>
      <translation>Een trein zonder B is onregelmatig, en vereist zijn eigen D en Dz.</translation>
    </message>
    <message>
      <source>First check and copy in what your neighbour heard while the program was not running.</source>
      <translation>Eerst nakijken en overschrijven wat uw buurpost hoorde terwijl het programma niet draaide.</translation>
    </message>
    <message>
      <source>Words that could mean two lines must name one of them.</source>
      <translation>Woorden die op twee regels kunnen slaan, moeten er één noemen.</translation>
    </message>
    <message>
      <source>A computer that replaces another sends only emergency messages until it has the books back.</source>
      <translation>Een computer die een andere vervangt, zendt alleen noodberichten tot hij de boekjes terug heeft.</translation>
    </message>
    <message>
      <source>A speed limit is written with its place, so that each driver can be told.</source>
      <translation>Een snelheidsbeperking wordt met haar plaats ingeschreven, zodat elke bestuurder ze kan vernemen.</translation>
    </message>
    <message>
      <source>A fault stands until that same fault is reported mended.</source>
      <translation>Een storing blijft tot diezelfde storing hersteld gemeld is.</translation>
    </message>
    <message>
      <source>A faulty level crossing is written with its place, and each driver gets an order for it.</source>
      <translation>Een gestoorde overweg wordt met zijn plaats ingeschreven, en elke bestuurder krijgt er een bevel voor.</translation>
    </message>
    <message>
      <source>The keeper of a level crossing is warned of each train.</source>
      <translation>De wachter van een overweg wordt voor elke trein verwittigd.</translation>
    </message>
    <message>
      <source>An S 421 is for a permissive signal, and into a section it needs a free track.</source>
      <translation>Een S 421 dient voor een permissief sein, en vereist naar een sectie een vrij spoor.</translation>
    </message>
    <message>
      <source>An S 422 is for one signal, once. At a block signal it needs the B.</source>
      <translation>Een S 422 geldt voor één sein, één keer. Aan een bloksein vereist hij de B.</translation>
    </message>
    <message>
      <source>An order's number comes last, after the read-back, and is never given twice.</source>
      <translation>Het nummer van een bevel komt laatst, na de herhaling, en wordt nooit twee keer gegeven.</translation>
    </message>
    <message>
      <source>Some orders need the driver's number or name.</source>
      <translation>Sommige bevelen vereisen het nummer of de naam van de bestuurder.</translation>
    </message>
    <message>
      <source>A combined form goes by telephone only, after the points are checked.</source>
      <translation>Een gecombineerd formulier gaat alleen per telefoon, nadat de wissels zijn nagekeken.</translation>
    </message>
    <message>
      <source>An order says exactly where it holds, on which track, and at what speed.</source>
      <translation>Een bevel zegt precies waar het geldt, op welk spoor en met welke snelheid.</translation>
    </message>
    <message>
      <source>On an E 376 each ticked rubric has its details, and a spoken one needs a read-back.</source>
      <translation>Op een E 376 heeft elke aangekruiste rubriek haar gegevens, en een gesproken bericht vereist een herhaling.</translation>
    </message>
    <message>
      <source>The rubrics of an E 377 must fit each other, and the track on which the train stands.</source>
      <translation>De rubrieken van een E 377 moeten passen bij elkaar, en bij het spoor waarop de trein staat.</translation>
    </message>
    <message>
      <source>Protection is given only where nothing is coming, and holds until it is lifted.</source>
      <translation>Beveiliging wordt alleen gegeven waar niets aankomt, en geldt tot ze opgeheven is.</translation>
    </message>
    <message>
      <source>An issued form can be made void, but never changed.</source>
      <translation>Een afgegeven formulier kan nietig verklaard worden, maar nooit gewijzigd.</translation>
    </message>
    <message>
      <source>A numbered message gets its number after the read-back.</source>
      <translation>Een genummerd bericht krijgt zijn nummer na de herhaling.</translation>
    </message>
    <message>
      <source>An obstacle is called covered only if its whole track is held and nothing is coming.</source>
      <translation>Een hindernis heet pas gedekt als haar hele spoor bezet gehouden wordt en er niets aankomt.</translation>
    </message>
    <message>
      <source>A radio message counts only after the driver's read-back.</source>
      <translation>Een radioboodschap telt pas na de herhaling door de bestuurder.</translation>
    </message>
    <message>
      <source>A radio alarm is lifted for all trains at once, or train by train.</source>
      <translation>Een radioalarm wordt opgeheven voor alle treinen tegelijk, of trein per trein.</translation>
    </message>
    <message>
      <source>A driver who must wait telephones again after the time that he was given.</source>
      <translation>Een bestuurder die moet wachten, belt opnieuw na de opgegeven tijd.</translation>
    </message>
    <message>
      <source>Only a chief writes the local instruction.</source>
      <translation>Alleen een chef schrijft de plaatselijke onderrichting.</translation>
    </message>
    <message>
      <source>A train may be sent on only when its way is safe.</source>
      <translation>Een trein mag alleen doorgezonden worden als zijn weg veilig is.</translation>
    </message>
    <message>
      <source>Rule {rule}: {text}</source>
      <translation>Voorschrift {rule}: {text}</translation>
    </message>
    <message>
      <source>“{text}” is taken as a comment. Put text with # between quotes.</source>
      <translation>“{text}” geldt als commentaar. Zet tekst met # tussen aanhalingstekens.</translation>
    </message>
    <message>
      <source>{time} does not exist on that day: the clocks go forward.</source>
      <translation>{time} bestaat op die dag niet: de klok gaat vooruit.</translation>
    </message>
    <message>
      <source>A step is a time, a post and an action, as in: 08:29 4 A 1628 @5</source>
      <translation>Een stap is een uur, een post en een handeling, zoals: 08:29 4 A 1628 @5</translation>
    </message>
    <message>
      <source>After * comes “cut 4 5”, “mend 4 5”, “restart 4” or “wipe 4”.</source>
      <translation>Na * komt “cut 4 5”, “mend 4 5”, “restart 4” of “wipe 4”.</translation>
    </message>
    <message>
      <source>A script restarts and wipes only posts, not the chief's desk.</source>
      <translation>Een script herstart en wist alleen posten, niet het chefbureau.</translation>
    </message>
    <message>
      <source>Post {id} keeps a paper book and is not run. Use “heard”.</source>
      <translation>Post {id} houdt een papieren boekje bij en draait niet mee. Gebruik “heard”.</translation>
    </message>
    <message>
      <source>Sign on</source>
      <translation>Dienst beginnen</translation>
    </message>
    <message>
      <source>Sign off</source>
      <translation>Dienst beëindigen</translation>
    </message>
    <message>
      <source>The clock runs at 1 to {most} times.</source>
      <translation>De klok loopt 1 tot {most} keer zo snel.</translation>
    </message>
    <message>
      <source>The clock cannot go back, since the books are written.</source>
      <translation>De klok kan niet terug, want de boekjes zijn geschreven.</translation>
    </message>
    <message>
      <source>That is not part of an exercise.</source>
      <translation>Dat hoort niet bij een oefening.</translation>
    </message>
    <message>
      <source>Train {train} had not reached your post yet.</source>
      <translation>Trein {train} was nog niet aan uw post.</translation>
    </message>
    <message>
      <source>Train {train} was not wholly out of the section.</source>
      <translation>Trein {train} was niet volledig uit de sectie.</translation>
    </message>
    <message>
      <source>Telephone, from {post}: “{text}” Number {number}.</source>
      <translation>Telefoon, van {post}: “{text}” Nummer {number}.</translation>
    </message>
    <message>
      <source>The exercise is over.</source>
      <translation>De oefening is voorbij.</translation>
    </message>
    <message>
      <source>Nothing in sight.</source>
      <translation>Niets in zicht.</translation>
    </message>
    <message>
      <source>Bring every train through</source>
      <translation>Elke trein doorlaten</translation>
    </message>
    <message>
      <source>Let nothing dangerous happen</source>
      <translation>Laat niets gevaarlijks gebeuren</translation>
    </message>
    <message>
      <source>The instructor's computer does not answer. Check the code, and the network.</source>
      <translation>De computer van de instructeur antwoordt niet. Controleer de code, en het netwerk.</translation>
    </message>
    <message>
      <source>The instructor's books differ from these. Join again.</source>
      <translation>De boekjes van de instructeur verschillen van deze. Neem opnieuw deel.</translation>
    </message>
    <message>
      <source>The clock is stopped.</source>
      <translation>De klok staat stil.</translation>
    </message>
    <message>
      <source>This post waits for no earlier books.</source>
      <translation>Deze post wacht niet op vroegere boekjes.</translation>
    </message>
    <message>
      <source>The chief's desk has changed its copy. Begin again.</source>
      <translation>Het chefbureau heeft zijn kopie gewijzigd. Begin opnieuw.</translation>
    </message>
    <message>
      <source>The chief's desk does not answer.</source>
      <translation>Het chefbureau antwoordt niet.</translation>
    </message>
    <message>
      <source>A quotation mark is not closed.</source>
      <translation>Een aanhalingsteken is niet gesloten.</translation>
    </message>
    <message>
      <source>“{word}” is no announcement or action.</source>
      <translation>“{word}” is geen aankondiging of handeling.</translation>
    </message>
    <message>
      <source>The text is longer than {most} characters.</source>
      <translation>De tekst is langer dan {most} tekens.</translation>
    </message>
    <message>
      <source>Give the reason.</source>
      <translation>Geef de reden.</translation>
    </message>
    <message>
      <source>Give the name of the person in charge, in up to {most} characters.</source>
      <translation>Geef de naam van de werkleider, in hoogstens {most} tekens.</translation>
    </message>
    <message>
      <source>{code} takes no “{key}”.</source>
      <translation>{code} kent geen “{key}”.</translation>
    </message>
    <message>
      <source>The aspect is one digit, from 1 to 9.</source>
      <translation>Het kencijfer is één cijfer, van 1 tot 9.</translation>
    </message>
    <message>
      <source>{code} needs “{key}=”.</source>
      <translation>{code} heeft “{key}=” nodig.</translation>
    </message>
    <message>
      <source>Still missing: {field}</source>
      <translation>Ontbreekt nog: {field}</translation>
    </message>
    <message>
      <source>Only an announcement, an answer or an invitation can be heard.</source>
      <translation>Alleen een aankondiging, een antwoord of een verzoek om A te herhalen kan gehoord worden.</translation>
    </message>
    <message>
      <source>“{word}” is only heard from a neighbour. Your own follows from your forms.</source>
      <translation>“{word}” hoort u alleen van een buurpost. Voor uw eigen post volgt het uit uw formulieren.</translation>
    </message>
    <message>
      <source>Give the neighbour's line number, from 1 to 100.</source>
      <translation>Geef het volgnummer van de buurpost, van 1 tot 100.</translation>
    </message>
    <message>
      <source>“{train}” is no train number: use up to 12 letters and digits.</source>
      <translation>“{train}” is geen treinnummer: gebruik hoogstens 12 letters en cijfers.</translation>
    </message>
    <message>
      <source>{code} names no train.</source>
      <translation>{code} noemt geen trein.</translation>
    </message>
    <message>
      <source>{code} needs the number of the train.</source>
      <translation>{code} heeft het treinnummer nodig.</translation>
    </message>
    <message>
      <source>Give the name.</source>
      <translation>Geef de naam.</translation>
    </message>
    <message>
      <source>block post → next block post</source>
      <translation>blokpost → volgende blokpost</translation>
    </message>
    <message>
      <source>post in rear → post ahead</source>
      <translation>vorige post → volgende post</translation>
    </message>
    <message>
      <source>post ahead → post in rear</source>
      <translation>volgende post → vorige post</translation>
    </message>
    <message>
      <source>siding or bridge → covering post</source>
      <translation>laadplaats of brug → dekkende post</translation>
    </message>
    <message>
      <source>signalman → movement official</source>
      <translation>seingever → bediende van de beweging</translation>
    </message>
    <message>
      <source>block post → cabin</source>
      <translation>blokpost → seinhuis</translation>
    </message>
    <message>
      <source>cabin → block post</source>
      <translation>seinhuis → blokpost</translation>
    </message>
    <message>
      <source>any post → a post that it works with</source>
      <translation>elke post → een post waarmee hij werkt</translation>
    </message>
    <message>
      <source>block post</source>
      <translation>blokpost</translation>
    </message>
    <message>
      <source>next block post</source>
      <translation>volgende blokpost</translation>
    </message>
    <message>
      <source>post in rear</source>
      <translation>vorige post</translation>
    </message>
    <message>
      <source>post ahead</source>
      <translation>volgende post</translation>
    </message>
    <message>
      <source>siding or bridge</source>
      <translation>laadplaats of brug</translation>
    </message>
    <message>
      <source>covering post</source>
      <translation>dekkende post</translation>
    </message>
    <message>
      <source>signalman</source>
      <translation>seingever</translation>
    </message>
    <message>
      <source>movement official</source>
      <translation>bediende van de beweging</translation>
    </message>
    <message>
      <source>cabin</source>
      <translation>seinhuis</translation>
    </message>
    <message>
      <source>any post</source>
      <translation>elke post</translation>
    </message>
    <message>
      <source>the post that was told</source>
      <translation>de verwittigde post</translation>
    </message>
    <message>
      <source>direction from the announcer</source>
      <translation>richting van de aankondiger weg</translation>
    </message>
    <message>
      <source>direction towards the announcer</source>
      <translation>richting naar de aankondiger</translation>
    </message>
    <message>
      <source>that of the line it refers to</source>
      <translation>dat van de regel waarop ze slaat</translation>
    </message>
    <message>
      <source>track which the signal admits to</source>
      <translation>spoor waartoe het sein toegang geeft</translation>
    </message>
    <message>
      <source>track which stays in use</source>
      <translation>spoor dat in dienst blijft</translation>
    </message>
    <message>
      <source>track which it names</source>
      <translation>spoor dat ze noemt</translation>
    </message>
    <message>
      <source>train</source>
      <translation>trein</translation>
    </message>
    <message>
      <source>train, if any</source>
      <translation>eventueel een trein</translation>
    </message>
    <message>
      <source>no train</source>
      <translation>geen trein</translation>
    </message>
    <message>
      <source>the keys of a siding</source>
      <translation>de sleutels van een aanhorigheid</translation>
    </message>
    <message>
      <source>the section</source>
      <translation>de sectie</translation>
    </message>
    <message>
      <source>the track</source>
      <translation>het spoor</translation>
    </message>
    <message>
      <source>a shunt</source>
      <translation>een rangering</translation>
    </message>
    <message>
      <source>a move into a refuge</source>
      <translation>een uitwijking</translation>
    </message>
    <message>
      <source>shunt</source>
      <translation>rangering</translation>
    </message>
    <message>
      <source>move into a refuge</source>
      <translation>uitwijking</translation>
    </message>
    <message>
      <source>the main reception track for goods trains</source>
      <translation>het ontvangsthoofdspoor voor goederentreinen</translation>
    </message>
    <message>
      <source>the shunting track</source>
      <translation>het rangeerspoor</translation>
    </message>
    <message>
      <source>Receipt for {code}</source>
      <translation>Ontvangstmelding van {code}</translation>
    </message>
    <message>
      <source>Understood.</source>
      <translation>Begrepen.</translation>
    </message>
    <message>
      <source>I agree.</source>
      <translation>Ik ga akkoord.</translation>
    </message>
    <message>
      <source>I do not agree.</source>
      <translation>Ik ga niet akkoord.</translation>
    </message>
    <message>
      <source>Ask for the section</source>
      <translation>Sectie vragen</translation>
    </message>
    <message>
      <source>Is {term} free for train no. {train}?</source>
      <translation>Is {term} vrij voor trein nr. {train}?</translation>
    </message>
    <message>
      <source>Is {term} free for train no. {train}, going to {destination}?</source>
      <translation>Is {term} vrij voor trein nr. {train}, gaande naar {destination}?</translation>
    </message>
    <message>
      <source>Yes, {term} is free for train no. {train}.</source>
      <translation>Ja, {term} is vrij voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>Track occupied. The section is not free for train no. {train}.</source>
      <translation>Spoor bezet. De sectie is niet vrij voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>Train has entered</source>
      <translation>Trein binnengereden</translation>
    </message>
    <message>
      <source>Train no. {train} has entered {term}.</source>
      <translation>Trein nr. {train} is {term} binnengereden.</translation>
    </message>
    <message>
      <source>Train no. {train}, going to {destination}, has entered {term}.</source>
      <translation>Trein nr. {train}, gaande naar {destination}, is {term} binnengereden.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has entered {term}.</source>
      <translation>Begrepen — trein nr. {train} is {term} binnengereden.</translation>
    </message>
    <message>
      <source>Understood — train no. {train}, going to {destination}, has entered {term}.</source>
      <translation>Begrepen — trein nr. {train}, gaande naar {destination}, is {term} binnengereden.</translation>
    </message>
    <message>
      <source>Train has left</source>
      <translation>Trein uitgereden</translation>
    </message>
    <message>
      <source>Train no. {train} has left {term}.</source>
      <translation>Trein nr. {train} is {term} uitgereden.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has left {term}.</source>
      <translation>Begrepen — trein nr. {train} is {term} uitgereden.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuleren</translation>
    </message>
    <message>
      <source>Mistake.</source>
      <translation>Vergissing.</translation>
    </message>
    <message>
      <source>Train standing or overdue</source>
      <translation>Trein staat stil of blijft uit</translation>
    </message>
    <message>
      <source>Train no. {train}, let into the section by your post, is not in sight after twice the normal running time.</source>
      <translation>Trein nr. {train}, door uw post in de sectie binnengelaten, is niet in het zicht na het dubbel van de normale tijd van bezetting der sectie.</translation>
    </message>
    <message>
      <source>Train no. {train} has stood at my block signal for at least 5 minutes.</source>
      <translation>Trein nr. {train} staat sedert minstens 5 minuten aan mijn bloksein.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} is not in sight.</source>
      <translation>Begrepen — trein nr. {train} is niet in het zicht.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has stood at your block signal for at least 5 minutes.</source>
      <translation>Begrepen — trein nr. {train} staat sedert minstens 5 minuten aan uw bloksein.</translation>
    </message>
    <message>
      <source>Stop signal is clear</source>
      <translation>Sein op veilig</translation>
    </message>
    <message>
      <source>Stop signal at “clear”.</source>
      <translation>Sein tot stilhouden op “veilig”.</translation>
    </message>
    <message>
      <source>Stop signal {signal} at “clear”.</source>
      <translation>Sein tot stilhouden {signal} op “veilig”.</translation>
    </message>
    <message>
      <source>Understood — stop signal at “clear”.</source>
      <translation>Begrepen — sein tot stilhouden op “veilig”.</translation>
    </message>
    <message>
      <source>Understood — stop signal {signal} at “clear”.</source>
      <translation>Begrepen — sein tot stilhouden {signal} op “veilig”.</translation>
    </message>
    <message>
      <source>Ask for a shunt</source>
      <translation>Rangering vragen</translation>
    </message>
    <message>
      <source>Is the next section free for {term}?</source>
      <translation>Is de volgende sectie vrij om {term} uit te voeren?</translation>
    </message>
    <message>
      <source>Yes, the section is free for {term}.</source>
      <translation>Ja, de sectie is vrij om {term} uit te voeren.</translation>
    </message>
    <message>
      <source>No, the section is not free for {term}.</source>
      <translation>Neen, de sectie is niet vrij om {term} uit te voeren.</translation>
    </message>
    <message>
      <source>Shunt has ended</source>
      <translation>Rangering geëindigd</translation>
    </message>
    <message>
      <source>{term} ended.</source>
      <translation>{term} geëindigd.</translation>
    </message>
    <message>
      <source>Understood — {term} ended.</source>
      <translation>Begrepen — {term} geëindigd.</translation>
    </message>
    <message>
      <source>Go out of service</source>
      <translation>Buiten dienst gaan</translation>
    </message>
    <message>
      <source>I am going out of service.</source>
      <translation>Ik stel mij buiten dienst.</translation>
    </message>
    <message>
      <source>Understood — you are going out of service.</source>
      <translation>Begrepen — gij stelt u buiten dienst.</translation>
    </message>
    <message>
      <source>Resume service</source>
      <translation>Dienst hervatten</translation>
    </message>
    <message>
      <source>I am resuming service.</source>
      <translation>Ik hervat de dienst.</translation>
    </message>
    <message>
      <source>Understood — you are resuming service.</source>
      <translation>Begrepen — gij hervat de dienst.</translation>
    </message>
    <message>
      <source>Crossing train</source>
      <translation>Kruisende trein</translation>
    </message>
    <message>
      <source>Crossing train no. {train} will be sent to you without further notice.</source>
      <translation>Kruisende trein nr. {train} zal u zonder nader bericht gezonden worden.</translation>
    </message>
    <message>
      <source>Crossing train no. {train}, going to {destination}, will be sent to you without further notice.</source>
      <translation>Kruisende trein nr. {train}, gaande naar {destination}, zal u zonder nader bericht gezonden worden.</translation>
    </message>
    <message>
      <source>Understood — crossing train no. {train} will be sent to me without further notice.</source>
      <translation>Begrepen — kruisende trein nr. {train} zal mij zonder nader bericht gezonden worden.</translation>
    </message>
    <message>
      <source>Understood — crossing train no. {train}, going to {destination}, will be sent to me without further notice.</source>
      <translation>Begrepen — kruisende trein nr. {train}, gaande naar {destination}, zal mij zonder nader bericht gezonden worden.</translation>
    </message>
    <message>
      <source>Wrong-line working</source>
      <translation>Verkeer op tegenspoor</translation>
    </message>
    <message>
      <source>Wrong-line working.</source>
      <translation>Verkeer op tegenspoor.</translation>
    </message>
    <message>
      <source>End of wrong-line working.</source>
      <translation>Einde van het verkeer op tegenspoor.</translation>
    </message>
    <message>
      <source>Understood — wrong-line working.</source>
      <translation>Begrepen — verkeer op tegenspoor.</translation>
    </message>
    <message>
      <source>Understood — end of wrong-line working.</source>
      <translation>Begrepen — einde van het verkeer op tegenspoor.</translation>
    </message>
    <message>
      <source>I have received your announcement A.</source>
      <translation>Ik heb uw aankondiging A ontvangen.</translation>
    </message>
    <message>
      <source>I have received your announcement Am.</source>
      <translation>Ik heb uw aankondiging Am ontvangen.</translation>
    </message>
    <message>
      <source>I have received your announcement B.</source>
      <translation>Ik heb uw aankondiging B ontvangen.</translation>
    </message>
    <message>
      <source>I have received your announcement Bm.</source>
      <translation>Ik heb uw aankondiging Bm ontvangen.</translation>
    </message>
    <message>
      <source>Ask leave to work points or bridge</source>
      <translation>Toelating voor wissels of brug vragen</translation>
    </message>
    <message>
      <source>Please give me leave to work the points of my post that your signals cover.</source>
      <translation>Gelieve mij de toelating te geven om de toestellen van mijn post die door uw seinen gedekt worden, te bedienen.</translation>
    </message>
    <message>
      <source>Please give me leave to unlock the swing bridge.</source>
      <translation>Gelieve mij de toelating te geven om de draaibrug te ontgrendelen.</translation>
    </message>
    <message>
      <source>Please give me leave to hand the keys of the siding to an operating official who is to shunt there.</source>
      <translation>Gelieve mij de toelating te geven om de sleutels van de aanhorigheid (of private los- en laadplaats) af te geven aan een bediende van de exploitatie die gelast is er rangeringen uit te voeren.</translation>
    </message>
    <message>
      <source>I give you leave to work the points of your post that my signals cover.</source>
      <translation>Ik geef u de toelating om de toestellen van uw post die door mijn seinen gedekt worden, te bedienen.</translation>
    </message>
    <message>
      <source>I give you leave to unlock the swing bridge.</source>
      <translation>Ik geef u de toelating om de draaibrug te ontgrendelen.</translation>
    </message>
    <message>
      <source>I give you leave to hand the keys of the siding to an operating official who is to shunt there.</source>
      <translation>Ik geef u de toelating om de sleutels van de aanhorigheid (of de private los- en laadplaats) af te geven aan een bediende van de exploitatie die gelast is er rangeringen uit te voeren.</translation>
    </message>
    <message>
      <source>Track occupied.</source>
      <translation>Spoor bezet.</translation>
    </message>
    <message>
      <source>Points or bridge locked again</source>
      <translation>Wissels of brug weer vergrendeld</translation>
    </message>
    <message>
      <source>I have blocked myself again: the points of my post that your signals cover are back in the normal position.</source>
      <translation>Ik heb mij opnieuw geblokt: de toestellen van mijn post die door uw seinen gedekt worden, zijn terug in de normale stand gesteld.</translation>
    </message>
    <message>
      <source>I have blocked myself again: the swing bridge is locked.</source>
      <translation>Ik heb mij opnieuw geblokt: de draaibrug is gegrendeld.</translation>
    </message>
    <message>
      <source>I have blocked myself again: the keys of the siding have been returned.</source>
      <translation>Ik heb mij opnieuw geblokt: de sleutels van de aanhorigheid (of private los- en laadplaats) zijn terug in zijn bezit gesteld.</translation>
    </message>
    <message>
      <source>Understood, you have blocked yourself again.</source>
      <translation>Begrepen, gij hebt u opnieuw geblokt.</translation>
    </message>
    <message>
      <source>Ask to receive on an occupied track</source>
      <translation>Ontvangst op bezet spoor vragen</translation>
    </message>
    <message>
      <source>May train no. {train} be received on occupied track no. {track}?</source>
      <translation>Mag trein nr. {train} op bezet spoor nr. {track} ontvangen worden?</translation>
    </message>
    <message>
      <source>Yes, you may receive train no. {train} on occupied track no. {track}.</source>
      <translation>Ja, gij moogt trein nr. {train} op bezet spoor nr. {track} ontvangen.</translation>
    </message>
    <message>
      <source>No, you may not receive train no. {train} on occupied track no. {track}.</source>
      <translation>Neen, gij moogt trein nr. {train} op bezet spoor nr. {track} niet ontvangen.</translation>
    </message>
    <message>
      <source>Reception track is free</source>
      <translation>Ontvangstspoor is vrij</translation>
    </message>
    <message>
      <source>{term} no. {track} is free and train no. {train} will be received on it.</source>
      <translation>{term} nr. {track} is vrij en trein nr. {train} zal op dit spoor ontvangen worden.</translation>
    </message>
    <message>
      <source>Understood, {term} no. {track} is free and train no. {train} will be received on it.</source>
      <translation>Begrepen, {term} nr. {track} is vrij en trein nr. {train} zal op dit spoor ontvangen worden.</translation>
    </message>
    <message>
      <source>Reception track is occupied</source>
      <translation>Ontvangstspoor is bezet</translation>
    </message>
    <message>
      <source>Track no. {track} is occupied — train no. {train} will be received on this occupied track.</source>
      <translation>Het spoor nr. {track} is bezet — de trein nr. {train} zal op dit bezet spoor ontvangen worden.</translation>
    </message>
    <message>
      <source>Understood, track no. {track} is occupied; train no. {train} will be received on this occupied track.</source>
      <translation>Begrepen, het spoor nr. {track} is bezet; trein nr. {train} zal op dit bezet spoor ontvangen worden.</translation>
    </message>
    <message>
      <source>Ask for the slot</source>
      <translation>Slot vragen</translation>
    </message>
    <message>
      <source>I ask your leave to put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Ik vraag u de toelating om het sein {signal} op “veilig” te stellen voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>I give you leave to put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Ik geef u de toelating om het sein {signal} op “veilig” te stellen voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>No, signal {signal} may not be put at “clear” for train no. {train}.</source>
      <translation>Neen, het sein {signal} mag niet op “veilig” gesteld worden voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>Order a signal cleared</source>
      <translation>Sein op veilig laten stellen</translation>
    </message>
    <message>
      <source>Put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Stel sein {signal} op “veilig” voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>Understood, I may put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Begrepen, ik mag sein {signal} op “veilig” stellen voor trein nr. {train}.</translation>
    </message>
    <message>
      <source>Signal back at danger</source>
      <translation>Sein weer op onveilig</translation>
    </message>
    <message>
      <source>I have put signal {signal} back at “danger” after train no. {train} passed.</source>
      <translation>Ik heb sein {signal} na doorrit van trein nr. {train} weder op “onveilig” gesteld.</translation>
    </message>
    <message>
      <source>Understood, you have put signal {signal} back at “danger” after train no. {train} passed.</source>
      <translation>Begrepen, gij hebt sein {signal} na doorrit van trein nr. {train} weder op “onveilig” gesteld.</translation>
    </message>
    <message>
      <source>Close a track</source>
      <translation>Spoor buiten dienst stellen</translation>
    </message>
    <message>
      <source>I am closing the track.</source>
      <translation>Ik stel het spoor buiten dienst.</translation>
    </message>
    <message>
      <source>Open a track again</source>
      <translation>Spoor weer in dienst stellen</translation>
    </message>
    <message>
      <source>May the track be opened again?</source>
      <translation>Mag het spoor weer in dienst gesteld worden?</translation>
    </message>
    <message>
      <source>Train has come back</source>
      <translation>Trein is teruggekomen</translation>
    </message>
    <message>
      <source>Train no. {train} has come back to my post, complete.</source>
      <translation>Trein nr. {train} is volledig naar mijn post teruggekomen.</translation>
    </message>
    <message>
      <source>End an emergency</source>
      <translation>Noodtoestand beëindigen</translation>
    </message>
    <message>
      <source>The danger is over: all is clear.</source>
      <translation>Het gevaar is geweken: alles is veilig.</translation>
    </message>
    <message>
      <source>Ask to send in a train on sight</source>
      <translation>Vragen om een trein op het zicht te zenden</translation>
    </message>
    <message>
      <source>May train no. {train} enter the section from my end, on sight?</source>
      <translation>Mag trein nr. {train} van mijn kant op het zicht de sectie binnenrijden?</translation>
    </message>
    <message>
      <source>Stop the arriving train and examine it.</source>
      <translation>Doe aankomende trein stilhouden en onderzoeken.</translation>
    </message>
    <message>
      <source>Train divided; the rear part is following the train.</source>
      <translation>Breken van koppelingen, afgescheiden deel volgt de trein.</translation>
    </message>
    <message>
      <source>Train divided; the rear part is running back on the wrong line.</source>
      <translation>Breken van koppelingen, afgescheiden deel rijdt op tegenspoor.</translation>
    </message>
    <message>
      <source>Train in distress.</source>
      <translation>Trein in nood.</translation>
    </message>
    <message>
      <source>Train has passed the signal at danger.</source>
      <translation>Trein is het sein in de onveilige stand voorbijgereden.</translation>
    </message>
    <message>
      <source>Is there a mistake? Release received without being asked for.</source>
      <translation>Is er vergissing? Ontblokking ontvangen zonder dat ze gevraagd werd.</translation>
    </message>
    <message>
      <source>Instrument temporarily out of order.</source>
      <translation>Toestel tijdelijk gestoord.</translation>
    </message>
    <message>
      <source>Telephone out of order.</source>
      <translation>Telefoon gestoord.</translation>
    </message>
    <message>
      <source>Destination</source>
      <translation>Bestemming</translation>
    </message>
    <message>
      <source>Aspect digit</source>
      <translation>Kencijfer</translation>
    </message>
    <message>
      <source>End of wrong-line working</source>
      <translation>Einde van het verkeer op tegenspoor</translation>
    </message>
    <message>
      <source>Its wrong-line order runs as far as</source>
      <translation>Zijn bevel voor tegenspoor geldt tot</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>New number</source>
      <translation>Nieuw nummer</translation>
    </message>
    <message>
      <source>Joined to train</source>
      <translation>Gekoppeld aan trein</translation>
    </message>
    <message>
      <source>Chief</source>
      <translation>Chef</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Formulier</translation>
    </message>
    <message>
      <source>Line to void</source>
      <translation>Nietig te verklaren regel (nr.)</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Functie</translation>
    </message>
    <message>
      <source>Number of the seal</source>
      <translation>Nummer van het loodje</translation>
    </message>
    <message>
      <source>closure</source>
      <translation>spoor buiten dienst</translation>
    </message>
    <message>
      <source>reopening</source>
      <translation>spoor weer in dienst</translation>
    </message>
    <message>
      <source>return</source>
      <translation>terugkeer</translation>
    </message>
    <message>
      <source>all clear</source>
      <translation>gevaar geweken</translation>
    </message>
    <message>
      <source>agreed</source>
      <translation>akkoord</translation>
    </message>
    <message>
      <source>not agreed</source>
      <translation>niet akkoord</translation>
    </message>
    <message>
      <source>stop and examine</source>
      <translation>trein onderzoeken</translation>
    </message>
    <message>
      <source>train divided</source>
      <translation>trein gebroken</translation>
    </message>
    <message>
      <source>runaway</source>
      <translation>deel rijdt terug</translation>
    </message>
    <message>
      <source>train in distress</source>
      <translation>trein in nood</translation>
    </message>
    <message>
      <source>signal passed at danger</source>
      <translation>onveilig sein voorbijgereden</translation>
    </message>
    <message>
      <source>release not asked for</source>
      <translation>ongevraagde ontblokking</translation>
    </message>
    <message>
      <source>instrument out of order</source>
      <translation>toestel gestoord</translation>
    </message>
    <message>
      <source>telephone out of order</source>
      <translation>telefoon gestoord</translation>
    </message>
    <message>
      <source>the track was not free</source>
      <translation>het spoor was niet vrij</translation>
    </message>
    <message>
      <source>no B or C before it</source>
      <translation>geen B of C vooraf</translation>
    </message>
    <message>
      <source>against an opposing train</source>
      <translation>tegen een tegentrein in</translation>
    </message>
    <message>
      <source>nothing to cancel</source>
      <translation>niets te annuleren</translation>
    </message>
    <message>
      <source>no such closure</source>
      <translation>dat spoor was niet buiten dienst</translation>
    </message>
    <message>
      <source>no such emergency</source>
      <translation>geen dergelijk noodbericht</translation>
    </message>
    <message>
      <source>no C before it</source>
      <translation>geen C vooraf</translation>
    </message>
    <message>
      <source>the clocks differ</source>
      <translation>de klokken verschillen</translation>
    </message>
    <message>
      <source>the books disagree</source>
      <translation>de boekjes verschillen</translation>
    </message>
    <message>
      <source>entered without B</source>
      <translation>binnengereden zonder B</translation>
    </message>
    <message>
      <source>no Ba before it</source>
      <translation>geen Ba vooraf</translation>
    </message>
    <message>
      <source>no Sg before it</source>
      <translation>geen Sg vooraf</translation>
    </message>
    <message>
      <source>no Bm before it</source>
      <translation>geen Bm vooraf</translation>
    </message>
    <message>
      <source>no HS before it</source>
      <translation>geen HS vooraf</translation>
    </message>
    <message>
      <source>nothing to acknowledge</source>
      <translation>niets te bevestigen</translation>
    </message>
    <message>
      <source>emergency message</source>
      <translation>noodbericht</translation>
    </message>
    <message>
      <source>against the rules</source>
      <translation>tegen de voorschriften</translation>
    </message>
    <message>
      <source>By the book of {post}, train {train} is in distress. Settle the dispute first.</source>
      <translation>Volgens het boekje van {post} is trein {train} in nood. Los eerst de betwisting op.</translation>
    </message>
    <message>
      <source>The A for train {train} is from {time}, more than two minutes ago. Answer X.</source>
      <translation>De A voor trein {train} is van {time}, meer dan twee minuten geleden. Antwoord X.</translation>
    </message>
    <message>
      <source>This {code} broke rule {rule} when it was made, and can only be refused.</source>
      <translation>Deze {code} was in strijd met voorschrift {rule} en kan alleen geweigerd worden.</translation>
    </message>
    <message>
      <source>This {code} can only be refused. When it was made: {breach}.</source>
      <translation>Deze {code} kan alleen geweigerd worden. Toen ze gedaan werd: {breach}.</translation>
    </message>
    <message>
      <source>{post} answered X for train {train} at {time}. Ask again after two minutes, or when invited.</source>
      <translation>{post} antwoordde om {time} X voor trein {train}. Vraag opnieuw na twee minuten, of zodra hij erom vraagt.</translation>
    </message>
    <message>
      <source>No A for train {train} was answered X.</source>
      <translation>Geen enkele A voor trein {train} kreeg X als antwoord.</translation>
    </message>
    <message>
      <source>Train {train} is already in the section.</source>
      <translation>Trein {train} is al in de sectie.</translation>
    </message>
    <message>
      <source>A banking engine enters with its train: send the C of train {train} first.</source>
      <translation>Een opdruklocomotief rijdt met haar trein binnen: zend eerst de C van trein {train}.</translation>
    </message>
    <message>
      <source>Train {train} enters on sight: hand it its S 422 with S 378 first.</source>
      <translation>Trein {train} rijdt op het zicht binnen: overhandig eerst zijn S 422 met S 378.</translation>
    </message>
    <message>
      <source>There is no valid B from {post} for train {train}.</source>
      <translation>Er is geen geldige B van {post} voor trein {train}.</translation>
    </message>
    <message>
      <source>Train {train} has no B or order for that track.</source>
      <translation>Trein {train} heeft geen B of bevel voor dat spoor.</translation>
    </message>
    <message>
      <source>Train {train} is not in the section {section}: there is no C for it.</source>
      <translation>Trein {train} is niet in de sectie {section}: er is geen C voor.</translation>
    </message>
    <message>
      <source>Train {train} went in from this end. If it is back, announce its return.</source>
      <translation>Trein {train} is van deze kant binnengereden. Is hij terug, kondig dan zijn terugkeer aan.</translation>
    </message>
    <message>
      <source>Trains cannot cross here. {reason}</source>
      <translation>Treinen kunnen hier niet kruisen. {reason}</translation>
    </message>
    <message>
      <source>An intermediate post sends D only after its own C for train {train}.</source>
      <translation>Een tussenpost zendt D pas na zijn eigen C voor trein {train}.</translation>
    </message>
    <message>
      <source>{post} is a junction: give the destination of train {train}.</source>
      <translation>{post} is een vertakking: geef de bestemming van trein {train}.</translation>
    </message>
    <message>
      <source>All of the train is out, except the part that this book has in the section.</source>
      <translation>De hele trein is buiten, behalve het deel dat volgens dit boekje in de sectie staat.</translation>
    </message>
    <message>
      <source>I saw the tail signal, or the train is wholly clear of the main line.</source>
      <translation>Ik heb het achtersein gezien, of de trein is volledig uitgeweken.</translation>
    </message>
    <message>
      <source>I saw the tail signal (800 m past my signal if no distant signal repeats it), or the train is wholly clear of the main line.</source>
      <translation>Ik heb het achtersein gezien (800 m voorbij mijn sein als geen waarschuwingssein het herhaalt), of de trein is volledig uitgeweken.</translation>
    </message>
    <message>
      <source>I saw the tail signal and it is 800 m past my signal, or the train is wholly clear of the main line.</source>
      <translation>Ik heb het achtersein gezien en het is 800 m voorbij mijn sein, of de trein is volledig uitgeweken.</translation>
    </message>
    <message>
      <source>My signal is back at danger.</source>
      <translation>Mijn sein staat weer op onveilig.</translation>
    </message>
    <message>
      <source>{code} needs a standing {question} and {answer} with {post}.</source>
      <translation>{code} vergt een geldende {question} en {answer} met {post}.</translation>
    </message>
    <message>
      <source>There is nothing from {post} that {code} could acknowledge.</source>
      <translation>Er is niets van {post} waarvan {code} de ontvangst kan melden.</translation>
    </message>
    <message>
      <source>There is nothing to cancel for train {train} with {post}.</source>
      <translation>Er is met {post} niets te annuleren voor trein {train}.</translation>
    </message>
    <message>
      <source>There is nothing without a train to cancel with {post}. Name the train.</source>
      <translation>Er is met {post} niets zonder trein te annuleren. Noem de trein.</translation>
    </message>
    <message>
      <source>E takes back the {code} only if it names that line.</source>
      <translation>E neemt de {code} alleen terug als ze die regel noemt.</translation>
    </message>
    <message>
      <source>An answered {code} stands. Undo it with RS, or with the end of CCV.</source>
      <translation>Een beantwoorde aankondiging “{code}” blijft gelden. Maak ze ongedaan met RS, of met het einde van CCV.</translation>
    </message>
    <message>
      <source>An answered {code} stands.</source>
      <translation>Een beantwoorde {code} blijft gelden.</translation>
    </message>
    <message>
      <source>Train {train} has been seen since it entered. Only its D or its return ends that.</source>
      <translation>Trein {train} is gezien sinds hij binnenreed. Alleen zijn D of zijn terugkeer maakt daar een eind aan.</translation>
    </message>
    <message>
      <source>A post has closed or reopened since. Record that the train entered without B.</source>
      <translation>Intussen is een post buiten of weer in dienst gegaan. Schrijf in dat de trein zonder B is binnengereden.</translation>
    </message>
    <message>
      <source>The track has been asked or given since, at {time}. Cancel that first, or record that the train entered without B.</source>
      <translation>Het spoor is intussen gevraagd of gegeven, om {time}. Annuleer dat eerst, of schrijf in dat de trein zonder B is binnengereden.</translation>
    </message>
    <message>
      <source>E does not open a track, even one that was closed by mistake. Ask to open it again.</source>
      <translation>Een E stelt geen spoor weer in dienst, ook niet als het per vergissing buiten dienst is gesteld. Vraag om het weer in dienst te stellen.</translation>
    </message>
    <message>
      <source>E does not end an emergency, even a mistaken one. Send an all clear.</source>
      <translation>E beëindigt geen noodbericht, ook geen verkeerd. Meld dat het gevaar geweken is.</translation>
    </message>
    <message>
      <source>The E of {time} with {post} has no Ez yet.</source>
      <translation>De E van {time} met {post} heeft nog geen Ez.</translation>
    </message>
    <message>
      <source>Only a block post can hold a track. Have its signalman write this form, or say that it is for no section.</source>
      <translation>Alleen een blokpost kan een spoor dichthouden. Laat zijn seingever dit formulier schrijven, of geef op dat het voor geen sectie is.</translation>
    </message>
    <message>
      <source>{post} is no neighbour of this post.</source>
      <translation>{post} is geen buurpost van deze post.</translation>
    </message>
    <message>
      <source>Say which section this is for, or that it is for none.</source>
      <translation>Geef op voor welke sectie dit is, of dat het voor geen sectie is.</translation>
    </message>
    <message>
      <source>On the track where it stands, running to {post} is on the {regime}.</source>
      <translation>Op het spoor waar hij staat, rijdt hij naar {post} op {regime}.</translation>
    </message>
    <message>
      <source>The track cannot be protected yet. {reason}</source>
      <translation>Het spoor kan nog niet beveiligd worden. {reason}</translation>
    </message>
    <message>
      <source>No such closure stands with {post}.</source>
      <translation>Met {post} geldt geen dergelijke buitendienststelling.</translation>
    </message>
    <message>
      <source>No such emergency message stands with {post}.</source>
      <translation>Met {post} geldt geen dergelijk noodbericht.</translation>
    </message>
    <message>
      <source>Name the track.</source>
      <translation>Geef het spoor op.</translation>
    </message>
    <message>
      <source>No train is in distress towards {post}, and no track is closed. Take down the driver's E 376 first.</source>
      <translation>Richting {post} is geen trein in nood en geen spoor buiten dienst. Noteer eerst het E 376 van de bestuurder.</translation>
    </message>
    <message>
      <source>First ask {post} whether train {train} may enter on sight.</source>
      <translation>Vraag eerst aan {post} of trein {train} op het zicht mag binnenrijden.</translation>
    </message>
    <message>
      <source>The {code} of {time} with {post} still stands. End it first.</source>
      <translation>De aankondiging “{code}” van {time} met {post} geldt nog. Beëindig die eerst.</translation>
    </message>
    <message>
      <source>{post} recorded the distress of train {train}, and decides on its restart.</source>
      <translation>{post} heeft de nood van trein {train} genoteerd, en beslist of hij de rit mag voortzetten.</translation>
    </message>
    <message>
      <source>{reason} If the two are coupled, name that train as the helper.</source>
      <translation>{reason} Zijn de twee gekoppeld, noem die trein dan als hulptrein.</translation>
    </message>
    <message>
      <source>This post is out of service. Resume it with RS to both neighbours.</source>
      <translation>Deze post is buiten dienst. Hervat de dienst met RS aan beide buurposten.</translation>
    </message>
    <message>
      <source>The {code} of {post} waits for your answer.</source>
      <translation>De aankondiging “{code}” van {post} wacht op uw antwoord.</translation>
    </message>
    <message>
      <source>This post is out of service, and its book stops no train. Telephone the posts that work the section, send an emergency message, or resume service first.</source>
      <translation>Deze post is buiten dienst, en zijn boekje houdt geen trein tegen. Bel de posten die de sectie bedienen, zend een noodbericht, of hervat eerst de dienst.</translation>
    </message>
    <message>
      <source>On that side you work with {neighbour} now, not with {post}.</source>
      <translation>Aan die kant werkt u nu met {neighbour}, niet met {post}.</translation>
    </message>
    <message>
      <source>{post} is not working the joined section: it has not answered HS, or has answered RS.</source>
      <translation>{post} werkt niet op de samengevoegde sectie: hij heeft HS niet beantwoord, of RS al wel.</translation>
    </message>
    <message>
      <source>The {code} of {time} with {post} has no answer yet.</source>
      <translation>De {code} van {time} met {post} is nog niet beantwoord.</translation>
    </message>
    <message>
      <source>Wrong-line working is in force towards {post}.</source>
      <translation>Naar {post} wordt op tegenspoor gereden.</translation>
    </message>
    <message>
      <source>Only a plain double-track or intermediate post between two neighbours can close.</source>
      <translation>Alleen een gewone dubbelspoorpost of tussenpost tussen twee buurposten kan buiten dienst gaan.</translation>
    </message>
    <message>
      <source>The sections cannot be joined from here. Cancel the HS with E.</source>
      <translation>De secties kunnen van hier niet samengevoegd worden. Annuleer de HS met E.</translation>
    </message>
    <message>
      <source>{post} closed later, and must resume first.</source>
      <translation>{post} ging later buiten dienst, en moet eerst de dienst hervatten.</translation>
    </message>
    <message>
      <source>The books of {here} and {post} are in dispute. Both must sign what stands.</source>
      <translation>Er is een betwisting tussen de boekjes van {here} en {post}. Beide posten moeten tekenen wat er geldt.</translation>
    </message>
    <message>
      <source>{post} has a record of exchanges that {here} has yet to check and copy in.</source>
      <translation>{post} heeft aankondigingen genoteerd die {here} nog moet nakijken en overschrijven.</translation>
    </message>
    <message>
      <source>this post</source>
      <translation>deze post</translation>
    </message>
    <message>
      <source>There is a collar on the signal lever towards {post} since {time}, for train {train}. It comes off with D and Dz for that train.</source>
      <translation>De seinhandel naar {post} is sinds {time} vastgezet, voor trein {train}. Hij komt vrij met D en Dz voor die trein.</translation>
    </message>
    <message>
      <source>{where}: train {train} had leave to enter on sight. Ask for it again, or cancel it with E.</source>
      <translation>{where}: trein {train} mocht op het zicht binnenrijden. Vraag dat opnieuw, of annuleer het met E.</translation>
    </message>
    <message>
      <source>Train {train} has an S 422 to assist towards {post}. Send its C, or void form {serial}.</source>
      <translation>Trein {train} heeft een S 422 om hulp te bieden richting {post}. Zend zijn C, of verklaar formulier {serial} nietig.</translation>
    </message>
    <message>
      <source>{where}: train {train} has an order to pass the signal, but no B. Take it back and void form {serial}, unless the train is to use it.</source>
      <translation>{where}: trein {train} heeft een overschrijdingsbevel, maar geen B. Neem het terug en verklaar formulier {serial} nietig, tenzij de trein het moet gebruiken.</translation>
    </message>
    <message>
      <source>{where}: closed since {time} ({subject}).</source>
      <translation>{where}: buiten dienst sinds {time} ({subject}).</translation>
    </message>
    <message>
      <source>{where}: reported obstructed by train {train} at {time}.</source>
      <translation>{where}: om {time} versperd gemeld door trein {train}.</translation>
    </message>
    <message>
      <source>{who} stands on the running line from {post} since {time}.</source>
      <translation>{who} staat sinds {time} op het hoofdspoor van {post}.</translation>
    </message>
    <message>
      <source>{who} stands on the running line towards {post} since {time}.</source>
      <translation>{who} staat sinds {time} op het hoofdspoor naar {post}.</translation>
    </message>
    <message>
      <source>{who} stands on track {track} since {time}.</source>
      <translation>{who} staat sinds {time} op spoor {track}.</translation>
    </message>
    <message>
      <source>{who} is at {here} since {time}, and has not been put away.</source>
      <translation>{who} is sinds {time} aan {here}, en is niet uitgeweken.</translation>
    </message>
    <message>
      <source>{who} is at this post since {time}, and has not been put away.</source>
      <translation>{who} is sinds {time} aan deze post, en is niet uitgeweken.</translation>
    </message>
    <message>
      <source>{who} at {post}</source>
      <translation>{who} aan {post}</translation>
    </message>
    <message>
      <source>part {train}</source>
      <translation>deel {train}</translation>
    </message>
    <message>
      <source>rake of wagons {train}</source>
      <translation>wagengroep {train}</translation>
    </message>
    <message>
      <source>train {train}</source>
      <translation>trein {train}</translation>
    </message>
    <message>
      <source>With {post}</source>
      <translation>Met {post}</translation>
    </message>
    <message>
      <source>Track {start} → {end}</source>
      <translation>Spoor {start} → {end}</translation>
    </message>
    <message>
      <source>Section {one} – {other}</source>
      <translation>Sectie {one} – {other}</translation>
    </message>
    <message>
      <source>The section {section} is asked for {who} since {time}.</source>
      <translation>De sectie {section} is sinds {time} gevraagd voor {who}.</translation>
    </message>
    <message>
      <source>the answer</source>
      <translation>het antwoord</translation>
    </message>
    <message>
      <source>The section {section} is occupied by {who} since {time}.</source>
      <translation>De sectie {section} is sinds {time} bezet door {who}.</translation>
    </message>
    <message>
      <source>The section {section} is given to {who} since {time}.</source>
      <translation>De sectie {section} is sinds {time} ontblokt voor {who}.</translation>
    </message>
    <message>
      <source>C and D, or E</source>
      <translation>C en D, of E</translation>
    </message>
    <message>
      <source>{who} on track {track}</source>
      <translation>{who} op spoor {track}</translation>
    </message>
    <message>
      <source>{who} on {track}</source>
      <translation>{who} op {track}</translation>
    </message>
    <message>
      <source>{state} Missing: {code}.</source>
      <translation>{state} Ontbreekt nog: {code}.</translation>
    </message>
    <message>
      <source>{state} Missing: {code} from {post}.</source>
      <translation>{state} Ontbreekt nog: {code} van {post}.</translation>
    </message>
    <message>
      <source>Train {train} already has an order for remote signal {signal}: form {serial}. With an S 378 or S 379 you may hand over only one. Give the other at its signal.</source>
      <translation>Trein {train} heeft al een bevel voor het verwijderde sein {signal}: formulier {serial}. Met een S 378 of S 379 mag u er maar één overhandigen. Geef het andere aan zijn sein.</translation>
    </message>
    <message>
      <source>This computer replaces an earlier one, and sends only emergency messages. Take the books back from the chief's desk, or let a chief decide to go on without them.</source>
      <translation>Deze computer vervangt een vorige en verstuurt alleen noodberichten. Haal de boekjes terug van het chefbureau, of laat een chef beslissen om zonder verder te werken.</translation>
    </message>
    <message>
      <source>The Aa of a bridge names no train.</source>
      <translation>De Aa van een brug noemt geen trein.</translation>
    </message>
    <message>
      <source>Signal {signal} is not permissive: it needs an S 422.</source>
      <translation>Sein {signal} is niet permissief: er is een S 422 nodig.</translation>
    </message>
    <message>
      <source>Train {train} already has an S 422 for this signal: form {serial}. Void that first.</source>
      <translation>Trein {train} heeft al een S 422 voor dit sein: formulier {serial}. Verklaar dat eerst nietig.</translation>
    </message>
    <message>
      <source>Train {train} already has an S 422 for the other track: form {serial}.</source>
      <translation>Trein {train} heeft al een S 422 voor het andere spoor: formulier {serial}.</translation>
    </message>
    <message>
      <source>The line file does not have signal {signal}, so it may lead into the section towards {post}. {reason}</source>
      <translation>Sein {signal} staat niet in het lijnbestand, dus het kan naar de sectie richting {post} leiden. {reason}</translation>
    </message>
    <message>
      <source>An order for the wrong line gives the speed over the crossover.</source>
      <translation>Een bevel voor het tegenspoor vermeldt de snelheid bij de overgang naar dat spoor.</translation>
    </message>
    <message>
      <source>Back from the wrong line without signals, 20 km/h is the most.</source>
      <translation>Terug van het tegenspoor zonder seinen is 20 km/h het maximum.</translation>
    </message>
    <message>
      <source>On the wrong line without signals, 60 km/h is the most.</source>
      <translation>Op tegenspoor zonder vaste seinen is 60 km/h het maximum.</translation>
    </message>
    <message>
      <source>An order that restarts a train names the place up to which it may go.</source>
      <translation>Een bevel om de rit voort te zetten vermeldt de plaats tot waar de beweging is toegelaten.</translation>
    </message>
    <message>
      <source>The B of train {train} is for the wrong line: the order must say so.</source>
      <translation>De B van trein {train} geldt voor het tegenspoor: het bevel moet dat vermelden.</translation>
    </message>
    <message>
      <source>The wrong line to {post} has no fixed signals: hand over an S 422 that says so.</source>
      <translation>Het tegenspoor naar {post} heeft geen vaste seinen: overhandig een S 422 dat dit vermeldt.</translation>
    </message>
    <message>
      <source>The B of {post} for train {train} is for the other track. Agree on the track with CCV, and ask again.</source>
      <translation>De B van {post} voor trein {train} geldt voor het andere spoor. Spreek het spoor af met CCV, en vraag opnieuw.</translation>
    </message>
    <message>
      <source>An order to run on sight, or on another line, is written at {post}.</source>
      <translation>Een bevel om op het zicht of op een ander spoor te rijden, wordt in {post} geschreven.</translation>
    </message>
    <message>
      <source>Only the link could tell you that the B still stands. Have {post} write this.</source>
      <translation>Alleen de verbinding kan u zeggen of de B nog geldt. Laat {post} dit schrijven.</translation>
    </message>
    <message>
      <source>Signal {signal} leads into a section. {post} must first have the B for train {train}, and send you a new Sl or Sg.</source>
      <translation>Sein {signal} geeft toegang tot een sectie. {post} moet eerst de B voor trein {train} hebben, en u een nieuwe Sl of Sg zenden.</translation>
    </message>
    <message>
      <source>Train {train} has not been accepted from {post} with B.</source>
      <translation>Trein {train} van {post} is niet met B aanvaard.</translation>
    </message>
    <message>
      <source>Signal {signal} was ordered clear for train {train} at {time}. Missing: Sa and Saz.</source>
      <translation>Sein {signal} werd om {time} op veilig bevolen voor trein {train}. Ontbreekt nog: Sa en Saz.</translation>
    </message>
    <message>
      <source>The signal may not be cleared for train {train}. Missing: {codes}, or an S 422.</source>
      <translation>Het sein mag niet op veilig voor trein {train}. Ontbreekt nog: {codes}, of een S 422.</translation>
    </message>
    <message>
      <source>{place} does not lie towards {post}.</source>
      <translation>{place} ligt niet in de richting van {post}.</translation>
    </message>
    <message>
      <source>The run cannot end at {place}: the section goes on to {post}.</source>
      <translation>De rit kan niet eindigen in {place}: de sectie loopt tot {post}.</translation>
    </message>
    <message>
      <source>“{place}” is no block post of this line. Name the post where the run ends, or list the posts on the way, or say that there is none.</source>
      <translation>“{place}” is geen blokpost van deze lijn. Noem de post waar de rit eindigt, of som de posten onderweg op, of geef aan dat er geen is.</translation>
    </message>
    <message>
      <source>The slip lacks {posts}.</source>
      <translation>Op de fiche ontbreekt {posts}.</translation>
    </message>
    <message>
      <source>{post} is in service, so the slip must not strike it.</source>
      <translation>{post} is in dienst, en mag op de fiche dus niet geschrapt zijn.</translation>
    </message>
    <message>
      <source>Trains in the section, going away from here</source>
      <translation>Treinen in de sectie, van hier weg</translation>
    </message>
    <message>
      <source>Trains in the section, coming towards here</source>
      <translation>Treinen in de sectie, naar hier</translation>
    </message>
    <message>
      <source>Post that has a shunt in the section</source>
      <translation>Post met een rangering in de sectie</translation>
    </message>
    <message>
      <source>Wrong-line working: track in use</source>
      <translation>Tegenspoor: spoor in dienst</translation>
    </message>
    <message>
      <source>Post that is out of service</source>
      <translation>Post die buiten dienst is</translation>
    </message>
    <message>
      <source>The Ba stands: points or bridge are released</source>
      <translation>De Ba geldt: wissels of brug zijn vrijgegeven</translation>
    </message>
    <message>
      <source>Signals ordered clear, as signal:train</source>
      <translation>Op veilig bevolen seinen, als sein:trein</translation>
    </message>
    <message>
      <source>{train} has been seen in the section. Say where it is now.</source>
      <translation>{train} is in de sectie gezien. Zeg waar hij nu is.</translation>
    </message>
    <message>
      <source>That cannot stand between this post and {post}.</source>
      <translation>Dat kan niet gelden tussen deze post en {post}.</translation>
    </message>
    <message>
      <source>The older Blokpost of {post} can take at most {most} things in one statement.</source>
      <translation>De oudere Blokpost van {post} kan hoogstens {most} zaken in één verklaring aan.</translation>
    </message>
    <message>
      <source>“{word}” does not name one thing that stands. Possible: {choices}.</source>
      <translation>“{word}” duidt niet precies één ding aan dat geldt. Mogelijk: {choices}.</translation>
    </message>
    <message>
      <source>Tick what you strike.</source>
      <translation>Vink aan wat u schrapt.</translation>
    </message>
    <message>
      <source>This post has no signal {signal}.</source>
      <translation>Deze post heeft geen sein {signal}.</translation>
    </message>
    <message>
      <source>Say first on which track train {train} stands, or that it has gone.</source>
      <translation>Geef eerst op op welk spoor trein {train} staat, of dat hij weg is.</translation>
    </message>
    <message>
      <source>Wrong-line working needs double track.</source>
      <translation>Verkeer op tegenspoor vergt dubbelspoor.</translation>
    </message>
    <message>
      <source>There is no wrong-line working on this section.</source>
      <translation>Op deze sectie is er geen verkeer op tegenspoor.</translation>
    </message>
    <message>
      <source>Wrong-line working is already in force. End it first.</source>
      <translation>Er is al verkeer op tegenspoor. Beëindig dat eerst.</translation>
    </message>
    <message>
      <source>This was asked for a track that is not in use that way. Refuse it.</source>
      <translation>Dit is gevraagd voor een spoor dat zo niet in dienst is. Weiger het.</translation>
    </message>
    <message>
      <source>The driver of train {train} has an order for the wrong line as far as {end}. Stop him here, until that is agreed with {post} or he has a new S 422.</source>
      <translation>De bestuurder van trein {train} heeft een bevel voor het tegenspoor tot {end}. Houd hem hier op, tot dat met {post} overeengekomen is of hij een nieuw S 422 heeft.</translation>
    </message>
    <message>
      <source>Train {train} takes the wrong line without fixed signals: hand it its S 422 for that first.</source>
      <translation>Trein {train} rijdt op tegenspoor zonder vaste seinen: overhandig eerst zijn S 422 daarvoor.</translation>
    </message>
    <message>
      <source>train {train} from {post} is in the section</source>
      <translation>trein {train} van {post} is in de sectie</translation>
    </message>
    <message>
      <source>train {train} from {post} has a B</source>
      <translation>trein {train} van {post} heeft een B</translation>
    </message>
    <message>
      <source>{post} has a shunt in the section</source>
      <translation>{post} heeft een rangering in de sectie</translation>
    </message>
    <message>
      <source>train {train} from {post} may enter on sight</source>
      <translation>trein {train} van {post} mag op het zicht binnenrijden</translation>
    </message>
    <message>
      <source>closed by {post} under no. {number}</source>
      <translation>buiten dienst gesteld door {post} onder nr. {number}</translation>
    </message>
    <message>
      <source>wrong-line working on track {track}</source>
      <translation>verkeer op tegenspoor over spoor {track}</translation>
    </message>
    <message>
      <source>{post} is out of service</source>
      <translation>{post} is buiten dienst</translation>
    </message>
    <message>
      <source>{post} has the Ba</source>
      <translation>{post} heeft de Ba</translation>
    </message>
    <message>
      <source>signal {signal} is ordered clear for train {train}</source>
      <translation>sein {signal} is op veilig bevolen voor trein {train}</translation>
    </message>
    <message>
      <source>emergency message {code} of {post} under no. {number}</source>
      <translation>noodbericht {code} van {post} onder nr. {number}</translation>
    </message>
    <message>
      <source>wrong-line working on {track}</source>
      <translation>verkeer op tegenspoor over {track}</translation>
    </message>
    <message>
      <source>it is not on the line</source>
      <translation>hij is niet op de lijn</translation>
    </message>
    <message>
      <source>it is at {post}</source>
      <translation>hij is aan {post}</translation>
    </message>
    <message>
      <source>Nothing stands between our posts: all is free.</source>
      <translation>Tussen onze posten staat niets open: alles is vrij.</translation>
    </message>
    <message>
      <source>This stands, and nothing else: {claims}.</source>
      <translation>Dit geldt, en niets anders: {claims}.</translation>
    </message>
    <message>
      <source>{text} Struck: {claims}.</source>
      <translation>{text} Geschrapt: {claims}.</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>verklaring</translation>
    </message>
    <message>
      <source>Nobody is on duty. Sign on first.</source>
      <translation>Niemand is van dienst. Begin eerst uw dienst.</translation>
    </message>
    <message>
      <source>Confirm first that the signal is at danger and the train is whole.</source>
      <translation>Bevestig eerst dat het sein op onveilig staat en dat de trein volledig is.</translation>
    </message>
    <message>
      <source>This announcement is already in the book, on line {number}.</source>
      <translation>Deze aankondiging staat al in het boekje, op regel {number}.</translation>
    </message>
    <message>
      <source>There is nothing from {post} to copy in.</source>
      <translation>Er is niets van {post} over te schrijven.</translation>
    </message>
    <message>
      <source>Is everything and everybody off the track?</source>
      <translation>Is alles en iedereen van het spoor?</translation>
    </message>
    <message>
      <source>The B for train {train} is from {time}. Does {post} still expect it?</source>
      <translation>De B voor trein {train} is van {time}. Verwacht {post} hem nog?</translation>
    </message>
    <message>
      <source>{other} stays on this line. Does it stand behind train {train}?</source>
      <translation>{other} blijft op dit spoor. Staat dat achter trein {train}?</translation>
    </message>
    <message>
      <source>Train {other} came first, and has not been put away. Can {train} pass it?</source>
      <translation>Trein {other} kwam eerst, en is niet uitgeweken. Kan {train} hem voorbijrijden?</translation>
    </message>
    <message>
      <source>Train {train} has no {form} for this: {what}. Has its driver been told?</source>
      <translation>Trein {train} heeft hiervoor geen {form}: {what}. Is de bestuurder ingelicht?</translation>
    </message>
    <message>
      <source>Signal {signal} is faulty. Does it really show clear?</source>
      <translation>Sein {signal} is gestoord. Staat het echt op veilig?</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Until {time} it is passed only on an S 422.</source>
      <translation>Sein {signal} werd ontijdig gesloten. Tot {time} wordt het alleen met een S 422 overschreden.</translation>
    </message>
    <message>
      <source>This section runs from KP {start} to KP {end}. Are the distances right?</source>
      <translation>Deze sectie loopt van KP {start} tot KP {end}. Zijn de afstandspunten juist?</translation>
    </message>
    <message>
      <source>Train {train} entered only at {time}, and the section takes {minutes} min. Is this the train that you saw?</source>
      <translation>Trein {train} is pas om {time} binnengereden, en de rittijd van de sectie is {minutes} min. Is dit de trein die u zag?</translation>
    </message>
    <message>
      <source>An emergency stands on this track. Is the whole train out of the section?</source>
      <translation>Op dit spoor geldt een noodtoestand. Is de hele trein uit de sectie?</translation>
    </message>
    <message>
      <source>{part} stays in the section. Is all the rest of train {train} out?</source>
      <translation>{part} blijft in de sectie. Is de rest van trein {train} er helemaal uit?</translation>
    </message>
    <message>
      <source>At {time} you reported that train {train} has passed the signal at danger. Are you sure that your signal protects it now?</source>
      <translation>Om {time} hebt u gemeld dat trein {train} het sein in de onveilige stand is voorbijgereden. Weet u zeker dat uw sein hem nu dekt?</translation>
    </message>
    <message>
      <source>This book still has a train {train} at this post. Is this another one?</source>
      <translation>Dit boekje heeft nog een trein {train} aan deze post. Is dit een andere?</translation>
    </message>
    <message>
      <source>Train {other} stands on the running line, in the way of train {train}.</source>
      <translation>Trein {other} staat op het hoofdspoor, en hindert trein {train}.</translation>
    </message>
    <message>
      <source>No track is left for train {train}. Here or on their way: {others}.</source>
      <translation>Er is geen spoor meer voor trein {train}. Hier of onderweg: {others}.</translation>
    </message>
    <message>
      <source>Train {train} cannot go on from here. Does it come to help? {reason}</source>
      <translation>Trein {train} kan van hier niet verder. Komt hij helpen? {reason}</translation>
    </message>
    <message>
      <source>The track is not empty. Does the gang know? {reason}</source>
      <translation>Het spoor is niet leeg. Weet de ploeg dat? {reason}</translation>
    </message>
    <message>
      <source>The section is unconfirmed. Has {post} told you by telephone what is in it?</source>
      <translation>De sectie is onbevestigd. Heeft {post} u telefonisch gezegd wat erin staat?</translation>
    </message>
    <message>
      <source>Does the driver of train {train} know of this? {reason}</source>
      <translation>Weet de bestuurder van trein {train} hiervan? {reason}</translation>
    </message>
    <message>
      <source>This says that train {train} never entered the section. Is that certain?</source>
      <translation>Hiermee zegt u dat trein {train} de sectie nooit is binnengereden. Is dat zeker?</translation>
    </message>
    <message>
      <source>Do you know for certain that the danger is over?</source>
      <translation>Weet u zeker dat het gevaar geweken is?</translation>
    </message>
    <message>
      <source>Is the route set for train {train}, and are all its points in position and locked?</source>
      <translation>Is de reisweg voor trein {train} aangelegd, en liggen alle wissels juist en vergrendeld?</translation>
    </message>
    <message>
      <source>The order says {speed} km/h, because of the speed limit {track}.</source>
      <translation>Het bevel vermeldt {speed} km/h, wegens de snelheidsbeperking {track}.</translation>
    </message>
    <message>
      <source>Level crossing {name} is faulty. Is the train past it?</source>
      <translation>Overweg {name} is gestoord. Is de trein er al voorbij?</translation>
    </message>
    <message>
      <source>This post cannot see the track beyond. Has {post} told you that it is free?</source>
      <translation>Deze post ziet het spoor afwaarts van het sein niet. Heeft {post} u gezegd dat het vrij is?</translation>
    </message>
    <message>
      <source>Beyond the signal: {reason}</source>
      <translation>Afwaarts van het sein: {reason}</translation>
    </message>
    <message>
      <source>By this book, nothing else is on the track beyond the signal.</source>
      <translation>Volgens dit boekje staat er niets anders op het spoor afwaarts van het sein.</translation>
    </message>
    <message>
      <source>This says that {train} never was in the section. Is that certain?</source>
      <translation>Hiermee zegt u dat {train} nooit in de sectie was. Is dat zeker?</translation>
    </message>
    <message>
      <source>This book did not have train {train} towards {post}. It will hold that section.</source>
      <translation>Dit boekje had trein {train} niet richting {post}. Hij zal die sectie bezet houden.</translation>
    </message>
    <message>
      <source>This frees the track of {train}. Is it wholly clear?</source>
      <translation>Dit maakt het spoor van {train} vrij. Is het helemaal ontruimd?</translation>
    </message>
    <message>
      <source>The books of this post and {post} are in dispute. Both must sign what stands.</source>
      <translation>Er is een betwisting tussen de boekjes van deze post en {post}. Beide posten moeten tekenen wat er geldt.</translation>
    </message>
    <message>
      <source>{post} has a record of exchanges that are not in this book. Check it against your paper, and copy it in.</source>
      <translation>{post} heeft aankondigingen genoteerd die niet in dit boekje staan. Vergelijk ze met uw papier, en schrijf ze over.</translation>
    </message>
    <message>
      <source>paper working to copy in</source>
      <translation>werk op papier over te schrijven</translation>
    </message>
    <message>
      <source>{where}: staff of train {train} are protected since {time}, by {by}.</source>
      <translation>{where}: het personeel van trein {train} is beveiligd sinds {time}, door {by}.</translation>
    </message>
    <message>
      <source>staff of {train} protected</source>
      <translation>personeel van {train} beveiligd</translation>
    </message>
    <message>
      <source>staff of train {train} are protected</source>
      <translation>het personeel van trein {train} is beveiligd</translation>
    </message>
    <message>
      <source>{where}: {subject} is in charge since {time}, and must hand it back to {by}.</source>
      <translation>{where}: {subject} heeft sinds {time} de leiding, en moet het spoor teruggeven aan {by}.</translation>
    </message>
    <message>
      <source>{subject} is in charge</source>
      <translation>werkleider {subject}</translation>
    </message>
    <message>
      <source>A person in charge of a closed track</source>
      <translation>Een werkleider op een spoor buiten dienst</translation>
    </message>
    <message>
      <source>{subject} is in charge of the closed track</source>
      <translation>{subject} heeft de leiding op het spoor buiten dienst</translation>
    </message>
    <message>
      <source>{where}: closed since {time}, by {by} ({subject}). Missing: an agreed reopening.</source>
      <translation>{where}: buiten dienst sinds {time}, door {by} ({subject}). Ontbreekt nog: de indienststelling, met akkoord.</translation>
    </message>
    <message>
      <source>closed: {subject}</source>
      <translation>buiten dienst: {subject}</translation>
    </message>
    <message>
      <source>{where}: reported obstructed by train {train} at {time}. Missing: an agreed reopening.</source>
      <translation>{where}: om {time} versperd gemeld door trein {train}. Ontbreekt nog: de indienststelling, met akkoord.</translation>
    </message>
    <message>
      <source>obstructed, reported by {train}</source>
      <translation>versperd, gemeld door {train}</translation>
    </message>
    <message>
      <source>An obstruction that a driver reported</source>
      <translation>Een versperring, gemeld door een bestuurder</translation>
    </message>
    <message>
      <source>train {train} reports an obstruction</source>
      <translation>trein {train} meldt een versperring</translation>
    </message>
    <message>
      <source>{where}: kept free for train {train} on the next track, since {time}. Missing: that train's D.</source>
      <translation>{where}: sinds {time} vrijgehouden voor trein {train} op het nevenliggende spoor. Ontbreekt nog: de D van die trein.</translation>
    </message>
    <message>
      <source>kept free for {train}</source>
      <translation>vrijgehouden voor {train}</translation>
    </message>
    <message>
      <source>A track kept free for a train beside it</source>
      <translation>Een spoor dat vrij blijft voor een trein ernaast</translation>
    </message>
    <message>
      <source>train {train} needs the next track free</source>
      <translation>trein {train} heeft een vrij nevenliggend spoor nodig</translation>
    </message>
    <message>
      <source>{where}: emergency since {time}, from {by}: “{alarm}” Missing: an all clear, agreed with {post}.</source>
      <translation>{where}: noodtoestand sinds {time}, van {by}: “{alarm}” Ontbreekt nog: “gevaar geweken”, met akkoord van {post}.</translation>
    </message>
    <message>
      <source>{train}: {alarm}</source>
      <translation>{train}: {alarm}</translation>
    </message>
    <message>
      <source>{siding} has the Ba of {by} since {time}. Missing: Da and Daz.</source>
      <translation>{siding} heeft de Ba van {by} sinds {time}. Ontbreekt nog: Da en Daz.</translation>
    </message>
    <message>
      <source>{post} may work its points or bridge</source>
      <translation>{post} mag wissels of brug bedienen</translation>
    </message>
    <message>
      <source>Points or a bridge released</source>
      <translation>Wissels of brug vrijgegeven</translation>
    </message>
    <message>
      <source>{siding} has the Ba of {post}</source>
      <translation>{siding} heeft de Ba van {post}</translation>
    </message>
    <message>
      <source>There is a collar on the signal lever towards {post} since {time}.</source>
      <translation>De seinhandel naar {post} is sinds {time} vastgezet.</translation>
    </message>
    <message>
      <source>collar on the lever</source>
      <translation>handel vastgezet</translation>
    </message>
    <message>
      <source>{where}: train {train} is to enter on sight, as {by} asked at {time}. Missing: its S 422 and C, or E.</source>
      <translation>{where}: trein {train} zal op het zicht binnenrijden, zoals {by} om {time} vroeg. Ontbreekt nog: zijn S 422 en C, of E.</translation>
    </message>
    <message>
      <source>{train}: on sight</source>
      <translation>{train}: op het zicht</translation>
    </message>
    <message>
      <source>{where}: train {train} has an order of {by} to pass the signal, since {time}.</source>
      <translation>{where}: trein {train} heeft sinds {time} een overschrijdingsbevel van {by}.</translation>
    </message>
    <message>
      <source>{train}: order to pass the signal</source>
      <translation>{train}: overschrijdingsbevel</translation>
    </message>
    <message>
      <source>An order to pass a signal, in a driver's hands</source>
      <translation>Een overschrijdingsbevel, in handen van een bestuurder</translation>
    </message>
    <message>
      <source>train {train} has an order of {post} to pass the signal</source>
      <translation>trein {train} heeft een overschrijdingsbevel van {post}</translation>
    </message>
    <message>
      <source>signal {subject} ordered clear</source>
      <translation>sein {subject} op veilig bevolen</translation>
    </message>
    <message>
      <source>A signal ordered clear</source>
      <translation>Een sein op veilig bevolen</translation>
    </message>
    <message>
      <source>{where}: train {train} is in distress since {time}, recorded by {by}. It moves only on an E 377 or S 422, or with assistance.</source>
      <translation>{where}: trein {train} is in nood sinds {time}, genoteerd door {by}. Hij rijdt alleen verder met een E 377 of S 422, of met hulp.</translation>
    </message>
    <message>
      <source>{train} in distress</source>
      <translation>{train} in nood</translation>
    </message>
    <message>
      <source>A train in distress</source>
      <translation>Een trein in nood</translation>
    </message>
    <message>
      <source>train {train} is in distress</source>
      <translation>trein {train} is in nood</translation>
    </message>
    <message>
      <source>{where}: train {train} is in the section without a C, since {time}. Missing: its D.</source>
      <translation>{where}: trein {train} is zonder C in de sectie, sinds {time}. Ontbreekt nog: zijn D.</translation>
    </message>
    <message>
      <source>A train in the section without a C</source>
      <translation>Een trein zonder C in de sectie</translation>
    </message>
    <message>
      <source>train {train} is in the section without a C</source>
      <translation>trein {train} is zonder C in de sectie</translation>
    </message>
    <message>
      <source>{where}: {train}, a part of a train, stands in the section since {time}. It must be joined to a train, or reported out.</source>
      <translation>{where}: {train}, een deel van een trein, staat sinds {time} in de sectie. Het moet aan een trein gekoppeld worden, of afgemeld worden.</translation>
    </message>
    <message>
      <source>{train}: part of a train</source>
      <translation>{train}: deel van een trein</translation>
    </message>
    <message>
      <source>A part of a train</source>
      <translation>Een deel van een trein</translation>
    </message>
    <message>
      <source>{train}, a part of a train, stands in the section</source>
      <translation>{train}, een deel van een trein, staat in de sectie</translation>
    </message>
    <message>
      <source>{where}: wagons {train} stand in the section since {time}. They must be fetched.</source>
      <translation>{where}: wagens {train} staan sinds {time} in de sectie. Ze moeten opgehaald worden.</translation>
    </message>
    <message>
      <source>{train}: wagons</source>
      <translation>{train}: wagens</translation>
    </message>
    <message>
      <source>Wagons left in the section</source>
      <translation>Wagens die in de sectie achterblijven</translation>
    </message>
    <message>
      <source>wagons {train} stand in the section</source>
      <translation>wagens {train} staan in de sectie</translation>
    </message>
    <message>
      <source>Train {train} must be stopped and examined, as {by} asked at {time}. Missing: the report on an E 375, or an agreed all clear.</source>
      <translation>Trein {train} moet stilgehouden en onderzocht worden, zoals {by} om {time} vroeg. Ontbreekt nog: het verslag op een E 375, of “gevaar geweken”, met akkoord.</translation>
    </message>
    <message>
      <source>{train}: stop and examine</source>
      <translation>{train}: stilhouden en onderzoeken</translation>
    </message>
    <message>
      <source>Track {track} is promised to train {train} since {time}.</source>
      <translation>Spoor {track} is sinds {time} toegezegd aan trein {train}.</translation>
    </message>
    <message>
      <source>track {name}</source>
      <translation>spoor {name}</translation>
    </message>
    <message>
      <source>track</source>
      <translation>spoor</translation>
    </message>
    <message>
      <source>{code} is not exchanged this way with {post}. It goes: {party}.</source>
      <translation>{code} wordt zo niet met {post} gewisseld. Ze gaat: {party}.</translation>
    </message>
    <message>
      <source>{code} needs a detail: {label}.</source>
      <translation>Bij {code} hoort nog: {label}.</translation>
    </message>
    <message>
      <source>{place} does not lie beyond this post.</source>
      <translation>{place} ligt niet voorbij deze post.</translation>
    </message>
    <message>
      <source>No {code} for train {train} between here and {post} waits for an answer.</source>
      <translation>Tussen hier en {post} wacht geen {code} voor trein {train} op antwoord.</translation>
    </message>
    <message>
      <source>No {code} between here and {post} waits for an answer.</source>
      <translation>Tussen hier en {post} wacht geen {code} op antwoord.</translation>
    </message>
    <message>
      <source>Say where the train is.</source>
      <translation>Geef op waar de trein is.</translation>
    </message>
    <message>
      <source>Signal {signal} is not one for {code} with {post}. Possible: {signals}.</source>
      <translation>Sein {signal} hoort niet bij {code} met {post}. Mogelijk: {signals}.</translation>
    </message>
    <message>
      <source>Say to which post.</source>
      <translation>Geef op aan welke post.</translation>
    </message>
    <message>
      <source>The line file has no level crossing {name} here. Give its KP and its section.</source>
      <translation>Het lijnbestand heeft hier geen overweg {name}. Geef het KP en de sectie.</translation>
    </message>
    <message>
      <source>The line file has no such level crossing with a keeper here.</source>
      <translation>Het lijnbestand heeft hier geen dergelijke overweg met een wachter.</translation>
    </message>
    <message>
      <source>There is no section towards {post}.</source>
      <translation>Er is geen sectie naar {post}.</translation>
    </message>
    <message>
      <source>“{text}” is no distance. Write it as 3,6 or 34.973.</source>
      <translation>“{text}” is geen afstandspunt. Schrijf het als 3,6 of 34.973.</translation>
    </message>
    <message>
      <source>“{text}” is no notice's number. Write line, serial and year, as 52/7/2026.</source>
      <translation>“{text}” is geen berichtnummer. Schrijf lijn, volgnummer en jaar, zoals 52/7/2026.</translation>
    </message>
    <message>
      <source>The speed is a number from 1 to {most} km/h.</source>
      <translation>De snelheid is een getal van 1 tot {most} km/h.</translation>
    </message>
    <message>
      <source>Nothing like that is in the register of speed limits and faults.</source>
      <translation>Zoiets staat niet in het register van snelheidsbeperkingen en storingen.</translation>
    </message>
    <message>
      <source>Name the line by its code, its number, or both.</source>
      <translation>Noem de regel met zijn code, zijn nummer, of beide.</translation>
    </message>
    <message>
      <source>That can mean more than one line. Say which: {names}.</source>
      <translation>Dat kan op meer dan één regel slaan. Zeg welke: {names}.</translation>
    </message>
    <message>
      <source>There is no track “{track}” with {post}. Possible: {tracks}.</source>
      <translation>Er is geen spoor “{track}” met {post}. Mogelijk: {tracks}.</translation>
    </message>
    <message>
      <source>Name the track that stays in use.</source>
      <translation>Geef op welk spoor in dienst blijft.</translation>
    </message>
    <message>
      <source>This post has no track {track}. It has: {tracks}.</source>
      <translation>Deze post heeft geen spoor {track}. Wel: {tracks}.</translation>
    </message>
    <message>
      <source>This book does not have {train} here, or in a section. Say first where it is.</source>
      <translation>Dit boekje heeft {train} niet hier, en niet in een sectie. Zeg eerst waar hij is.</translation>
    </message>
    <message>
      <source>A signal does not clear</source>
      <translation>Een sein gaat niet open</translation>
    </message>
    <message>
      <source>signal {name} does not clear</source>
      <translation>sein {name} gaat niet open</translation>
    </message>
    <message>
      <source>A stop signal is dark</source>
      <translation>Een stopsein is gedoofd</translation>
    </message>
    <message>
      <source>signal {name} is dark</source>
      <translation>sein {name} is gedoofd</translation>
    </message>
    <message>
      <source>A stop signal is doubtful</source>
      <translation>Een stopsein is twijfelachtig</translation>
    </message>
    <message>
      <source>signal {name} is doubtful</source>
      <translation>sein {name} is twijfelachtig</translation>
    </message>
    <message>
      <source>A distant signal is dark or doubtful</source>
      <translation>Een waarschuwingssein is gedoofd of twijfelachtig</translation>
    </message>
    <message>
      <source>distant signal {name} is dark or doubtful</source>
      <translation>waarschuwingssein {name} is gedoofd of twijfelachtig</translation>
    </message>
    <message>
      <source>A signal's cabinet lacks its forms</source>
      <translation>In de kast van een sein ontbreken formulieren</translation>
    </message>
    <message>
      <source>the forms in the cabinet of signal {name} are missing or wrong</source>
      <translation>de formulieren in de kast van sein {name} ontbreken of zijn onjuist</translation>
    </message>
    <message>
      <source>A signal's telephone does not work</source>
      <translation>De telefoon van een sein is gestoord</translation>
    </message>
    <message>
      <source>the telephone of signal {name} does not work</source>
      <translation>de telefoon van sein {name} is gestoord</translation>
    </message>
    <message>
      <source>A level crossing is faulty</source>
      <translation>Een overweg is gestoord</translation>
    </message>
    <message>
      <source>level crossing {name} is faulty</source>
      <translation>overweg {name} is gestoord</translation>
    </message>
    <message>
      <source>A train has a hot axle box</source>
      <translation>Een trein heeft een warme asbus</translation>
    </message>
    <message>
      <source>train {train} has a hot axle box</source>
      <translation>trein {train} heeft een warme asbus</translation>
    </message>
    <message>
      <source>Something else</source>
      <translation>Iets anders</translation>
    </message>
    <message>
      <source>on the left, seen in its direction</source>
      <translation>links, in de rijrichting gezien</translation>
    </message>
    <message>
      <source>on the right, seen in its direction</source>
      <translation>rechts, in de rijrichting gezien</translation>
    </message>
    <message>
      <source>at the front</source>
      <translation>op kop</translation>
    </message>
    <message>
      <source>in the middle</source>
      <translation>in het midden</translation>
    </message>
    <message>
      <source>at the rear</source>
      <translation>aan de staart</translation>
    </message>
    <message>
      <source>Signal dark — driver, give me your date of birth.</source>
      <translation>Sein gedoofd — bestuurder, geef mij uw geboortedatum.</translation>
    </message>
    <message>
      <source>Signal doubtful — driver, give me your date of birth.</source>
      <translation>Sein twijfelachtig — bestuurder, geef mij uw geboortedatum.</translation>
    </message>
    <message>
      <source>Speed limit: {text}</source>
      <translation>Snelheidsbeperking: {text}</translation>
    </message>
    <message>
      <source>Speed limit withdrawn: {text}</source>
      <translation>Snelheidsbeperking afgeschaft: {text}</translation>
    </message>
    <message>
      <source>Fault: {text}</source>
      <translation>Storing: {text}</translation>
    </message>
    <message>
      <source>Fault mended: {text}</source>
      <translation>Storing hersteld: {text}</translation>
    </message>
    <message>
      <source>{speed} km/h from KP {start} to KP {end}</source>
      <translation>{speed} km/h van KP {start} tot KP {end}</translation>
    </message>
    <message>
      <source>at short notice</source>
      <translation>toevallig opgelegd</translation>
    </message>
    <message>
      <source>B.A.V. {number}</source>
      <translation>B.A.V. {number}</translation>
    </message>
    <message>
      <source>B.T.S. {number}</source>
      <translation>B.T.S. {number}</translation>
    </message>
    <message>
      <source>on {track}</source>
      <translation>op {track}</translation>
    </message>
    <message>
      <source>between {one} and {other}</source>
      <translation>tussen {one} en {other}</translation>
    </message>
    <message>
      <source>suspended</source>
      <translation>geschorst</translation>
    </message>
    <message>
      <source>suspended up to and including {day}</source>
      <translation>geschorst tot en met {day}</translation>
    </message>
    <message>
      <source>box no. {number} from the front, engines included</source>
      <translation>asbus nr. {number} vanaf de kop, krachtvoertuigen inbegrepen</translation>
    </message>
    <message>
      <source>at KP {km}</source>
      <translation>aan KP {km}</translation>
    </message>
    <message>
      <source>reported by train {train}</source>
      <translation>gemeld door trein {train}</translation>
    </message>
    <message>
      <source>{speed} km/h at KP {start}–{end}</source>
      <translation>{speed} km/h aan KP {start}–{end}</translation>
    </message>
    <message>
      <source>From {post}: “{text}”</source>
      <translation>Van {post}: “{text}”</translation>
    </message>
    <message>
      <source>Every book in use is already signed.</source>
      <translation>Elk boekje in gebruik is al getekend.</translation>
    </message>
    <message>
      <source>What was taken by telephone differs from the other post's book.</source>
      <translation>Wat per telefoon genoteerd werd, verschilt van het boekje van de andere post.</translation>
    </message>
    <message>
      <source>A post has lost entries: its books are from a backup, or started empty.</source>
      <translation>Een post is inschrijvingen kwijt: zijn boekjes komen uit een reservekopie, of zijn leeg begonnen.</translation>
    </message>
    <message>
      <source>A train has passed the signal at danger, and its number was not given.</source>
      <translation>Een trein is het sein in de onveilige stand voorbijgereden, en zijn nummer is niet opgegeven.</translation>
    </message>
    <message>
      <source>The two posts worked by telephone before they were paired.</source>
      <translation>De twee posten werkten per telefoon voor ze gekoppeld waren.</translation>
    </message>
    <message>
      <source>A post has a new Blokpost, which does not know of all that stands.</source>
      <translation>Een post heeft een nieuwe Blokpost, die niet alles kent wat er geldt.</translation>
    </message>
    <message>
      <source>A signalman has asked to agree again on what stands.</source>
      <translation>Een seingever vraagt om opnieuw af te spreken wat er geldt.</translation>
    </message>
    <message>
      <source>Acknowledge the emergency message first.</source>
      <translation>Meld eerst de ontvangst van het noodbericht.</translation>
    </message>
    <message>
      <source>This strikes {names}. Make sure, and confirm it.</source>
      <translation>Hiermee schrapt u {names}. Ga het na, en bevestig het.</translation>
    </message>
    <message>
      <source>{post} cannot resume yet. {reason}</source>
      <translation>{post} kan de dienst nog niet hervatten. {reason}</translation>
    </message>
    <message>
      <source>The driver must read it back first.</source>
      <translation>De bestuurder moet het eerst herhalen.</translation>
    </message>
    <message>
      <source>This book does not hold that track. Close it, or write the E 376, first.</source>
      <translation>Dit boekje houdt dat spoor niet vast. Stel het eerst buiten dienst, of schrijf het E 376.</translation>
    </message>
    <message>
      <source>Something may still come towards the obstacle. {reason}</source>
      <translation>Er kan nog iets naar de hinder toe rijden. {reason}</translation>
    </message>
    <message>
      <source>Only radio 11, 12 and 14 have a read-back, which is given or not.</source>
      <translation>Alleen radio 11, 12 en 14 hebben een herhaling, die gegeven is of niet.</translation>
    </message>
    <message>
      <source>No radio 14 to train {train} while a protection stands. {reason}</source>
      <translation>Geen radio 14 aan trein {train} zolang een beveiliging geldt. {reason}</translation>
    </message>
    <message>
      <source>No such radio message to train {train} waits for its read-back.</source>
      <translation>Zo'n radioboodschap aan trein {train} wacht niet op herhaling.</translation>
    </message>
    <message>
      <source>Give the radio message, one of: {codes}.</source>
      <translation>Geef de radioboodschap, een van: {codes}.</translation>
    </message>
    <message>
      <source>No radio alarm stands.</source>
      <translation>Er geldt geen radioalarm.</translation>
    </message>
    <message>
      <source>Signal {signal} is permissive, so the three minutes do not apply.</source>
      <translation>Sein {signal} is permissief, dus de drie minuten gelden niet.</translation>
    </message>
    <message>
      <source>Give the waiting time in whole minutes, from 1 to {most}.</source>
      <translation>Geef de wachttijd in hele minuten, van 1 tot {most}.</translation>
    </message>
    <message>
      <source>Train {train} is already in distress.</source>
      <translation>Trein {train} is al in nood.</translation>
    </message>
    <message>
      <source>No such waiting time is running.</source>
      <translation>Zo'n wachttijd loopt niet.</translation>
    </message>
    <message>
      <source>Several waiting times are running. Say which one is over.</source>
      <translation>Er lopen meerdere wachttijden. Zeg welke voorbij is.</translation>
    </message>
    <message>
      <source>Has {post} told you by telephone that his signal covers it too?</source>
      <translation>Heeft {post} u per telefoon gezegd dat ook zijn sein de hinder afdekt?</translation>
    </message>
    <message>
      <source>Only a vehicle holds this track. Is that vehicle the obstacle?</source>
      <translation>Alleen een voertuig houdt dit spoor vast. Is dat voertuig de hinder?</translation>
    </message>
    <message>
      <source>A radio alarm still stands. May this train go on?</source>
      <translation>Er loopt nog een radioalarm. Mag deze trein verder?</translation>
    </message>
    <message>
      <source>May this train go on? {reason}</source>
      <translation>Mag deze trein verder? {reason}</translation>
    </message>
    <message>
      <source>Normally a driver gets at least fifteen minutes. Is less meant?</source>
      <translation>In principe krijgt een bestuurder minstens vijftien minuten. Bedoelt u minder?</translation>
    </message>
    <message>
      <source>The number comes from the register, after the read-back.</source>
      <translation>Het nummer komt uit het register, na de herhaling.</translation>
    </message>
    <message>
      <source>Read it back first, and confirm that it was correct.</source>
      <translation>Laat het eerst herhalen, en bevestig dat het juist was.</translation>
    </message>
    <message>
      <source>There is no form {serial} in the register.</source>
      <translation>Er is geen formulier {serial} in het register.</translation>
    </message>
    <message>
      <source>{name} cannot follow form {serial}.</source>
      <translation>{name} kan niet volgen op formulier {serial}.</translation>
    </message>
    <message>
      <source>The stages go in order: {stages}.</source>
      <translation>De stappen volgen elkaar op: {stages}.</translation>
    </message>
    <message>
      <source>“{label}” stands on the issued form and cannot change.</source>
      <translation>“{label}” staat op het afgeleverde formulier en kan niet wijzigen.</translation>
    </message>
    <message>
      <source>Form {serial} is already void, or has a later stage.</source>
      <translation>Formulier {serial} is al nietig, of heeft een latere stap.</translation>
    </message>
    <message>
      <source>Protection in force ends only when the driver has it lifted.</source>
      <translation>Een beveiliging eindigt pas als de bestuurder ze laat opheffen.</translation>
    </message>
    <message>
      <source>This report has ended the emergency message to examine the train. Have that message sent again first.</source>
      <translation>Dit verslag heeft het noodbericht om de trein te onderzoeken beëindigd. Laat dat bericht eerst opnieuw zenden.</translation>
    </message>
    <message>
      <source>Form {serial} has not been printed.</source>
      <translation>Formulier {serial} is niet afgedrukt.</translation>
    </message>
    <message>
      <source>Nothing like that stands with {post}.</source>
      <translation>Met {post} geldt niets van die aard.</translation>
    </message>
    <message>
      <source>Say what holds the track.</source>
      <translation>Zeg wat het spoor vasthoudt.</translation>
    </message>
    <message>
      <source>Give the number of the train, or the name of the wagons.</source>
      <translation>Geef het treinnummer, of de naam van de wagens.</translation>
    </message>
    <message>
      <source>An instruction that is withdrawn takes no text.</source>
      <translation>Bij een onderrichting die ingetrokken wordt, hoort geen tekst.</translation>
    </message>
    <message>
      <source>This post has no local instruction.</source>
      <translation>Deze post heeft geen plaatselijke onderrichting.</translation>
    </message>
    <message>
      <source>Book {book} has no line {number} among its last hundred.</source>
      <translation>Boekje {book} heeft geen regel {number} bij de laatste honderd.</translation>
    </message>
    <message>
      <source>Say which book.</source>
      <translation>Geef op welk boekje.</translation>
    </message>
    <message>
      <source>The register holds {most} speed limits and faults. End those that are over.</source>
      <translation>Het register bevat {most} snelheidsbeperkingen en storingen. Beëindig die welke voorbij zijn.</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>chef</translation>
    </message>
    <message>
      <source>no longer on the staff</source>
      <translation>niet meer op de personeelslijst</translation>
    </message>
    <message>
      <source>“{name}” is not a chief of this post.</source>
      <translation>“{name}” is geen chef van deze post.</translation>
    </message>
    <message>
      <source>“{name}” is not on the staff of this post.</source>
      <translation>“{name}” staat niet op de personeelslijst van deze post.</translation>
    </message>
    <message>
      <source>Too many wrong PINs for {name}. Try again at {time}.</source>
      <translation>Te veel foute pincodes voor {name}. Probeer opnieuw om {time}.</translation>
    </message>
    <message>
      <source>Wrong PIN for {name}.</source>
      <translation>Foute pincode voor {name}.</translation>
    </message>
    <message>
      <source>{name} has left the staff of this line.</source>
      <translation>{name} behoort niet meer tot het personeel van deze lijn.</translation>
    </message>
    <message>
      <source>{name} is already on duty.</source>
      <translation>{name} is al van dienst.</translation>
    </message>
    <message>
      <source>Read what you take over, and sign for it.</source>
      <translation>Lees wat u overneemt, en teken ervoor.</translation>
    </message>
    <message>
      <source>{name} is not passed for this post. Tell the chief.</source>
      <translation>{name} is niet bevoegd voor deze post. Verwittig de chef.</translation>
    </message>
    <message>
      <source>{name} was passed for this post only until {day}. Tell the chief.</source>
      <translation>{name} was maar tot {day} bevoegd voor deze post. Verwittig de chef.</translation>
    </message>
    <message>
      <source>There is nothing new to sign for.</source>
      <translation>Er is niets nieuws om voor te tekenen.</translation>
    </message>
    <message>
      <source>{name} is on the line's list of staff. Change that, and publish it.</source>
      <translation>{name} staat op de personeelslijst van de lijn. Wijzig die, en publiceer ze.</translation>
    </message>
    <message>
      <source>The staff must have a chief.</source>
      <translation>Het personeel moet een chef hebben.</translation>
    </message>
    <message>
      <source>There is no collar on that lever.</source>
      <translation>Er zit geen vastzettingstoestel op die handel.</translation>
    </message>
    <message>
      <source>Only a track that is closed can be handed to a person in charge.</source>
      <translation>Alleen een spoor buiten dienst kan aan een werkleider worden overgedragen.</translation>
    </message>
    <message>
      <source>Nobody is in charge of that track.</source>
      <translation>Niemand heeft de leiding op dat spoor.</translation>
    </message>
    <message>
      <source>Only a block post keeps the trains that stand at it.</source>
      <translation>Alleen een blokpost houdt bij welke treinen er staan.</translation>
    </message>
    <message>
      <source>Train {train} is not at this post.</source>
      <translation>Trein {train} is niet aan deze post.</translation>
    </message>
    <message>
      <source>There is already a vehicle {train}.</source>
      <translation>Er is al een voertuig {train}.</translation>
    </message>
    <message>
      <source>Something still stands for train {train} with {post}. End that first.</source>
      <translation>Er staat nog iets open voor trein {train} met {post}. Beëindig dat eerst.</translation>
    </message>
    <message>
      <source>By this book, {other} is not where {train} is. Report first that it is there.</source>
      <translation>Volgens dit boekje is {other} niet waar {train} is. Meld eerst dat hij daar is.</translation>
    </message>
    <message>
      <source>Train {train} entered on its own C, and needs its own D or return, also when it is coupled.</source>
      <translation>Trein {train} is met een eigen C binnengereden, en heeft een eigen D of terugkeer nodig, ook als hij gekoppeld is.</translation>
    </message>
    <message>
      <source>This post has not reported {train} in a section, other than by a C.</source>
      <translation>Deze post heeft {train} niet in een sectie gemeld, behalve met een C.</translation>
    </message>
    <message>
      <source>Train {train} is not in a section towards this post.</source>
      <translation>Trein {train} is niet in een sectie naar deze post.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write 2026-03-14 or 14/03/2026.</source>
      <translation>“{text}” is geen datum. Schrijf 2026-03-14 of 14/03/2026.</translation>
    </message>
    <message>
      <source>the row has more cells than there are headings</source>
      <translation>de rij heeft meer cellen dan er kolomtitels zijn</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>ma</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>di</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>wo</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>do</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>vr</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>za</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>zo</translation>
    </message>
    <message>
      <source>daily</source>
      <translation>dagelijks</translation>
    </message>
    <message>
      <source>public holidays</source>
      <translation>feestdagen</translation>
    </message>
    <message>
      <source>{days} except {others}</source>
      <translation>{days} behalve {others}</translation>
    </message>
    <message>
      <source>the cell holds the error {error}</source>
      <translation>de cel bevat de fout {error}</translation>
    </message>
    <message>
      <source>the formula has no saved value. Open the workbook, and save it again.</source>
      <translation>de formule heeft geen bewaarde waarde. Open de werkmap en bewaar ze opnieuw.</translation>
    </message>
    <message>
      <source>there is no train number</source>
      <translation>er staat geen treinnummer</translation>
    </message>
    <message>
      <source>{date} is a date, where a time should be</source>
      <translation>{date} is een datum, waar een uur moet staan</translation>
    </message>
    <message>
      <source>{time}: trains {trains} need more tracks than {origin} has</source>
      <translation>{time}: de treinen {trains} hebben meer sporen nodig dan {origin} heeft</translation>
    </message>
    <message>
      <source>{time}: trains {trains} are on one track between {origin} and {end}</source>
      <translation>{time}: de treinen {trains} rijden op één spoor tussen {origin} en {end}</translation>
    </message>
    <message>
      <source>the arrival</source>
      <translation>de aankomst</translation>
    </message>
    <message>
      <source>the departure</source>
      <translation>het vertrek</translation>
    </message>
    <message>
      <source>This column holds times. What are they?</source>
      <translation>In deze kolom staan tijden. Wat zijn het?</translation>
    </message>
    <message>
      <source>leave it out</source>
      <translation>weglaten</translation>
    </message>
    <message>
      <source>none: number the trains from 1</source>
      <translation>geen: nummer de treinen vanaf 1</translation>
    </message>
    <message>
      <source>Which column holds the train numbers?</source>
      <translation>In welke kolom staan de treinnummers?</translation>
    </message>
    <message>
      <source>this column has no heading, and is read as {post} too</source>
      <translation>deze kolom heeft geen kop en wordt ook als {post} gelezen</translation>
    </message>
    <message>
      <source>At which post are these tracks?</source>
      <translation>Bij welke post liggen deze sporen?</translation>
    </message>
    <message>
      <source>its times do not follow the line</source>
      <translation>zijn uren volgen de lijn niet</translation>
    </message>
    <message>
      <source>it takes {minutes} min from {origin} to {end}, where {normal} is normal</source>
      <translation>hij doet {minutes} min van {origin} naar {end}, waar {normal} normaal is</translation>
    </message>
    <message>
      <source>“{text}” are no running days. Write 1-5, the days' names, dates such as 21/7, or a day type from the calendar.</source>
      <translation>“{text}” zijn geen rijdagen. Schrijf 1-5, de namen van de dagen, data zoals 21/7, of een dagtype uit de kalender.</translation>
    </message>
    <message>
      <source>“{text}” can be a date or two weekdays. Write {date} or {days}.</source>
      <translation>“{text}” kan een datum zijn of twee weekdagen. Schrijf {date} of {days}.</translation>
    </message>
    <message>
      <source>its times do not match the file's stations</source>
      <translation>zijn tijden passen niet bij de stations van het bestand</translation>
    </message>
    <message>
      <source>is no GTFS feed: it lacks {name}</source>
      <translation>is geen GTFS-bestand: {name} ontbreekt</translation>
    </message>
    <message>
      <source>{name} lacks the column {column}</source>
      <translation>in {name} ontbreekt de kolom {column}</translation>
    </message>
    <message>
      <source>its times are for {zone}, and are taken as they stand</source>
      <translation>de uren gelden voor {zone}, en zijn overgenomen zoals ze er staan</translation>
    </message>
    <message>
      <source>it is not in trips.txt, or its days are in no calendar</source>
      <translation>hij staat niet in trips.txt, of zijn dagen staan in geen kalender</translation>
    </message>
    <message>
      <source>it runs on no day</source>
      <translation>hij rijdt op geen enkele dag</translation>
    </message>
    <message>
      <source>many trains have this name, so each gets its time added</source>
      <translation>veel treinen hebben deze naam, dus krijgt elke trein zijn uur erbij</translation>
    </message>
    <message>
      <source>it calls at only one post of the line</source>
      <translation>hij doet maar één post van de lijn aan</translation>
    </message>
    <message>
      <source>the buses between our stations are left out</source>
      <translation>de bussen tussen onze stations zijn weggelaten</translation>
    </message>
    <message>
      <source>has more than {most} trains on this line</source>
      <translation>heeft meer dan {most} treinen op deze lijn</translation>
    </message>
    <message>
      <source>“{name}” is translated as more than one post. Which is it?</source>
      <translation>“{name}” is als meer dan één post vertaald. Welke is het?</translation>
    </message>
    <message>
      <source>of the stops that are skipped, only those with a name like a post's are listed</source>
      <translation>van de overgeslagen haltes staan alleen die vermeld waarvan de naam op die van een post lijkt</translation>
    </message>
    <message>
      <source>no stop has the name of these posts: {names}</source>
      <translation>geen halte heeft de naam van deze posten: {names}</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number</source>
      <translation>“{text}” is geen geheel getal</translation>
    </message>
    <message>
      <source>it needs times at two posts or more</source>
      <translation>hij heeft uren nodig aan minstens twee posten</translation>
    </message>
    <message>
      <source>Copy its table into a spreadsheet, and save that as XLSX or CSV.</source>
      <translation>Kopieer de tabel naar een rekenblad en bewaar dat als XLSX of CSV.</translation>
    </message>
    <message>
      <source>Ask for the spreadsheet that it was made from, or type the times into one.</source>
      <translation>Vraag het rekenblad waarmee het gemaakt is, of typ de tijden in een rekenblad.</translation>
    </message>
    <message>
      <source>Open it in your spreadsheet program, and save it as XLSX or CSV.</source>
      <translation>Open het in uw rekenbladprogramma en bewaar het als XLSX of CSV.</translation>
    </message>
    <message>
      <source>Ask its publisher for a GTFS feed, railML 2 or a spreadsheet.</source>
      <translation>Vraag de uitgever een GTFS-feed, railML 2 of een rekenblad.</translation>
    </message>
    <message>
      <source>Unpack it, and choose the timetable that is in it.</source>
      <translation>Pak het uit en kies de dienstregeling die erin zit.</translation>
    </message>
    <message>
      <source>Choose the timetable itself: a spreadsheet, a GTFS feed, an FPL file or railML 2.</source>
      <translation>Kies de dienstregeling zelf: een rekenblad, een GTFS-feed, een FPL-bestand of railML 2.</translation>
    </message>
    <message>
      <source>a text document (Word, ODT or RTF)</source>
      <translation>een tekstdocument (Word, ODT of RTF)</translation>
    </message>
    <message>
      <source>a presentation or a drawing</source>
      <translation>een presentatie of een tekening</translation>
    </message>
    <message>
      <source>an Apple Numbers or Pages file</source>
      <translation>een bestand van Apple Numbers of Pages</translation>
    </message>
    <message>
      <source>Export it from there as XLSX or CSV.</source>
      <translation>Exporteer het daar als XLSX of CSV.</translation>
    </message>
    <message>
      <source>a picture or a scan</source>
      <translation>een afbeelding of een scan</translation>
    </message>
    <message>
      <source>a web page (HTML)</source>
      <translation>een webpagina (HTML)</translation>
    </message>
    <message>
      <source>a PDF</source>
      <translation>een PDF</translation>
    </message>
    <message>
      <source>an archive (7z, gzip, RAR or the like)</source>
      <translation>een archief (7z, gzip, RAR of dergelijke)</translation>
    </message>
    <message>
      <source>a program</source>
      <translation>een programma</translation>
    </message>
    <message>
      <source>a database</source>
      <translation>een databank</translation>
    </message>
    <message>
      <source>one file of a GTFS feed</source>
      <translation>één bestand van een GTFS-feed</translation>
    </message>
    <message>
      <source>Choose the feed's zip file, or its folder.</source>
      <translation>Kies het zipbestand van de feed, of de map ervan.</translation>
    </message>
    <message>
      <source>a document saved as XML</source>
      <translation>een document dat als XML is bewaard</translation>
    </message>
    <message>
      <source>is {kind}, which Blokpost does not read. {advice}</source>
      <translation>is {kind}, en dat leest Blokpost niet. {advice}</translation>
    </message>
    <message>
      <source>is empty. Save or download the timetable again.</source>
      <translation>is leeg. Bewaar of download de dienstregeling opnieuw.</translation>
    </message>
    <message>
      <source>XML of another kind (&lt;{name}&gt;)</source>
      <translation>XML van een andere soort (&lt;{name}&gt;)</translation>
    </message>
    <message>
      <source>is a damaged zip file or workbook. Get a new copy.</source>
      <translation>is een beschadigd zipbestand of een beschadigde werkmap. Haal een nieuwe kopie.</translation>
    </message>
    <message>
      <source>a zip file without a GTFS feed ({names})</source>
      <translation>een zipbestand zonder GTFS-feed ({names})</translation>
    </message>
    <message>
      <source>is larger than {size} MB or {count} elements. Export only your own line.</source>
      <translation>is groter dan {size} MB of {count} elementen. Exporteer alleen uw eigen lijn.</translation>
    </message>
    <message>
      <source>declares XML entities or attributes, which no timetable needs. Export it again.</source>
      <translation>declareert XML-entiteiten of -attributen, die geen dienstregeling nodig heeft. Exporteer het opnieuw.</translation>
    </message>
    <message>
      <source>the XML is broken ({cause}). Export it again.</source>
      <translation>de XML is beschadigd ({cause}). Exporteer het bestand opnieuw.</translation>
    </message>
    <message>
      <source>holds no trains. Export the timetable too, not only the line.</source>
      <translation>bevat geen treinen. Exporteer ook de dienstregeling, niet alleen de lijn.</translation>
    </message>
    <message>
      <source>it does not run between two of our posts</source>
      <translation>hij rijdt niet tussen twee van onze posten</translation>
    </message>
    <message>
      <source>“{text}” is read as train {train}</source>
      <translation>“{text}” wordt gelezen als trein {train}</translation>
    </message>
    <message>
      <source>its days are not known: see “{text}”</source>
      <translation>zijn dagen zijn niet bekend: zie “{text}”</translation>
    </message>
    <message>
      <source>there is no train number above this time</source>
      <translation>boven dit uur staat geen treinnummer</translation>
    </message>
    <message>
      <source>This is the line as {file} shows it. Remove each halt that is no block post.</source>
      <translation>Dit is de lijn zoals {file} ze toont. Verwijder elke halte die geen blokpost is.</translation>
    </message>
    <message>
      <source>No train in this file runs between {one} and {other}.</source>
      <translation>Geen enkele trein in dit bestand rijdt tussen {one} en {other}.</translation>
    </message>
    <message>
      <source>{post} has more than {most} tracks. The most used are kept.</source>
      <translation>{post} heeft meer dan {most} sporen. De meest gebruikte blijven.</translation>
    </message>
    <message>
      <source>The file does not tell single from double track: single is assumed.</source>
      <translation>Het bestand zegt niet of het enkelspoor of dubbelspoor is: enkelspoor wordt aangenomen.</translation>
    </message>
    <message>
      <source>Single track is only assumed for {names}.</source>
      <translation>Enkelspoor is slechts aangenomen voor {names}.</translation>
    </message>
    <message>
      <source>The file has no running time for {names}.</source>
      <translation>Het bestand heeft geen rijtijd voor {names}.</translation>
    </message>
    <message>
      <source>{text} on line {line} is not understood</source>
      <translation>{text} op regel {line} wordt niet begrepen</translation>
    </message>
    <message>
      <source>no row of headings was found. A timetable has a row of train numbers above rows of stations, or a column “train” beside a column for each station.</source>
      <translation>er is geen rij met koppen gevonden. Een dienstregeling heeft een rij treinnummers boven rijen met stations, of een kolom “trein” naast een kolom per station.</translation>
    </message>
    <message>
      <source>these sheets are hidden, or XPLN's own, and are not used: {names}</source>
      <translation>deze bladen zijn verborgen, of van XPLN zelf, en worden niet gebruikt: {names}</translation>
    </message>
    <message>
      <source>Trains: {trains}. Parts of those: {parts}. Left out: {left}.</source>
      <translation>Treinen: {trains}. Delen daarvan: {parts}. Weggelaten: {left}.</translation>
    </message>
    <message>
      <source>“{text}” is not used</source>
      <translation>“{text}” wordt niet gebruikt</translation>
    </message>
    <message>
      <source>from here on there is more than can be listed</source>
      <translation>vanaf hier is er meer dan kan worden opgesomd</translation>
    </message>
    <message>
      <source>these times stand under no headings</source>
      <translation>boven deze uren staan geen koppen</translation>
    </message>
    <message>
      <source>This sheet holds times, but no timetable was found on it.</source>
      <translation>Op dit blad staan tijden, maar er is geen dienstregeling op gevonden.</translation>
    </message>
    <message>
      <source>no timetable was found on this sheet</source>
      <translation>op dit blad is geen dienstregeling gevonden</translation>
    </message>
    <message>
      <source>Does “{text}” in the sheet's name give the days of its trains?</source>
      <translation>Geeft “{text}” in de naam van het blad de dagen van zijn treinen?</translation>
    </message>
    <message>
      <source>it says nothing of days</source>
      <translation>het zegt niets over dagen</translation>
    </message>
    <message>
      <source>the column “{heading}” is not used</source>
      <translation>de kolom “{heading}” wordt niet gebruikt</translation>
    </message>
    <message>
      <source>two columns mean the same: {headings}</source>
      <translation>twee kolommen betekenen hetzelfde: {headings}</translation>
    </message>
    <message>
      <source>“{text}” names days, but is not understood</source>
      <translation>“{text}” noemt dagen, maar is niet begrepen</translation>
    </message>
    <message>
      <source>“{text}” is read as: {days}</source>
      <translation>“{text}” is gelezen als: {days}</translation>
    </message>
    <message>
      <source>give a date with its year, and the name of its day type</source>
      <translation>geef een datum met jaartal, en de naam van het dagtype</translation>
    </message>
    <message>
      <source>There is no train to import. The timetable stays as it was.</source>
      <translation>Er is geen trein om in te lezen. De dienstregeling blijft zoals ze was.</translation>
    </message>
    <message>
      <source>There is no earlier timetable to put back.</source>
      <translation>Er is geen vorige dienstregeling om terug te zetten.</translation>
    </message>
    <message>
      <source>{place} lies past the limit of {rows} rows, {columns} columns and {cells} cells. Nothing was read.</source>
      <translation>{place} ligt voorbij de grens van {rows} rijen, {columns} kolommen en {cells} cellen. Er is niets gelezen.</translation>
    </message>
    <message>
      <source>its sheets, unpacked, are larger than the limit of {size} MB. Save a copy with only the timetable's sheets.</source>
      <translation>de bladen zijn uitgepakt groter dan de grens van {size} MB. Bewaar een kopie met alleen de bladen van de dienstregeling.</translation>
    </message>
    <message>
      <source>is no workbook that can be read, or has a password ({cause})</source>
      <translation>is geen leesbare werkmap, of heeft een wachtwoord ({cause})</translation>
    </message>
    <message>
      <source>no train between two stations was found. Describe the line, and import it then.</source>
      <translation>er is geen trein tussen twee stations gevonden. Beschrijf de lijn en importeer het daarna.</translation>
    </message>
    <message>
      <source>the trains have no numbers, and are numbered from 1 in the order of the file</source>
      <translation>de treinen hebben geen nummer en worden vanaf 1 genummerd, in de volgorde van het bestand</translation>
    </message>
    <message>
      <source>it is shunting or a local duty, at one station</source>
      <translation>het is een rangering of een plaatselijke dienst, in één station</translation>
    </message>
    <message>
      <source>the date in this time, {date}, does not give its days</source>
      <translation>de datum in dit uur, {date}, bepaalt zijn rijdagen niet</translation>
    </message>
    <message>
      <source>this time has no station</source>
      <translation>bij dit uur staat geen station</translation>
    </message>
    <message>
      <source>it arrives before it has left</source>
      <translation>hij komt aan voor hij vertrokken is</translation>
    </message>
    <message>
      <source>the departure is before the arrival</source>
      <translation>het vertrek valt vóór de aankomst</translation>
    </message>
    <message>
      <source>it has more than two times at this post</source>
      <translation>hij heeft meer dan twee uren aan deze post</translation>
    </message>
    <message>
      <source>there is no post “{name}” on this line. Is it {post}?</source>
      <translation>er is geen post “{name}” op deze lijn. Is het {post}?</translation>
    </message>
    <message>
      <source>the mark {mark} has no footnote</source>
      <translation>het teken {mark} heeft geen voetnoot</translation>
    </message>
    <message>
      <source>the mark at this time changes nothing for train {train}: {note}</source>
      <translation>het teken bij dit uur verandert niets voor trein {train}: {note}</translation>
    </message>
    <message>
      <source>the mark {mark} has several footnotes</source>
      <translation>het teken {mark} heeft meer dan één voetnoot</translation>
    </message>
    <message>
      <source>its own days and those of the title have none in common</source>
      <translation>zijn eigen dagen en die van de titel hebben er geen gemeen</translation>
    </message>
    <message>
      <source>it is read as running before dawn. For the afternoon, write 13:15</source>
      <translation>hij is gelezen als een nachttrein. Schrijf 13:15 voor de namiddag</translation>
    </message>
    <message>
      <source>it has no dates, and so runs every day</source>
      <translation>hij heeft geen data, en rijdt dus elke dag</translation>
    </message>
    <message>
      <source>on its own dates this one goes before the weekly train</source>
      <translation>op zijn eigen data gaat deze voor op de wekelijkse trein</translation>
    </message>
    <message>
      <source>EMERGENCY, to {post}: {text}</source>
      <translation>NOODBERICHT aan {post}: {text}</translation>
    </message>
    <message>
      <source>EMERGENCY from {post}: {text}</source>
      <translation>NOODBERICHT van {post}: {text}</translation>
    </message>
    <message>
      <source>I have said it</source>
      <translation>Ik heb het gezegd</translation>
    </message>
    <message>
      <source>Write what he says…</source>
      <translation>Zijn melding inschrijven…</translation>
    </message>
    <message>
      <source>Report the entry</source>
      <translation>Binnenrijden melden</translation>
    </message>
    <message>
      <source>Report it out</source>
      <translation>Afmelden</translation>
    </message>
    <message>
      <source>Report it overdue</source>
      <translation>Uitblijven melden</translation>
    </message>
    <message>
      <source>Report the signal clear</source>
      <translation>Sein veilig melden</translation>
    </message>
    <message>
      <source>Report the signal at danger</source>
      <translation>Sein onveilig melden</translation>
    </message>
    <message>
      <source>Report the shunt ended</source>
      <translation>Einde rangering melden</translation>
    </message>
    <message>
      <source>Ask leave</source>
      <translation>Toelating vragen</translation>
    </message>
    <message>
      <source>Report locked again</source>
      <translation>Vergrendeling melden</translation>
    </message>
    <message>
      <source>Announce its track…</source>
      <translation>Spoor aankondigen…</translation>
    </message>
    <message>
      <source>Report it back</source>
      <translation>Terugkeer melden</translation>
    </message>
    <message>
      <source>Ask him to repeat his A</source>
      <translation>Vragen zijn A te herhalen</translation>
    </message>
    <message>
      <source>Note that it waits at my signal</source>
      <translation>Noteren dat hij aan mijn sein staat</translation>
    </message>
    <message>
      <source>Note that it has gone</source>
      <translation>Noteren dat hij weg is</translation>
    </message>
    <message>
      <source>Say where it stands…</source>
      <translation>Zeggen waar hij staat…</translation>
    </message>
    <message>
      <source>Give it another number…</source>
      <translation>Ander nummer geven…</translation>
    </message>
    <message>
      <source>Join…</source>
      <translation>Koppelen…</translation>
    </message>
    <message>
      <source>Sign…</source>
      <translation>Tekenen…</translation>
    </message>
    <message>
      <source>Settle…</source>
      <translation>Oplossen…</translation>
    </message>
    <message>
      <source>Lift with 14</source>
      <translation>Opheffen met 14</translation>
    </message>
    <message>
      <source>Note his read-back</source>
      <translation>Herhaling noteren</translation>
    </message>
    <message>
      <source>Lift the alarm…</source>
      <translation>Alarm opheffen…</translation>
    </message>
    <message>
      <source>End the wait</source>
      <translation>Wachttijd beëindigen</translation>
    </message>
    <message>
      <source>Sign on…</source>
      <translation>Dienst beginnen…</translation>
    </message>
    <message>
      <source>Check…</source>
      <translation>Nakijken…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Weer in dienst…</translation>
    </message>
    <message>
      <source>Give the all clear…</source>
      <translation>Gevaar geweken melden…</translation>
    </message>
    <message>
      <source>Note as lifted…</source>
      <translation>Opheffing noteren…</translation>
    </message>
    <message>
      <source>Look…</source>
      <translation>Bekijken…</translation>
    </message>
    <message>
      <source>Cancel with E…</source>
      <translation>Annuleren met E…</translation>
    </message>
    <message>
      <source>Name who is in charge…</source>
      <translation>Werkleider aanduiden…</translation>
    </message>
    <message>
      <source>Take the track back…</source>
      <translation>Spoor terugnemen…</translation>
    </message>
    <message>
      <source>Say which…</source>
      <translation>Aanduiden…</translation>
    </message>
    <message>
      <source>Withdraw…</source>
      <translation>Afschaffen…</translation>
    </message>
    <message>
      <source>Note as mended…</source>
      <translation>Als hersteld noteren…</translation>
    </message>
    <message>
      <source>I have warned him</source>
      <translation>Ik heb hem verwittigd</translation>
    </message>
    <message>
      <source>Read…</source>
      <translation>Lezen…</translation>
    </message>
    <message>
      <source>Take them over…</source>
      <translation>Overnemen…</translation>
    </message>
    <message>
      <source>Write {form}…</source>
      <translation>{form} invullen…</translation>
    </message>
    <message>
      <source>Something holds the track</source>
      <translation>Het spoor is niet vrij</translation>
    </message>
    <message>
      <source>Something no longer holds the track</source>
      <translation>Een beletsel is opgeheven</translation>
    </message>
    <message>
      <source>He has restarted a train in distress</source>
      <translation>Hij liet een trein in nood de rit voortzetten</translation>
    </message>
    <message>
      <source>He has examined a train</source>
      <translation>Hij heeft een trein onderzocht</translation>
    </message>
    <message>
      <source>that of its B or its order</source>
      <translation>dat van zijn B of zijn bevel</translation>
    </message>
    <message>
      <source>that of the released points</source>
      <translation>dat van de vrijgegeven wissels</translation>
    </message>
    <message>
      <source>the one that is held</source>
      <translation>het spoor dat niet vrij is</translation>
    </message>
    <message>
      <source>all that was closed</source>
      <translation>alles wat buiten dienst was</translation>
    </message>
    <message>
      <source>none: it only informs</source>
      <translation>geen: alleen ter inlichting</translation>
    </message>
    <message>
      <source>It has left the siding towards {post}</source>
      <translation>Hij heeft de laadplaats verlaten richting {post}</translation>
    </message>
    <message>
      <source>It is wholly inside the siding</source>
      <translation>Hij staat volledig binnen de laadplaats</translation>
    </message>
    <message>
      <source>answer {code}</source>
      <translation>antwoord {code}</translation>
    </message>
    <message>
      <source>The books were restored from a backup.</source>
      <translation>De boekjes zijn teruggezet uit een reservekopie.</translation>
    </message>
    <message>
      <source>Dispute with {post}.</source>
      <translation>Betwisting met {post}.</translation>
    </message>
    <message>
      <source>Arrived, and not reported as put away: trains {trains}.</source>
      <translation>Aangekomen, en niet als weggezet gemeld: treinen {trains}.</translation>
    </message>
    <message>
      <source>in dispute</source>
      <translation>betwist</translation>
    </message>
    <message>
      <source>danger</source>
      <translation>gevaar</translation>
    </message>
    <message>
      <source>occupied</source>
      <translation>bezet</translation>
    </message>
    <message>
      <source>stands at the post</source>
      <translation>staat aan de post</translation>
    </message>
    <message>
      <source>obstructed</source>
      <translation>versperd</translation>
    </message>
    <message>
      <source>protected</source>
      <translation>beveiligd</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>buiten dienst</translation>
    </message>
    <message>
      <source>accepted</source>
      <translation>ontblokt</translation>
    </message>
    <message>
      <source>being cancelled</source>
      <translation>wordt geannuleerd</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>vastgezet</translation>
    </message>
    <message>
      <source>out of use</source>
      <translation>niet in gebruik</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>onbevestigd</translation>
    </message>
    <message>
      <source>free</source>
      <translation>vrij</translation>
    </message>
    <message>
      <source>Radio alarm</source>
      <translation>Radioalarm</translation>
    </message>
    <message>
      <source>Lift the radio alarm</source>
      <translation>Radioalarm opheffen</translation>
    </message>
    <message>
      <source>The obstacle is covered by fixed signals</source>
      <translation>De hinder is afgedekt met vaste seinen</translation>
    </message>
    <message>
      <source>Have the short-circuit cable removed</source>
      <translation>De kortsluitkabel laten wegnemen</translation>
    </message>
    <message>
      <source>A driver waits at a signal</source>
      <translation>Een bestuurder wacht aan een sein</translation>
    </message>
    <message>
      <source>A signal closed untimely</source>
      <translation>Een sein is ontijdig gesloten</translation>
    </message>
    <message>
      <source>A driver tries to repair</source>
      <translation>Een bestuurder tracht te depanneren</translation>
    </message>
    <message>
      <source>released: may be worked</source>
      <translation>vrijgegeven: bedienen mag</translation>
    </message>
    <message>
      <source>locked: do not work</source>
      <translation>vergrendeld: niet bedienen</translation>
    </message>
    <message>
      <source>released only on the track covered by {post}</source>
      <translation>alleen vrijgegeven op het spoor dat {post} dekt</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Brug</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Wissels</translation>
    </message>
    <message>
      <source>no Ba</source>
      <translation>geen Ba</translation>
    </message>
    <message>
      <source>Ba at {time}</source>
      <translation>Ba om {time}</translation>
    </message>
    <message>
      <source>Signal {signal}</source>
      <translation>Sein {signal}</translation>
    </message>
    <message>
      <source>at danger</source>
      <translation>op onveilig</translation>
    </message>
    <message>
      <source>no slot given</source>
      <translation>geen slot gegeven</translation>
    </message>
    <message>
      <source>asked for train {train}</source>
      <translation>gevraagd voor trein {train}</translation>
    </message>
    <message>
      <source>slot last given at {time}, for train {train}</source>
      <translation>laatste slot gegeven om {time}, voor trein {train}</translation>
    </message>
    <message>
      <source>ordered clear at {time}, for train {train}</source>
      <translation>op veilig bevolen om {time}, voor trein {train}</translation>
    </message>
    <message>
      <source>Which section is it in?</source>
      <translation>In welke sectie is het?</translation>
    </message>
    <message>
      <source>Which post must stop the train?</source>
      <translation>Welke post moet de trein stilhouden?</translation>
    </message>
    <message>
      <source>Who must hear it?</source>
      <translation>Wie moet het horen?</translation>
    </message>
    <message>
      <source>Every post that works with this one</source>
      <translation>Elke post die met deze post werkt</translation>
    </message>
    <message>
      <source>Not known: hold every section</source>
      <translation>Niet bekend: elke sectie dichthouden</translation>
    </message>
    <message>
      <source>That no longer applies. Nothing is sent.</source>
      <translation>Dat geldt niet meer. Er is niets verzonden.</translation>
    </message>
    <message>
      <source>held by a train at the post</source>
      <translation>bezet door een trein aan de post</translation>
    </message>
    <message>
      <source>{state} since {time}</source>
      <translation>{state} sinds {time}</translation>
    </message>
    <message>
      <source>{train} for {destination}</source>
      <translation>{train} naar {destination}</translation>
    </message>
    <message>
      <source>{train}: radio {code} ({what})</source>
      <translation>{train}: radio {code} ({what})</translation>
    </message>
    <message>
      <source>{train}: accident</source>
      <translation>{train}: ongeval</translation>
    </message>
    <message>
      <source>running line from {post}</source>
      <translation>hoofdspoor van {post}</translation>
    </message>
    <message>
      <source>running line to {post}</source>
      <translation>hoofdspoor naar {post}</translation>
    </message>
    <message>
      <source>which track?</source>
      <translation>welk spoor?</translation>
    </message>
    <message>
      <source>at the post</source>
      <translation>aan de post</translation>
    </message>
    <message>
      <source>every post</source>
      <translation>elke post</translation>
    </message>
    <message>
      <source>{count} of {total}</source>
      <translation>{count} van {total}</translation>
    </message>
    <message>
      <source>Version {number}, published by {name} on {date}.</source>
      <translation>Versie {number}, gepubliceerd door {name} op {date}.</translation>
    </message>
    <message>
      <source>Not yet read by</source>
      <translation>Nog niet gelezen door</translation>
    </message>
    <message>
      <source>Read by</source>
      <translation>Gelezen door</translation>
    </message>
    <message>
      <source>Only on the own list of {posts}</source>
      <translation>Alleen op de eigen lijst van {posts}</translation>
    </message>
    <message>
      <source>Expired: {posts}</source>
      <translation>Verlopen: {posts}</translation>
    </message>
    <message>
      <source>Expires soon: {posts}</source>
      <translation>Verloopt binnenkort: {posts}</translation>
    </message>
    <message>
      <source>in use</source>
      <translation>in gebruik</translation>
    </message>
    <message>
      <source>withdrawn</source>
      <translation>ingetrokken</translation>
    </message>
    <message>
      <source>has {count} of {total}</source>
      <translation>heeft er {count} van {total}</translation>
    </message>
    <message>
      <source>both tracks</source>
      <translation>beide sporen</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Bevestigen</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Neen</translation>
    </message>
    <message>
      <source>Write his answer…</source>
      <translation>Antwoord inschrijven…</translation>
    </message>
    <message>
      <source>He says yes…</source>
      <translation>Hij zegt ja…</translation>
    </message>
    <message>
      <source>He says no…</source>
      <translation>Hij zegt nee…</translation>
    </message>
    <message>
      <source>Cancel the {code} of {time}</source>
      <translation>De {code} van {time} annuleren</translation>
    </message>
    <message>
      <source>Take the collar off</source>
      <translation>Vastzetting wegnemen</translation>
    </message>
    <message>
      <source>Order it in on sight…</source>
      <translation>Op het zicht bevelen…</translation>
    </message>
    <message>
      <source>Send a train in on sight…</source>
      <translation>Trein op het zicht insturen…</translation>
    </message>
    <message>
      <source>Give leave to restart…</source>
      <translation>Rit voortzetten toelaten…</translation>
    </message>
    <message>
      <source>once the helper is coupled</source>
      <translation>zodra de hulp gekoppeld is</translation>
    </message>
    <message>
      <source>a train on sight fetches it</source>
      <translation>ophalen, op het zicht</translation>
    </message>
    <message>
      <source>Send help…</source>
      <translation>Hulp zenden…</translation>
    </message>
    <message>
      <source>Give the driver his order…</source>
      <translation>Geef de bestuurder zijn bevel…</translation>
    </message>
    <message>
      <source>Choose the way…</source>
      <translation>Kies de richting…</translation>
    </message>
    <message>
      <source>a train takes them</source>
      <translation>een trein neemt ze mee</translation>
    </message>
    <message>
      <source>End wrong-line working</source>
      <translation>Rijden op tegenspoor beëindigen</translation>
    </message>
    <message>
      <source>leave to work points or bridge</source>
      <translation>toelating voor wissels of brug</translation>
    </message>
    <message>
      <source>slot for signal</source>
      <translation>slot voor sein</translation>
    </message>
    <message>
      <source>order to clear signal</source>
      <translation>bevel tot openen van sein</translation>
    </message>
    <message>
      <source>out of service</source>
      <translation>buiten dienst</translation>
    </message>
    <message>
      <source>waits for the answer of {post}</source>
      <translation>wacht op het antwoord van {post}</translation>
    </message>
    <message>
      <source>waits until {post} reports it out</source>
      <translation>wacht tot {post} hem afmeldt</translation>
    </message>
    <message>
      <source>agreed with {post} at {time}</source>
      <translation>afgesproken met {post} om {time}</translation>
    </message>
    <message>
      <source>to {post} at {time}</source>
      <translation>aan {post} om {time}</translation>
    </message>
    <message>
      <source>from {post} at {time}</source>
      <translation>van {post} om {time}</translation>
    </message>
    <message>
      <source>stands in the section with {post}, since {time}</source>
      <translation>staat in de sectie kant {post}, sinds {time}</translation>
    </message>
    <message>
      <source>emergency: {what}</source>
      <translation>noodbericht: {what}</translation>
    </message>
    <message>
      <source>{where}, since {time}</source>
      <translation>{where}, sinds {time}</translation>
    </message>
    <message>
      <source>in distress since {time}</source>
      <translation>in nood sinds {time}</translation>
    </message>
    <message>
      <source>wholly inside {post}</source>
      <translation>volledig binnen in {post}</translation>
    </message>
    <message>
      <source>stands at my signal</source>
      <translation>staat aan mijn sein</translation>
    </message>
    <message>
      <source>has passed, and is not yet reported out</source>
      <translation>voorbijgereden, nog niet afgemeld</translation>
    </message>
    <message>
      <source>in the section to {post}, since {time}</source>
      <translation>in de sectie naar {post}, sinds {time}</translation>
    </message>
    <message>
      <source>in the section from {post}, since {time}</source>
      <translation>in de sectie van {post}, sinds {time}</translation>
    </message>
    <message>
      <source>in the section with {post}, since {time}</source>
      <translation>in de sectie met {post}, sinds {time}</translation>
    </message>
    <message>
      <source>has not yet left {post}</source>
      <translation>nog niet vertrokken uit {post}</translation>
    </message>
    <message>
      <source>refused at {time}, waits at {post}</source>
      <translation>geweigerd om {time}, wacht in {post}</translation>
    </message>
    <message>
      <source>expected on track {track}</source>
      <translation>verwacht op spoor {track}</translation>
    </message>
    <message>
      <source>here, on the running line from {post}</source>
      <translation>hier, op het hoofdspoor van {post}</translation>
    </message>
    <message>
      <source>here, on the running line to {post}</source>
      <translation>hier, op het hoofdspoor naar {post}</translation>
    </message>
    <message>
      <source>here, on track {track}</source>
      <translation>hier, op spoor {track}</translation>
    </message>
    <message>
      <source>here, track not known</source>
      <translation>hier, spoor niet bekend</translation>
    </message>
    <message>
      <source>here</source>
      <translation>hier</translation>
    </message>
    <message>
      <source>wagons</source>
      <translation>wagens</translation>
    </message>
    <message>
      <source>part of train {train}</source>
      <translation>deel van trein {train}</translation>
    </message>
    <message>
      <source>part of a train</source>
      <translation>deel van een trein</translation>
    </message>
    <message>
      <source>faults: {count}</source>
      <translation>storingen: {count}</translation>
    </message>
    <message>
      <source>speed limits: {count}</source>
      <translation>snelheidsbeperkingen: {count}</translation>
    </message>
    <message>
      <source>no link</source>
      <translation>geen verbinding</translation>
    </message>
    <message>
      <source>wrong-line working</source>
      <translation>verkeer op tegenspoor</translation>
    </message>
    <message>
      <source>Through train {train} is due at {time}: ask {post} for the section.</source>
      <translation>Doorgaande trein {train} is voorzien om {time}: vraag de sectie aan {post}.</translation>
    </message>
    <message>
      <source>Noticeboard</source>
      <translation>Prikbord</translation>
    </message>
    <message>
      <source>has it</source>
      <translation>ontvangen</translation>
    </message>
    <message>
      <source>has version {number}</source>
      <translation>heeft versie {number}</translation>
    </message>
    <message>
      <source>not yet</source>
      <translation>nog niet</translation>
    </message>
    <message>
      <source>older Blokpost: tell it by hand</source>
      <translation>oudere Blokpost: zelf inlichten</translation>
    </message>
    <message>
      <source>no link: take it the file</source>
      <translation>geen verbinding: breng het bestand</translation>
    </message>
    <message>
      <source>paper book: tell it by hand</source>
      <translation>papieren boekje: zelf inlichten</translation>
    </message>
    <message>
      <source>A publication could not be stored, and is tried again. {cause}</source>
      <translation>Een publicatie kon niet worden opgeslagen, en wordt opnieuw geprobeerd. {cause}</translation>
    </message>
    <message>
      <source>The key of {post} is withdrawn. Work with it by telephone.</source>
      <translation>De sleutel van {post} is ingetrokken. Werk met die post per telefoon.</translation>
    </message>
    <message>
      <source>A caller at {address} was refused: its key is withdrawn.</source>
      <translation>Een oproeper op {address} is geweigerd: zijn sleutel is ingetrokken.</translation>
    </message>
    <message>
      <source>The posts have publications of this computer's predecessor. Take them over.</source>
      <translation>De posten hebben publicaties van de voorganger van deze computer. Neem ze over.</translation>
    </message>
    <message>
      <source>A publication in the name of {post} was refused: {cause}.</source>
      <translation>Een publicatie op naam van {post} is geweigerd: {cause}.</translation>
    </message>
    <message>
      <source>{post} published at the same time as you, and its version holds: {title}</source>
      <translation>{post} publiceerde tegelijk met u, en die versie geldt: {title}</translation>
    </message>
    <message>
      <source>{post} has an older Blokpost, which takes no publications. Tell it by hand.</source>
      <translation>{post} heeft een oudere Blokpost, die geen publicaties aanneemt. Licht die post zelf in.</translation>
    </message>
    <message>
      <source>New from the chief: {title}</source>
      <translation>Nieuw van de chef: {title}</translation>
    </message>
    <message>
      <source>New from the chief: {count} publications.</source>
      <translation>Nieuw van de chef: {count} publicaties.</translation>
    </message>
    <message>
      <source>Train {train} is not in today's timetable. Check the number.</source>
      <translation>Trein {train} staat vandaag niet in de dienstregeling. Kijk het nummer na.</translation>
    </message>
    <message>
      <source>Train {train} has not yet entered the section from {post}. Has it passed you?</source>
      <translation>Trein {train} is de sectie van {post} nog niet binnengereden. Is hij u voorbijgereden?</translation>
    </message>
    <message>
      <source>Train {train} is for {destination}, and this sends it to {post}.</source>
      <translation>Trein {train} moet naar {destination}, en zo gaat hij naar {post}.</translation>
    </message>
    <message>
      <source>Train {train} comes from {origin}, and this turns it back towards {post}.</source>
      <translation>Trein {train} komt van {origin}, en zo keert hij terug richting {post}.</translation>
    </message>
    <message>
      <source>Nothing in the book holds this track.</source>
      <translation>Volgens het boekje belet niets dit spoor.</translation>
    </message>
    <message>
      <source>Announcement…</source>
      <translation>Aankondiging…</translation>
    </message>
    <message>
      <source>No {code}: {why}</source>
      <translation>Geen {code}: {why}</translation>
    </message>
    <message>
      <source>Cancel a line with E…</source>
      <translation>Een regel annuleren met E…</translation>
    </message>
    <message>
      <source>Close this track…</source>
      <translation>Dit spoor buiten dienst stellen…</translation>
    </message>
    <message>
      <source>Impose a speed limit…</source>
      <translation>Snelheidsbeperking opleggen…</translation>
    </message>
    <message>
      <source>It is withdrawn</source>
      <translation>Ze wordt afgeschaft</translation>
    </message>
    <message>
      <source>It is suspended</source>
      <translation>Ze wordt geschorst</translation>
    </message>
    <message>
      <source>It is in force again</source>
      <translation>Ze is opnieuw van kracht</translation>
    </message>
    <message>
      <source>Both tracks to and from {post}</source>
      <translation>Beide sporen naar en van {post}</translation>
    </message>
    <message>
      <source>The section with {post}</source>
      <translation>De sectie met {post}</translation>
    </message>
    <message>
      <source>{post}, by telephone</source>
      <translation>{post}, per telefoon</translation>
    </message>
    <message>
      <source>This post</source>
      <translation>Deze post</translation>
    </message>
    <message>
      <source>A train stands here</source>
      <translation>Er staat hier een trein</translation>
    </message>
    <message>
      <source>Has ended or gone</source>
      <translation>Geëindigd of weg</translation>
    </message>
    <message>
      <source>A train is divided</source>
      <translation>Een trein is gesplitst</translation>
    </message>
    <message>
      <source>Join to another train</source>
      <translation>Aan een andere trein koppelen</translation>
    </message>
    <message>
      <source>Wagons are left behind</source>
      <translation>Er blijven wagens achter</translation>
    </message>
    <message>
      <source>Take back a mistaken report</source>
      <translation>Een verkeerde melding intrekken</translation>
    </message>
    <message>
      <source>Check what stands</source>
      <translation>Nakijken wat er staat</translation>
    </message>
    <message>
      <source>Close a track at this post</source>
      <translation>Spoor aan deze post buiten dienst stellen</translation>
    </message>
    <message>
      <source>Open a track at this post</source>
      <translation>Spoor aan deze post weer in dienst stellen</translation>
    </message>
    <message>
      <source>Give a closed track to a person in charge</source>
      <translation>Spoor buiten dienst aan een werkleider overdragen</translation>
    </message>
    <message>
      <source>The person in charge hands the track back</source>
      <translation>De werkleider geeft het spoor terug</translation>
    </message>
    <message>
      <source>Radio message</source>
      <translation>Radioboodschap</translation>
    </message>
    <message>
      <source>Put a collar on the lever</source>
      <translation>Seinhandel vastzetten</translation>
    </message>
    <message>
      <source>Train entered without B</source>
      <translation>Trein zonder B binnengereden</translation>
    </message>
    <message>
      <source>Another number</source>
      <translation>Ander nummer</translation>
    </message>
    <message>
      <source>Invitation</source>
      <translation>Uitnodiging</translation>
    </message>
    <message>
      <source>A train stands at the signal</source>
      <translation>Een trein staat voor het sein</translation>
    </message>
    <message>
      <source>Agree again on what stands</source>
      <translation>Opnieuw afspreken wat geldt</translation>
    </message>
    <message>
      <source>Speed limit</source>
      <translation>Snelheidsbeperking</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Storing</translation>
    </message>
    <message>
      <source>End a speed limit or a fault</source>
      <translation>Snelheidsbeperking of storing beëindigen</translation>
    </message>
    <message>
      <source>Every track at this post</source>
      <translation>Alle sporen aan deze post</translation>
    </message>
    <message>
      <source>Write a line</source>
      <translation>Een regel inschrijven</translation>
    </message>
    <message>
      <source>Where train {train} is</source>
      <translation>Waar trein {train} is</translation>
    </message>
    <message>
      <source>At this post, clear of the running lines</source>
      <translation>Aan deze post, naast de hoofdsporen</translation>
    </message>
    <message>
      <source>The post then opens again, and what was written here is set aside. Sign on, and agree with each neighbour on what stands. No train passes before that.</source>
      <translation>De post gaat daarna opnieuw open, en wat hier geschreven is wordt opzijgezet. Begin uw dienst en kom met elke buurpost overeen wat er nog geldt. Eerder rijdt er geen trein.</translation>
    </message>
    <message>
      <source>The chief's desk does not answer. Switch it on, and pair this computer there.</source>
      <translation>Het chefbureau antwoordt niet. Zet het aan en koppel deze computer daar.</translation>
    </message>
    <message>
      <source>The chief's desk has no earlier books of this post.</source>
      <translation>Het chefbureau heeft geen vroegere boekjes van deze post.</translation>
    </message>
    <message>
      <source>The chief's desk has the earlier books of this post, up to {time}.</source>
      <translation>Het chefbureau heeft de vroegere boekjes van deze post, tot {time}.</translation>
    </message>
    <message>
      <source>The books, with this post's own staff and local instruction</source>
      <translation>De boekjes, met het eigen personeel en de plaatselijke onderrichting van deze post</translation>
    </message>
    <message>
      <source>The timetable and calendar</source>
      <translation>De dienstregeling en de kalender</translation>
    </message>
    <message>
      <source>No timetable of its own: the chief's desk has no copy of one</source>
      <translation>Geen eigen dienstregeling: het chefbureau heeft er geen kopie van</translation>
    </message>
    <message>
      <source>What the chief has published: staff, notices, limits and trains</source>
      <translation>Wat de chef gepubliceerd heeft: personeel, berichten, beperkingen en treinen</translation>
    </message>
    <message>
      <source>This new computer sends only emergency messages.</source>
      <translation>Deze nieuwe computer verstuurt alleen noodberichten.</translation>
    </message>
    <message>
      <source>must be handed back</source>
      <translation>moet teruggegeven worden</translation>
    </message>
    <message>
      <source>ends with its Sa or Da</source>
      <translation>eindigt met Sa of Da</translation>
    </message>
    <message>
      <source>… and {count} more.</source>
      <translation>… en nog {count}.</translation>
    </message>
    <message>
      <source>no such line</source>
      <translation>geen regel</translation>
    </message>
    <message>
      <source>{speaker} wrote: {written}
{hearer} has: {heard}</source>
      <translation>{speaker} schreef: {written}
{hearer} heeft: {heard}</translation>
    </message>
    <message>
      <source>He strikes, and you do not: {claim}</source>
      <translation>Hij schrapt, en u niet: {claim}</translation>
    </message>
    <message>
      <source>You strike, and he does not: {claim}</source>
      <translation>U schrapt, en hij niet: {claim}</translation>
    </message>
    <message>
      <source>Only he lists: {claim}</source>
      <translation>Alleen hij vermeldt: {claim}</translation>
    </message>
    <message>
      <source>Only you list: {claim}</source>
      <translation>Alleen u vermeldt: {claim}</translation>
    </message>
    <message>
      <source>link up</source>
      <translation>verbonden</translation>
    </message>
    <message>
      <source>no link: use the telephone</source>
      <translation>geen verbinding: gebruik de telefoon</translation>
    </message>
    <message>
      <source>{post} has declined our changed line.</source>
      <translation>{post} heeft onze gewijzigde lijn afgewezen.</translation>
    </message>
    <message>
      <source>the name {address} is not found: check its spelling, and this computer's network</source>
      <translation>de naam {address} is niet gevonden: controleer de spelling en het netwerk van deze computer</translation>
    </message>
    <message>
      <source>there is no route to {address}: check this computer's cable, Wi-Fi or VPN</source>
      <translation>er is geen route naar {address}: controleer de kabel, de wifi of het VPN van deze computer</translation>
    </message>
    <message>
      <source>{address} is a private address outside our network: posts behind different routers need a VPN, and it must be on</source>
      <translation>{address} is een privéadres buiten ons netwerk: posten achter verschillende routers hebben een VPN nodig, en dat moet aanstaan</translation>
    </message>
    <message>
      <source>{address} is a mobile provider's address, which cannot be called from outside: the posts need a VPN, and it must be on</source>
      <translation>{address} is een adres van een mobiele provider, dat van buitenaf niet bereikbaar is: de posten hebben een VPN nodig, en dat moet aanstaan</translation>
    </message>
    <message>
      <source>nothing answers at {address}: his computer or the VPN is off, or a firewall or router is in the way</source>
      <translation>niets antwoordt op {address}: zijn computer of het VPN staat uit, of een firewall of router zit in de weg</translation>
    </message>
    <message>
      <source>nothing listens at {address}: his post is not open, is not paired yet, or has another port</source>
      <translation>niets luistert op {address}: zijn post is niet geopend, is nog niet gekoppeld of heeft een andere poort</translation>
    </message>
    <message>
      <source>what answers at {address} does not have his key: check the address, or pair again</source>
      <translation>wat op {address} antwoordt, heeft zijn sleutel niet: controleer het adres of koppel opnieuw</translation>
    </message>
    <message>
      <source>our key is not accepted there: it is withdrawn, or his chief must accept the changed line or pair with us</source>
      <translation>onze sleutel wordt daar niet aanvaard: hij is ingetrokken, of zijn chef moet de gewijzigde lijn aanvaarden of met ons koppelen</translation>
    </message>
    <message>
      <source>link back at {time}: comparing the books</source>
      <translation>weer verbonden om {time}: boekjes worden vergeleken</translation>
    </message>
    <message>
      <source>link back at {time}: the books agree</source>
      <translation>weer verbonden om {time}: de boekjes kloppen</translation>
    </message>
    <message>
      <source>{post} has an older Blokpost, which cannot take this. Telephone: “{text}”</source>
      <translation>{post} heeft een oudere Blokpost, die dit niet kan ontvangen. Bel en zeg: “{text}”</translation>
    </message>
    <message>
      <source>Telephone {post}: “{text}”</source>
      <translation>Bel {post}: “{text}”</translation>
    </message>
    <message>
      <source>{text} Number {number}. Time {time}.</source>
      <translation>{text} Nummer {number}. Uur {time}.</translation>
    </message>
    <message>
      <source>Messages that wait until somebody signs on: {count}.</source>
      <translation>Berichten die wachten tot iemand de dienst begint: {count}.</translation>
    </message>
    <message>
      <source>The link with {post} is refused: {cause}.</source>
      <translation>De verbinding met {post} is geweigerd: {cause}.</translation>
    </message>
    <message>
      <source>One of the two chiefs must accept the other's line, or change his own.</source>
      <translation>Een van beide chefs moet de lijn van de andere aanvaarden, of de zijne wijzigen.</translation>
    </message>
    <message>
      <source>{post} offers a changed line.</source>
      <translation>{post} biedt een gewijzigde lijn aan.</translation>
    </message>
    <message>
      <source>{text} Work by telephone. The link comes back by itself.</source>
      <translation>{text} Werk per telefoon. De verbinding komt vanzelf terug.</translation>
    </message>
    <message>
      <source>The computer at {address} calls, and is not paired here yet.</source>
      <translation>De computer op {address} meldt zich en is hier nog niet gekoppeld.</translation>
    </message>
    <message>
      <source>A caller at {address} was refused: its key is not in the line file.</source>
      <translation>Een oproeper op {address} is geweigerd: zijn sleutel staat niet in het lijnbestand.</translation>
    </message>
    <message>
      <source>the chief has withdrawn his key</source>
      <translation>de chef heeft zijn sleutel ingetrokken</translation>
    </message>
    <message>
      <source>his line file differs, and he has declined ours</source>
      <translation>zijn lijnbestand verschilt, en hij heeft het onze afgewezen</translation>
    </message>
    <message>
      <source>one way only: we hear him, but {cause}</source>
      <translation>slechts één richting: wij horen hem, maar hem oproepen lukt niet ({cause})</translation>
    </message>
    <message>
      <source>no answer yet</source>
      <translation>nog geen antwoord</translation>
    </message>
    <message>
      <source>one way only: he does not reach us. Let Blokpost through this computer's firewall, and check our address in his line file</source>
      <translation>slechts één richting: hij bereikt ons niet. Laat Blokpost door de firewall van deze computer, en controleer ons adres in zijn lijnbestand</translation>
    </message>
    <message>
      <source>one way only: we cannot reach him. Let Blokpost through his computer's firewall</source>
      <translation>slechts één richting: wij bereiken hem niet. Laat Blokpost door de firewall van zijn computer</translation>
    </message>
    <message>
      <source>no answer yet: is his post open, has it accepted our key, and is Blokpost let through both firewalls?</source>
      <translation>nog geen antwoord: is zijn post open, heeft die onze sleutel aanvaard, en laten beide firewalls Blokpost door?</translation>
    </message>
    <message>
      <source>waits for leave to restart (E 377)</source>
      <translation>wacht op toelating om de rit voort te zetten (E 377)</translation>
    </message>
    <message>
      <source>waits to be fetched</source>
      <translation>moet opgehaald worden</translation>
    </message>
    <message>
      <source>due at {time}</source>
      <translation>voorzien om {time}</translation>
    </message>
    <message>
      <source>bound for {destination}</source>
      <translation>bestemming {destination}</translation>
    </message>
    <message>
      <source>planned on track {track}</source>
      <translation>gepland op spoor {track}</translation>
    </message>
    <message>
      <source>was {train}</source>
      <translation>was {train}</translation>
    </message>
    <message>
      <source>asked from {start} to {end}</source>
      <translation>sectie gevraagd van {start} naar {end}</translation>
    </message>
    <message>
      <source>accepted from {start} to {end}</source>
      <translation>sectie ontblokt van {start} naar {end}</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <translation>tussen {start} en {end}</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>onbekend</translation>
    </message>
    <message>
      <source>unknown for {age}</source>
      <translation>onbekend sinds {age}</translation>
    </message>
    <message>
      <source>unknown: never heard</source>
      <translation>onbekend: nooit gehoord</translation>
    </message>
    <message>
      <source>paper book</source>
      <translation>papieren boekje</translation>
    </message>
    <message>
      <source>nobody on duty</source>
      <translation>niemand van dienst</translation>
    </message>
    <message>
      <source>{one} and {other} are in dispute since {time}.</source>
      <translation>De sectie tussen {one} en {other} is betwist sinds {time}.</translation>
    </message>
    <message>
      <source>The clock of {post} is {difference} min ahead.</source>
      <translation>De klok van {post} loopt {difference} min voor.</translation>
    </message>
    <message>
      <source>The clock of {post} is {difference} min behind.</source>
      <translation>De klok van {post} loopt {difference} min achter.</translation>
    </message>
    <message>
      <source>at {post}</source>
      <translation>aan {post}</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>op tijd</translation>
    </message>
    <message>
      <source>{count} days</source>
      <translation>{count} dagen</translation>
    </message>
    <message>
      <source>{count} hours</source>
      <translation>{count} uur</translation>
    </message>
    <message>
      <source>{folder} is not the folder of a chief's desk.</source>
      <translation>{folder} is niet de map van een chefbureau.</translation>
    </message>
    <message>
      <source>The desk has no copy of post “{id}”. It has: {posts}.</source>
      <translation>Het bureau heeft geen kopie van post “{id}”. Het heeft: {posts}.</translation>
    </message>
    <message>
      <source>{time}: the journal of {post} went back from {had} entries to {has}.</source>
      <translation>{time}: het journaal van {post} is teruggevallen van {had} naar {has} inschrijvingen.</translation>
    </message>
    <message>
      <source>{time}: the journal of {post} was rewritten within its first {had} entries.</source>
      <translation>{time}: het journaal van {post} is herschreven binnen de eerste {had} inschrijvingen.</translation>
    </message>
    <message>
      <source>{text} Both are kept, the earlier in {folder}.</source>
      <translation>{text} Beide zijn bewaard, het vroegere in {folder}.</translation>
    </message>
    <message>
      <source>{folder} is the folder of a chief's desk. Name a post: {posts}.</source>
      <translation>{folder} is de map van een chefbureau. Noem een post: {posts}.</translation>
    </message>
    <message>
      <source>This day is over. The sheet has what stood at its end.</source>
      <translation>Deze dag is voorbij. De fiche toont wat op het einde ervan gold.</translation>
    </message>
    <message>
      <source>Made in advance. Closed tracks and faults are those that stand now.</source>
      <translation>Vooraf opgemaakt. De sporen buiten dienst en de storingen zijn die van nu.</translation>
    </message>
    <message>
      <source>This has only what {post} knows. Not in it: the books of {others}.</source>
      <translation>Hierin staat alleen wat {post} weet. Niet opgenomen: de boekjes van {others}.</translation>
    </message>
    <message>
      <source>{post} keeps a paper book. What is written there is not in this.</source>
      <translation>{post} houdt een papieren boekje bij. Wat daarin staat, is hier niet opgenomen.</translation>
    </message>
    <message>
      <source>There is no copy of the books of {post}.</source>
      <translation>Er is geen kopie van de boekjes van {post}.</translation>
    </message>
    <message>
      <source>The copy of {post} is out of date: it ends on {time}.</source>
      <translation>De kopie van {post} is verouderd: ze eindigt op {time}.</translation>
    </message>
    <message>
      <source>The journal of {post} has been changed, and may have lost entries.</source>
      <translation>Het journaal van {post} is gewijzigd, en kan gegevens verloren hebben.</translation>
    </message>
    <message>
      <source>{folder} holds books that do not belong together. Name one post's folder.</source>
      <translation>{folder} bevat boekjes die niet samenhoren. Geef de map van één post.</translation>
    </message>
    <message>
      <source>relieved by {name}</source>
      <translation>afgelost door {name}</translation>
    </message>
    <message>
      <source>no sign-off is written</source>
      <translation>geen einde dienst ingeschreven</translation>
    </message>
    <message>
      <source>still on duty</source>
      <translation>nog van dienst</translation>
    </message>
    <message>
      <source>still on duty when the copy ends</source>
      <translation>nog van dienst waar de kopie eindigt</translation>
    </message>
    <message>
      <source>{text}, counted until {time}</source>
      <translation>{text}, geteld tot {time}</translation>
    </message>
    <message>
      <source>the computer's clock went back</source>
      <translation>de klok van de computer is teruggezet</translation>
    </message>
    <message>
      <source>only the hours within the period count</source>
      <translation>alleen de uren binnen de periode tellen</translation>
    </message>
    <message>
      <source>over a change of summer time</source>
      <translation>tijdens de overgang tussen zomer- en wintertijd</translation>
    </message>
    <message>
      <source>from another version of the journal</source>
      <translation>uit een andere versie van het journaal</translation>
    </message>
    <message>
      <source>over {hours} hours: was the sign-off forgotten? Its last line is of {time}</source>
      <translation>meer dan {hours} uur: einde dienst vergeten? De laatste regel is van {time}</translation>
    </message>
    <message>
      <source>{folder} holds the books of post {post} twice. Name one folder.</source>
      <translation>{folder} bevat de boekjes van post {post} tweemaal. Geef één map op.</translation>
    </message>
    <message>
      <source>These books do not describe the line. Give its file with --line.</source>
      <translation>Deze boekjes beschrijven de lijn niet. Geef het lijnbestand op met --line.</translation>
    </message>
    <message>
      <source>{folder} holds the books of a post.</source>
      <translation>{folder} bevat de boekjes van een post.</translation>
    </message>
    <message>
      <source>The journal of {post} is not being copied: {cause}</source>
      <translation>Het journaal van {post} wordt niet gekopieerd: {cause}</translation>
    </message>
    <message>
      <source>The timetable of {post} is not being copied: {cause}</source>
      <translation>De dienstregeling van {post} wordt niet gekopieerd: {cause}</translation>
    </message>
    <message>
      <source>{section} is not free. It can be changed when nothing stands in it.</source>
      <translation>{section} is niet vrij. Wijzigen kan pas als er niets meer in staat.</translation>
    </message>
    <message>
      <source>Day's sheet for drivers</source>
      <translation>Dagfiche voor bestuurders</translation>
    </message>
    <message>
      <source>KP {start} to {end}</source>
      <translation>KP {start} tot {end}</translation>
    </message>
    <message>
      <source>see the notice</source>
      <translation>zie het bericht</translation>
    </message>
    <message>
      <source>{speed} km/h</source>
      <translation>{speed} km/h</translation>
    </message>
    <message>
      <source>cancelled</source>
      <translation>afgeschaft</translation>
    </message>
    <message>
      <source>extra train</source>
      <translation>extra trein</translation>
    </message>
    <message>
      <source>according to {posts}</source>
      <translation>volgens {posts}</translation>
    </message>
    <message>
      <source>left the day before</source>
      <translation>de dag voordien vertrokken</translation>
    </message>
    <message>
      <source>None known here. Mind the box above.</source>
      <translation>Hier niets bekend. Let op het kader bovenaan.</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Geen.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Snelheid</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Waar</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Wat</translation>
    </message>
    <message>
      <source>Since</source>
      <translation>Sinds</translation>
    </message>
    <message>
      <source>Closed tracks and works</source>
      <translation>Sporen buiten dienst en werken</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Storingen</translation>
    </message>
    <message>
      <source>The chief's notices</source>
      <translation>Berichten van de chef</translation>
    </message>
    <message>
      <source>departure</source>
      <translation>vertrek</translation>
    </message>
    <message>
      <source>Via</source>
      <translation>Via</translation>
    </message>
    <message>
      <source>arrival</source>
      <translation>aankomst</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Opmerking</translation>
    </message>
    <message>
      <source>No timetable here has a train on this day.</source>
      <translation>Geen enkele dienstregeling hier heeft een trein op deze dag.</translation>
    </message>
    <message>
      <source>Trains</source>
      <translation>Treinen</translation>
    </message>
    <message>
      <source>Made on {time}</source>
      <translation>Opgemaakt op {time}</translation>
    </message>
    <message>
      <source>This sheet replaces no signal, order or notice. Things can change after it is made.</source>
      <translation>Deze fiche vervangt geen sein, bevel of bericht. Na het opmaken kan de toestand veranderen.</translation>
    </message>
    <message>
      <source>Not complete: ask the signalman about limits, works and faults.</source>
      <translation>Niet volledig: vraag de seingever naar beperkingen, werken en storingen.</translation>
    </message>
    <message>
      <source>Debrief</source>
      <translation>Nabespreking</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Doelen</translation>
    </message>
    <message>
      <source>Refusals and mistakes</source>
      <translation>Weigeringen en fouten</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Voorschrift</translation>
    </message>
    <message>
      <source>Course of the exercise</source>
      <translation>Verloop van de oefening</translation>
    </message>
    <message>
      <source>Exercise</source>
      <translation>Oefening</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Opdracht</translation>
    </message>
    <message>
      <source>The delay is the time, on the exercise's clock, that trains waited only for you.</source>
      <translation>De vertraging is de tijd, op de klok van de oefening, dat treinen alleen op u wachtten.</translation>
    </message>
    <message>
      <source>Only the first {count} lines of this exercise were kept.</source>
      <translation>Alleen de eerste {count} regels van deze oefening zijn bewaard.</translation>
    </message>
    <message>
      <source>✓ {goal}</source>
      <translation>✓ {goal}</translation>
    </message>
    <message>
      <source>✕ Not done: {goal}</source>
      <translation>✕ Niet gedaan: {goal}</translation>
    </message>
    <message>
      <source>These goals are shared with {names}.</source>
      <translation>Deze doelen deelt u met {names}.</translation>
    </message>
    <message>
      <source>A period runs forwards, for at most {most} days.</source>
      <translation>Een periode eindigt na haar begin, en duurt hoogstens {most} dagen.</translation>
    </message>
    <message>
      <source>No book has train {train} in this period.</source>
      <translation>Geen enkel boekje vermeldt trein {train} in deze periode.</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Controles</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Geschreven</translation>
    </message>
    <message>
      <source>Book</source>
      <translation>Boekje</translation>
    </message>
    <message>
      <source>All posts' lines, in order</source>
      <translation>De regels van alle posten, in volgorde</translation>
    </message>
    <message>
      <source>Particulars</source>
      <translation>Gegevens</translation>
    </message>
    <message>
      <source>Forms issued</source>
      <translation>Afgeleverde formulieren</translation>
    </message>
    <message>
      <source>Incident dossier</source>
      <translation>Incidentdossier</translation>
    </message>
    <message>
      <source>All {count} entries are sound. Chain head: {head}</source>
      <translation>Alle {count} inschrijvingen zijn gaaf. Controlecode: {head}</translation>
    </message>
    <message>
      <source>Its books are not in this dossier.</source>
      <translation>De boekjes van deze post staan niet in dit dossier.</translation>
    </message>
    <message>
      <source>The copy is complete up to {time}.</source>
      <translation>De kopie is volledig tot {time}.</translation>
    </message>
    <message>
      <source>Its clock differed from the desk's by {seconds} s. The first column is corrected.</source>
      <translation>De klok week {seconds} s af van die van het bureau. De eerste kolom is verbeterd.</translation>
    </message>
    <message>
      <source>Exchanges compared: {count}. Differing: {differing}.</source>
      <translation>Vergeleken uitwisselingen: {count}. Verschillend: {differing}.</translation>
    </message>
    <message>
      <source>Trains of {date} at {post}</source>
      <translation>Treinen van {date} aan {post}</translation>
    </message>
    <message>
      <source>Trains of {date} on {post}</source>
      <translation>Treinen van {date} op {post}</translation>
    </message>
    <message>
      <source>EXERCISE</source>
      <translation>OEFENING</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>voorzien</translation>
    </message>
    <message>
      <source>actual</source>
      <translation>werkelijk</translation>
    </message>
    <message>
      <source>Hours on duty</source>
      <translation>Diensturen</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Naam</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Uren</translation>
    </message>
    <message>
      <source>everybody</source>
      <translation>iedereen</translation>
    </message>
    <message>
      <source>all posts</source>
      <translation>alle posten</translation>
    </message>
    <message>
      <source>from {first} to {last}</source>
      <translation>van {first} tot {last}</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Begin</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Einde</translation>
    </message>
    <message>
      <source>Doubtful hours</source>
      <translation>Twijfelachtige uren</translation>
    </message>
    <message>
      <source>Duties</source>
      <translation>Diensten</translation>
    </message>
    <message>
      <source>Totals</source>
      <translation>Totalen</translation>
    </message>
    <message>
      <source>Daily log</source>
      <translation>Dagverslag</translation>
    </message>
    <message>
      <source>Begin at the number after the last line that you wrote, and strike those before it.</source>
      <translation>Begin bij het nummer na de laatste regel die u schreef, en schrap de nummers ervoor.</translation>
    </message>
    <message>
      <source>This post has several of those. Give its number: {books}.</source>
      <translation>Deze post heeft meer dan één zo'n boekje. Geef het nummer: {books}.</translation>
    </message>
    <message>
      <source>“{book}” is no book. Give its number, or a type from A to F.</source>
      <translation>“{book}” is geen boekje. Geef het nummer, of een type van A tot F.</translation>
    </message>
    <message>
      <source>No. {number}</source>
      <translation>Nr {number}</translation>
    </message>
    <message>
      <source>Volume {volume}, page {page}</source>
      <translation>Boekdeel {volume}, bladzijde {page}</translation>
    </message>
    <message>
      <source>Book {number}</source>
      <translation>Boekje {number}</translation>
    </message>
    <message>
      <source>continued</source>
      <translation>vervolg</translation>
    </message>
    <message>
      <source>This book has not been signed by a chief.</source>
      <translation>Dit boekje is niet door een chef getekend.</translation>
    </message>
    <message>
      <source>Book signed by chief {chief} on {date}.</source>
      <translation>Boekje getekend door chef {chief} op {date}.</translation>
    </message>
    <message>
      <source>Signature:</source>
      <translation>Handtekening:</translation>
    </message>
    <message>
      <source>(written on another day)</source>
      <translation>(op een andere dag ingeschreven)</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Bladzijde</translation>
    </message>
    <message>
      <source>UTC offset</source>
      <translation>Verschil met UTC</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Tekst</translation>
    </message>
    <message>
      <source>Signalman</source>
      <translation>Seingever</translation>
    </message>
    <message>
      <source>Chain head</source>
      <translation>Controlecode</translation>
    </message>
    <message>
      <source>In words</source>
      <translation>In woorden</translation>
    </message>
    <message>
      <source>up to {date}</source>
      <translation>tot en met {date}</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>De hele lijn</translation>
    </message>
    <message>
      <source>The day in short</source>
      <translation>De dag in het kort</translation>
    </message>
    <message>
      <source>Trains: {count}</source>
      <translation>Treinen: {count}</translation>
    </message>
    <message>
      <source>Nothing was written in this period.</source>
      <translation>In deze periode is niets ingeschreven.</translation>
    </message>
    <message>
      <source>The day is not over. Printed at {time}.</source>
      <translation>De dag is nog niet voorbij. Afgedrukt om {time}.</translation>
    </message>
    <message>
      <source>The clocks went back an hour. A time with * is in the hour that came again.</source>
      <translation>De klok is een uur teruggezet. Een tijd met * valt in het uur dat herhaald werd.</translation>
    </message>
    <message>
      <source>The clocks went forward an hour.</source>
      <translation>De klok is een uur vooruitgezet.</translation>
    </message>
    <message>
      <source>The desk's copies go no further than: {posts}.</source>
      <translation>De kopieën van de chef gaan niet verder dan: {posts}.</translation>
    </message>
    <message>
      <source>The desk has no books of: {posts}.</source>
      <translation>Van deze posten heeft de chef geen boekjes: {posts}.</translation>
    </message>
    <message>
      <source>Its lines from another version of the journal are not counted here.</source>
      <translation>Zijn regels uit een andere versie van het journaal zijn hier niet meegeteld.</translation>
    </message>
    <message>
      <source>On duty</source>
      <translation>Van dienst</translation>
    </message>
    <message>
      <source>Nobody.</source>
      <translation>Niemand.</translation>
    </message>
    <message>
      <source>Incidents and notes</source>
      <translation>Incidenten en nota's</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Bevelen</translation>
    </message>
    <message>
      <source>Still standing at midnight</source>
      <translation>Wat om middernacht nog openstaat</translation>
    </message>
    <message>
      <source>Still standing at the time of printing</source>
      <translation>Wat bij het afdrukken nog openstaat</translation>
    </message>
    <message>
      <source>Nothing.</source>
      <translation>Niets.</translation>
    </message>
    <message>
      <source>{name}, from {start} to {end}</source>
      <translation>{name}, van {start} tot {end}</translation>
    </message>
    <message>
      <source>{name}, since {start}</source>
      <translation>{name}, sinds {start}</translation>
    </message>
    <message>
      <source>{name}, from {start} until after midnight</source>
      <translation>{name}, van {start} tot na middernacht</translation>
    </message>
    <message>
      <source>VOID</source>
      <translation>NIETIG</translation>
    </message>
    <message>
      <source>Line {number} · {name}</source>
      <translation>Lijn {number} · {name}</translation>
    </message>
    <message>
      <source>Chain head: {head}</source>
      <translation>Controlecode: {head}</translation>
    </message>
    <message>
      <source>Ser. no.</source>
      <translation>Volgnum.</translation>
    </message>
    <message>
      <source>No of the announcement</source>
      <translation>Nr van de aankondiging</translation>
    </message>
    <message>
      <source>Designation of the train</source>
      <translation>Aanwijzing van den trein</translation>
    </message>
    <message>
      <source>No of the answer</source>
      <translation>Nr van het antwoord</translation>
    </message>
    <message>
      <source>odd numbering</source>
      <translation>onpare nummering</translation>
    </message>
    <message>
      <source>even numbering</source>
      <translation>pare nummering</translation>
    </message>
    <message>
      <source>continuous numbering</source>
      <translation>doorlopende nummering</translation>
    </message>
    <message>
      <source>non-continuous odd numbering</source>
      <translation>niet-doorlopende onpare nummering</translation>
    </message>
    <message>
      <source>non-continuous even numbering</source>
      <translation>niet-doorlopende pare nummering</translation>
    </message>
    <message>
      <source>non-continuous even and odd numbering</source>
      <translation>niet-doorlopende pare en onpare nummering</translation>
    </message>
    <message>
      <source>Slot book. — Track no. {track}</source>
      <translation>Slotboekje. — Spoor nr {track}</translation>
    </message>
    <message>
      <source>Book for block no. {origin} to block no. {end}</source>
      <translation>Boekje voor blok nr {origin} naar blok nr {end}</translation>
    </message>
    <message>
      <source>Departure</source>
      <translation>Vertrek</translation>
    </message>
    <message>
      <source>Here</source>
      <translation>Hier</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>Aankomst</translation>
    </message>
    <message>
      <source>Late</source>
      <translation>Te laat</translation>
    </message>
    <message>
      <source>None was {minutes} minutes or more late.</source>
      <translation>Geen enkele was {minutes} minuten of meer te laat.</translation>
    </message>
    <message>
      <source>{minutes} minutes or more late: {count}. The worst: train {train}, {most} minutes.</source>
      <translation>{minutes} minuten of meer te laat: {count}. Het meest: trein {train}, {most} minuten.</translation>
    </message>
    <message>
      <source>From {origin} towards {end}, and back</source>
      <translation>Van {origin} richting {end}, en terug</translation>
    </message>
    <message>
      <source>From {origin} to {end}</source>
      <translation>Van {origin} naar {end}</translation>
    </message>
    <message>
      <source>No train was announced as entering or leaving a section.</source>
      <translation>Van geen enkele trein is aangekondigd dat hij een sectie in- of uitreed.</translation>
    </message>
    <message>
      <source>Departure from the first post, and arrival at the last.</source>
      <translation>Vertrek aan de eerste post, aankomst aan de laatste.</translation>
    </message>
    <message>
      <source>A dash: no line of this day gives that time.</source>
      <translation>Een streepje: geen regel van deze dag geeft dat uur.</translation>
    </message>
    <message>
      <source>Late: in minutes, at the last post known, by the timetable now in force.</source>
      <translation>Te laat: in minuten, aan de laatst bekende post, volgens de huidige dienstregeling.</translation>
    </message>
    <message>
      <source>Only S421 and S422-phone lie in a signal's cabinet.</source>
      <translation>Alleen S421 en S422-phone liggen in de kast van een sein.</translation>
    </message>
    <message>
      <source>A column a train, with times such as 8:29. Days: sat-sun, 21/7, 1/7-31/8, or a day type from the last sheet. Empty is every day.</source>
      <translation>Een kolom per trein, met uren zoals 8:29. Dagen: za-zo, 21/7, 1/7-31/8, of een dagtype van het laatste blad. Leeg is elke dag.</translation>
    </message>
    <message>
      <source>Outward</source>
      <translation>Heen</translation>
    </message>
    <message>
      <source>Return</source>
      <translation>Terug</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Dagen</translation>
    </message>
    <message>
      <source>Calendar</source>
      <translation>Kalender</translation>
    </message>
    <message>
      <source>Day type</source>
      <translation>Dagtype</translation>
    </message>
    <message>
      <source>Letters</source>
      <translation>Letters</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>Said by</source>
      <translation>Gezegd door</translation>
    </message>
    <message>
      <source>Lamel 324.0, annex I. What is marked * is Blokpost's own, and so are the codes SOS1 to SOS8. Only the Dutch wording is official.</source>
      <translation>Lamel 324.0, bijlage I. Wat een * draagt is van Blokpost zelf, net als de codes SOS1 tot SOS8. Alleen de Nederlandse tekst is officieel.</translation>
    </message>
    <message>
      <source>{one} (or exceptionally {other})</source>
      <translation>{one} (of bij uitzondering {other})</translation>
    </message>
    <message>
      <source>{one} (or {other})</source>
      <translation>{one} (of {other})</translation>
    </message>
    <message>
      <source>the post that received it</source>
      <translation>de post die ze ontving</translation>
    </message>
    <message>
      <source>Table of the telephone announcements</source>
      <translation>Tabel van de telefonische aankondigingen</translation>
    </message>
    <message>
      <source>Comes from</source>
      <translation>Komt van</translation>
    </message>
    <message>
      <source>Goes to</source>
      <translation>Gaat naar</translation>
    </message>
    <message>
      <source>here with {trains}</source>
      <translation>hier samen met {trains}</translation>
    </message>
    <message>
      <source>time reckoned</source>
      <translation>uur berekend</translation>
    </message>
    <message>
      <source>Working timetable of {post}</source>
      <translation>Dienstregeling van {post}</translation>
    </message>
    <message>
      <source>No train is planned here on this day.</source>
      <translation>Op deze dag is hier geen trein voorzien.</translation>
    </message>
    <message>
      <source>{count} exchange(s) compared, {differing} differ.</source>
      <translation>{count} uitwisseling(en) vergeleken, {differing} verschillen.</translation>
    </message>
    <message>
      <source>The file that was there is kept in {folder}.</source>
      <translation>Het bestand dat er stond, is bewaard in {folder}.</translation>
    </message>
    <message>
      <source>Restored. Every section is in dispute until you and its other post have agreed on it.</source>
      <translation>Teruggezet. Elke sectie is betwist tot u het er met de andere post over eens bent.</translation>
    </message>
    <message>
      <source>The list of staff is empty. The journal records this.</source>
      <translation>De personeelslijst is leeg. Dit staat in het journaal.</translation>
    </message>
    <message>
      <source>{cause} ({rule})</source>
      <translation>{cause} ({rule})</translation>
    </message>
    <message>
      <source>there is no post “{post}”. There are: {posts}.</source>
      <translation>er is geen post “{post}”. Er zijn: {posts}.</translation>
    </message>
    <message>
      <source>name a signal that has a telephone cabinet: {signals}</source>
      <translation>noem een sein met een telefoonkast: {signals}</translation>
    </message>
    <message>
      <source>must hold one object with the form's fields</source>
      <translation>moet één object met de velden van het formulier bevatten</translation>
    </message>
    <message>
      <source>Fingerprint: {digits}</source>
      <translation>Vingerafdruk: {digits}</translation>
    </message>
    <message>
      <source>Fingerprint that post {post} reads out</source>
      <translation>Vingerafdruk die post {post} voorleest</translation>
    </message>
    <message>
      <source>The fingerprint differs. Do not use this code: ask the neighbour for it again.</source>
      <translation>De vingerafdruk verschilt. Gebruik deze code niet: vraag ze opnieuw aan de buurpost.</translation>
    </message>
    <message>
      <source>Post {post} is paired.</source>
      <translation>Post {post} is gekoppeld.</translation>
    </message>
    <message>
      <source>Look at the offered line, accept it or decline it. With staff, name a chief and his PIN</source>
      <translation>Bekijk, aanvaard of weiger de aangeboden lijn. Geef bij een personeelslijst een chef en zijn pincode op</translation>
    </message>
    <message>
      <source>No changed line is offered.</source>
      <translation>Er wordt geen gewijzigde lijn aangeboden.</translation>
    </message>
    <message>
      <source>Another line is offered now. Look at it first, with “line”.</source>
      <translation>Er wordt nu een andere lijn aangeboden. Bekijk die eerst, met “line”.</translation>
    </message>
    <message>
      <source>Nothing has been published.</source>
      <translation>Er is niets gepubliceerd.</translation>
    </message>
    <message>
      <source>Publications taken: {count}.</source>
      <translation>Publicaties overgenomen: {count}.</translation>
    </message>
    <message>
      <source>Ask {post} to read out its fingerprint. If it is {digits}, give that.</source>
      <translation>Vraag {post} zijn vingerafdruk voor te lezen. Is die {digits}, geef hem dan op.</translation>
    </message>
    <message>
      <source>Line {line} refused ({rule}): {message}</source>
      <translation>Regel {line} geweigerd ({rule}): {message}</translation>
    </message>
    <message>
      <source>Line {line} would ask: {query}</source>
      <translation>Regel {line} zou vragen: {query}</translation>
    </message>
    <message>
      <source>Look at the earlier books, take them back, or let a chief decide to go on without them.</source>
      <translation>Bekijk de vroegere boekjes, haal ze terug, of laat een chef beslissen om zonder verder te werken.</translation>
    </message>
    <message>
      <source>An emergency message goes first. Take the books back after it.</source>
      <translation>Een noodbericht gaat voor. Haal de boekjes daarna terug.</translation>
    </message>
    <message>
      <source>The demo keeps its books in {folder}.</source>
      <translation>De demo bewaart haar boekjes in {folder}.</translation>
    </message>
    <message>
      <source>The calendar has no dates yet for: {names}.</source>
      <translation>De kalender heeft nog geen data voor: {names}.</translation>
    </message>
    <message>
      <source>Not on this line, and skipped: {names}.</source>
      <translation>Niet op deze lijn, en overgeslagen: {names}.</translation>
    </message>
    <message>
      <source>has no train that runs between two posts of this line</source>
      <translation>heeft geen trein die tussen twee posten van deze lijn rijdt</translation>
    </message>
    <message>
      <source>Refused, with the rule and the reason, and nothing was written. The line is yours now: F12 raises an alarm, and F1 lists the keys.</source>
      <translation>Geweigerd, met het voorschrift en de reden, en er is niets ingeschreven. Nu is de lijn van u: F12 slaat alarm, en F1 toont de toetsen.</translation>
    </message>
    <message>
      <source>You work every post of this line. To ask for the first train, press F4, type {train} and press Enter.</source>
      <translation>U bedient elke post van deze lijn. Vraag de sectie voor de eerste trein: druk op F4, typ {train} en druk op Enter.</translation>
    </message>
    <message>
      <source>The train is through, and every book has it. Now for a refusal. First ask for another train: F4, {train}, Enter.</source>
      <translation>De trein is door, en staat in elk boekje. Nu een weigering. Vraag eerst de sectie voor nog een trein: F4, {train}, Enter.</translation>
    </message>
    <message>
      <source>Now try to send a second train into the same section: F4, {train}, Enter.</source>
      <translation>Probeer nu een tweede trein dezelfde sectie in te zenden: F4, {train}, Enter.</translation>
    </message>
    <message>
      <source>Choose the post that it goes to.</source>
      <translation>Kies de post waar hij heen gaat.</translation>
    </message>
    <message>
      <source>As its destination, give {post}.</source>
      <translation>Geef {post} op als bestemming.</translation>
    </message>
    <message>
      <source>Say it on the telephone.</source>
      <translation>Zeg het door de telefoon.</translation>
    </message>
    <message>
      <source>Answer the other post.</source>
      <translation>Antwoord aan de andere post.</translation>
    </message>
    <message>
      <source>Take the train's next step.</source>
      <translation>Zet de volgende stap voor de trein.</translation>
    </message>
    <message>
      <source>Train {train} has to wait. Its row says for what.</source>
      <translation>Trein {train} moet wachten. Zijn rij zegt waarop.</translation>
    </message>
    <message>
      <source>Press {key}: “{words}”.</source>
      <translation>Druk op {key}: “{words}”.</translation>
    </message>
    <message>
      <source>Click “{words}”.</source>
      <translation>Klik op “{words}”.</translation>
    </message>
    <message>
      <source>Play the voice on the telephone too, and give any line number.</source>
      <translation>Speel ook de stem aan de telefoon, en geef om het even welk volgnummer.</translation>
    </message>
    <message>
      <source>The post in rear asks whether the section is free. It is.</source>
      <translation>De vorige post vraagt of de sectie vrij is. Dat is ze.</translation>
    </message>
    <message>
      <source>The train has entered the section.</source>
      <translation>De trein is de sectie binnengereden.</translation>
    </message>
    <message>
      <source>The train is reported out, and your answer frees the section.</source>
      <translation>De trein is afgemeld, en uw antwoord maakt de sectie vrij.</translation>
    </message>
    <message>
      <source>Ask the next post for the section ahead.</source>
      <translation>Vraag de volgende sectie aan de volgende post.</translation>
    </message>
    <message>
      <source>You have the section. Report that the train enters it.</source>
      <translation>U hebt de sectie. Meld dat de trein ze binnenrijdt.</translation>
    </message>
    <message>
      <source>Report the train out, and tick each box. No train is as fast as you, so that is queried.</source>
      <translation>Meld de trein af, en vink elk vakje aan. Geen trein is zo snel als u, dus dat wordt nagevraagd.</translation>
    </message>
    <message>
      <source>The train ends here.</source>
      <translation>De trein eindigt hier.</translation>
    </message>
    <message>
      <source>Go to {post}: click its name, or use Page Down and Page Up.</source>
      <translation>Ga naar {post}: klik op zijn naam, of gebruik Page Down en Page Up.</translation>
    </message>
    <message>
      <source>⚠ alarm</source>
      <translation>⚠ alarm</translation>
    </message>
    <message>
      <source>● answer</source>
      <translation>● antwoord</translation>
    </message>
    <message>
      <source>Leave the exercise</source>
      <translation>De oefening verlaten</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Klok</translation>
    </message>
    <message>
      <source>Review…</source>
      <translation>Nabespreking…</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Nabespreking</translation>
    </message>
    <message>
      <source>Refusals and mistakes: {count}</source>
      <translation>Weigeringen en fouten: {count}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Sluiten</translation>
    </message>
    <message>
      <source>choose…</source>
      <translation>kies…</translation>
    </message>
    <message>
      <source>* required</source>
      <translation>* verplicht</translation>
    </message>
    <message>
      <source>I have checked it. Go on all the same.</source>
      <translation>Ik heb het nagekeken. Toch doorgaan.</translation>
    </message>
    <message>
      <source>Emergency message</source>
      <translation>Noodbericht</translation>
    </message>
    <message>
      <source>Put aside (Esc)</source>
      <translation>Opzijleggen (Esc)</translation>
    </message>
    <message>
      <source>It stays on the desk, and rings, until you answer.</source>
      <translation>Het blijft op het scherm, en rinkelt, tot u antwoordt.</translation>
    </message>
    <message>
      <source>Blokpost's own entry: the regulation has no announcement for this.</source>
      <translation>Eigen inschrijving van Blokpost: het reglement heeft hiervoor geen aankondiging.</translation>
    </message>
    <message>
      <source>The regulation has no formula for this case: the sentence is Blokpost's own.</source>
      <translation>Het reglement heeft voor dit geval geen formule: de zin is van Blokpost.</translation>
    </message>
    <message>
      <source>Heard by telephone</source>
      <translation>Per telefoon gehoord</translation>
    </message>
    <message>
      <source>Do not send</source>
      <translation>Niet zenden</translation>
    </message>
    <message>
      <source>Write</source>
      <translation>Inschrijven</translation>
    </message>
    <message>
      <source>Send</source>
      <translation>Zenden</translation>
    </message>
    <message>
      <source>From post</source>
      <translation>Van post</translation>
    </message>
    <message>
      <source>To post</source>
      <translation>Aan post</translation>
    </message>
    <message>
      <source>His line number</source>
      <translation>Zijn volgnummer</translation>
    </message>
    <message>
      <source>His time</source>
      <translation>Zijn uur</translation>
    </message>
    <message>
      <source>Train {train} is for {destination}.</source>
      <translation>Trein {train} moet naar {destination}.</translation>
    </message>
    <message>
      <source>Go on without the books</source>
      <translation>Verder zonder de boekjes</translation>
    </message>
    <message>
      <source>Take the books back</source>
      <translation>De boekjes terughalen</translation>
    </message>
    <message>
      <source>Go on without the books…</source>
      <translation>Verder zonder de boekjes…</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Later</translation>
    </message>
    <message>
      <source>Only if the chief's desk cannot give them. These books know of no train, closed track or fault from before: ask each neighbour what stands. The decision is written.</source>
      <translation>Alleen als het chefbureau ze niet kan geven. Deze boekjes kennen geen trein, buitendienststelling of storing van vroeger: vraag elke buurpost wat er nog geldt. De beslissing wordt ingeschreven.</translation>
    </message>
    <message>
      <source>I have made sure that nothing is in the section.</source>
      <translation>Ik heb me ervan vergewist dat er niets in de sectie is.</translation>
    </message>
    <message>
      <source>I have made sure that nothing else is in the section.</source>
      <translation>Ik heb me ervan vergewist dat er niets anders in de sectie is.</translation>
    </message>
    <message>
      <source>Agree with {post}</source>
      <translation>Afspreken met {post}</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Tekenen</translation>
    </message>
    <message>
      <source>This stands. It is kept unless you strike it.</source>
      <translation>Dit geldt. Het blijft staan, tenzij u het schrapt.</translation>
    </message>
    <message>
      <source>I have made sure that what I strike is no longer there.</source>
      <translation>Ik ben nagegaan dat wat ik schrap er niet meer is.</translation>
    </message>
    <message>
      <source>Add what neither book has</source>
      <translation>Voeg toe wat in geen van beide boekjes staat</translation>
    </message>
    <message>
      <source>His line number, if he has signed the same</source>
      <translation>Zijn volgnummer, als hij hetzelfde tekende</translation>
    </message>
    <message>
      <source>Only he has signed</source>
      <translation>Alleen hij heeft getekend</translation>
    </message>
    <message>
      <source>Your statement</source>
      <translation>Uw verklaring</translation>
    </message>
    <message>
      <source>the usual one</source>
      <translation>het gewone</translation>
    </message>
    <message>
      <source>strike</source>
      <translation>schrappen</translation>
    </message>
    <message>
      <source>Where is {train} instead?</source>
      <translation>Waar is {train} dan wel?</translation>
    </message>
    <message>
      <source>Neither book holds anything.</source>
      <translation>In geen van beide boekjes staat iets open.</translation>
    </message>
    <message>
      <source>The list has changed. Read it again.</source>
      <translation>De lijst is gewijzigd. Lees ze opnieuw.</translation>
    </message>
    <message>
      <source>Telephone {post}, find out together what really stands, and both sign the same. A train that keeps its B must be asked for again.</source>
      <translation>Bel {post}, ga samen na wat er werkelijk geldt, en teken allebei hetzelfde. Voor een trein die zijn B behoudt, moet opnieuw gevraagd worden.</translation>
    </message>
    <message>
      <source>{who} has signed: {statement}</source>
      <translation>{who} heeft getekend: {statement}</translation>
    </message>
    <message>
      <source>Something has passed between the posts since you signed. Sign again.</source>
      <translation>Sinds u tekende is er iets tussen de posten gewisseld. Teken opnieuw.</translation>
    </message>
    <message>
      <source>Make sure of what you strike, and tick that you have.</source>
      <translation>Ga na wat u schrapt, en vink aan dat u dat gedaan hebt.</translation>
    </message>
    <message>
      <source>Make sure of what you sign, and tick that you have.</source>
      <translation>Vergewis u van wat u tekent, en vink dat aan.</translation>
    </message>
    <message>
      <source>You have already signed this. It counts when {post} signs the same.</source>
      <translation>U hebt dit al getekend. Het geldt zodra {post} hetzelfde tekent.</translation>
    </message>
    <message>
      <source>Both posts have just signed this. Nothing more is written.</source>
      <translation>Beide posten hebben dit zopas getekend. Er wordt niets meer ingeschreven.</translation>
    </message>
    <message>
      <source>The driver has read it back, and said who he is.</source>
      <translation>De bestuurder heeft zich kenbaar gemaakt, en zijn herhaling is juist.</translation>
    </message>
    <message>
      <source>Train, if its driver called</source>
      <translation>Trein, als zijn bestuurder opriep</translation>
    </message>
    <message>
      <source>Train, or empty for all</source>
      <translation>Trein, of leeg voor alle</translation>
    </message>
    <message>
      <source>Train, if any</source>
      <translation>Trein, als er een is</translation>
    </message>
    <message>
      <source>The danger</source>
      <translation>Het gevaar</translation>
    </message>
    <message>
      <source>The obstacle is on</source>
      <translation>Plaats van de hinder</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <source>Say: “{text}”</source>
      <translation>Zeg: “{text}”</translation>
    </message>
    <message>
      <source>Hand over</source>
      <translation>Aflossing</translation>
    </message>
    <message>
      <source>PIN</source>
      <translation>Pincode</translation>
    </message>
    <message>
      <source>I have no PIN at hand. Sign me on all the same, marked in the book.</source>
      <translation>Ik heb geen pincode bij de hand. Ik begin toch mijn dienst, met vermelding in het boekje.</translation>
    </message>
    <message>
      <source>I have read what I take over, and sign for it.</source>
      <translation>Ik heb gelezen wat ik overneem, en teken ervoor.</translation>
    </message>
    <message>
      <source>What you take over</source>
      <translation>Wat u overneemt</translation>
    </message>
    <message>
      <source>Only sign off {name}</source>
      <translation>Alleen de dienst van {name} beëindigen</translation>
    </message>
    <message>
      <source>Chief's PIN</source>
      <translation>Pincode van de chef</translation>
    </message>
    <message>
      <source>Sign the books</source>
      <translation>Boekjes tekenen</translation>
    </message>
    <message>
      <source>Staff</source>
      <translation>Personeel</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Bewaren</translation>
    </message>
    <message>
      <source>{name} (chief)</source>
      <translation>{name} (chef)</translation>
    </message>
    <message>
      <source>The first on the list is a chief. From then on, everybody signs on with a PIN.</source>
      <translation>De eerste op de lijst is een chef. Daarna begint iedereen zijn dienst met een pincode.</translation>
    </message>
    <message>
      <source>This list is for this post only. The noticeboard has one for the whole line.</source>
      <translation>Deze lijst geldt alleen voor deze post. Op het prikbord staat er een voor de hele lijn.</translation>
    </message>
    <message>
      <source>New PIN</source>
      <translation>Nieuwe pincode</translation>
    </message>
    <message>
      <source>New PIN again</source>
      <translation>Herhaal de nieuwe pincode</translation>
    </message>
    <message>
      <source>The two PINs differ.</source>
      <translation>De twee pincodes verschillen.</translation>
    </message>
    <message>
      <source>Train, if known</source>
      <translation>Trein, indien bekend</translation>
    </message>
    <message>
      <source>Choose the message with its key, or click. Then say where.</source>
      <translation>Kies het bericht met zijn toets, of klik. Zeg daarna waar.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Terug</translation>
    </message>
    <message>
      <source>Enter</source>
      <translation>Enter</translation>
    </message>
    <message>
      <source>Not sent yet.</source>
      <translation>Nog niet verzonden.</translation>
    </message>
    <message>
      <source>Nothing is sent yet. Choose with a key, or click.</source>
      <translation>Er is nog niets verzonden. Kies met een toets, of klik.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Seal broken</source>
      <translation>Loodje verbroken</translation>
    </message>
    <message>
      <source>Sealed again</source>
      <translation>Nieuw loodje aangebracht</translation>
    </message>
    <message>
      <source>Invitation heard by telephone</source>
      <translation>Verzoek om A te herhalen, per telefoon gehoord</translation>
    </message>
    <message>
      <source>{code} to {post}</source>
      <translation>{code} aan {post}</translation>
    </message>
    <message>
      <source>Do not write</source>
      <translation>Niet inschrijven</translation>
    </message>
    <message>
      <source>Station track</source>
      <translation>Stationsspoor</translation>
    </message>
    <message>
      <source>Running line</source>
      <translation>Hoofdspoor</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Volgende</translation>
    </message>
    <message>
      <source>Section towards</source>
      <translation>Sectie naar</translation>
    </message>
    <message>
      <source>Void a line</source>
      <translation>Een regel nietig verklaren</translation>
    </message>
    <message>
      <source>Void</source>
      <translation>Nietig verklaren</translation>
    </message>
    <message>
      <source>The line stays legible. The state of a section changes only through E.</source>
      <translation>De regel blijft leesbaar. De toestand van een sectie wijzigt alleen door E.</translation>
    </message>
    <message>
      <source>Void form {serial}</source>
      <translation>Formulier {serial} nietig verklaren</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Boodschap</translation>
    </message>
    <message>
      <source>where this book has the train</source>
      <translation>waar de trein volgens dit boekje is</translation>
    </message>
    <message>
      <source>Answer yes or no, or write what you hear. The next get F7 / F8 and F9 / F10.</source>
      <translation>Ja of neen antwoorden, of inschrijven wat u hoort. De volgende krijgen F7 / F8 en F9 / F10.</translation>
    </message>
    <message>
      <source>The chosen train's next step on its way: A, and then C</source>
      <translation>De volgende stap van de gekozen trein: A, en dan C</translation>
    </message>
    <message>
      <source>Report the chosen train out with D</source>
      <translation>De gekozen trein afmelden met D</translation>
    </message>
    <message>
      <source>Choose a train. The one that you last worked is chosen</source>
      <translation>Een trein kiezen. De laatst behandelde is gekozen</translation>
    </message>
    <message>
      <source>A number and Enter: choose that train, or ask for a new one</source>
      <translation>Een nummer en Enter: die trein kiezen, of de sectie vragen voor een nieuwe</translation>
    </message>
    <message>
      <source>All that is open for the chosen train</source>
      <translation>Alles wat kan voor de gekozen trein</translation>
    </message>
    <message>
      <source>Ask for a train, or make any other announcement</source>
      <translation>De sectie voor een trein vragen, of een andere aankondiging doen</translation>
    </message>
    <message>
      <source>Write an announcement heard by telephone</source>
      <translation>Een per telefoon gehoorde aankondiging inschrijven</translation>
    </message>
    <message>
      <source>Emergency message: F1 to F8 for the message, then where it is</source>
      <translation>Noodbericht: F1 tot F8 voor het bericht, daarna waar het is</translation>
    </message>
    <message>
      <source>Local instruction</source>
      <translation>Plaatselijke onderrichting</translation>
    </message>
    <message>
      <source>Cancel the last line sent…</source>
      <translation>De laatst verzonden regel annuleren…</translation>
    </message>
    <message>
      <source>A train stands here…</source>
      <translation>Er staat hier een trein…</translation>
    </message>
    <message>
      <source>Extra or cancelled train</source>
      <translation>Extra of afgeschafte trein</translation>
    </message>
    <message>
      <source>Keys and actions</source>
      <translation>Toetsen en handelingen</translation>
    </message>
    <message>
      <source>Press or type</source>
      <translation>Druk of typ</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Wat het doet</translation>
    </message>
    <message>
      <source>Blokpost {version} works no signals and is not certified safety equipment.</source>
      <translation>Blokpost {version} bedient geen seinen en is geen gekeurde veiligheidsuitrusting.</translation>
    </message>
    <message>
      <source>Write the local instruction</source>
      <translation>Plaatselijke onderrichting schrijven</translation>
    </message>
    <message>
      <source>Written by chief {chief} on {date}.</source>
      <translation>Geschreven door chef {chief} op {date}.</translation>
    </message>
    <message>
      <source>A chief writes it from the menu Post.</source>
      <translation>Een chef schrijft ze via het menu Post.</translation>
    </message>
    <message>
      <source>{count} of at most {most} characters. Saving it empty withdraws it.</source>
      <translation>{count} van hoogstens {most} tekens. Wie ze leeg bewaart, trekt ze in.</translation>
    </message>
    <message>
      <source>The text is not saved. Throw it away?</source>
      <translation>De tekst is niet bewaard. Weggooien?</translation>
    </message>
    <message>
      <source>Throw away</source>
      <translation>Weggooien</translation>
    </message>
    <message>
      <source>Go on writing</source>
      <translation>Verder schrijven</translation>
    </message>
    <message>
      <source>Report train {train} out to {post}</source>
      <translation>Trein {train} afmelden aan {post}</translation>
    </message>
    <message>
      <source>Send D</source>
      <translation>D zenden</translation>
    </message>
    <message>
      <source>Tell {post} that train {train} has come back</source>
      <translation>Aan {post} melden dat trein {train} teruggekomen is</translation>
    </message>
    <message>
      <source>Number of the train that you saw</source>
      <translation>Nummer van de trein die u zag</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>niet bekend</translation>
    </message>
    <message>
      <source>It stands on track</source>
      <translation>Hij staat op spoor</translation>
    </message>
    <message>
      <source>You chose train {meant}, and typed {train}. Look again.</source>
      <translation>U koos trein {meant}, en typte {train}. Kijk nog eens.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aanvaarden</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>Wat er wijzigt</translation>
    </message>
    <message>
      <source>The post closes and opens again. Its books stay as they are.</source>
      <translation>De post sluit en opent opnieuw. De boekjes blijven zoals ze zijn.</translation>
    </message>
    <message>
      <source>The chief has agreed to this.</source>
      <translation>De chef heeft hiermee ingestemd.</translation>
    </message>
    <message>
      <source>Decline</source>
      <translation>Afwijzen</translation>
    </message>
    <message>
      <source>New from the chief</source>
      <translation>Nieuw van de chef</translation>
    </message>
    <message>
      <source>I have read what is new, and sign for it.</source>
      <translation>Ik heb gelezen wat nieuw is, en teken ervoor.</translation>
    </message>
    <message>
      <source>You can read it again on the noticeboard.</source>
      <translation>U kunt het nalezen op het prikbord.</translation>
    </message>
    <message>
      <source>About</source>
      <translation>Betreft</translation>
    </message>
    <message>
      <source>Its code</source>
      <translation>Code van die regel</translation>
    </message>
    <message>
      <source>Its number</source>
      <translation>Nr. van die regel</translation>
    </message>
    <message>
      <source>Has the train left the siding, or is it inside?</source>
      <translation>Heeft de trein de laadplaats verlaten, of staat hij binnen?</translation>
    </message>
    <message>
      <source>Banking engine of</source>
      <translation>Opdruklocomotief van</translation>
    </message>
    <message>
      <source>the usual</source>
      <translation>de gewone formule</translation>
    </message>
    <message>
      <source>He did not say</source>
      <translation>Hij heeft het niet gezegd</translation>
    </message>
    <message>
      <source>a line that is not in this book</source>
      <translation>een regel die niet in dit boekje staat</translation>
    </message>
    <message>
      <source>This book has no train here, or in a section.</source>
      <translation>Volgens dit boekje is er geen trein aan de post of in een sectie.</translation>
    </message>
    <message>
      <source>This book has no part or wagons in a section, and no train at this post.</source>
      <translation>Volgens dit boekje staat er geen deel van een trein of wagen in een sectie, en geen trein aan deze post.</translation>
    </message>
    <message>
      <source>This post has reported nothing in a section without a C. A C is cancelled with E.</source>
      <translation>Deze post heeft niets zonder C in een sectie gemeld. Een C annuleert u met E.</translation>
    </message>
    <message>
      <source>No track at this post is closed.</source>
      <translation>Geen enkel spoor aan deze post is buiten dienst.</translation>
    </message>
    <message>
      <source>No closed track is without a person in charge. Close the track first.</source>
      <translation>Er is geen spoor buiten dienst zonder werkleider. Stel het spoor eerst buiten dienst.</translation>
    </message>
    <message>
      <source>No speed limit or fault stands.</source>
      <translation>Er staat geen snelheidsbeperking of storing open.</translation>
    </message>
    <message>
      <source>This post has given no track to a person in charge.</source>
      <translation>Deze post heeft geen spoor aan een werkleider overgedragen.</translation>
    </message>
    <message>
      <source>Name of the rear part</source>
      <translation>Naam van het achterste deel</translation>
    </message>
    <message>
      <source>Part or wagons</source>
      <translation>Deel of wagens</translation>
    </message>
    <message>
      <source>Now coupled to</source>
      <translation>Nu gekoppeld aan</translation>
    </message>
    <message>
      <source>By this book no other train is there. First send one in to fetch it.</source>
      <translation>Volgens dit boekje is daar geen andere trein. Zend er eerst een om het op te halen.</translation>
    </message>
    <message>
      <source>By this book no other train is at this post.</source>
      <translation>Volgens dit boekje staat er geen andere trein aan deze post.</translation>
    </message>
    <message>
      <source>Where they stand</source>
      <translation>Waar ze staan</translation>
    </message>
    <message>
      <source>Name for these wagons</source>
      <translation>Naam voor deze wagens</translation>
    </message>
    <message>
      <source>Person in charge</source>
      <translation>Werkleider</translation>
    </message>
    <message>
      <source>No: each train needs an S 381</source>
      <translation>Nee: elke trein heeft een S 381 nodig</translation>
    </message>
    <message>
      <source>Yes, by a B.T.S.</source>
      <translation>Ja, met een B.T.S.</translation>
    </message>
    <message>
      <source>Yes, by a B.A.V.</source>
      <translation>Ja, met een B.A.V.</translation>
    </message>
    <message>
      <source>Who says so</source>
      <translation>Wie meldt het</translation>
    </message>
    <message>
      <source>Published</source>
      <translation>Gepubliceerd</translation>
    </message>
    <message>
      <source>Number, as 52/7/2026</source>
      <translation>Nummer, zoals 52/7/2026</translation>
    </message>
    <message>
      <source>First day, if later</source>
      <translation>Eerste dag, indien later</translation>
    </message>
    <message>
      <source>Last day, if known</source>
      <translation>Laatste dag, indien bekend</translation>
    </message>
    <message>
      <source>What is wrong</source>
      <translation>Wat is er mis</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Zijde</translation>
    </message>
    <message>
      <source>Place in the train</source>
      <translation>Plaats in de trein</translation>
    </message>
    <message>
      <source>Or the box's number from the front</source>
      <translation>Of het nummer van de asbus vanaf de kop</translation>
    </message>
    <message>
      <source>Which</source>
      <translation>Welke</translation>
    </message>
    <message>
      <source>What happens</source>
      <translation>Wat gebeurt er</translation>
    </message>
    <message>
      <source>A train at this post…</source>
      <translation>Trein aan deze post…</translation>
    </message>
    <message>
      <source>Wagons…</source>
      <translation>Wagens…</translation>
    </message>
    <message>
      <source>A train in a section…</source>
      <translation>Trein in een sectie…</translation>
    </message>
    <message>
      <source>Look outside, and ask your neighbours. Is this all that stands here?</source>
      <translation>Kijk buiten, en vraag het aan de buurposten. Is dit alles wat hier staat?</translation>
    </message>
    <message>
      <source>Add what is missing:</source>
      <translation>Voeg toe wat ontbreekt:</translation>
    </message>
    <message>
      <source>I have compared this list with the railway.</source>
      <translation>Ik heb deze lijst met het terrein vergeleken.</translation>
    </message>
    <message>
      <source>No vehicle, and no closed track.</source>
      <translation>Geen voertuig, en geen spoor buiten dienst.</translation>
    </message>
    <message>
      <source>In this book: {count}</source>
      <translation>In dit boekje: {count}</translation>
    </message>
    <message>
      <source>Trains that have gone</source>
      <translation>Treinen die weg zijn</translation>
    </message>
    <message>
      <source>Tick them all</source>
      <translation>Alle aanvinken</translation>
    </message>
    <message>
      <source>At this post, on no named track: {count}. Tick those that have gone.</source>
      <translation>Aan deze post, zonder bekend spoor: {count}. Vink aan welke weg zijn.</translation>
    </message>
    <message>
      <source>Tick the trains that have gone.</source>
      <translation>Vink de treinen aan die weg zijn.</translation>
    </message>
    <message>
      <source>{code} heard from {post}</source>
      <translation>{code} gehoord van {post}</translation>
    </message>
    <message>
      <source>Write, and answer {code}</source>
      <translation>Inschrijven en {code} antwoorden</translation>
    </message>
    <message>
      <source>Notice heard by telephone</source>
      <translation>Kennisgeving per telefoon gehoord</translation>
    </message>
    <message>
      <source>He says</source>
      <translation>Hij zegt</translation>
    </message>
    <message>
      <source>Train, part or wagons</source>
      <translation>Trein, deel of wagens</translation>
    </message>
    <message>
      <source>He has told me this himself, and I have repeated it.</source>
      <translation>Hij heeft mij dit zelf gezegd, en ik heb het herhaald.</translation>
    </message>
    <message>
      <source>Copy in the record of {post}</source>
      <translation>Overschrijven wat {post} noteerde</translation>
    </message>
    <message>
      <source>{post} wrote this while your computer was not working. Check every line and every number against your paper.</source>
      <translation>{post} noteerde dit terwijl uw computer niet werkte. Vergelijk elke regel en elk nummer met uw papier.</translation>
    </message>
    <message>
      <source>It does not match</source>
      <translation>Het klopt niet</translation>
    </message>
    <message>
      <source>It matches: copy in</source>
      <translation>Het klopt: overschrijven</translation>
    </message>
    <message>
      <source>If it does not match, you both sign what stands.</source>
      <translation>Klopt het niet, dan tekent u allebei wat er geldt.</translation>
    </message>
    <message>
      <source>This has only just changed. Read it, then press again.</source>
      <translation>Dit is pas veranderd. Lees het, en druk dan opnieuw.</translation>
    </message>
    <message>
      <source>That is hidden behind another window. Nothing is sent.</source>
      <translation>Dat staat achter een ander venster. Er is niets verzonden.</translation>
    </message>
    <message>
      <source>That was out of view. Read it, then press again.</source>
      <translation>Dat stond buiten beeld. Lees het, en druk dan opnieuw.</translation>
    </message>
    <message>
      <source>It is published.</source>
      <translation>Het is gepubliceerd.</translation>
    </message>
    <message>
      <source>The book already has this. Nothing more is written.</source>
      <translation>Dit staat al in het boekje. Er wordt niets meer ingeschreven.</translation>
    </message>
    <message>
      <source>Written: {text}</source>
      <translation>Ingeschreven: {text}</translation>
    </message>
    <message>
      <source>Written.</source>
      <translation>Ingeschreven.</translation>
    </message>
    <message>
      <source>{text} Written as irregular: {breach}.</source>
      <translation>{text} Als onregelmatig ingeschreven: {breach}.</translation>
    </message>
    <message>
      <source>Heard from {post}: “{text}”</source>
      <translation>Gehoord van {post}: “{text}”</translation>
    </message>
    <message>
      <source>To {post}: “{text}”</source>
      <translation>Aan {post}: “{text}”</translation>
    </message>
    <message>
      <source>Not allowed ({rule}). {message}</source>
      <translation>Niet toegelaten ({rule}). {message}</translation>
    </message>
    <message>
      <source>forms, rule {number}</source>
      <translation>formulieren, voorschrift {number}</translation>
    </message>
    <message>
      <source>rule {rule}</source>
      <translation>voorschrift {rule}</translation>
    </message>
    <message>
      <source>On the German border</source>
      <translation>Aan de Duitse grens</translation>
    </message>
    <message>
      <source>Other papers</source>
      <translation>Andere documenten</translation>
    </message>
    <message>
      <source>&amp;Post</source>
      <translation>&amp;Post</translation>
    </message>
    <message>
      <source>&amp;Announce</source>
      <translation>&amp;Aankondigen</translation>
    </message>
    <message>
      <source>&amp;Trains and tracks</source>
      <translation>&amp;Treinen en sporen</translation>
    </message>
    <message>
      <source>&amp;Forms</source>
      <translation>&amp;Formulieren</translation>
    </message>
    <message>
      <source>&amp;Books</source>
      <translation>&amp;Boekjes</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>B&amp;eeld</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Help</translation>
    </message>
    <message>
      <source>Sign on or hand over…</source>
      <translation>Dienst beginnen of aflossen…</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Dienstregeling</translation>
    </message>
    <message>
      <source>Line and pairing…</source>
      <translation>Lijn en koppeling…</translation>
    </message>
    <message>
      <source>Join an exercise</source>
      <translation>Meedoen aan een oefening</translation>
    </message>
    <message>
      <source>Close this post</source>
      <translation>Deze post sluiten</translation>
    </message>
    <message>
      <source>Heard by telephone…</source>
      <translation>Per telefoon gehoord…</translation>
    </message>
    <message>
      <source>Notice heard by telephone…</source>
      <translation>Kennisgeving per telefoon gehoord…</translation>
    </message>
    <message>
      <source>Emergency message…</source>
      <translation>Noodbericht…</translation>
    </message>
    <message>
      <source>Blokpost's own entries</source>
      <translation>Eigen inschrijvingen van Blokpost</translation>
    </message>
    <message>
      <source>Drivers: messages and waiting times</source>
      <translation>Bestuurders: mededelingen en wachttijden</translation>
    </message>
    <message>
      <source>Register of forms</source>
      <translation>Register van de formulieren</translation>
    </message>
    <message>
      <source>Blank forms, books and wall chart</source>
      <translation>Blanco formulieren, boekjes en wandtabel</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Geschiedenis</translation>
    </message>
    <message>
      <source>Export the log</source>
      <translation>Dagverslag exporteren</translation>
    </message>
    <message>
      <source>Back up now</source>
      <translation>Nu een reservekopie maken</translation>
    </message>
    <message>
      <source>Folder for backups…</source>
      <translation>Map voor reservekopieën…</translation>
    </message>
    <message>
      <source>Folder for daily logs…</source>
      <translation>Map voor dagverslagen…</translation>
    </message>
    <message>
      <source>Saved as {file}.</source>
      <translation>Bewaard als {file}.</translation>
    </message>
    <message>
      <source>The backup is being made. You can go on working.</source>
      <translation>De reservekopie wordt gemaakt. U kunt verder werken.</translation>
    </message>
    <message>
      <source>Night theme</source>
      <translation>Nachtthema</translation>
    </message>
    <message>
      <source>Sound the bell</source>
      <translation>Belsignaal laten klinken</translation>
    </message>
    <message>
      <source>Test the bell</source>
      <translation>De bel testen</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Grotere tekst</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Kleinere tekst</translation>
    </message>
    <message>
      <source>The bell was played by {player}. If you heard nothing, check the volume.</source>
      <translation>De bel is afgespeeld door {player}. Hoorde u niets, kijk dan het volume na.</translation>
    </message>
    <message>
      <source>No program could play the bell, so there is only the system's beep.</source>
      <translation>Geen enkel programma kon de bel afspelen. Er is alleen de pieptoon van het systeem.</translation>
    </message>
    <message>
      <source>Action line</source>
      <translation>Invoerregel</translation>
    </message>
    <message>
      <source>Train number</source>
      <translation>Treinnummer</translation>
    </message>
    <message>
      <source>▼ {count} alarms</source>
      <translation>▼ {count} alarmen</translation>
    </message>
    <message>
      <source>{count} to answer</source>
      <translation>{count} te beantwoorden</translation>
    </message>
    <message>
      <source>▲ Only the first</source>
      <translation>▲ Enkel het eerste</translation>
    </message>
    <message>
      <source>Line
no.</source>
      <translation>Volg-
nr.</translation>
    </message>
    <message>
      <source>Ann.
no.</source>
      <translation>Nr.
aank.</translation>
    </message>
    <message>
      <source>Announ-
cement</source>
      <translation>Aankon-
diging</translation>
    </message>
    <message>
      <source>Answer
no.</source>
      <translation>Nr.
antw.</translation>
    </message>
    <message>
      <source>Books</source>
      <translation>Boekjes</translation>
    </message>
    <message>
      <source>Emergency (F12)</source>
      <translation>Noodbericht (F12)</translation>
    </message>
    <message>
      <source>On duty: {name}</source>
      <translation>Van dienst: {name}</translation>
    </message>
    <message>
      <source>Sign on (F2)</source>
      <translation>Dienst beginnen (F2)</translation>
    </message>
    <message>
      <source>Last message</source>
      <translation>Laatste bericht</translation>
    </message>
    <message>
      <source>There is no last line that E could cancel.</source>
      <translation>Er is geen laatste regel die E kan annuleren.</translation>
    </message>
    <message>
      <source>Telephone {post} and say:</source>
      <translation>Bel {post} en zeg:</translation>
    </message>
    <message>
      <source>Telephone {post} and say these {count} things:</source>
      <translation>Bel {post} en zeg deze {count} zaken:</translation>
    </message>
    <message>
      <source>His older Blokpost cannot take this.</source>
      <translation>Zijn oudere Blokpost kan dit niet ontvangen.</translation>
    </message>
    <message>
      <source>{code} to {post} · no. {number} · {time}</source>
      <translation>{code} aan {post} · nr. {number} · {time}</translation>
    </message>
    <message>
      <source>{code} from {post} · no. {number} · {time}</source>
      <translation>{code} van {post} · nr. {number} · {time}</translation>
    </message>
    <message>
      <source>No train</source>
      <translation>Geen trein</translation>
    </message>
    <message>
      <source>answer on the card below</source>
      <translation>antwoord op de kaart hieronder</translation>
    </message>
    <message>
      <source>More…</source>
      <translation>Meer…</translation>
    </message>
    <message>
      <source>answer for train {train}</source>
      <translation>antwoord voor trein {train}</translation>
    </message>
    <message>
      <source>Train {train}</source>
      <translation>Trein {train}</translation>
    </message>
    <message>
      <source>{train} at {time}</source>
      <translation>{train} om {time}</translation>
    </message>
    <message>
      <source>Later: {trains}</source>
      <translation>Later: {trains}</translation>
    </message>
    <message>
      <source>No train concerns this post now. F4 announces one.</source>
      <translation>Er is nu geen trein voor deze post. Met F4 kondigt u er een aan.</translation>
    </message>
    <message>
      <source>Nobody is on duty. Sign on with F2.</source>
      <translation>Niemand is van dienst. Begin uw dienst met F2.</translation>
    </message>
    <message>
      <source>to answer</source>
      <translation>te beantwoorden</translation>
    </message>
    <message>
      <source>urgent</source>
      <translation>dringend</translation>
    </message>
    <message>
      <source>Announce…</source>
      <translation>Aankondigen…</translation>
    </message>
    <message>
      <source>Heard…</source>
      <translation>Gehoord…</translation>
    </message>
    <message>
      <source>{key} does nothing now.</source>
      <translation>{key} doet nu niets.</translation>
    </message>
    <message>
      <source>No train is chosen. Choose one with ↑ and ↓, or by its number.</source>
      <translation>Er is geen trein gekozen. Kies er een met ↑ en ↓, of met zijn nummer.</translation>
    </message>
    <message>
      <source>F2 sends the chosen train on, and F3 reports it out.</source>
      <translation>F2 zendt de gekozen trein verder, en F3 meldt hem af.</translation>
    </message>
    <message>
      <source>This still stands. Close the post all the same?</source>
      <translation>Dit staat nog open. De post toch sluiten?</translation>
    </message>
    <message>
      <source>Go on working</source>
      <translation>Verder werken</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. The books are intact: what they show was written. Check your last action, and restart Blokpost if this comes back. The details are in {file}.</source>
      <translation>Er ging onverwacht iets mis. De boekjes zijn gaaf: wat ze tonen, is ingeschreven. Kijk uw laatste handeling na, en herstart Blokpost als dit terugkomt. De details staan in {file}.</translation>
    </message>
    <message>
      <source>There is no screen to open a window on. A post also runs with --headless.</source>
      <translation>Er is geen scherm om een venster te openen. Een post werkt ook met --headless.</translation>
    </message>
    <message>
      <source>A system library is missing ({cause}). “python3 packaging/bootstrap.py install” names them all.</source>
      <translation>Een systeembibliotheek ontbreekt ({cause}). “python3 packaging/bootstrap.py install” noemt ze allemaal.</translation>
    </message>
    <message>
      <source>A sheet of stock for the signal's cabinet, with cut marks</source>
      <translation>Een blad voorraad voor de seinkast, met snijtekens</translation>
    </message>
    <message>
      <source>Save PDF…</source>
      <translation>PDF bewaren…</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Afdrukken…</translation>
    </message>
    <message>
      <source>Something has changed. Read it again.</source>
      <translation>Er is iets veranderd. Lees het opnieuw.</translation>
    </message>
    <message>
      <source>I have checked all of this.</source>
      <translation>Ik heb dit allemaal nagegaan.</translation>
    </message>
    <message>
      <source>Before you go on</source>
      <translation>Voor u verdergaat</translation>
    </message>
    <message>
      <source>There is more below.</source>
      <translation>Hieronder staat meer.</translation>
    </message>
    <message>
      <source>Which part</source>
      <translation>Welk deel</translation>
    </message>
    <message>
      <source>as the signal or the train says</source>
      <translation>volgens het sein of de trein</translation>
    </message>
    <message>
      <source>between here and {post}</source>
      <translation>tussen hier en {post}</translation>
    </message>
    <message>
      <source>no block section</source>
      <translation>geen bloksectie</translation>
    </message>
    <message>
      <source>Keypad</source>
      <translation>Schermtoetsen</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Voorbeeld</translation>
    </message>
    <message>
      <source>Close (Esc)</source>
      <translation>Sluiten (Esc)</translation>
    </message>
    <message>
      <source>Next stage…</source>
      <translation>Volgende stap…</translation>
    </message>
    <message>
      <source>Read back</source>
      <translation>Herhalen</translation>
    </message>
    <message>
      <source>Speak to the driver</source>
      <translation>Met de bestuurder spreken</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>Inschrijven</translation>
    </message>
    <message>
      <source>Issue</source>
      <translation>Afleveren</translation>
    </message>
    <message>
      <source>Give the number</source>
      <translation>Nummer geven</translation>
    </message>
    <message>
      <source>Check this first, and tick that you have.</source>
      <translation>Ga dit eerst na, en vink aan dat u dat gedaan hebt.</translation>
    </message>
    <message>
      <source>Written in the book as form {serial}.</source>
      <translation>In het boekje ingeschreven als formulier {serial}.</translation>
    </message>
    <message>
      <source>Throw this draft away?</source>
      <translation>Dit klad weggooien?</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Houden</translation>
    </message>
    <message>
      <source>No: print the original again</source>
      <translation>Neen: het origineel opnieuw afdrukken</translation>
    </message>
    <message>
      <source>Yes: print a duplicate</source>
      <translation>Ja: een duplicaat afdrukken</translation>
    </message>
    <message>
      <source>This form has been printed once. Did that paper come out well?</source>
      <translation>Dit formulier is al eens afgedrukt. Is dat papier goed uit de printer gekomen?</translation>
    </message>
    <message>
      <source>Form {serial} is printed.</source>
      <translation>Formulier {serial} is afgedrukt.</translation>
    </message>
    <message>
      <source>The printer did not take the job. Nothing is lost: print again, or save the PDF.</source>
      <translation>De printer nam de opdracht niet aan. Er is niets verloren: druk opnieuw af, of bewaar de PDF.</translation>
    </message>
    <message>
      <source>The printer is stopped, or takes no jobs. Start it again, or choose another.</source>
      <translation>De printer is gestopt, of neemt geen opdrachten aan. Start hem opnieuw, of kies een andere.</translation>
    </message>
    <message>
      <source>Nothing was printed. Nothing is lost: print again, or save the PDF.</source>
      <translation>Er is niets afgedrukt. Er is niets verloren: druk opnieuw af, of bewaar de PDF.</translation>
    </message>
    <message>
      <source>Printing</source>
      <translation>Afdrukken</translation>
    </message>
    <message>
      <source>Printer</source>
      <translation>Printer</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Exemplaren</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>Afdrukken</translation>
    </message>
    <message>
      <source>This computer has no printer. Save the PDF, and print it elsewhere.</source>
      <translation>Deze computer heeft geen printer. Bewaar de PDF en druk die elders af.</translation>
    </message>
    <message>
      <source>That printer is no longer there. Choose another, or save the PDF.</source>
      <translation>Die printer is er niet meer. Kies een andere, of bewaar de PDF.</translation>
    </message>
    <message>
      <source>The printer is busy with it.</source>
      <translation>De printer is ermee bezig.</translation>
    </message>
    <message>
      <source>No paper came out</source>
      <translation>Er kwam geen papier uit</translation>
    </message>
    <message>
      <source>It came out</source>
      <translation>Het is afgedrukt</translation>
    </message>
    <message>
      <source>Did the paper come out?</source>
      <translation>Is het papier uit de printer gekomen?</translation>
    </message>
    <message>
      <source>The print system cannot tell. Look at the printer.</source>
      <translation>Het afdruksysteem kan het niet zeggen. Kijk bij de printer.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Zoeken</translation>
    </message>
    <message>
      <source>Search by train, signal, name, number or date</source>
      <translation>Zoek op trein, sein, naam, nummer of datum</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>Void…</source>
      <translation>Nietig verklaren…</translation>
    </message>
    <message>
      <source>Only the latest {count} are shown.</source>
      <translation>Alleen de laatste {count} worden getoond.</translation>
    </message>
    <message>
      <source>has a later stage</source>
      <translation>heeft een latere stap</translation>
    </message>
    <message>
      <source>received</source>
      <translation>ontvangen</translation>
    </message>
    <message>
      <source>Turn {nth} of {count}</source>
      <translation>Beurt {nth} van {count}</translation>
    </message>
    <message>
      <source>The driver says</source>
      <translation>De bestuurder zegt</translation>
    </message>
    <message>
      <source>You say</source>
      <translation>U zegt</translation>
    </message>
    <message>
      <source>Your first shift</source>
      <translation>Uw eerste dienst</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Dag</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Boekdeel</translation>
    </message>
    <message>
      <source>From hour</source>
      <translation>Beginuur</translation>
    </message>
    <message>
      <source>Until hour</source>
      <translation>Einduur</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatisch</translation>
    </message>
    <message>
      <source>By day</source>
      <translation>Per dag</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exporteren…</translation>
    </message>
    <message>
      <source>By page</source>
      <translation>Per bladzijde</translation>
    </message>
    <message>
      <source>By train</source>
      <translation>Per trein</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Grafiek</translation>
    </message>
    <message>
      <source>The day before</source>
      <translation>De dag ervoor</translation>
    </message>
    <message>
      <source>The day after</source>
      <translation>De dag erna</translation>
    </message>
    <message>
      <source>Play back…</source>
      <translation>Terugkijken…</translation>
    </message>
    <message>
      <source>Lines: {count}</source>
      <translation>Regels: {count}</translation>
    </message>
    <message>
      <source>Playback</source>
      <translation>Terugkijken</translation>
    </message>
    <message>
      <source>PDF: the day in short, and the books</source>
      <translation>PDF: de dag in het kort, en de boekjes</translation>
    </message>
    <message>
      <source>CSV: for Excel</source>
      <translation>CSV: voor Excel</translation>
    </message>
    <message>
      <source>XLSX: a workbook</source>
      <translation>XLSX: een werkmap</translation>
    </message>
    <message>
      <source>JSON: for other programs</source>
      <translation>JSON: voor andere programma's</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>Eerste dag</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Laatste dag</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Bewaren als…</translation>
    </message>
    <message>
      <source>all trains</source>
      <translation>alle treinen</translation>
    </message>
    <message>
      <source>From time</source>
      <translation>Vanaf</translation>
    </message>
    <message>
      <source>Until time</source>
      <translation>Tot</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formaat</translation>
    </message>
    <message>
      <source>The daily backup failed. {cause}</source>
      <translation>De dagelijkse reservekopie is mislukt. {cause}</translation>
    </message>
    <message>
      <source>The daily log was not written. {cause}</source>
      <translation>Het dagverslag is niet geschreven. {cause}</translation>
    </message>
    <message>
      <source>Publish</source>
      <translation>Publiceren</translation>
    </message>
    <message>
      <source>dd/mm/yyyy</source>
      <translation>dd/mm/jjjj</translation>
    </message>
    <message>
      <source>A chief signs for this publication.</source>
      <translation>Een chef tekent voor deze publicatie.</translation>
    </message>
    <message>
      <source>What the earlier computer published stays in force, and comes to this one. Its key is withdrawn for good, at every post.</source>
      <translation>Wat de vorige computer publiceerde, blijft van kracht en komt naar deze. Zijn sleutel wordt voorgoed ingetrokken, op elke post.</translation>
    </message>
    <message>
      <source>Take over the publications</source>
      <translation>De publicaties overnemen</translation>
    </message>
    <message>
      <source>The earlier computer is out of use.</source>
      <translation>De vorige computer wordt niet meer gebruikt.</translation>
    </message>
    <message>
      <source>Take them over</source>
      <translation>Overnemen</translation>
    </message>
    <message>
      <source>Every post will refuse the computer of {post}. A post that is off does so once it has heard of this. It cannot be undone, even if the computer is found.</source>
      <translation>Elke post zal de computer van {post} weigeren. Een post die uit staat, doet dat zodra hij dit verneemt. Dit is onomkeerbaar, ook als de computer wordt teruggevonden.</translation>
    </message>
    <message>
      <source>The neighbours work with {post} by telephone, until you have set up a new computer and paired it.</source>
      <translation>De buurposten werken per telefoon met {post}, tot u een nieuwe computer hebt ingesteld en gekoppeld.</translation>
    </message>
    <message>
      <source>The trains run on. Nothing is published until a new desk has been paired.</source>
      <translation>De treinen rijden verder. Er wordt niets gepubliceerd tot een nieuw chefbureau gekoppeld is.</translation>
    </message>
    <message>
      <source>Withdraw the key of {post}</source>
      <translation>De sleutel van {post} intrekken</translation>
    </message>
    <message>
      <source>Withdraw the key</source>
      <translation>Sleutel intrekken</translation>
    </message>
    <message>
      <source>The computer of {post} is lost, or out of use for good.</source>
      <translation>De computer van {post} is zoek, of wordt nooit meer gebruikt.</translation>
    </message>
    <message>
      <source>At the posts</source>
      <translation>Op de posten</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Wijzigen…</translation>
    </message>
    <message>
      <source>Withdraw it…</source>
      <translation>Intrekken…</translation>
    </message>
    <message>
      <source>Publications</source>
      <translation>Publicaties</translation>
    </message>
    <message>
      <source>Choose a line to read it.</source>
      <translation>Kies een regel om hem te lezen.</translation>
    </message>
    <message>
      <source>Withdraw this at every post?</source>
      <translation>Dit op elke post intrekken?</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <translation>Intrekken</translation>
    </message>
    <message>
      <source>Passed for</source>
      <translation>Bevoegd voor</translation>
    </message>
    <message>
      <source>To look at</source>
      <translation>Na te kijken</translation>
    </message>
    <message>
      <source>Add a person…</source>
      <translation>Iemand toevoegen…</translation>
    </message>
    <message>
      <source>Put on the line's list…</source>
      <translation>Op de lijst van de lijn zetten…</translation>
    </message>
    <message>
      <source>Has left…</source>
      <translation>Is vertrokken…</translation>
    </message>
    <message>
      <source>One list for all posts. An expired competence warns, and never stops a train.</source>
      <translation>Eén lijst voor alle posten. Een verlopen bevoegdheid geeft een waarschuwing, en houdt nooit een trein op.</translation>
    </message>
    <message>
      <source>{name} can then sign on at no post. What he wrote stays in the books.</source>
      <translation>{name} kan dan op geen enkele post nog de dienst beginnen. Wat hij schreef, blijft in de boekjes.</translation>
    </message>
    <message>
      <source>{name} has left</source>
      <translation>{name} is vertrokken</translation>
    </message>
    <message>
      <source>Its key</source>
      <translation>Sleutel</translation>
    </message>
    <message>
      <source>Computers</source>
      <translation>Computers</translation>
    </message>
    <message>
      <source>Withdraw its key…</source>
      <translation>De sleutel intrekken…</translation>
    </message>
    <message>
      <source>Choose a computer that is lost or stolen, and withdraw its key.</source>
      <translation>Kies een computer die zoek of gestolen is, en trek zijn sleutel in.</translation>
    </message>
    <message>
      <source>From a post, only the key of the chief's desk can be withdrawn.</source>
      <translation>Vanaf een post kan alleen de sleutel van het chefbureau ingetrokken worden.</translation>
    </message>
    <message>
      <source>This computer's fingerprint: {digits}</source>
      <translation>Vingerafdruk van deze computer: {digits}</translation>
    </message>
    <message>
      <source>Empty: he keeps his PIN</source>
      <translation>Leeg: hij houdt zijn pincode</translation>
    </message>
    <message>
      <source>4 to 12 digits</source>
      <translation>4 tot 12 cijfers</translation>
    </message>
    <message>
      <source>the posts ticked below</source>
      <translation>de hieronder aangevinkte posten</translation>
    </message>
    <message>
      <source>up to and including</source>
      <translation>tot en met</translation>
    </message>
    <message>
      <source>{date}, or no last day</source>
      <translation>{date}, of geen laatste dag</translation>
    </message>
    <message>
      <source>{name} is already on the list.</source>
      <translation>{name} staat al op de lijst.</translation>
    </message>
    <message>
      <source>What you publish here goes to every post. One that is off gets it later.</source>
      <translation>Wat u hier publiceert, gaat naar elke post. Een post die uit staat, krijgt het later.</translation>
    </message>
    <message>
      <source>On this line the chief publishes from his desk. Here you can read it all.</source>
      <translation>Op deze lijn publiceert de chef vanaf het chefbureau. Hier kunt u alles lezen.</translation>
    </message>
    <message>
      <source>I have seen this</source>
      <translation>Gezien</translation>
    </message>
    <message>
      <source>The timetable or calendar on this computer is not published yet.</source>
      <translation>De dienstregeling of kalender op deze computer is nog niet gepubliceerd.</translation>
    </message>
    <message>
      <source>Publish it…</source>
      <translation>Publiceren…</translation>
    </message>
    <message>
      <source>Save as a file…</source>
      <translation>Opslaan als bestand…</translation>
    </message>
    <message>
      <source>Take from a file…</source>
      <translation>Overnemen uit een bestand…</translation>
    </message>
    <message>
      <source>For a post without a link:</source>
      <translation>Voor een post zonder verbinding:</translation>
    </message>
    <message>
      <source>It replaces the timetable and calendar of every post: {files}.</source>
      <translation>Dit vervangt de dienstregeling en de kalender van elke post: {files}.</translation>
    </message>
    <message>
      <source>Publish the timetable and calendar</source>
      <translation>De dienstregeling en de kalender publiceren</translation>
    </message>
    <message>
      <source>The file has nothing new.</source>
      <translation>Het bestand bevat niets nieuws.</translation>
    </message>
    <message>
      <source>Fingerprint</source>
      <translation>Vingerafdruk</translation>
    </message>
    <message>
      <source>Take the publications</source>
      <translation>Publicaties overnemen</translation>
    </message>
    <message>
      <source>The file is signed in the name of {post}, whose key this computer does not know. Ring {post}, and have its fingerprint read out. It is on the noticeboard there, under Computers.</source>
      <translation>Het bestand is getekend op naam van {post}, en deze computer kent die sleutel niet. Bel {post}, en laat de vingerafdruk voorlezen. Die staat daar op het prikbord, onder Computers.</translation>
    </message>
    <message>
      <source>These very digits were read out to me.</source>
      <translation>Precies deze cijfers zijn mij voorgelezen.</translation>
    </message>
    <message>
      <source>Notice to the signalmen</source>
      <translation>Bericht aan de seingevers</translation>
    </message>
    <message>
      <source>B.T.S. or B.A.V.</source>
      <translation>B.T.S. of B.A.V.</translation>
    </message>
    <message>
      <source>Meant for</source>
      <translation>Bestemd voor</translation>
    </message>
    <message>
      <source>Tick at least one post.</source>
      <translation>Vink minstens één post aan.</translation>
    </message>
    <message>
      <source>It replaces the one that the post has now.</source>
      <translation>Ze vervangt de onderrichting die de post nu heeft.</translation>
    </message>
    <message>
      <source>An extra train runs</source>
      <translation>Er rijdt een extra trein</translation>
    </message>
    <message>
      <source>A train is cancelled</source>
      <translation>Een trein wordt afgeschaft</translation>
    </message>
    <message>
      <source>Leaves at</source>
      <translation>Vertrekt om</translation>
    </message>
    <message>
      <source>As planned now: {calls}</source>
      <translation>Nu gepland: {calls}</translation>
    </message>
    <message>
      <source>B.T.S.</source>
      <translation>B.T.S.</translation>
    </message>
    <message>
      <source>B.A.V.</source>
      <translation>B.A.V.</translation>
    </message>
    <message>
      <source>Suspended until</source>
      <translation>Geschorst tot</translation>
    </message>
    <message>
      <source>The post is opening, and takes no keys yet.
Until the line is shown, take no track as free.</source>
      <translation>De post wordt geopend en neemt nog geen toetsen aan.
Beschouw geen enkel spoor als vrij zolang de lijn niet getoond wordt.</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>Instellen</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Taal</translation>
    </message>
    <message>
      <source>Sample line</source>
      <translation>Voorbeeldlijn</translation>
    </message>
    <message>
      <source>Try the demo</source>
      <translation>De demo proberen</translation>
    </message>
    <message>
      <source>A whole sample line on this computer, with a guide for the first train.</source>
      <translation>Een hele voorbeeldlijn op deze computer, met begeleiding bij de eerste trein.</translation>
    </message>
    <message>
      <source>Practise</source>
      <translation>Oefenen</translation>
    </message>
    <message>
      <source>Work one post between simulated neighbours.</source>
      <translation>Bedien één post tussen gesimuleerde buurposten.</translation>
    </message>
    <message>
      <source>With the code from your instructor.</source>
      <translation>Met de code van uw instructeur.</translation>
    </message>
    <message>
      <source>Join a line on this network</source>
      <translation>Aansluiten bij een lijn op dit netwerk</translation>
    </message>
    <message>
      <source>Another post has described it. Blokpost looks for that post.</source>
      <translation>Een andere post heeft ze beschreven. Blokpost zoekt die post.</translation>
    </message>
    <message>
      <source>Open a line file</source>
      <translation>Een lijnbestand openen</translation>
    </message>
    <message>
      <source>From your chief, or the pairing file of a neighbour.</source>
      <translation>Van uw chef, of het koppelbestand van een buurpost.</translation>
    </message>
    <message>
      <source>Describe the line</source>
      <translation>De lijn beschrijven</translation>
    </message>
    <message>
      <source>At the first post: type its stations in order.</source>
      <translation>Op de eerste post: typ de stations in volgorde.</translation>
    </message>
    <message>
      <source>Make the line from a timetable</source>
      <translation>De lijn uit een dienstregeling maken</translation>
    </message>
    <message>
      <source>At the first post: choose the file and two stations.</source>
      <translation>Op de eerste post: kies het bestand en twee stations.</translation>
    </message>
    <message>
      <source>Blokpost keeps the block books. It works no signals and is not certified safety equipment.</source>
      <translation>Blokpost houdt de blokboekjes bij. Het bedient geen seinen en is geen gekeurde veiligheidsuitrusting.</translation>
    </message>
    <message>
      <source>Drawing of the line</source>
      <translation>Tekening van de lijn</translation>
    </message>
    <message>
      <source>Welcome to Blokpost</source>
      <translation>Welkom bij Blokpost</translation>
    </message>
    <message>
      <source>Pair with the neighbours</source>
      <translation>Koppelen met de buurposten</translation>
    </message>
    <message>
      <source>Open the post</source>
      <translation>De post openen</translation>
    </message>
    <message>
      <source>Type the stations in their order along the line, each with Enter. Then click a station or a section in the drawing for its tracks, running time, sidings, branches and signals.</source>
      <translation>Typ de stations in hun volgorde langs de lijn, elk met Enter. Klik daarna in de tekening op een station of een sectie voor sporen, rittijd, laadplaatsen, vertakkingen en seinen.</translation>
    </message>
    <message>
      <source>Name of the line</source>
      <translation>Naam van de lijn</translation>
    </message>
    <message>
      <source>Next station</source>
      <translation>Volgend station</translation>
    </message>
    <message>
      <source>A chief's desk watches the line</source>
      <translation>Een chefbureau volgt de lijn</translation>
    </message>
    <message>
      <source>Station or section</source>
      <translation>Station of sectie</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Toevoegen</translation>
    </message>
    <message>
      <source>Chief's desk</source>
      <translation>Chefbureau</translation>
    </message>
    <message>
      <source>Remove {post}</source>
      <translation>{post} verwijderen</translation>
    </message>
    <message>
      <source>All single track</source>
      <translation>Overal enkelspoor</translation>
    </message>
    <message>
      <source>All double track</source>
      <translation>Overal dubbelspoor</translation>
    </message>
    <message>
      <source>Click a station or a section in the drawing to change it.</source>
      <translation>Klik in de tekening op een station of een sectie om die te wijzigen.</translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation>{file} wordt gelezen…</translation>
    </message>
    <message>
      <source>The line begins at</source>
      <translation>De lijn begint in</translation>
    </message>
    <message>
      <source>The line ends at</source>
      <translation>De lijn eindigt in</translation>
    </message>
    <message>
      <source>Choose the two ends of your line from the stations in {file}.</source>
      <translation>Kies de twee uiteinden van uw lijn uit de stations in {file}.</translation>
    </message>
    <message>
      <source>Choose a station in each list.</source>
      <translation>Kies in elke lijst een station.</translation>
    </message>
    <message>
      <source>The trains of {file} are not in force. You can import them at the post.</source>
      <translation>De treinen van {file} zijn niet van kracht. U kunt ze op de post importeren.</translation>
    </message>
    <message>
      <source>Trains read from {file}: {count}.</source>
      <translation>Treinen gelezen uit {file}: {count}.</translation>
    </message>
    <message>
      <source>Faults: {count}. Their trains are left out.</source>
      <translation>Fouten: {count}. Hun treinen zijn weggelaten.</translation>
    </message>
    <message>
      <source>Rows or trips that are left out: {count}.</source>
      <translation>Weggelaten rijen of ritten: {count}.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Verslag</translation>
    </message>
    <message>
      <source>Answer these questions, or go on without the trains.</source>
      <translation>Beantwoord deze vragen, of ga verder zonder de treinen.</translation>
    </message>
    <message>
      <source>This post already has a computer. That one is out of use for good.</source>
      <translation>Deze post heeft al een computer. Die is voorgoed buiten gebruik.</translation>
    </message>
    <message>
      <source>Waiting for the other computer…</source>
      <translation>Wachten op de andere computer…</translation>
    </message>
    <message>
      <source>Ask the person at the other computer to read out his code.</source>
      <translation>Vraag wie aan de andere computer zit om zijn code voor te lezen.</translation>
    </message>
    <message>
      <source>It is the same</source>
      <translation>Ze is dezelfde</translation>
    </message>
    <message>
      <source>It differs</source>
      <translation>Ze verschilt</translation>
    </message>
    <message>
      <source>On the other computer, start Blokpost and choose “Join a line on this network”.</source>
      <translation>Start Blokpost op de andere computer, en kies “Aansluiten bij een lijn op dit netwerk”.</translation>
    </message>
    <message>
      <source>The computer at {address} asks to be {post}.</source>
      <translation>De computer op {address} vraagt om {post} te zijn.</translation>
    </message>
    <message>
      <source>Nothing was paired.</source>
      <translation>Er is niets gekoppeld.</translation>
    </message>
    <message>
      <source>already has a computer</source>
      <translation>heeft al een computer</translation>
    </message>
    <message>
      <source>not paired yet</source>
      <translation>nog niet gekoppeld</translation>
    </message>
    <message>
      <source>Which post is this computer?</source>
      <translation>Welke post is deze computer?</translation>
    </message>
    <message>
      <source>Compare the code</source>
      <translation>Vergelijk de code</translation>
    </message>
    <message>
      <source>Looking for a line… At a post that has it, open the set-up's last page with “Find the other posts on this network” ticked.</source>
      <translation>Zoeken naar een lijn… Open op een post die ze heeft de laatste bladzijde van de instelling, met “De andere posten op dit netwerk zoeken” aangevinkt.</translation>
    </message>
    <message>
      <source>Choose the line</source>
      <translation>Kies de lijn</translation>
    </message>
    <message>
      <source>This post's code</source>
      <translation>Code van deze post</translation>
    </message>
    <message>
      <source>The neighbour's code</source>
      <translation>Code van de buurpost</translation>
    </message>
    <message>
      <source>Paste the neighbour's code here</source>
      <translation>Plak hier de code van de buurpost</translation>
    </message>
    <message>
      <source>He has read these same digits out to me.</source>
      <translation>Hij heeft mij dezelfde cijfers voorgelezen.</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Koppelen</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Buurposten</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>Verbinding</translation>
    </message>
    <message>
      <source>Test the connection</source>
      <translation>Verbinding testen</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopiëren</translation>
    </message>
    <message>
      <source>1. Give each neighbour this code, or the pairing file, which also holds the line.</source>
      <translation>1. Geef elke buurpost deze code, of het koppelbestand, waar ook de lijn in staat.</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <translation>Bestand bewaren…</translation>
    </message>
    <message>
      <source>2. Take in his, and compare the fingerprint by telephone.</source>
      <translation>2. Voer de zijne in, en vergelijk de vingerafdruk per telefoon.</translation>
    </message>
    <message>
      <source>Open his file…</source>
      <translation>Zijn bestand openen…</translation>
    </message>
    <message>
      <source>On this network</source>
      <translation>Op dit netwerk</translation>
    </message>
    <message>
      <source>With files and codes</source>
      <translation>Met bestanden en codes</translation>
    </message>
    <message>
      <source>Test, while the neighbour tests too or has his post open.</source>
      <translation>Test terwijl de buurpost ook test, of zijn post open heeft.</translation>
    </message>
    <message>
      <source>This is the code of this post itself.</source>
      <translation>Dit is de code van deze post zelf.</translation>
    </message>
    <message>
      <source>Post {post}, at {address}
Fingerprint: {digits}</source>
      <translation>Post {post}, op {address}
Vingerafdruk: {digits}</translation>
    </message>
    <message>
      <source>not paired: by telephone</source>
      <translation>niet gekoppeld: per telefoon</translation>
    </message>
    <message>
      <source>paired</source>
      <translation>gekoppeld</translation>
    </message>
    <message>
      <source>✓ connected</source>
      <translation>✓ verbonden</translation>
    </message>
    <message>
      <source>Open the post to answer it.</source>
      <translation>Open de post om te antwoorden.</translation>
    </message>
    <message>
      <source>intermediate post</source>
      <translation>tussenpost</translation>
    </message>
    <message>
      <source>D (odd)</source>
      <translation>D (onpaar)</translation>
    </message>
    <message>
      <source>E (even)</source>
      <translation>E (paar)</translation>
    </message>
    <message>
      <source>Track names, first the one to {post}</source>
      <translation>Spoornamen, eerst dat naar {post}</translation>
    </message>
    <message>
      <source>Running time (min)</source>
      <translation>Rittijd (min)</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Sporen</translation>
    </message>
    <message>
      <source>Add a station here</source>
      <translation>Station hier toevoegen</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Nieuw station</translation>
    </message>
    <message>
      <source>Add a siding</source>
      <translation>Laadplaats toevoegen</translation>
    </message>
    <message>
      <source>Siding</source>
      <translation>Laadplaats</translation>
    </message>
    <message>
      <source>Add a bridge</source>
      <translation>Brug toevoegen</translation>
    </message>
    <message>
      <source>Add a level crossing</source>
      <translation>Overweg toevoegen</translation>
    </message>
    <message>
      <source>Kilometre point</source>
      <translation>Kilometerpunt</translation>
    </message>
    <message>
      <source>Keeper</source>
      <translation>Wachter</translation>
    </message>
    <message>
      <source>Remove this row</source>
      <translation>Deze rij verwijderen</translation>
    </message>
    <message>
      <source>Paper book</source>
      <translation>Papieren boekje</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Remove {name}, with all that belongs to it?</source>
      <translation>{name} verwijderen, met alles wat erbij hoort?</translation>
    </message>
    <message>
      <source>Station tracks</source>
      <translation>Stationssporen</translation>
    </message>
    <message>
      <source>Add a signal</source>
      <translation>Sein toevoegen</translation>
    </message>
    <message>
      <source>Add a branch</source>
      <translation>Vertakking toevoegen</translation>
    </message>
    <message>
      <source>Add a cabin</source>
      <translation>Seinhuis toevoegen</translation>
    </message>
    <message>
      <source>Cabin</source>
      <translation>Seinhuis</translation>
    </message>
    <message>
      <source>Add a movement official</source>
      <translation>Bediende van de beweging toevoegen</translation>
    </message>
    <message>
      <source>Movement official</source>
      <translation>Bediende van de beweging</translation>
    </message>
    <message>
      <source>block signal towards {post}</source>
      <translation>bloksein richting {post}</translation>
    </message>
    <message>
      <source>entry signal from {post}</source>
      <translation>inrijsein vanuit {post}</translation>
    </message>
    <message>
      <source>Slot from</source>
      <translation>Slot van</translation>
    </message>
    <message>
      <source>Worked by cabin</source>
      <translation>Bediend door seinhuis</translation>
    </message>
    <message>
      <source>Distant worked by</source>
      <translation>Waarsch.sein bij</translation>
    </message>
    <message>
      <source>number/distance</source>
      <translation>nummer/afstandspunt</translation>
    </message>
    <message>
      <source>Permissive</source>
      <translation>Permissief</translation>
    </message>
    <message>
      <source>Start Blokpost when this computer starts.</source>
      <translation>Blokpost starten wanneer deze computer opstart.</translation>
    </message>
    <message>
      <source>This workstation is</source>
      <translation>Deze computer is</translation>
    </message>
    <message>
      <source>This post has a network link with its neighbours.</source>
      <translation>Deze post heeft een netwerkverbinding met zijn buurposten.</translation>
    </message>
    <message>
      <source>Find the other posts on this network, and let them find this one.</source>
      <translation>De andere posten op dit netwerk zoeken, en deze door hen laten vinden.</translation>
    </message>
    <message>
      <source>Address at which they reach it</source>
      <translation>Adres waarop zij hem bereiken</translation>
    </message>
    <message>
      <source>Make a new key. Every neighbour must then pair again.</source>
      <translation>Een nieuwe sleutel maken. Elke buurpost moet dan opnieuw koppelen.</translation>
    </message>
    <message>
      <source>Choose or type a day type. Click a day, or press Enter on it, to give or take it.</source>
      <translation>Kies of typ een dagtype. Klik op een dag, of druk er Enter op, om het te geven of weg te nemen.</translation>
    </message>
    <message>
      <source>Give the day type a short name, such as blue.</source>
      <translation>Geef het dagtype een korte naam, zoals blauw.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Weggelaten</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Waarom</translation>
    </message>
    <message>
      <source>A workbook to fill in…</source>
      <translation>Een werkmap om in te vullen…</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Meer</translation>
    </message>
    <message>
      <source>Add to those in force</source>
      <translation>Bij de geldende voegen</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <translation>Een bestand kiezen…</translation>
    </message>
    <message>
      <source>Calendar…</source>
      <translation>Kalender…</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Vragen</translation>
    </message>
    <message>
      <source>Other stations</source>
      <translation>Andere stations</translation>
    </message>
    <message>
      <source>Replace them</source>
      <translation>De geldende vervangen</translation>
    </message>
    <message>
      <source>Use this timetable</source>
      <translation>Deze dienstregeling gebruiken</translation>
    </message>
    <message>
      <source>Questions to answer first: {count}.</source>
      <translation>Eerst te beantwoorden vragen: {count}.</translation>
    </message>
    <message>
      <source>No timetable is in force. Choose the file that you have, or fill in a workbook.</source>
      <translation>Er geldt geen dienstregeling. Kies het bestand dat u hebt, of vul een werkmap in.</translation>
    </message>
    <message>
      <source>In force: {files}. A timetable only suggests; it never permits anything.</source>
      <translation>Van kracht: {files}. Een dienstregeling stelt alleen voor; ze laat nooit iets toe.</translation>
    </message>
    <message>
      <source>not on this line</source>
      <translation>niet op deze lijn</translation>
    </message>
    <message>
      <source>These names in the file are skipped, unless you say which post they are.</source>
      <translation>Deze namen in het bestand worden overgeslagen, tenzij u zegt welke post ze zijn.</translation>
    </message>
    <message>
      <source>Print this post's timetable for {day}…</source>
      <translation>Dienstregeling van deze post voor {day} afdrukken…</translation>
    </message>
    <message>
      <source>Save that as a PDF…</source>
      <translation>Die als PDF bewaren…</translation>
    </message>
    <message>
      <source>Stop using {file}</source>
      <translation>{file} niet meer gebruiken</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>Mijn antwoorden vergeten</translation>
    </message>
    <message>
      <source>Put the earlier timetable back</source>
      <translation>De vorige dienstregeling terugzetten</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Uren</translation>
    </message>
    <message>
      <source>Trains on this day: {count}.</source>
      <translation>Treinen op deze dag: {count}.</translation>
    </message>
    <message>
      <source>Answer these before the file is used. Your answers are remembered.</source>
      <translation>Beantwoord deze vragen voor het bestand gebruikt wordt. Uw antwoorden worden onthouden.</translation>
    </message>
    <message>
      <source>Time at this post</source>
      <translation>Uur aan deze post</translation>
    </message>
    <message>
      <source>For today, and at this post only. For all posts, publish it on the noticeboard.</source>
      <translation>Voor vandaag, en alleen op deze post. Publiceer het op het prikbord voor alle posten.</translation>
    </message>
    <message>
      <source>Cancel this train</source>
      <translation>Deze trein afschaffen</translation>
    </message>
    <message>
      <source>Let it run after all</source>
      <translation>Toch laten rijden</translation>
    </message>
    <message>
      <source>Train {train} runs today.</source>
      <translation>Trein {train} rijdt vandaag.</translation>
    </message>
    <message>
      <source>Train {train} does not run today.</source>
      <translation>Trein {train} rijdt vandaag niet.</translation>
    </message>
    <message>
      <source>Trainee</source>
      <translation>Cursist</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Na</translation>
    </message>
    <message>
      <source>Everyone</source>
      <translation>Iedereen</translation>
    </message>
    <message>
      <source>Only refusals and mistakes</source>
      <translation>Alleen weigeringen en fouten</translation>
    </message>
    <message>
      <source>Play back this moment</source>
      <translation>Dit moment terugkijken</translation>
    </message>
    <message>
      <source>Save the PDFs…</source>
      <translation>De pdf's bewaren…</translation>
    </message>
    <message>
      <source>PDFs saved in {folder}: {count}</source>
      <translation>Pdf's bewaard in {folder}: {count}</translation>
    </message>
    <message>
      <source>The code on the instructor's screen</source>
      <translation>De code op het scherm van de instructeur</translation>
    </message>
    <message>
      <source>Your post</source>
      <translation>Uw post</translation>
    </message>
    <message>
      <source>worked by {name}</source>
      <translation>bediend door {name}</translation>
    </message>
    <message>
      <source>The slip</source>
      <translation>De vergissing</translation>
    </message>
    <message>
      <source>Make something go wrong</source>
      <translation>Iets laten mislopen</translation>
    </message>
    <message>
      <source>now, or at 08:15</source>
      <translation>nu, of om 08:15</translation>
    </message>
    <message>
      <source>Make it happen</source>
      <translation>Laten gebeuren</translation>
    </message>
    <message>
      <source>Now, and still to come</source>
      <translation>Nu, en nog te komen</translation>
    </message>
    <message>
      <source>now</source>
      <translation>nu</translation>
    </message>
    <message>
      <source>Lead an exercise</source>
      <translation>Een oefening leiden</translation>
    </message>
    <message>
      <source>This line, with its timetable</source>
      <translation>Deze lijn, met haar dienstregeling</translation>
    </message>
    <message>
      <source>Go on with the last exercise</source>
      <translation>Verdergaan met de laatste oefening</translation>
    </message>
    <message>
      <source>An exercise file…</source>
      <translation>Een oefenbestand…</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Beginuur</translation>
    </message>
    <message>
      <source>Start the exercise</source>
      <translation>De oefening starten</translation>
    </message>
    <message>
      <source>Trainees join from their own computers, and the program works the other posts. An exercise has its own books, and real working goes on beside it.</source>
      <translation>Cursisten doen mee vanaf hun eigen computer, en het programma bedient de andere posten. Een oefening heeft haar eigen boekjes, en de echte dienst loopt ernaast door.</translation>
    </message>
    <message>
      <source>The timetable has no train on that day.</source>
      <translation>De dienstregeling heeft die dag geen trein.</translation>
    </message>
    <message>
      <source>Save as an exercise file…</source>
      <translation>Opslaan als oefenbestand…</translation>
    </message>
    <message>
      <source>The line</source>
      <translation>De lijn</translation>
    </message>
    <message>
      <source>Start the clock</source>
      <translation>Klok starten</translation>
    </message>
    <message>
      <source>Speed of the clock</source>
      <translation>Snelheid van de klok</translation>
    </message>
    <message>
      <source>Set the clock</source>
      <translation>Klok zetten</translation>
    </message>
    <message>
      <source>Code to join</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Worked by</source>
      <translation>Bediend door</translation>
    </message>
    <message>
      <source>Give back to the program</source>
      <translation>Teruggeven aan het programma</translation>
    </message>
    <message>
      <source>Choose a post in the list first.</source>
      <translation>Kies eerst een post in de lijst.</translation>
    </message>
    <message>
      <source>the program</source>
      <translation>het programma</translation>
    </message>
    <message>
      <source>not signed on yet</source>
      <translation>nog geen dienst begonnen</translation>
    </message>
    <message>
      <source>⚠ {name}: silent</source>
      <translation>⚠ {name}: geen verbinding</translation>
    </message>
    <message>
      <source>Pause the clock</source>
      <translation>Klok pauzeren</translation>
    </message>
    <message>
      <source>Trainees are connected. Stop the exercise? You can go on with it later.</source>
      <translation>Er zijn cursisten verbonden. De oefening stoppen? U kunt er later mee verdergaan.</translation>
    </message>
    <message>
      <source>Stop the exercise</source>
      <translation>De oefening stoppen</translation>
    </message>
    <message>
      <source>What else stands</source>
      <translation>Wat er verder openstaat</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Vertraging</translation>
    </message>
    <message>
      <source>Graph and books</source>
      <translation>Grafiek en boekjes</translation>
    </message>
    <message>
      <source>The entry before</source>
      <translation>Vorige inschrijving</translation>
    </message>
    <message>
      <source>The next entry</source>
      <translation>Volgende inschrijving</translation>
    </message>
    <message>
      <source>PLAYBACK</source>
      <translation>TERUGKIJKEN</translation>
    </message>
    <message>
      <source>Noticeboard and staff…</source>
      <translation>Prikbord en personeel…</translation>
    </message>
    <message>
      <source>Full screen</source>
      <translation>Volledig scherm</translation>
    </message>
    <message>
      <source>Accept this line?</source>
      <translation>Deze lijn aanvaarden?</translation>
    </message>
    <message>
      <source>Back to now</source>
      <translation>Terug naar nu</translation>
    </message>
    <message>
      <source>Now: {text}</source>
      <translation>Nu: {text}</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Wissen</translation>
    </message>
    <message>
      <source>Folder:</source>
      <translation>Map:</translation>
    </message>
    <message>
      <source>Kind of file:</source>
      <translation>Bestandstype:</translation>
    </message>
    <message>
      <source>Which pages:</source>
      <translation>Welke bladzijden:</translation>
    </message>
    <message>
      <source>On both sides</source>
      <translation>Dubbelzijdig</translation>
    </message>
    <message>
      <source>Bound on the long side</source>
      <translation>Over de lange zijde</translation>
    </message>
    <message>
      <source>Bound on the short side</source>
      <translation>Over de korte zijde</translation>
    </message>
    <message>
      <source>{arrow} {count} more</source>
      <translation>{arrow} nog {count}</translation>
    </message>
  </context>
</TS>
