<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_BE" sourcelanguage="en">
  <context>
    <name>Blokpost</name>
    <message>
      <source>cannot be written ({cause})</source>
      <translation>ne peut pas être écrit ({cause})</translation>
    </message>
    <message>
      <source>Post {keeper} was shown entry {seq} of post {post}, whose journal no longer holds it.</source>
      <translation>Le poste {keeper} a vu l'inscription {seq} du poste {post}, dont le journal ne la contient plus.</translation>
    </message>
    <message>
      <source>{file} has lost its last entries. Work on paper, and restore a backup.</source>
      <translation>{file} a perdu ses dernières inscriptions. Travaillez sur papier et restaurez une sauvegarde.</translation>
    </message>
    <message>
      <source>{file} is damaged at entry {seq}. Work on paper, and restore a backup.</source>
      <translation>{file} est endommagé à l'inscription {seq}. Travaillez sur papier et restaurez une sauvegarde.</translation>
    </message>
    <message>
      <source>A PIN has 4 to 12 digits.</source>
      <translation>Un code PIN compte 4 à 12 chiffres.</translation>
    </message>
    <message>
      <source>Serial no.</source>
      <translation>N° d'ordre</translation>
    </message>
    <message>
      <source>No. of the announcement</source>
      <translation>N° de l'annonce</translation>
    </message>
    <message>
      <source>Announcement</source>
      <translation>Annonce</translation>
    </message>
    <message>
      <source>Train</source>
      <translation>Train</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Réponse</translation>
    </message>
    <message>
      <source>No. of the answer</source>
      <translation>N° de la réponse</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Heure</translation>
    </message>
    <message>
      <source>{folder} holds no books.</source>
      <translation>{folder} ne contient pas de carnets.</translation>
    </message>
    <message>
      <source>Book {number} · V 478 {type} · {title}</source>
      <translation>Carnet {number} · V 478 {type} · {title}</translation>
    </message>
    <message>
      <source>this is not valid JSON: {cause}</source>
      <translation>ce n'est pas du JSON valide : {cause}</translation>
    </message>
    <message>
      <source>{file} was written by a newer Blokpost. Install that version to open it.</source>
      <translation>{file} a été écrit par un Blokpost plus récent. Installez cette version pour l'ouvrir.</translation>
    </message>
    <message>
      <source>{file} is not a file of Blokpost.</source>
      <translation>{file} n'est pas un fichier de Blokpost.</translation>
    </message>
    <message>
      <source>The books in {file} cannot be opened or read ({cause}). The file is left as it is. Work on paper; if the file is damaged, restore a backup.</source>
      <translation>Les carnets de {file} ne peuvent être ouverts ou lus ({cause}). Le fichier reste tel quel. Travaillez sur papier ; s'il est endommagé, restaurez une sauvegarde.</translation>
    </message>
    <message>
      <source>The book cannot be written ({cause}). Nothing was sent. Work on paper.</source>
      <translation>Impossible d'écrire dans le carnet ({cause}). Rien n'a été envoyé. Travaillez sur papier.</translation>
    </message>
    <message>
      <source>Another Blokpost is already using {folder}.</source>
      <translation>Un autre Blokpost utilise déjà {folder}.</translation>
    </message>
    <message>
      <source>does not follow from the entries before it</source>
      <translation>ne découle pas des inscriptions précédentes</translation>
    </message>
    <message>
      <source>Entry {seq}: {cause}</source>
      <translation>Inscription {seq} : {cause}</translation>
    </message>
    <message>
      <source>the file is damaged ({cause})</source>
      <translation>le fichier est endommagé ({cause})</translation>
    </message>
    <message>
      <source>the journal up to here is not the one that was shown before</source>
      <translation>le journal jusqu'ici n'est pas celui qui a été montré auparavant</translation>
    </message>
    <message>
      <source>is missing: the journal once ran to entry {seq}</source>
      <translation>manque : le journal allait jusqu'à l'inscription {seq}</translation>
    </message>
    <message>
      <source>its book line was changed, removed or added</source>
      <translation>sa ligne du carnet a été modifiée, supprimée ou ajoutée</translation>
    </message>
    <message>
      <source>the outbox holds a message that is not in the journal</source>
      <translation>un message à envoyer ne figure pas dans le journal</translation>
    </message>
    <message>
      <source>is missing</source>
      <translation>manque</translation>
    </message>
    <message>
      <source>was inserted</source>
      <translation>a été insérée</translation>
    </message>
    <message>
      <source>was changed or inserted: its hash does not fit the chain</source>
      <translation>a été modifiée ou insérée : son empreinte ne s'accorde pas avec la chaîne</translation>
    </message>
    <message>
      <source>its time or kind was changed</source>
      <translation>son heure ou son type a été modifié</translation>
    </message>
    <message>
      <source>Entry {seq}: the books were restored from a backup.</source>
      <translation>Inscription {seq} : les carnets ont été restaurés d'une sauvegarde.</translation>
    </message>
    <message>
      <source>Entry {seq}: {name} was taken off the staff by a reset.</source>
      <translation>Inscription {seq} : {name} a été retiré par une remise à zéro du personnel.</translation>
    </message>
    <message>
      <source>Entry {seq}: this post had lost entries.</source>
      <translation>Inscription {seq} : ce poste avait perdu des inscriptions.</translation>
    </message>
    <message>
      <source>Entry {seq}: post {post} had lost entries.</source>
      <translation>Inscription {seq} : le poste {post} avait perdu des inscriptions.</translation>
    </message>
    <message>
      <source>the stored state is not what the journal gives</source>
      <translation>l'état enregistré n'est pas celui que donne le journal</translation>
    </message>
    <message>
      <source>its form in the register was changed, removed or added</source>
      <translation>son formulaire du registre a été modifié, supprimé ou ajouté</translation>
    </message>
    <message>
      <source>the guard “{name}” was removed, changed or added</source>
      <translation>la protection « {name} » a été supprimée, modifiée ou ajoutée</translation>
    </message>
    <message>
      <source>{date} {time} · on duty: {signalman}</source>
      <translation>{date} {time} · prise de service : {signalman}</translation>
    </message>
    <message>
      <source>{date} {time} · off duty: {signalman}</source>
      <translation>{date} {time} · fin de service : {signalman}</translation>
    </message>
    <message>
      <source>Note: {text}</source>
      <translation>Note : {text}</translation>
    </message>
    <message>
      <source>{signalman} has read and signed for the chief's publications: {subject}</source>
      <translation>{signalman} a lu et signé les publications du chef : {subject}</translation>
    </message>
    <message>
      <source>Chief {subject} has decided to go on without the earlier books</source>
      <translation>Le chef {subject} a décidé de continuer sans les anciens carnets</translation>
    </message>
    <message>
      <source>The keeper of level crossing {subject} is warned of train {train}</source>
      <translation>Le garde du passage à niveau {subject} est averti du train {train}</translation>
    </message>
    <message>
      <source>Seal {subject} broken. {text}</source>
      <translation>Plomb {subject} brisé. {text}</translation>
    </message>
    <message>
      <source>Sealed with seal {subject}. {text}</source>
      <translation>Plomb {subject} posé. {text}</translation>
    </message>
    <message>
      <source>Voided by chief {subject}: line {text}</source>
      <translation>Déclaré nul par le chef {subject} : ligne {text}</translation>
    </message>
    <message>
      <source>{announcement} for train {train}: {what} (form {serial})</source>
      <translation>{announcement} pour le train {train} : {what} (formulaire {serial})</translation>
    </message>
    <message>
      <source>Form {subject} is void: {text}</source>
      <translation>Le formulaire {subject} est nul : {text}</translation>
    </message>
    <message>
      <source>Radio {subject}, train {train}: {what}</source>
      <translation>Radio {subject}, train {train} : {what}</translation>
    </message>
    <message>
      <source>Radio {subject} is read back by the driver of train {train}</source>
      <translation>Radio {subject} est répété par le conducteur du train {train}</translation>
    </message>
    <message>
      <source>Radio alarm to all trains: {text}</source>
      <translation>Alarme radio à tous les trains : {text}</translation>
    </message>
    <message>
      <source>Radio alarm from train {train}: {text}</source>
      <translation>Alarme radio du train {train} : {text}</translation>
    </message>
    <message>
      <source>Radio to all trains: the danger is over</source>
      <translation>Radio à tous les trains : danger écarté</translation>
    </message>
    <message>
      <source>Radio to train {train}, read back: the danger is over</source>
      <translation>Radio au train {train}, répété : danger écarté</translation>
    </message>
    <message>
      <source>Message no. {text} to train {train}: obstacle covered by fixed signals, {where}</source>
      <translation>Communication n° {text} au train {train} : obstacle couvert par des signaux fixes, {where}</translation>
    </message>
    <message>
      <source>Message no. {text} to train {train}: remove the short-circuit cable</source>
      <translation>Communication n° {text} au train {train} : enlevez le câble de court-circuit</translation>
    </message>
    <message>
      <source>Train {train} waits at the signal. Its driver telephones again at {text}</source>
      <translation>Le train {train} attend au signal. Son conducteur retéléphone à {text}</translation>
    </message>
    <message>
      <source>Signal {subject} closed untimely. Not to be cleared before {text}</source>
      <translation>Le signal {subject} s'est fermé intempestivement. À ne pas rouvrir avant {text}</translation>
    </message>
    <message>
      <source>The driver of train {train} may try to repair until {text}</source>
      <translation>Le conducteur du train {train} peut tenter de dépanner jusqu'à {text}</translation>
    </message>
    <message>
      <source>The local instruction is changed ({subject})</source>
      <translation>L'instruction locale est modifiée ({subject})</translation>
    </message>
    <message>
      <source>The local instruction is withdrawn ({subject})</source>
      <translation>L'instruction locale est retirée ({subject})</translation>
    </message>
    <message>
      <source>Train {train} goes on as train {text}</source>
      <translation>Le train {train} continue sous le numéro {text}</translation>
    </message>
    <message>
      <source>Train {train} is divided. Its part {text} stands {where}</source>
      <translation>Le train {train} est scindé. Sa partie {text} stationne {where}</translation>
    </message>
    <message>
      <source>{train} is joined to train {text}, {where}</source>
      <translation>{train} est accouplé au train {text}, {where}</translation>
    </message>
    <message>
      <source>Wagons {train} are left {where}</source>
      <translation>Les wagons {train} sont laissés {where}</translation>
    </message>
    <message>
      <source>Mistake: {train} never was {where}</source>
      <translation>Erreur : {train} n'a jamais été {where}</translation>
    </message>
    <message>
      <source>Closed: {tracks} ({text})</source>
      <translation>Hors service : {tracks} ({text})</translation>
    </message>
    <message>
      <source>Open again: {tracks} ({text})</source>
      <translation>Remise en service : {tracks} ({text})</translation>
    </message>
    <message>
      <source>The obstruction that train {train} reported is cleared, {where}</source>
      <translation>L'obstruction signalée par le train {train} est dégagée, {where}</translation>
    </message>
    <message>
      <source>{text} takes charge of {tracks}</source>
      <translation>Prise en charge par {text} : {tracks}</translation>
    </message>
    <message>
      <source>{text} hands back {tracks}</source>
      <translation>Restitution par {text} : {tracks}</translation>
    </message>
    <message>
      <source>Received from post {subject}, answering nothing: {text}</source>
      <translation>Reçu du poste {subject}, sans question : {text}</translation>
    </message>
    <message>
      <source>Statement no. {subject} of post {speaker}: {claims}</source>
      <translation>Déclaration n° {subject} du poste {speaker} : {claims}</translation>
    </message>
    <message>
      <source>Dispute with post {peer} settled</source>
      <translation>Litige avec le poste {peer} réglé</translation>
    </message>
    <message>
      <source>Stands by agreement: {subject} {train} from post {speaker}</source>
      <translation>En vigueur par accord : {subject} {train} du poste {speaker}</translation>
    </message>
    <message>
      <source>on sight</source>
      <translation>à vue</translation>
    </message>
    <message>
      <source>to assist train {train}</source>
      <translation>au secours du train {train}</translation>
    </message>
    <message>
      <source>banking train {train}</source>
      <translation>en allège du train {train}</translation>
    </message>
    <message>
      <source>wholly inside the siding</source>
      <translation>entièrement garé dans le raccordement</translation>
    </message>
    <message>
      <source>for your information</source>
      <translation>pour information</translation>
    </message>
    <message>
      <source>strikes {claims}</source>
      <translation>biffe {claims}</translation>
    </message>
    <message>
      <source>read back by the driver</source>
      <translation>répété par le conducteur</translation>
    </message>
    <message>
      <source>not read back at once</source>
      <translation>non répété sur le moment</translation>
    </message>
    <message>
      <source>emergency sign-on</source>
      <translation>prise de service sans code PIN</translation>
    </message>
    <message>
      <source>not passed for this post</source>
      <translation>non habilité pour ce poste</translation>
    </message>
    <message>
      <source>the clocks differ (K9)</source>
      <translation>les horloges diffèrent (K9)</translation>
    </message>
    <message>
      <source>incident</source>
      <translation>incident</translation>
    </message>
    <message>
      <source>in distress</source>
      <translation>en détresse</translation>
    </message>
    <message>
      <source>accident</source>
      <translation>accident</translation>
    </message>
    <message>
      <source>with injured</source>
      <translation>avec blessés</translation>
    </message>
    <message>
      <source>with dangerous goods</source>
      <translation>avec marchandises dangereuses</translation>
    </message>
    <message>
      <source>tracks obstructed</source>
      <translation>voies obstruées</translation>
    </message>
    <message>
      <source>slot book</source>
      <translation>carnet de slot</translation>
    </message>
    <message>
      <source>with {post}</source>
      <translation>avec {post}</translation>
    </message>
    <message>
      <source>from {start} to {end}</source>
      <translation>de {start} vers {end}</translation>
    </message>
    <message>
      <source>from {post}</source>
      <translation>venant de {post}</translation>
    </message>
    <message>
      <source>to {post}</source>
      <translation>vers {post}</translation>
    </message>
    <message>
      <source>all free</source>
      <translation>tout est libre</translation>
    </message>
    <message>
      <source>Received from {post}, answering nothing: {text}</source>
      <translation>Reçu de {post}, sans question : {text}</translation>
    </message>
    <message>
      <source>Statement no. {number} of {post}. {text}</source>
      <translation>Déclaration n° {number} de {post}. {text}</translation>
    </message>
    <message>
      <source>Dispute with {post} settled</source>
      <translation>Litige avec {post} réglé</translation>
    </message>
    <message>
      <source>Stands by agreement: {what}, announced by {post}</source>
      <translation>En vigueur par accord : {what}, annoncé par {post}</translation>
    </message>
    <message>
      <source>on track {track}, in the section with {post}</source>
      <translation>sur la voie {track}, dans la section côté {post}</translation>
    </message>
    <message>
      <source>track {track} of the section with {post}</source>
      <translation>voie {track} de la section côté {post}</translation>
    </message>
    <message>
      <source>in the section with {post}</source>
      <translation>dans la section côté {post}</translation>
    </message>
    <message>
      <source>the section with {post}</source>
      <translation>section côté {post}</translation>
    </message>
    <message>
      <source>at this post</source>
      <translation>à ce poste</translation>
    </message>
    <message>
      <source>every track at this post</source>
      <translation>toutes les voies de ce poste</translation>
    </message>
    <message>
      <source>on track {track}</source>
      <translation>sur la voie {track}</translation>
    </message>
    <message>
      <source>track {track}</source>
      <translation>voie {track}</translation>
    </message>
    <message>
      <source>post {post}</source>
      <translation>poste {post}</translation>
    </message>
    <message>
      <source>on {track}, in the section</source>
      <translation>sur {track}, dans la section</translation>
    </message>
    <message>
      <source>on {track}, at this post</source>
      <translation>sur {track}, à ce poste</translation>
    </message>
    <message>
      <source>sent to {post}</source>
      <translation>envoyé à {post}</translation>
    </message>
    <message>
      <source>sent by {post}</source>
      <translation>reçu de {post}</translation>
    </message>
    <message>
      <source>own entry</source>
      <translation>inscription de Blokpost</translation>
    </message>
    <message>
      <source>Emergency message “{text}”</source>
      <translation>Message d'urgence « {text} »</translation>
    </message>
    <message>
      <source>{track} stays in use</source>
      <translation>{track} reste en service</translation>
    </message>
    <message>
      <source>train no. {train}</source>
      <translation>train n° {train}</translation>
    </message>
    <message>
      <source>{text} ({aside})</source>
      <translation>{text} ({aside})</translation>
    </message>
    <message>
      <source>{speaker} to {hearer}: {text}</source>
      <translation>{speaker} à {hearer} : {text}</translation>
    </message>
    <message>
      <source>end</source>
      <translation>fin</translation>
    </message>
    <message>
      <source>left the siding towards {post}</source>
      <translation>sorti du raccordement vers {post}</translation>
    </message>
    <message>
      <source>left the siding towards post {post}</source>
      <translation>sorti du raccordement vers le poste {post}</translation>
    </message>
    <message>
      <source>not answered</source>
      <translation>sans réponse</translation>
    </message>
    <message>
      <source>refused</source>
      <translation>refusé</translation>
    </message>
    <message>
      <source>granted</source>
      <translation>accordé</translation>
    </message>
    <message>
      <source>copied in</source>
      <translation>recopié</translation>
    </message>
    <message>
      <source>by telephone</source>
      <translation>par téléphone</translation>
    </message>
    <message>
      <source>of train {train}</source>
      <translation>du train {train}</translation>
    </message>
    <message>
      <source>open matters taken over: {count}</source>
      <translation>affaires en cours reprises : {count}</translation>
    </message>
    <message>
      <source>cancelled by E</source>
      <translation>annulé par E</translation>
    </message>
    <message>
      <source>voided</source>
      <translation>nul</translation>
    </message>
    <message>
      <source>no. {number}</source>
      <translation>n° {number}</translation>
    </message>
    <message>
      <source>about {line}</source>
      <translation>concerne {line}</translation>
    </message>
    <message>
      <source>irregular: {breach}</source>
      <translation>irrégulier : {breach}</translation>
    </message>
    <message>
      <source>irregular ({rule})</source>
      <translation>irrégulier ({rule})</translation>
    </message>
    <message>
      <source>at distance {place}</source>
      <translation>à la cumulée {place}</translation>
    </message>
    <message>
      <source>at {place}</source>
      <translation>à {place}</translation>
    </message>
    <message>
      <source>towards {post}</source>
      <translation>vers {post}</translation>
    </message>
    <message>
      <source>rear part {train}</source>
      <translation>partie arrière {train}</translation>
    </message>
    <message>
      <source>already exists, and is not overwritten</source>
      <translation>existe déjà et n'est pas écrasé</translation>
    </message>
    <message>
      <source>is not a backup file</source>
      <translation>n'est pas un fichier de sauvegarde</translation>
    </message>
    <message>
      <source>{folder} holds the books of post {post}, not of post {id}.</source>
      <translation>{folder} contient les carnets du poste {post}, pas ceux du poste {id}.</translation>
    </message>
    <message>
      <source>is not a sound backup. {cause}</source>
      <translation>n'est pas une sauvegarde intacte. {cause}</translation>
    </message>
    <message>
      <source>Driver of train {train}: the obstacle is covered by fixed signals. {where}.</source>
      <translation>Conducteur du train {train} : l'obstacle est couvert par des signaux fixes. {where}.</translation>
    </message>
    <message>
      <source>Driver of train {train}: remove the short-circuit cable.</source>
      <translation>Conducteur du train {train} : enlevez le câble de court-circuit.</translation>
    </message>
    <message>
      <source>Alarm - Alarme. {text}</source>
      <translation>Alarm - Alarme. {text}</translation>
    </message>
    <message>
      <source>To all trains: the danger is over.</source>
      <translation>À tous les trains : danger écarté.</translation>
    </message>
    <message>
      <source>Train no. {train}, the danger is over.</source>
      <translation>Train n° {train}, danger écarté.</translation>
    </message>
    <message>
      <source>Train {train} waits at the signal. Its driver telephones again at {time}.</source>
      <translation>Le train {train} attend au signal. Son conducteur retéléphone à {time}.</translation>
    </message>
    <message>
      <source>The wait of train {train} at the signal ended at {time}. Clear the signal, give the driver a new time, or write an order.</source>
      <translation>L'attente du train {train} au signal a pris fin à {time}. Ouvrez le signal, donnez un nouveau délai au conducteur, ou établissez un ordre.</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Do not clear it before {time}: until then the driver needs an S 422.</source>
      <translation>Le signal {signal} s'est fermé intempestivement. Ne le rouvrez pas avant {time} : d'ici là, il faut un S 422 au conducteur.</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Since {time} it may be cleared again without an order.</source>
      <translation>Le signal {signal} s'est fermé intempestivement. Depuis {time}, il peut être rouvert sans ordre.</translation>
    </message>
    <message>
      <source>The driver of train {train} tries to repair until {time}.</source>
      <translation>Le conducteur du train {train} tente de dépanner jusqu'à {time}.</translation>
    </message>
    <message>
      <source>The time to repair train {train} ended at {time}. Unless it can go on, have it declared in distress.</source>
      <translation>Le délai de dépannage du train {train} a pris fin à {time}. Faites-le déclarer en détresse, sauf s'il peut repartir.</translation>
    </message>
    <message>
      <source>Message no. {number}, at {time}.</source>
      <translation>Communication n° {number}, à {time}.</translation>
    </message>
    <message>
      <source>Radio alarm since {time}: {text}.</source>
      <translation>Alarme radio depuis {time} : {text}.</translation>
    </message>
    <message>
      <source>Drivers stop or run on sight. The alarm itself holds no track.</source>
      <translation>Les conducteurs s'arrêtent ou marchent à vue. L'alarme elle-même ne retient aucune voie.</translation>
    </message>
    <message>
      <source>Told that the danger is over: {trains}.</source>
      <translation>Danger écarté a été annoncé à : {trains}.</translation>
    </message>
    <message>
      <source>Radio {code} to train {train} ({what}) was sent at {time}. It counts once the driver has read it back and said who he is.</source>
      <translation>Radio {code} au train {train} ({what}) a été envoyé à {time}. Il ne compte que lorsque le conducteur l'a répété et s'est identifié.</translation>
    </message>
    <message>
      <source>The local instruction was changed at {time} ({chief}). Read it.</source>
      <translation>L'instruction locale a été modifiée à {time} ({chief}). Lisez-la.</translation>
    </message>
    <message>
      <source>The local instruction was withdrawn at {time} ({chief}).</source>
      <translation>L'instruction locale a été retirée à {time} ({chief}).</translation>
    </message>
    <message>
      <source>Train {train} comes on the wrong line. Show the green hand signal beside its track.</source>
      <translation>Le train {train} arrive à contre-voie. Présentez le signal mobile vert le long de sa voie.</translation>
    </message>
    <message>
      <source>Train {train} comes on the wrong line. Show the red hand signal beside its track, until it may go on.</source>
      <translation>Le train {train} arrive à contre-voie. Présentez le signal mobile rouge le long de sa voie, jusqu'à ce qu'il puisse continuer.</translation>
    </message>
    <message>
      <source>Train {train} leaves the wrong line here. Place the hand stop signal 200 m before the first danger point. Replace it by the yellow hand signal when the train may come in.</source>
      <translation>Le train {train} quitte ici la contre-voie. Placez le signal mobile d'arrêt 200 m avant le premier point dangereux. Remplacez-le par le signal mobile jaune quand le train peut entrer.</translation>
    </message>
    <message>
      <source>Still to be said to {post}: “{text}”</source>
      <translation>Reste à dire à {post} : « {text} »</translation>
    </message>
    <message>
      <source>Unanswered, with {post}: {sentence}</source>
      <translation>Sans réponse, avec {post} : {sentence}</translation>
    </message>
    <message>
      <source>{code} with {post} stands since {time}.</source>
      <translation>{code} avec {post} est en vigueur depuis {time}.</translation>
    </message>
    <message>
      <source>Train {train} holds an S 422 for signal {signal}.</source>
      <translation>Le train {train} a un S 422 pour le signal {signal}.</translation>
    </message>
    <message>
      <source>Have train {train} stopped, and examined with an E 375.</source>
      <translation>Faites arrêter le train {train} et faites-le visiter avec un E 375.</translation>
    </message>
    <message>
      <source>It has changed: tell each driver.</source>
      <translation>Il a changé : informez chaque conducteur.</translation>
    </message>
    <message>
      <source>Telephone {post}, whose signal it is.</source>
      <translation>Téléphonez à {post}, dont c'est le signal.</translation>
    </message>
    <message>
      <source>Train {train} entered the section before this was known: {what}.</source>
      <translation>Le train {train} est entré dans la section avant que ceci soit connu : {what}.</translation>
    </message>
    <message>
      <source>Train {train} needs an S 422 if it comes to signal {signal}.</source>
      <translation>Il faut un S 422 au train {train} s'il arrive au signal {signal}.</translation>
    </message>
    <message>
      <source>Tell its driver: “{text}”</source>
      <translation>Dites à son conducteur : « {text} »</translation>
    </message>
    <message>
      <source>Warn the keeper of level crossing {name} of train {train}.</source>
      <translation>Avertissez le garde du passage à niveau {name} du train {train}.</translation>
    </message>
    <message>
      <source>Stop train {train}: it has leave for a track that is not free. {reason}</source>
      <translation>Retenez le train {train} : il est autorisé sur une voie qui n'est pas libre. {reason}</translation>
    </message>
    <message>
      <source>The clock of {post} differs from ours by {difference} min. Report it to the chief.</source>
      <translation>L'horloge de {post} diffère de la nôtre de {difference} min. Signalez-le au chef.</translation>
    </message>
    <message>
      <source>Not yet signed by a chief: book {books}.</source>
      <translation>Pas encore signé par un chef : carnet {books}.</translation>
    </message>
    <message>
      <source>Radio {code} to train {train} stands since {time}: {what}.</source>
      <translation>Radio {code} au train {train} en vigueur depuis {time} : {what}.</translation>
    </message>
    <message>
      <source>The books have been upgraded or restored. They have: {vehicles}. Compare that with the railway, and report whatever else stands here.</source>
      <translation>Les carnets ont été mis à niveau ou restaurés. Ils mentionnent : {vehicles}. Comparez avec le terrain, et signalez ce qui stationne encore ici.</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>et {count} de plus</translation>
    </message>
    <message>
      <source>no vehicle</source>
      <translation>aucun véhicule</translation>
    </message>
    <message>
      <source>{count} trains are still at this post. Say which of them have gone.</source>
      <translation>{count} trains sont encore à ce poste. Dites lesquels sont partis.</translation>
    </message>
    <message>
      <source>Warn {post}, which has your Ba. {reason}</source>
      <translation>Avertissez {post}, qui a votre Ba. {reason}</translation>
    </message>
    <message>
      <source>Repeat F for train {train}: ten minutes have passed.</source>
      <translation>Répétez F pour le train {train} : dix minutes se sont écoulées.</translation>
    </message>
    <message>
      <source>Send F: train {train} has stood at your signal for five minutes.</source>
      <translation>Envoyez F : le train {train} est à votre signal depuis cinq minutes.</translation>
    </message>
    <message>
      <source>Send F if train {train} is not in sight: twice its running time has passed.</source>
      <translation>Envoyez F si le train {train} n'est pas en vue : le double de son temps de parcours est écoulé.</translation>
    </message>
    <message>
      <source>aspect {aspect}</source>
      <translation>indice {aspect}</translation>
    </message>
    <message>
      <source>without B</source>
      <translation>sans B</translation>
    </message>
    <message>
      <source>track {track} stays in use</source>
      <translation>la voie {track} reste en service</translation>
    </message>
    <message>
      <source>its wrong-line order runs as far as {post}</source>
      <translation>son ordre de contre-voie vaut jusqu'à {post}</translation>
    </message>
    <message>
      <source>Please repeat your A for train no. {train}.</source>
      <translation>Veuillez répéter votre A pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Our books disagree.</source>
      <translation>Nos carnets diffèrent.</translation>
    </message>
    <message>
      <source>Radio alarm: {text}</source>
      <translation>Alarme radio : {text}</translation>
    </message>
    <message>
      <source>The danger of my radio alarm is over.</source>
      <translation>Le danger de mon alarme radio est écarté.</translation>
    </message>
    <message>
      <source>Take note: {claims}.</source>
      <translation>Prenez note : {claims}.</translation>
    </message>
    <message>
      <source>This no longer stands: {claims}.</source>
      <translation>Ceci n'est plus en vigueur : {claims}.</translation>
    </message>
    <message>
      <source>Train no. {train} has been restarted.</source>
      <translation>Le train n° {train} a été remis en marche.</translation>
    </message>
    <message>
      <source>Train no. {train} has been examined.</source>
      <translation>Le train n° {train} a été visité.</translation>
    </message>
    <message>
      <source>“{text}” Number {number}. Time {time}.</source>
      <translation>« {text} » Numéro {number}. Heure {time}.</translation>
    </message>
    <message>
      <source>{text} The {code} under no. {number} is cancelled.</source>
      <translation>{text} L'annonce « {code} » sous le n° {number} est annulée.</translation>
    </message>
    <message>
      <source>{text} This ends the {code} of {post} under no. {number}.</source>
      <translation>{text} Ceci met fin à l'annonce « {code} » de {post} sous le n° {number}.</translation>
    </message>
    <message>
      <source>{text} This ends the {code} of train no. {train}.</source>
      <translation>{text} Ceci met fin à l'annonce « {code} » du train n° {train}.</translation>
    </message>
    <message>
      <source>{file}: {cause}</source>
      <translation>{file} : {cause}</translation>
    </message>
    <message>
      <source>{file}, line {line}: {cause}</source>
      <translation>{file}, ligne {line} : {cause}</translation>
    </message>
    <message>
      <source>cannot be read ({cause})</source>
      <translation>ne peut pas être lu ({cause})</translation>
    </message>
    <message>
      <source>is larger than the limit of {size} MB</source>
      <translation>dépasse la limite de {size} Mo</translation>
    </message>
    <message>
      <source>is not a text file. Save it as UTF-8.</source>
      <translation>n'est pas un fichier texte. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <source>its letters are in an unknown or mixed encoding. Save it as UTF-8.</source>
      <translation>ses lettres sont dans un codage inconnu ou mélangé. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <source>a key has more than {most} dots</source>
      <translation>un mot-clé a plus de {most} points</translation>
    </message>
    <message>
      <source>this is not valid TOML: {cause}</source>
      <translation>ce n'est pas du TOML valide : {cause}</translation>
    </message>
    <message>
      <source>is a file of the books, and is never overwritten</source>
      <translation>est un fichier des carnets et n'est jamais écrasé</translation>
    </message>
    <message>
      <source>single track</source>
      <translation>voie unique</translation>
    </message>
    <message>
      <source>double track</source>
      <translation>double voie</translation>
    </message>
    <message>
      <source>The line becomes: {what}</source>
      <translation>La ligne devient : {what}</translation>
    </message>
    <message>
      <source>Signal {signal} of {post} is new or changed.</source>
      <translation>Le signal {signal} de {post} est nouveau ou modifié.</translation>
    </message>
    <message>
      <source>Signal {signal} of {post} is removed.</source>
      <translation>Le signal {signal} de {post} est supprimé.</translation>
    </message>
    <message>
      <source>Level crossing {number}</source>
      <translation>Passage à niveau {number}</translation>
    </message>
    <message>
      <source>{name} is removed.</source>
      <translation>{name} disparaît.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>ligne {line}</translation>
    </message>
    <message>
      <source>KP {km}</source>
      <translation>BK {km}</translation>
    </message>
    <message>
      <source>with a keeper</source>
      <translation>gardé</translation>
    </message>
    <message>
      <source>without a keeper</source>
      <translation>non gardé</translation>
    </message>
    <message>
      <source>{name} becomes: {what}</source>
      <translation>{name} devient : {what}</translation>
    </message>
    <message>
      <source>{name} is new.</source>
      <translation>{name} est nouveau.</translation>
    </message>
    <message>
      <source>{name} is now called {new}.</source>
      <translation>{name} s'appelle désormais {new}.</translation>
    </message>
    <message>
      <source>{name} has a new key: another computer now speaks for it.</source>
      <translation>{name} a une nouvelle clé : un autre ordinateur parle désormais pour ce poste.</translation>
    </message>
    <message>
      <source>{name} is paired.</source>
      <translation>{name} est appairé.</translation>
    </message>
    <message>
      <source>{name} is worked by telephone.</source>
      <translation>On travaille par téléphone avec {name}.</translation>
    </message>
    <message>
      <source>{name} is now at {address}.</source>
      <translation>{name} se trouve désormais à l'adresse {address}.</translation>
    </message>
    <message>
      <source>The tracks of {name} become: {what}</source>
      <translation>Les voies de {name} deviennent : {what}</translation>
    </message>
    <message>
      <source>The kind or place of {name} is changed.</source>
      <translation>Le type ou l'emplacement de {name} change.</translation>
    </message>
    <message>
      <source>Wrong-line signals</source>
      <translation>Signaux de contre-voie</translation>
    </message>
    <message>
      <source>There is no post “{id}” on this line.</source>
      <translation>Il n'y a pas de poste « {id} » sur cette ligne.</translation>
    </message>
    <message>
      <source>a line has at most one chief's desk</source>
      <translation>une ligne a au plus un bureau du chef</translation>
    </message>
    <message>
      <source>the line has no post</source>
      <translation>la ligne n'a aucun poste</translation>
    </message>
    <message>
      <source>this post keeps no V 478 {letter}</source>
      <translation>ce poste ne tient pas de V 478 {letter}</translation>
    </message>
    <message>
      <source>“{zone}” is not a time zone like Europe/Brussels</source>
      <translation>« {zone} » n'est pas un fuseau horaire comme Europe/Brussels</translation>
    </message>
    <message>
      <source>the id “{id}” must be up to 16 letters, digits or hyphens</source>
      <translation>le code « {id} » doit compter au plus 16 lettres, chiffres ou tirets</translation>
    </message>
    <message>
      <source>the id “{id}” is used twice</source>
      <translation>le code « {id} » est utilisé deux fois</translation>
    </message>
    <message>
      <source>“{key}” names “{id}”, which is no post</source>
      <translation>« {key} » désigne « {id} », qui n'est pas un poste</translation>
    </message>
    <message>
      <source>write “km” like {example}</source>
      <translation>écrivez « km » comme {example}</translation>
    </message>
    <message>
      <source>a post has up to {most} tracks, each with a name of up to {longest} characters</source>
      <translation>un poste a au plus {most} voies, chacune avec un nom de {longest} caractères au plus</translation>
    </message>
    <message>
      <source>two tracks have the same name</source>
      <translation>deux voies portent le même nom</translation>
    </message>
    <message>
      <source>write “start” like {example}</source>
      <translation>écrivez « start » comme {example}</translation>
    </message>
    <message>
      <source>a V 478 {letter} has no line {number}</source>
      <translation>un V 478 {letter} n'a pas de ligne {number}</translation>
    </message>
    <message>
      <source>“start” takes one number, or for a slot book a list of different numbers</source>
      <translation>« start » est un seul numéro ou, pour un carnet de slot, une liste de numéros différents</translation>
    </message>
    <message>
      <source>a section lies between two different block posts</source>
      <translation>une section relie deux postes de block différents</translation>
    </message>
    <message>
      <source>these two posts already have a section</source>
      <translation>ces deux postes ont déjà une section</translation>
    </message>
    <message>
      <source>give each track one name of up to {longest} characters, or name none</source>
      <translation>donnez à chaque voie un nom de {longest} caractères au plus, ou n'en nommez aucune</translation>
    </message>
    <message>
      <source>no section leads to post “{id}”</source>
      <translation>aucune section ne mène au poste « {id} »</translation>
    </message>
    <message>
      <source>an intermediate post has two single-track sections</source>
      <translation>un poste intermédiaire a deux sections à voie unique</translation>
    </message>
    <message>
      <source>a single line has at most one intermediate post (B8)</source>
      <translation>un tronçon à voie unique a au plus un poste intermédiaire (B8)</translation>
    </message>
    <message>
      <source>“serves” must name a block post</source>
      <translation>« serves » doit désigner un poste de block</translation>
    </message>
    <message>
      <source>“between” must name the two posts of one section</source>
      <translation>« between » doit désigner les deux postes d'une section</translation>
    </message>
    <message>
      <source>write the address like blok4.example:4780</source>
      <translation>écrivez l'adresse comme blok4.example:4780</translation>
    </message>
    <message>
      <source>this is not a public key from “blokpost keygen”</source>
      <translation>ce n'est pas une clé publique de « blokpost keygen »</translation>
    </message>
    <message>
      <source>a networked post needs both “address” and “key”</source>
      <translation>un poste en réseau a besoin de « address » et de « key »</translation>
    </message>
    <message>
      <source>another post has the same “{key}”</source>
      <translation>un autre poste a la même « {key} »</translation>
    </message>
    <message>
      <source>“{key}” is longer than {most} characters</source>
      <translation>« {key} » dépasse {most} caractères</translation>
    </message>
    <message>
      <source>write a crossing's number like 15 or 15bis</source>
      <translation>écrivez le numéro d'un passage à niveau ainsi : 15 ou 15bis</translation>
    </message>
    <message>
      <source>the number “{number}” is used twice</source>
      <translation>le numéro « {number} » est utilisé deux fois</translation>
    </message>
    <message>
      <source>the line has no level crossing “{number}”</source>
      <translation>la ligne n'a pas de passage à niveau « {number} »</translation>
    </message>
    <message>
      <source>write a crossing as number/distance or line/number/distance</source>
      <translation>écrivez un passage à niveau ainsi : numéro/cumulée ou ligne/numéro/cumulée</translation>
    </message>
    <message>
      <source>a signal has either “towards” or “after”</source>
      <translation>un signal a soit « towards », soit « after »</translation>
    </message>
    <message>
      <source>“{id}” is no neighbour of “{post}”</source>
      <translation>« {id} » n'est pas voisin de « {post} »</translation>
    </message>
    <message>
      <source>“{key}” must name a post of kind “{kind}” that serves “{post}”</source>
      <translation>« {key} » doit désigner un poste du type « {kind} » qui dessert « {post} »</translation>
    </message>
    <message>
      <source>A line has two stations or more.</source>
      <translation>Une ligne compte au moins deux gares.</translation>
    </message>
    <message>
      <source>Give each post a name of its own.</source>
      <translation>Donnez à chaque poste son propre nom.</translation>
    </message>
    <message>
      <source>A signal of {post} has no name yet.</source>
      <translation>Un signal de {post} n'a pas encore de nom.</translation>
    </message>
    <message>
      <source>Give each level crossing its number and its kilometre point.</source>
      <translation>Donnez à chaque passage à niveau son numéro et sa borne kilométrique.</translation>
    </message>
    <message>
      <source>Post</source>
      <translation>Poste</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Section</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Signal</translation>
    </message>
    <message>
      <source>Level crossing</source>
      <translation>Passage à niveau</translation>
    </message>
    <message>
      <source>a key is given twice</source>
      <translation>un mot-clé est donné deux fois</translation>
    </message>
    <message>
      <source>{table} no. {nth}: {cause}</source>
      <translation>{table} n° {nth} : {cause}</translation>
    </message>
    <message>
      <source>unknown key “{key}”. Did you mean “{close}”?</source>
      <translation>mot-clé inconnu « {key} ». Vouliez-vous dire « {close} » ?</translation>
    </message>
    <message>
      <source>unknown key “{key}”. Known are: {keys}.</source>
      <translation>mot-clé inconnu « {key} ». Sont connus : {keys}.</translation>
    </message>
    <message>
      <source>“{key}” is missing</source>
      <translation>« {key} » manque</translation>
    </message>
    <message>
      <source>“{key}” must be text between quotes</source>
      <translation>« {key} » doit être un texte entre guillemets</translation>
    </message>
    <message>
      <source>“{key}” is empty</source>
      <translation>« {key} » est vide</translation>
    </message>
    <message>
      <source>“{key}” must be a list between [ and ]</source>
      <translation>« {key} » doit être une liste entre [ et ]</translation>
    </message>
    <message>
      <source>“{key}” is “{value}”, but must be one of: {choices}</source>
      <translation>« {key} » vaut « {value} », mais doit être parmi : {choices}</translation>
    </message>
    <message>
      <source>“{key}” must be a number above 0, up to {most}</source>
      <translation>« {key} » doit être un nombre supérieur à 0, jusqu'à {most}</translation>
    </message>
    <message>
      <source>“{key}” must be true or false</source>
      <translation>« {key} » doit être true ou false</translation>
    </message>
    <message>
      <source>each “{name}” needs a heading of its own</source>
      <translation>chaque « {name} » doit avoir son propre en-tête</translation>
    </message>
    <message>
      <source>it is no neighbour of this post</source>
      <translation>il n'est pas voisin de ce poste</translation>
    </message>
    <message>
      <source>entry {seq} does not fit the chain, or needs a newer Blokpost</source>
      <translation>l'inscription {seq} ne suit pas la chaîne, ou demande un Blokpost plus récent</translation>
    </message>
    <message>
      <source>this post has no key yet. Make one with “blokpost keygen”.</source>
      <translation>ce poste n'a pas encore de clé. Créez-en une avec « blokpost keygen ».</translation>
    </message>
    <message>
      <source>is not a secret key</source>
      <translation>n'est pas une clé secrète</translation>
    </message>
    <message>
      <source>The other computer does not answer. Is Blokpost let through its firewall?</source>
      <translation>L'autre ordinateur ne répond pas. Son pare-feu laisse-t-il passer Blokpost ?</translation>
    </message>
    <message>
      <source>The other computer is pairing with somebody else, or must open its set-up again.</source>
      <translation>L'autre ordinateur s'appaire avec quelqu'un d'autre, ou doit rouvrir sa configuration.</translation>
    </message>
    <message>
      <source>The other computer has said no.</source>
      <translation>L'autre ordinateur a refusé.</translation>
    </message>
    <message>
      <source>The key in {folder} is not that of post {post} in the line file. It is: {key}</source>
      <translation>La clé dans {folder} n'est pas celle du poste {post} dans le fichier de ligne. C'est : {key}</translation>
    </message>
    <message>
      <source>This is no whole pairing code. Copy it again, from “blokpost~” to its end.</source>
      <translation>Ce code d'appairage est incomplet. Recopiez-le, de « blokpost~ » jusqu'à la fin.</translation>
    </message>
    <message>
      <source>its line file differs from ours</source>
      <translation>son fichier de ligne diffère du nôtre</translation>
    </message>
    <message>
      <source>a message is too large</source>
      <translation>un message est trop grand</translation>
    </message>
    <message>
      <source>it speaks protocol {theirs} and we {ours}: install the same Blokpost</source>
      <translation>il parle le protocole {theirs} et nous le {ours} : installez le même Blokpost</translation>
    </message>
    <message>
      <source>a message is malformed</source>
      <translation>un message est mal formé</translation>
    </message>
    <message>
      <source>its key speaks for another post, “{post}”</source>
      <translation>sa clé parle au nom d'un autre poste, « {post} »</translation>
    </message>
    <message>
      <source>it sends us what is meant for post “{post}”</source>
      <translation>il nous envoie ce qui est destiné au poste « {post} »</translation>
    </message>
    <message>
      <source>an exercise cannot connect to a working line</source>
      <translation>un exercice ne peut pas se relier à une ligne en service</translation>
    </message>
    <message>
      <source>another program uses that port</source>
      <translation>un autre programme utilise ce port</translation>
    </message>
    <message>
      <source>this computer does not have that address now</source>
      <translation>cet ordinateur n'a pas cette adresse pour le moment</translation>
    </message>
    <message>
      <source>This post cannot listen on {address} ({cause}).</source>
      <translation>Ce poste ne peut pas écouter sur {address} ({cause}).</translation>
    </message>
    <message>
      <source>its signature is false</source>
      <translation>sa signature est fausse</translation>
    </message>
    <message>
      <source>it is signed with a key that the line file does not have</source>
      <translation>elle est signée avec une clé qui ne figure pas dans le fichier de ligne</translation>
    </message>
    <message>
      <source>it is signed with a key that is withdrawn</source>
      <translation>elle est signée avec une clé retirée</translation>
    </message>
    <message>
      <source>on this line only the chief's desk publishes</source>
      <translation>sur cette ligne, seul le bureau du chef publie</translation>
    </message>
    <message>
      <source>it is damaged, or needs a newer Blokpost</source>
      <translation>elle est endommagée, ou demande un Blokpost plus récent</translation>
    </message>
    <message>
      <source>An exercise publishes nothing.</source>
      <translation>Un exercice ne publie rien.</translation>
    </message>
    <message>
      <source>The publications in {file} cannot be read or written ({cause}).</source>
      <translation>Les publications dans {file} ne peuvent être lues ou écrites ({cause}).</translation>
    </message>
    <message>
      <source>The key of this computer is withdrawn. It publishes nothing.</source>
      <translation>La clé de cet ordinateur est retirée. Il ne publie rien.</translation>
    </message>
    <message>
      <source>Timetable and calendar, version {number}</source>
      <translation>Horaire et calendrier, version {number}</translation>
    </message>
    <message>
      <source>Notice {name}</source>
      <translation>Avis {name}</translation>
    </message>
    <message>
      <source>from {day}</source>
      <translation>à partir du {day}</translation>
    </message>
    <message>
      <source>up to and including {day}</source>
      <translation>jusqu'au {day} inclus</translation>
    </message>
    <message>
      <source>Local instruction of {post}, version {number}</source>
      <translation>Instruction locale de {post}, version {number}</translation>
    </message>
    <message>
      <source>The local instruction of {post} is withdrawn</source>
      <translation>L'instruction locale de {post} est retirée</translation>
    </message>
    <message>
      <source>{day}: extra train {train}, {calls}</source>
      <translation>{day} : train supplémentaire {train}, {calls}</translation>
    </message>
    <message>
      <source>{day}: train {train} is cancelled</source>
      <translation>{day} : le train {train} est supprimé</translation>
    </message>
    <message>
      <source>{day}: the change to train {train} is undone</source>
      <translation>{day} : la modification du train {train} est annulée</translation>
    </message>
    <message>
      <source>{label}: {value}</source>
      <translation>{label} : {value}</translation>
    </message>
    <message>
      <source>A key of {post} is withdrawn</source>
      <translation>Une clé de {post} est retirée</translation>
    </message>
    <message>
      <source>{post} has a new computer</source>
      <translation>{post} a un nouvel ordinateur</translation>
    </message>
    <message>
      <source>{post} until {day}</source>
      <translation>{post} jusqu'au {day}</translation>
    </message>
    <message>
      <source>passed for {posts}</source>
      <translation>habilité pour {posts}</translation>
    </message>
    <message>
      <source>passed for no post</source>
      <translation>habilité pour aucun poste</translation>
    </message>
    <message>
      <source>is not a file of publications</source>
      <translation>n'est pas un fichier de publications</translation>
    </message>
    <message>
      <source>is damaged or cut short. Save it again.</source>
      <translation>est endommagé ou incomplet. Enregistrez-le de nouveau.</translation>
    </message>
    <message>
      <source>A publication has at most {size} MB.</source>
      <translation>Une publication fait au plus {size} Mo.</translation>
    </message>
    <message>
      <source>The chief's desk makes no announcement. It only publishes.</source>
      <translation>Le bureau du chef ne fait aucune annonce. Il ne fait que publier.</translation>
    </message>
    <message>
      <source>“{word}” is not expected here.</source>
      <translation>« {word} » n'a pas sa place ici.</translation>
    </message>
    <message>
      <source>{text}.</source>
      <translation>{text}.</translation>
    </message>
    <message>
      <source>The last day, {last}, is before {first}.</source>
      <translation>Le dernier jour, le {last}, précède le {first}.</translation>
    </message>
    <message>
      <source>There is no notice {name}.</source>
      <translation>Il n'y a pas d'avis {name}.</translation>
    </message>
    <message>
      <source>Give the text, in up to {most} characters.</source>
      <translation>Donnez le texte, en {most} caractères au plus.</translation>
    </message>
    <message>
      <source>Give the text.</source>
      <translation>Donnez le texte.</translation>
    </message>
    <message>
      <source>Give the name, in up to {most} characters.</source>
      <translation>Donnez le nom, en {most} caractères au plus.</translation>
    </message>
    <message>
      <source>“{name}” is on no list of staff.</source>
      <translation>« {name} » ne figure sur aucune liste du personnel.</translation>
    </message>
    <message>
      <source>must be exactly one of: {choices}</source>
      <translation>doit être exactement un de ceux-ci : {choices}</translation>
    </message>
    <message>
      <source>The line's staff must have a chief. Publish one first.</source>
      <translation>Le personnel de la ligne doit avoir un chef. Publiez-en d'abord un.</translation>
    </message>
    <message>
      <source>Give the PIN of {name}.</source>
      <translation>Donnez le code PIN de {name}.</translation>
    </message>
    <message>
      <source>Say which one: {choices}.</source>
      <translation>Précisez : {choices}.</translation>
    </message>
    <message>
      <source>“{text}” is no section of this line.</source>
      <translation>« {text} » n'est pas une section de cette ligne.</translation>
    </message>
    <message>
      <source>{day} is past.</source>
      <translation>Le {day} est passé.</translation>
    </message>
    <message>
      <source>Train {train} is not in the timetable of that day.</source>
      <translation>Le train {train} ne figure pas à l'horaire de ce jour.</translation>
    </message>
    <message>
      <source>This computer has no timetable. Import one first.</source>
      <translation>Cet ordinateur n'a pas d'horaire. Importez-en d'abord un.</translation>
    </message>
    <message>
      <source>{post} has no key to withdraw.</source>
      <translation>{post} n'a pas de clé à retirer.</translation>
    </message>
    <message>
      <source>This computer cannot withdraw its own key.</source>
      <translation>Cet ordinateur ne peut pas retirer sa propre clé.</translation>
    </message>
    <message>
      <source>“{kind}” is not a form. There are: {kinds}.</source>
      <translation>« {kind} » n'est pas un formulaire. Il y a : {kinds}.</translation>
    </message>
    <message>
      <source>Telegram no.</source>
      <translation>Télégramme n°</translation>
    </message>
    <message>
      <source>Permission no.</source>
      <translation>Autorisation n°</translation>
    </message>
    <message>
      <source>The protection of staff may be lifted.</source>
      <translation>La protection du personnel peut être supprimée.</translation>
    </message>
    <message>
      <source>His name</source>
      <translation>Son nom</translation>
    </message>
    <message>
      <source>From then on the protection has ended.</source>
      <translation>Dès cet instant, la protection a pris fin.</translation>
    </message>
    <message>
      <source>He repeats all of it.</source>
      <translation>Il répète le tout.</translation>
    </message>
    <message>
      <source>Repeat all that he has dictated.</source>
      <translation>Répétez tout ce qu'il a dicté.</translation>
    </message>
    <message>
      <source>That is correct.</source>
      <translation>C'est exact.</translation>
    </message>
    <message>
      <source>Give no number: he must wait until the signal is cleared.</source>
      <translation>Ne donnez pas de numéro : il doit attendre l'ouverture du signal.</translation>
    </message>
    <message>
      <source>Order no.</source>
      <translation>Ordre n°</translation>
    </message>
    <message>
      <source>The number puts it into effect.</source>
      <translation>C'est le numéro qui lui donne effet.</translation>
    </message>
    <message>
      <source>He repeats this, and writes it down.</source>
      <translation>Il répète ceci, et l'inscrit.</translation>
    </message>
    <message>
      <source>There is no form: write this on your report.</source>
      <translation>Il n'y a pas de formulaire : écrivez ceci sur votre rapport.</translation>
    </message>
    <message>
      <source>Take a form from booklet no. {number}.</source>
      <translation>Prenez un formulaire dans le carnet n° {number}.</translation>
    </message>
    <message>
      <source>The route that the label in the cabinet gives for that booklet</source>
      <translation>L'itinéraire que l'étiquette de l'armoire indique pour ce carnet</translation>
    </message>
    <message>
      <source>Go on only if it is the route that you have set.</source>
      <translation>Ne continuez que si c'est l'itinéraire que vous avez tracé.</translation>
    </message>
    <message>
      <source>To make the S 379 valid, driver, give me your name and first name.</source>
      <translation>Pour valider le S 379, conducteur, donnez-moi votre nom et prénom.</translation>
    </message>
    <message>
      <source>His name and first name</source>
      <translation>Ses nom et prénom</translation>
    </message>
    <message>
      <source>Order to pass a signal, S 422</source>
      <translation>Ordre de franchissement S 422</translation>
    </message>
    <message>
      <source>Repeat it, as a check.</source>
      <translation>Répétez-le, pour contrôle.</translation>
    </message>
    <message>
      <source>Section occupied by a train in distress.</source>
      <translation>Section occupée par convoi en détresse.</translation>
    </message>
    <message>
      <source>Printed on his form, and so not dictated: {facts}.</source>
      <translation>Préimprimé sur son formulaire, donc pas à dicter : {facts}.</translation>
    </message>
    <message>
      <source>Points {points} — {label}: {value}</source>
      <translation>Aiguillage {points} — {label} : {value}</translation>
    </message>
    <message>
      <source>Do not prompt him. If anything differs, give no order.</source>
      <translation>Ne le lui soufflez pas. À la moindre différence, ne donnez pas d'ordre.</translation>
    </message>
    <message>
      <source>Check the position of points no. {points}.</source>
      <translation>Vérifiez la position de l'aiguillage n° {points}.</translation>
    </message>
    <message>
      <source>Give me the answer numbers.</source>
      <translation>Donnez-moi les numéros de réponse.</translation>
    </message>
    <message>
      <source>Small movement; driver, give me your duty number.</source>
      <translation>Petit mouvement ; conducteur, donnez-moi votre numéro de service.</translation>
    </message>
    <message>
      <source>His duty number</source>
      <translation>Son numéro de service</translation>
    </message>
    <message>
      <source>Access to the wrong line; driver, give me your depot number.</source>
      <translation>Accès à la contre-voie ; conducteur, donnez-moi votre numéro de dépôt.</translation>
    </message>
    <message>
      <source>Access to the normal line; driver, give me your depot number.</source>
      <translation>Accès à la voie normale ; conducteur, donnez-moi votre numéro de dépôt.</translation>
    </message>
    <message>
      <source>His depot number</source>
      <translation>Son numéro de dépôt</translation>
    </message>
    <message>
      <source>zero</source>
      <translation>zéro</translation>
    </message>
    <message>
      <source>one</source>
      <translation>un</translation>
    </message>
    <message>
      <source>two</source>
      <translation>deux</translation>
    </message>
    <message>
      <source>three</source>
      <translation>trois</translation>
    </message>
    <message>
      <source>four</source>
      <translation>quatre</translation>
    </message>
    <message>
      <source>five</source>
      <translation>cinq</translation>
    </message>
    <message>
      <source>six</source>
      <translation>six</translation>
    </message>
    <message>
      <source>seven</source>
      <translation>sept</translation>
    </message>
    <message>
      <source>eight</source>
      <translation>huit</translation>
    </message>
    <message>
      <source>nine</source>
      <translation>neuf</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>virgule</translation>
    </message>
    <message>
      <source>{value} (“{words}”)</source>
      <translation>{value} (« {words} »)</translation>
    </message>
    <message>
      <source>Rubric {number}</source>
      <translation>Rubrique {number}</translation>
    </message>
    <message>
      <source>column {letter}</source>
      <translation>colonne {letter}</translation>
    </message>
    <message>
      <source>Line no.</source>
      <translation>Ligne n°</translation>
    </message>
    <message>
      <source>Movement no.</source>
      <translation>Mouvement n°</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <source>Granted by</source>
      <translation>Accordé par</translation>
    </message>
    <message>
      <source>The read-back was correct</source>
      <translation>La répétition était correcte</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Numéro</translation>
    </message>
    <message>
      <source>does not go with “{label}”</source>
      <translation>ne va pas avec « {label} »</translation>
    </message>
    <message>
      <source>A number is given only to a dictated order, after its read-back.</source>
      <translation>Seul un ordre dicté reçoit un numéro, après la répétition.</translation>
    </message>
    <message>
      <source>is given twice</source>
      <translation>est donné deux fois</translation>
    </message>
    <message>
      <source>unknown key “{key}”</source>
      <translation>mot-clé inconnu « {key} »</translation>
    </message>
    <message>
      <source>must be ticked</source>
      <translation>doit être coché</translation>
    </message>
    <message>
      <source>must be filled in</source>
      <translation>doit être rempli</translation>
    </message>
    <message>
      <source>does not go with what is chosen for “{label}”</source>
      <translation>ne va pas avec le choix fait pour « {label} »</translation>
    </message>
    <message>
      <source>must be text or a number</source>
      <translation>doit être un texte ou un nombre</translation>
    </message>
    <message>
      <source>fits at most {most} characters</source>
      <translation>il y a place pour {most} caractères au plus</translation>
    </message>
    <message>
      <source>the character U+{code} cannot be printed</source>
      <translation>le caractère U+{code} ne peut pas être imprimé</translation>
    </message>
    <message>
      <source>must be a whole number above 0, of at most {most} digits</source>
      <translation>doit être un nombre entier supérieur à 0, de {most} chiffres au plus</translation>
    </message>
    <message>
      <source>must be yes or no</source>
      <translation>doit être oui ou non</translation>
    </message>
    <message>
      <source>must be a list of rows</source>
      <translation>doit être une liste de lignes</translation>
    </message>
    <message>
      <source>fits at most {most} rows</source>
      <translation>il y a place pour {most} lignes au plus</translation>
    </message>
    <message>
      <source>row {nth} must hold: {keys}</source>
      <translation>la ligne {nth} doit contenir : {keys}</translation>
    </message>
    <message>
      <source>may not hold / or ;</source>
      <translation>ne peut contenir ni / ni ;</translation>
    </message>
    <message>
      <source>row {nth}, {label}: {cause}</source>
      <translation>ligne {nth}, {label} : {cause}</translation>
    </message>
    <message>
      <source>The train and the signal</source>
      <translation>Le train et le signal</translation>
    </message>
    <message>
      <source>The train and its place</source>
      <translation>Le train et sa position</translation>
    </message>
    <message>
      <source>How it may run</source>
      <translation>Comment il peut circuler</translation>
    </message>
    <message>
      <source>What goes with the order</source>
      <translation>Ce qui accompagne l'ordre</translation>
    </message>
    <message>
      <source>Who gives it, and when</source>
      <translation>Qui le donne, et quand</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Quand</translation>
    </message>
    <message>
      <source>Lifting the protection</source>
      <translation>Suppression de la protection</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>Ce qui s'est passé</translation>
    </message>
    <message>
      <source>Carriages, load and engines</source>
      <translation>Voitures, charge et engins moteurs</translation>
    </message>
    <message>
      <source>The train can go on by itself</source>
      <translation>Le train peut poursuivre par ses propres moyens</translation>
    </message>
    <message>
      <source>The train needs help</source>
      <translation>Le train a besoin de secours</translation>
    </message>
    <message>
      <source>The driver has covered the obstacle</source>
      <translation>Le conducteur a couvert l'obstacle</translation>
    </message>
    <message>
      <source>The driver's next duty</source>
      <translation>Le service suivant du conducteur</translation>
    </message>
    <message>
      <source>Who was told</source>
      <translation>Qui a été prévenu</translation>
    </message>
    <message>
      <source>The train, and where it may go</source>
      <translation>Le train, et où il peut aller</translation>
    </message>
    <message>
      <source>On the way</source>
      <translation>En route</translation>
    </message>
    <message>
      <source>The protection</source>
      <translation>La protection</translation>
    </message>
    <message>
      <source>Why it must be examined</source>
      <translation>Pourquoi la visite est nécessaire</translation>
    </message>
    <message>
      <source>The driver's report</source>
      <translation>Le compte rendu du conducteur</translation>
    </message>
    <message>
      <source>Special cases</source>
      <translation>Cas particuliers</translation>
    </message>
    <message>
      <source>When, and from which booklet</source>
      <translation>Quand, et de quel carnet</translation>
    </message>
    <message>
      <source>Banking</source>
      <translation>Allège</translation>
    </message>
    <message>
      <source>Where, and why</source>
      <translation>Où, et pourquoi</translation>
    </message>
    <message>
      <source>Further orders</source>
      <translation>Ordres complémentaires</translation>
    </message>
    <message>
      <source>whole train</source>
      <translation>convoi entier</translation>
    </message>
    <message>
      <source>front part</source>
      <translation>partie avant</translation>
    </message>
    <message>
      <source>rear part</source>
      <translation>partie arrière</translation>
    </message>
    <message>
      <source>front and rear part</source>
      <translation>parties avant et arrière</translation>
    </message>
    <message>
      <source>Can go on by itself, ahead</source>
      <translation>Peut poursuivre seul, vers l'aval</translation>
    </message>
    <message>
      <source>Can go on by itself, back</source>
      <translation>Peut poursuivre seul, vers l'amont</translation>
    </message>
    <message>
      <source>With reduced tractive effort</source>
      <translation>Avec effort de traction réduit</translation>
    </message>
    <message>
      <source>With a maximum speed</source>
      <translation>À une vitesse maximum</translation>
    </message>
    <message>
      <source>Only with leave</source>
      <translation>Moyennant autorisation</translation>
    </message>
    <message>
      <source>If the adjacent tracks are free</source>
      <translation>Si les voies adjacentes sont libres</translation>
    </message>
    <message>
      <source>As far as the first place to shunt aside</source>
      <translation>Jusqu'au premier endroit de garage</translation>
    </message>
    <message>
      <source>Can be taken away with assistance, ahead</source>
      <translation>À évacuer avec secours, vers l'aval</translation>
    </message>
    <message>
      <source>Can be taken away with assistance, back</source>
      <translation>À évacuer avec secours, vers l'amont</translation>
    </message>
    <message>
      <source>After the breakdown gang has been</source>
      <translation>Après intervention de l'équipe de secours</translation>
    </message>
    <message>
      <source>With assistance, if the adjacent tracks are free</source>
      <translation>Avec secours, si les voies adjacentes sont libres</translation>
    </message>
    <message>
      <source>normal line</source>
      <translation>voie normale</translation>
    </message>
    <message>
      <source>wrong line</source>
      <translation>contre-voie</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Cumulée</translation>
    </message>
    <message>
      <source>name the obstructed track in 21 or 22</source>
      <translation>indiquez la voie obstruée en 21 ou 22</translation>
    </message>
    <message>
      <source>must be under 100 %</source>
      <translation>doit être inférieur à 100 %</translation>
    </message>
    <message>
      <source>Driver's report of an incident</source>
      <translation>Avis d'incident du conducteur</translation>
    </message>
    <message>
      <source>Received</source>
      <translation>Reçu</translation>
    </message>
    <message>
      <source>by radio</source>
      <translation>par radio</translation>
    </message>
    <message>
      <source>on paper</source>
      <translation>sur papier</translation>
    </message>
    <message>
      <source>Nature</source>
      <translation>Nature</translation>
    </message>
    <message>
      <source>Incident</source>
      <translation>Incident</translation>
    </message>
    <message>
      <source>Distress</source>
      <translation>Détresse</translation>
    </message>
    <message>
      <source>Accident</source>
      <translation>Accident</translation>
    </message>
    <message>
      <source>With injured</source>
      <translation>Avec blessés</translation>
    </message>
    <message>
      <source>With dangerous goods</source>
      <translation>Avec marchandises dangereuses</translation>
    </message>
    <message>
      <source>Danger code no.</source>
      <translation>Code de danger n°</translation>
    </message>
    <message>
      <source>With obstructed tracks</source>
      <translation>Avec voies obstruées</translation>
    </message>
    <message>
      <source>Normal line towards</source>
      <translation>Voie normale vers</translation>
    </message>
    <message>
      <source>Wrong line towards</source>
      <translation>Contre-voie vers</translation>
    </message>
    <message>
      <source>Distance or place of the stop</source>
      <translation>Cumulée ou endroit de l'arrêt</translation>
    </message>
    <message>
      <source>Running on the</source>
      <translation>Circule en</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>Vers</translation>
    </message>
    <message>
      <source>Number of carriages</source>
      <translation>Nombre de voitures</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <source>Numbers of the working engines</source>
      <translation>Numéros des engins moteurs en service</translation>
    </message>
    <message>
      <source>Effort (%)</source>
      <translation>Effort (%)</translation>
    </message>
    <message>
      <source>km/h</source>
      <translation>km/h</translation>
    </message>
    <message>
      <source>Gang</source>
      <translation>Équipe</translation>
    </message>
    <message>
      <source>M (rolling stock)</source>
      <translation>M (matériel)</translation>
    </message>
    <message>
      <source>ES (electricity and signals)</source>
      <translation>ES (électricité et signalisation)</translation>
    </message>
    <message>
      <source>Name and grade of the official told</source>
      <translation>Nom et grade de l'agent informé</translation>
    </message>
    <message>
      <source>Short-circuit cable placed</source>
      <translation>Câble de court-circuitage placé</translation>
    </message>
    <message>
      <source>Hand stop signal placed</source>
      <translation>Signal mobile d'arrêt placé</translation>
    </message>
    <message>
      <source>The driver will be late for his next duty</source>
      <translation>Le conducteur sera en retard pour son service suivant</translation>
    </message>
    <message>
      <source>Driver's duty number</source>
      <translation>Numéro de service du conducteur</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Gare</translation>
    </message>
    <message>
      <source>To work</source>
      <translation>Pour assurer</translation>
    </message>
    <message>
      <source>Leave to restart</source>
      <translation>Autorisation de remise en marche</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Transmission</translation>
    </message>
    <message>
      <source>by telephone or radio</source>
      <translation>par téléphone ou radio</translation>
    </message>
    <message>
      <source>by hand, to the driver of the assisting engine</source>
      <translation>remise au conducteur des éléments de secours</translation>
    </message>
    <message>
      <source>Assisting train, if it is coupled</source>
      <translation>Train de secours, s'il est accouplé</translation>
    </message>
    <message>
      <source>Towards (station or block post)</source>
      <translation>Vers (gare ou poste de block)</translation>
    </message>
    <message>
      <source>As far as station</source>
      <translation>Jusqu'à la gare de</translation>
    </message>
    <message>
      <source>Movement</source>
      <translation>Mouvement</translation>
    </message>
    <message>
      <source>Large movement</source>
      <translation>Grand mouvement</translation>
    </message>
    <message>
      <source>Small movement</source>
      <translation>Petit mouvement</translation>
    </message>
    <message>
      <source>Regime</source>
      <translation>Régime</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Signaux</translation>
    </message>
    <message>
      <source>with fixed signals</source>
      <translation>avec signaux fixes</translation>
    </message>
    <message>
      <source>with fixed signals up to a signal, then without</source>
      <translation>avec signaux fixes jusqu'à un signal, puis sans</translation>
    </message>
    <message>
      <source>without fixed signals</source>
      <translation>sans signaux fixes</translation>
    </message>
    <message>
      <source>KP</source>
      <translation>BK</translation>
    </message>
    <message>
      <source>As far as</source>
      <translation>Jusqu'à</translation>
    </message>
    <message>
      <source>hand signal M 2</source>
      <translation>signal mobile M 2</translation>
    </message>
    <message>
      <source>fixed signal</source>
      <translation>signal fixe</translation>
    </message>
    <message>
      <source>Intermediate block posts</source>
      <translation>Postes de block intermédiaires</translation>
    </message>
    <message>
      <source>none, or out of service</source>
      <translation>néant, ou hors service</translation>
    </message>
    <message>
      <source>in service</source>
      <translation>en service</translation>
    </message>
    <message>
      <source>Posts in service</source>
      <translation>Postes en service</translation>
    </message>
    <message>
      <source>Post no.</source>
      <translation>Poste n°</translation>
    </message>
    <message>
      <source>Level crossings</source>
      <translation>Passages à niveau</translation>
    </message>
    <message>
      <source>no SF 05</source>
      <translation>pas de SF 05</translation>
    </message>
    <message>
      <source>SF 05</source>
      <translation>SF 05</translation>
    </message>
    <message>
      <source>Up to crossing no.</source>
      <translation>Jusqu'au PN n°</translation>
    </message>
    <message>
      <source>Speed limits</source>
      <translation>Réductions de vitesse</translation>
    </message>
    <message>
      <source>none</source>
      <translation>néant</translation>
    </message>
    <message>
      <source>as listed</source>
      <translation>comme indiqué</translation>
    </message>
    <message>
      <source>From KP</source>
      <translation>De BK</translation>
    </message>
    <message>
      <source>To KP</source>
      <translation>À BK</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Grade</translation>
    </message>
    <message>
      <source>Stage</source>
      <translation>Étape</translation>
    </message>
    <message>
      <source>Which tracks of the section these are</source>
      <translation>De quelles voies de la section il s'agit</translation>
    </message>
    <message>
      <source>all tracks</source>
      <translation>toutes les voies</translation>
    </message>
    <message>
      <source>the track away from here</source>
      <translation>la voie qui part d'ici</translation>
    </message>
    <message>
      <source>the track towards here</source>
      <translation>la voie qui vient vers ici</translation>
    </message>
    <message>
      <source>Protection may be lifted at</source>
      <translation>La protection peut être supprimée à</translation>
    </message>
    <message>
      <source>Driver's name</source>
      <translation>Nom du conducteur</translation>
    </message>
    <message>
      <source>name the tracks to block, or to limit to 170 km/h</source>
      <translation>indiquez les voies à bloquer ou à limiter à 170 km/h</translation>
    </message>
    <message>
      <source>Protection of staff</source>
      <translation>Protection du personnel</translation>
    </message>
    <message>
      <source>asked</source>
      <translation>demandée</translation>
    </message>
    <message>
      <source>in force</source>
      <translation>en vigueur</translation>
    </message>
    <message>
      <source>lifted</source>
      <translation>levée</translation>
    </message>
    <message>
      <source>Movements blocked on tracks</source>
      <translation>Mouvements bloqués sur les voies</translation>
    </message>
    <message>
      <source>170 km/h on tracks</source>
      <translation>170 km/h sur les voies</translation>
    </message>
    <message>
      <source>Between km</source>
      <translation>Entre km</translation>
    </message>
    <message>
      <source>and km</source>
      <translation>et km</translation>
    </message>
    <message>
      <source>Asked at</source>
      <translation>Demandée à</translation>
    </message>
    <message>
      <source>Order to examine a train</source>
      <translation>Ordre de visite du convoi</translation>
    </message>
    <message>
      <source>order</source>
      <translation>ordre</translation>
    </message>
    <message>
      <source>report</source>
      <translation>rapport</translation>
    </message>
    <message>
      <source>What was noticed</source>
      <translation>Ce qui a été remarqué</translation>
    </message>
    <message>
      <source>Protection of staff that is given</source>
      <translation>Protection du personnel accordée</translation>
    </message>
    <message>
      <source>What the driver found</source>
      <translation>Ce que le conducteur a constaté</translation>
    </message>
    <message>
      <source>Reported at</source>
      <translation>Signalé à</translation>
    </message>
    <message>
      <source>Temporary speed limits</source>
      <translation>Réductions temporaires de vitesse</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Voie</translation>
    </message>
    <message>
      <source>Order for a speed limit without a published notice</source>
      <translation>Ordre pour une réduction de vitesse sans avis publié</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <source>Notices in force up to there</source>
      <translation>Avis en vigueur jusque-là</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>What it says</source>
      <translation>Objet</translation>
    </message>
    <message>
      <source>list them, or tick that there are none</source>
      <translation>énumérez-les, ou cochez qu'il n'y en a pas</translation>
    </message>
    <message>
      <source>“{kind}” is not B.T.S., B.A.V., B.V.O. or B.V.N.S.</source>
      <translation>« {kind} » n'est ni B.T.S., ni A.C.A., ni B.V.O., ni B.V.N.S.</translation>
    </message>
    <message>
      <source>Notice to the driver of a diverted train</source>
      <translation>Notification au conducteur d'un train détourné</translation>
    </message>
    <message>
      <source>Diverted by way of</source>
      <translation>Détourné par</translation>
    </message>
    <message>
      <source>Rejoins its planned route at</source>
      <translation>Jonction avec l'itinéraire prévu</translation>
    </message>
    <message>
      <source>No notice is in force</source>
      <translation>Aucun avis n'est en vigueur</translation>
    </message>
    <message>
      <source>Permitted speed (km/h)</source>
      <translation>Vitesse autorisée (km/h)</translation>
    </message>
    <message>
      <source>Approach the platforms where it stops at 30 km/h at most</source>
      <translation>Approcher à 30 km/h au plus des quais où il s'arrête</translation>
    </message>
    <message>
      <source>The train has carriages with air suspension</source>
      <translation>Le train a des voitures à suspension pneumatique</translation>
    </message>
    <message>
      <source>Class of the banking engine</source>
      <translation>Série de la locomotive d'allège</translation>
    </message>
    <message>
      <source>Its top speed, if under 100 km/h</source>
      <translation>Sa vitesse maximale, si moins de 100 km/h</translation>
    </message>
    <message>
      <source>It is hooked on: stop to unhook it at</source>
      <translation>Elle est accrochée : arrêt pour la décrocher à</translation>
    </message>
    <message>
      <source>Three electric engines are working in the train</source>
      <translation>Trois locomotives électriques sont en service dans le train</translation>
    </message>
    <message>
      <source>To the banking engine's driver: a class 20 hauls the train</source>
      <translation>Au conducteur de l'allège : une série 20 remorque le train</translation>
    </message>
    <message>
      <source>Further remark</source>
      <translation>Indication complémentaire</translation>
    </message>
    <message>
      <source>give at least one thing to tell the driver</source>
      <translation>donnez au moins une communication au conducteur</translation>
    </message>
    <message>
      <source>is told only if it is under 100 km/h</source>
      <translation>n'est communiquée que si elle est inférieure à 100 km/h</translation>
    </message>
    <message>
      <source>Information for the driver</source>
      <translation>Communications au conducteur</translation>
    </message>
    <message>
      <source>name the station, or the two posts of the stretch</source>
      <translation>nommez la gare, ou les deux postes du tronçon</translation>
    </message>
    <message>
      <source>give a speed, or tick that the train runs on sight</source>
      <translation>donnez une vitesse, ou cochez la marche à vue</translation>
    </message>
    <message>
      <source>It is a Sperrfahrt, not a train</source>
      <translation>C'est une Sperrfahrt, pas un train</translation>
    </message>
    <message>
      <source>Issuing station</source>
      <translation>Gare de délivrance</translation>
    </message>
    <message>
      <source>DB's signals to pass, Sh too, in the order in which they come</source>
      <translation>Signaux DB à franchir, Sh compris, dans leur ordre</translation>
    </message>
    <message>
      <source>Other parts, as worded on DB's form</source>
      <translation>Autres parties, comme sur le formulaire de la DB</translation>
    </message>
    <message>
      <source>Copy of DB's order for its signals, or for setting back</source>
      <translation>Copie de l'ordre DB pour ses signaux, ou pour un recul</translation>
    </message>
    <message>
      <source>It goes on after overrunning signal</source>
      <translation>Poursuit après avoir dépassé le signal</translation>
    </message>
    <message>
      <source>That mast also carries a distant signal: 40 km/h</source>
      <translation>Ce mât porte aussi un avertisseur : 40 km/h</translation>
    </message>
    <message>
      <source>It sets back into station</source>
      <translation>Recule dans la gare de</translation>
    </message>
    <message>
      <source>to the rear of exit signal</source>
      <translation>jusqu'en amont du signal de sortie</translation>
    </message>
    <message>
      <source>Copy of DB's order for the wrong line</source>
      <translation>Copie de l'ordre DB pour la contre-voie</translation>
    </message>
    <message>
      <source>On the wrong line from</source>
      <translation>À contre-voie de</translation>
    </message>
    <message>
      <source>On the wrong line as far as</source>
      <translation>À contre-voie jusqu'à</translation>
    </message>
    <message>
      <source>Speed limit or running on sight, on a German border line</source>
      <translation>Réduction de vitesse ou marche à vue, sur une ligne frontalière allemande</translation>
    </message>
    <message>
      <source>Running on sight</source>
      <translation>Marche à vue</translation>
    </message>
    <message>
      <source>In station</source>
      <translation>En gare de</translation>
    </message>
    <message>
      <source>There, from KP or signal</source>
      <translation>Là, de la BK ou du signal</translation>
    </message>
    <message>
      <source>There, to KP or signal</source>
      <translation>Là, à la BK ou au signal</translation>
    </message>
    <message>
      <source>Between post</source>
      <translation>Entre le poste</translation>
    </message>
    <message>
      <source>and post</source>
      <translation>et le poste</translation>
    </message>
    <message>
      <source>Between them, from KP or signal</source>
      <translation>Entre eux, de la BK ou du signal</translation>
    </message>
    <message>
      <source>Between them, to KP or signal</source>
      <translation>Entre eux, à la BK ou au signal</translation>
    </message>
    <message>
      <source>Number of the reason, from DB's list</source>
      <translation>Numéro du motif, selon la liste de la DB</translation>
    </message>
    <message>
      <source>a) Signal Zp 1 at the level crossing</source>
      <translation>a) Signal Zp 1 au passage à niveau</translation>
    </message>
    <message>
      <source>b) The speed signals are missing</source>
      <translation>b) Les signaux de vitesse manquent</translation>
    </message>
    <message>
      <source>c) Obey the watchman at the broken rail</source>
      <translation>c) Obéir au factionnaire au bris de rail</translation>
    </message>
    <message>
      <source>d) Look for damage to the overhead line; report to station</source>
      <translation>d) Rechercher les avaries à la caténaire ; en rendre compte à la gare de</translation>
    </message>
    <message>
      <source>e) Find out whether the track is passable; report to station</source>
      <translation>e) Reconnaître si la voie est praticable ; en rendre compte à la gare de</translation>
    </message>
    <message>
      <source>Receipt of a driver's bulletin on a faulty crocodile</source>
      <translation>Réception du bulletin d'un conducteur sur un crocodile dérangé</translation>
    </message>
    <message>
      <source>Next signal, station, or number of the B.T.S. or B.A.V.</source>
      <translation>Signal suivant, gare, ou numéro de l'A.C.A. ou de l'avis de réduction de vitesse</translation>
    </message>
    <message>
      <source>Received by</source>
      <translation>Reçu par</translation>
    </message>
    <message>
      <source>Back to the normal line</source>
      <translation>Reprise de la voie normale</translation>
    </message>
    <message>
      <source>Track out of service between</source>
      <translation>Voie hors service entre</translation>
    </message>
    <message>
      <source>and (end of that track)</source>
      <translation>et (fin de cette voie)</translation>
    </message>
    <message>
      <source>Assistance into a section occupied by a train in distress</source>
      <translation>Secours vers une section occupée par un convoi en détresse</translation>
    </message>
    <message>
      <source>With S 379 (5 km/h and whistle)</source>
      <translation>Avec S 379 (5 km/h et siffler)</translation>
    </message>
    <message>
      <source>Crossing no.</source>
      <translation>PN n°</translation>
    </message>
    <message>
      <source>Out of service</source>
      <translation>Hors service</translation>
    </message>
    <message>
      <source>No block post lies on the run</source>
      <translation>Aucun poste de block ne se trouve sur le parcours</translation>
    </message>
    <message>
      <source>With S 378 (on sight)</source>
      <translation>Avec S 378 (marche à vue)</translation>
    </message>
    <message>
      <source>S 378: run on sight over</source>
      <translation>S 378 : marche à vue sur</translation>
    </message>
    <message>
      <source>KP of the train in distress</source>
      <translation>BK du convoi en détresse</translation>
    </message>
    <message>
      <source>The S 379 is valid for the evacuation movement</source>
      <translation>Le S 379 est valable pour le mouvement d'évacuation</translation>
    </message>
    <message>
      <source>Restart of a train in distress: as far as</source>
      <translation>Remise en marche d'un convoi en détresse : jusqu'à</translation>
    </message>
    <message>
      <source>one order is for one signal</source>
      <translation>un ordre vaut pour un seul signal</translation>
    </message>
    <message>
      <source>an order is for the wrong line or back from it, not both</source>
      <translation>un ordre vaut pour la contre-voie ou pour le retour, pas les deux</translation>
    </message>
    <message>
      <source>give either the B.A.V. number, or the speed limits, or tick that there are none</source>
      <translation>donnez le numéro d'A.C.A., ou les réductions de vitesse, ou cochez qu'il n'y en a pas</translation>
    </message>
    <message>
      <source>only limits under 60 km/h are listed</source>
      <translation>seules les réductions sous 60 km/h sont mentionnées</translation>
    </message>
    <message>
      <source>assistance runs on sight: attach the S 378</source>
      <translation>le secours marche à vue : joignez le S 378</translation>
    </message>
    <message>
      <source>the S 422 is not used when only the S 379 is made valid</source>
      <translation>le S 422 ne sert pas quand seul le S 379 est validé</translation>
    </message>
    <message>
      <source>each set of points needs its indication and answer number</source>
      <translation>chaque aiguillage a besoin de son indication et de son numéro de réponse</translation>
    </message>
    <message>
      <source>Passing a permissive signal on sight</source>
      <translation>Franchissement à vue d'un signal permissif</translation>
    </message>
    <message>
      <source>The signal showed</source>
      <translation>Le signal présentait</translation>
    </message>
    <message>
      <source>red light</source>
      <translation>feu rouge</translation>
    </message>
    <message>
      <source>dark light</source>
      <translation>feu éteint</translation>
    </message>
    <message>
      <source>Order to pass a signal, handed over</source>
      <translation>Ordre de franchissement, remis en main propre</translation>
    </message>
    <message>
      <source>Wrong line</source>
      <translation>Contre-voie</translation>
    </message>
    <message>
      <source>Normal running resumes at</source>
      <translation>Reprise de la voie normale à</translation>
    </message>
    <message>
      <source>B.A.V. no.</source>
      <translation>A.C.A. n°</translation>
    </message>
    <message>
      <source>No B.A.V. and no temporary limits</source>
      <translation>Ni A.C.A. ni réduction temporaire</translation>
    </message>
    <message>
      <source>Wrong line with fixed signals from</source>
      <translation>Contre-voie avec signaux fixes à partir de</translation>
    </message>
    <message>
      <source>Wrong line without fixed signals from</source>
      <translation>Contre-voie sans signaux fixes à partir de</translation>
    </message>
    <message>
      <source>Special situation on the wrong line</source>
      <translation>Situation particulière à contre-voie</translation>
    </message>
    <message>
      <source>Place of a remote signal</source>
      <translation>Emplacement d'un signal éloigné</translation>
    </message>
    <message>
      <source>Issuing station, for a remote signal</source>
      <translation>Gare de délivrance, pour un signal éloigné</translation>
    </message>
    <message>
      <source>Order to pass a signal, by telephone</source>
      <translation>Ordre de franchissement, par téléphone</translation>
    </message>
    <message>
      <source>Booklet no.</source>
      <translation>Carnet n°</translation>
    </message>
    <message>
      <source>Strike the speed box: the signal shows no speed</source>
      <translation>Biffer la case de la vitesse : le signal n'en indique pas</translation>
    </message>
    <message>
      <source>Strike the chevron: the signal shows none</source>
      <translation>Biffer le chevron : le signal n'en présente pas</translation>
    </message>
    <message>
      <source>Change of line</source>
      <translation>Changement de régime</translation>
    </message>
    <message>
      <source>to the wrong line</source>
      <translation>vers la contre-voie</translation>
    </message>
    <message>
      <source>to the normal line</source>
      <translation>vers la voie normale</translation>
    </message>
    <message>
      <source>The signal shows no speed for this route</source>
      <translation>Le signal n'indique pas de vitesse pour cet itinéraire</translation>
    </message>
    <message>
      <source>Driver's depot number</source>
      <translation>Numéro de dépôt du conducteur</translation>
    </message>
    <message>
      <source>The signal can be cleared: make only the S 379 valid</source>
      <translation>Le signal peut être ouvert : valider seulement le S 379</translation>
    </message>
    <message>
      <source>Driver's name and first name</source>
      <translation>Nom et prénom du conducteur</translation>
    </message>
    <message>
      <source>With S 380 (points to check)</source>
      <translation>Avec S 380 (aiguillages à contrôler)</translation>
    </message>
    <message>
      <source>Points, with what the driver should find</source>
      <translation>Aiguillages, avec ce que le conducteur doit y lire</translation>
    </message>
    <message>
      <source>Points no.</source>
      <translation>Aiguillage n°</translation>
    </message>
    <message>
      <source>Indication</source>
      <translation>Indication</translation>
    </message>
    <message>
      <source>Answer no.</source>
      <translation>Réponse n°</translation>
    </message>
    <message>
      <source>All that he read off is as it should be</source>
      <translation>Tout ce qu'il a lu est conforme</translation>
    </message>
    <message>
      <source>The cabinet has no forms left</source>
      <translation>L'armoire n'a plus de formulaires</translation>
    </message>
    <message>
      <source>Order to pass a signal, on a border line</source>
      <translation>Ordre de franchissement, sur un tronçon frontalier</translation>
    </message>
    <message>
      <source>Wrong line with fixed signals</source>
      <translation>Contre-voie avec signaux fixes</translation>
    </message>
    <message>
      <source>Intermediate posts on the wrong line</source>
      <translation>Postes intermédiaires à contre-voie</translation>
    </message>
    <message>
      <source>Order to run on sight</source>
      <translation>Ordre de marche à vue</translation>
    </message>
    <message>
      <source>Order to slow to 5 km/h and whistle</source>
      <translation>Ordre de réduire la vitesse à 5 km/h et de siffler</translation>
    </message>
    <message>
      <source>I report on the line</source>
      <translation>Je m'annonce sur la ligne</translation>
    </message>
    <message>
      <source>I am trying to repair</source>
      <translation>J'essaie de dépanner</translation>
    </message>
    <message>
      <source>The repair has succeeded</source>
      <translation>Le dépannage a réussi</translation>
    </message>
    <message>
      <source>I am in distress</source>
      <translation>Je suis en détresse</translation>
    </message>
    <message>
      <source>I ask for the emergency service 100</source>
      <translation>Je demande le service 100</translation>
    </message>
    <message>
      <source>I ask for controller M</source>
      <translation>Je demande le répartiteur M</translation>
    </message>
    <message>
      <source>I ask for controller ES</source>
      <translation>Je demande le répartiteur ES</translation>
    </message>
    <message>
      <source>I ask for the fitter</source>
      <translation>Je demande le dépanneur</translation>
    </message>
    <message>
      <source>I ask for the examiner</source>
      <translation>Je demande le visiteur</translation>
    </message>
    <message>
      <source>I ask to speak</source>
      <translation>Je demande à parler</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Arrêt</translation>
    </message>
    <message>
      <source>Run on sight</source>
      <translation>Marche à vue</translation>
    </message>
    <message>
      <source>Reduce the permitted speed</source>
      <translation>Réduction de la vitesse autorisée</translation>
    </message>
    <message>
      <source>Message 11, 12 or 13 is lifted</source>
      <translation>Annulation du message 11, 12 ou 13</translation>
    </message>
    <message>
      <source>Incident on the line</source>
      <translation>Incident sur la ligne</translation>
    </message>
    <message>
      <source>Serious incident on the line</source>
      <translation>Incident grave sur la ligne</translation>
    </message>
    <message>
      <source>Call to assist a train in distress</source>
      <translation>Appel pour secourir un train en détresse</translation>
    </message>
    <message>
      <source>Invitation to speak</source>
      <translation>Invitation à parler</translation>
    </message>
    <message>
      <source>Change to local radio</source>
      <translation>Passage à la radio locale</translation>
    </message>
    <message>
      <source>Call for the guard</source>
      <translation>Appel du chef de train</translation>
    </message>
    <message>
      <source>Booklets, from left to right</source>
      <translation>Carnets, de gauche à droite</translation>
    </message>
    <message>
      <source>Route to</source>
      <translation>Itinéraire vers</translation>
    </message>
    <message>
      <source>Label and booklets for a signal's telephone cabinet</source>
      <translation>Étiquette et carnets pour l'armoire téléphonique d'un signal</translation>
    </message>
    <message>
      <source>Strike the speed box of the booklets that have no speed</source>
      <translation>Biffer la case de vitesse des carnets sans vitesse</translation>
    </message>
    <message>
      <source>1 · day after a holiday</source>
      <translation>1 · lendemain d'un jour férié</translation>
    </message>
    <message>
      <source>2 · Tuesday</source>
      <translation>2 · mardi</translation>
    </message>
    <message>
      <source>3 · Wednesday</source>
      <translation>3 · mercredi</translation>
    </message>
    <message>
      <source>4 · Thursday</source>
      <translation>4 · jeudi</translation>
    </message>
    <message>
      <source>5 · Friday</source>
      <translation>5 · vendredi</translation>
    </message>
    <message>
      <source>6 · Saturday</source>
      <translation>6 · samedi</translation>
    </message>
    <message>
      <source>7 · holiday</source>
      <translation>7 · jour férié</translation>
    </message>
    <message>
      <source>7-1 · day before a holiday</source>
      <translation>7-1 · veille d'un jour férié</translation>
    </message>
    <message>
      <source>When the post is unstaffed</source>
      <translation>Quand le poste est inoccupé</translation>
    </message>
    <message>
      <source>Day, unless it is every day</source>
      <translation>Jour, sauf si c'est chaque jour</translation>
    </message>
    <message>
      <source>From (hour)</source>
      <translation>De (heure)</translation>
    </message>
    <message>
      <source>Until (hour)</source>
      <translation>À (heure)</translation>
    </message>
    <message>
      <source>“{text}” is not a time. Write 08:29.</source>
      <translation>« {text} » n'est pas une heure. Écrivez 08:29.</translation>
    </message>
    <message>
      <source>Notice on a post that is unstaffed</source>
      <translation>Écriteau sur un poste inoccupé</translation>
    </message>
    <message>
      <source>Meanwhile</source>
      <translation>Entre-temps</translation>
    </message>
    <message>
      <source>its signals may be passed without formality</source>
      <translation>signaux à franchir sans formalité</translation>
    </message>
    <message>
      <source>its signals are permissive</source>
      <translation>les signaux sont permissifs</translation>
    </message>
    <message>
      <source>another post works its signals</source>
      <translation>un autre poste dessert les signaux</translation>
    </message>
    <message>
      <source>Except these, which count as AP or BP</source>
      <translation>Sauf ceux-ci, qui valent AP ou BP</translation>
    </message>
    <message>
      <source>That post</source>
      <translation>Ce poste</translation>
    </message>
    <message>
      <source>How far it is (m)</source>
      <translation>À quelle distance (m)</translation>
    </message>
    <message>
      <source>Which way, facing the notice</source>
      <translation>Direction, face à l'écriteau</translation>
    </message>
    <message>
      <source>to the left</source>
      <translation>à gauche</translation>
    </message>
    <message>
      <source>to the right</source>
      <translation>à droite</translation>
    </message>
    <message>
      <source>There is a spare telephone nearby</source>
      <translation>Il y a un téléphone de réserve à proximité</translation>
    </message>
    <message>
      <source>Signals to pass as in HLT 3.VI §11.2.1.1</source>
      <translation>Signaux à franchir selon HLT 3.VI §11.2.1.1</translation>
    </message>
    <message>
      <source>This line file no longer fits what stands with post {post}. Go back to the old file, and change it when nothing stands.</source>
      <translation>Ce fichier de ligne ne correspond plus à ce qui est en cours avec le poste {post}. Reprenez l'ancien, et changez-le quand rien n'est en cours.</translation>
    </message>
    <message>
      <source>{folder} holds the books of a working post, and is not used for an exercise.</source>
      <translation>{folder} contient les carnets d'un poste en service et ne sert pas à un exercice.</translation>
    </message>
    <message>
      <source>The code has eight letters and digits, as on the instructor's screen.</source>
      <translation>Le code compte huit lettres et chiffres, comme sur l'écran de l'instructeur.</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Événement</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>Action</translation>
    </message>
    <message>
      <source>Refused</source>
      <translation>Refusé</translation>
    </message>
    <message>
      <source>Mistake</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Nobody has signed on in this exercise, so there is no debrief.</source>
      <translation>Cet exercice n'a aucune prise de service : il n'y a donc pas de débriefing.</translation>
    </message>
    <message>
      <source>Whole line</source>
      <translation>Toute la ligne</translation>
    </message>
    <message>
      <source>{seconds} s</source>
      <translation>{seconds} s</translation>
    </message>
    <message>
      <source>{mean} on average, {longest} at most</source>
      <translation>{mean} en moyenne, {longest} au plus</translation>
    </message>
    <message>
      <source>Refusals</source>
      <translation>Refus</translation>
    </message>
    <message>
      <source>Mistakes</source>
      <translation>Erreurs</translation>
    </message>
    <message>
      <source>Real time to answer</source>
      <translation>Temps de réponse réel</translation>
    </message>
    <message>
      <source>Delay caused</source>
      <translation>Retard causé</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>{folder} holds no exercise.</source>
      <translation>{folder} ne contient aucun exercice.</translation>
    </message>
    <message>
      <source>The exercise in {folder} is still running. Save the debrief in the instructor's window, or close that first.</source>
      <translation>L'exercice dans {folder} est encore en cours. Enregistrez le débriefing dans la fenêtre de l'instructeur, ou fermez-la d'abord.</translation>
    </message>
    <message>
      <source>train {name}</source>
      <translation>le train {name}</translation>
    </message>
    <message>
      <source>the rear part of train {name}</source>
      <translation>la partie arrière du train {name}</translation>
    </message>
    <message>
      <source>a broken rail</source>
      <translation>un rail cassé</translation>
    </message>
    <message>
      <source>engine {name}</source>
      <translation>la locomotive {name}</translation>
    </message>
    <message>
      <source>Train {train} has its C, but still stands at your signal, which did not clear. Cancel the C with E. It needs an S 422 first.</source>
      <translation>Le train {train} a son C, mais il est encore devant votre signal, qui ne s'est pas ouvert. Annulez le C par E. Il lui faut d'abord un S 422.</translation>
    </message>
    <message>
      <source>Train {train} was sent from {post} towards {what}. Its driver stopped just short.</source>
      <translation>Le train {train} a été envoyé de {post} vers {what}. Son conducteur s'est arrêté de justesse.</translation>
    </message>
    <message>
      <source>Train {train} has stopped just past your signal: its track is not free.</source>
      <translation>Le train {train} s'est arrêté juste après votre signal : sa voie n'est pas libre.</translation>
    </message>
    <message>
      <source>Train {train} stands on track {track}, with its tail signal.</source>
      <translation>Le train {train} est sur la voie {track}, avec son signal de queue.</translation>
    </message>
    <message>
      <source>Train {train} stands at your post, with its tail signal.</source>
      <translation>Le train {train} est à l'arrêt à votre poste, avec son signal de queue.</translation>
    </message>
    <message>
      <source>Train {train} is at your signal.</source>
      <translation>Le train {train} est à votre signal.</translation>
    </message>
    <message>
      <source>Train {train} has left your post, and has no C yet.</source>
      <translation>Le train {train} a quitté votre poste, et n'a pas encore de C.</translation>
    </message>
    <message>
      <source>Train {train} has ended its run here, with its tail signal.</source>
      <translation>Le train {train} a terminé son parcours ici, avec son signal de queue.</translation>
    </message>
    <message>
      <source>Train {train} goes no further. Cancel its A with E.</source>
      <translation>Le train {train} ne va pas plus loin. Annulez son A par E.</translation>
    </message>
    <message>
      <source>Train {train} has passed, with its tail signal.</source>
      <translation>Le train {train} est passé, avec son signal de queue.</translation>
    </message>
    <message>
      <source>sends a train without a B</source>
      <translation>expédie un train sans B</translation>
    </message>
    <message>
      <source>reports a train out too soon</source>
      <translation>annonce trop tôt la sortie d'un train</translation>
    </message>
    <message>
      <source>forgets to report a train out</source>
      <translation>oublie d'annoncer la sortie d'un train</translation>
    </message>
    <message>
      <source>A train fails</source>
      <translation>Un train tombe en panne</translation>
    </message>
    <message>
      <source>A train fails, and needs help</source>
      <translation>Un train tombe en panne, et demande du secours</translation>
    </message>
    <message>
      <source>A train divides</source>
      <translation>Un train se rompt</translation>
    </message>
    <message>
      <source>A train divides, and its rear runs back</source>
      <translation>Un train se rompt, et l'arrière part en dérive</translation>
    </message>
    <message>
      <source>A train loses time</source>
      <translation>Un train perd du temps</translation>
    </message>
    <message>
      <source>A signal fails</source>
      <translation>Un signal tombe en dérangement</translation>
    </message>
    <message>
      <source>A level crossing fails</source>
      <translation>Un passage à niveau tombe en dérangement</translation>
    </message>
    <message>
      <source>A rail breaks</source>
      <translation>Un rail casse</translation>
    </message>
    <message>
      <source>An engine is left on the running line</source>
      <translation>Une locomotive est laissée sur la voie principale</translation>
    </message>
    <message>
      <source>A link drops</source>
      <translation>Une liaison tombe</translation>
    </message>
    <message>
      <source>A link comes back</source>
      <translation>Une liaison revient</translation>
    </message>
    <message>
      <source>A simulated signalman makes a slip</source>
      <translation>Un signaleur simulé se trompe</translation>
    </message>
    <message>
      <source>A message to a post</source>
      <translation>Un message à un poste</translation>
    </message>
    <message>
      <source>“{word}” is not one of: {choices}.</source>
      <translation>« {word} » n'est pas parmi : {choices}.</translation>
    </message>
    <message>
      <source>Write it as: {words}</source>
      <translation>Écrivez-le ainsi : {words}</translation>
    </message>
    <message>
      <source>An action has at most {most} characters.</source>
      <translation>Une action compte au plus {most} caractères.</translation>
    </message>
    <message>
      <source>Train {train} does not run in this exercise.</source>
      <translation>Le train {train} ne circule pas dans cet exercice.</translation>
    </message>
    <message>
      <source>Give the time in whole minutes, from 1 to 999.</source>
      <translation>Donnez la durée en minutes entières, de 1 à 999.</translation>
    </message>
    <message>
      <source>an exercise has at most {rows} lines of {most} characters</source>
      <translation>un exercice compte au plus {rows} lignes de {most} caractères</translation>
    </message>
    <message>
      <source>The text holds a control character.</source>
      <translation>Le texte contient un caractère de commande.</translation>
    </message>
    <message>
      <source>it names no line. Write “line double”, or a line file.</source>
      <translation>il ne nomme aucune ligne. Écrivez « line double », ou un fichier de ligne.</translation>
    </message>
    <message>
      <source>it has no train. Add a “train” or a “timetable”.</source>
      <translation>il n'a aucun train. Ajoutez un « train » ou un « timetable ».</translation>
    </message>
    <message>
      <source>“{word}” is no time, and not one of: {choices}; or its text is missing.</source>
      <translation>« {word} » n'est pas une heure, ni parmi : {choices} ; ou son texte manque.</translation>
    </message>
    <message>
      <source>train {train}: {cause}</source>
      <translation>train {train} : {cause}</translation>
    </message>
    <message>
      <source>it runs twice on the same day</source>
      <translation>il circule deux fois le même jour</translation>
    </message>
    <message>
      <source>A train runs between two different posts of the line.</source>
      <translation>Un train circule entre deux postes différents de la ligne.</translation>
    </message>
    <message>
      <source>Train {train} leaves before the start, which is at {time}.</source>
      <translation>Le train {train} part avant le début, fixé à {time}.</translation>
    </message>
    <message>
      <source>{folder} is not empty. An exercise needs a folder of its own.</source>
      <translation>{folder} n'est pas vide. Un exercice a besoin de son propre dossier.</translation>
    </message>
    <message>
      <source>“{text}” is no IPv4 address of this computer.</source>
      <translation>« {text} » n'est pas une adresse IPv4 de cet ordinateur.</translation>
    </message>
    <message>
      <source>The exercise cannot listen on {address}.</source>
      <translation>L'exercice ne peut pas écouter sur {address}.</translation>
    </message>
    <message>
      <source>{post} is worked by somebody else. Join again to choose a post.</source>
      <translation>{post} est desservi par quelqu'un d'autre. Rejoignez à nouveau l'exercice pour choisir un poste.</translation>
    </message>
    <message>
      <source>Sign on to begin.</source>
      <translation>Prenez le service pour commencer.</translation>
    </message>
    <message>
      <source>The driver of {train} telephones: in distress at distance 16,800, on the normal line towards {ahead}.</source>
      <translation>Le conducteur du {train} téléphone : en détresse à la cumulée 16,800, sur la voie normale vers {ahead}.</translation>
    </message>
    <message>
      <source>{rear} telephones: the rear part of train {train} stands secured in his siding. The section has been walked, and is clear.</source>
      <translation>{rear} téléphone : la partie arrière du train {train} est immobilisée sur son raccordement. La section a été parcourue à pied, et elle est libre.</translation>
    </message>
    <message>
      <source>The driver of {train} has made a repair, and asks leave to go on to {ahead}: large movement, normal line, no SF 05.</source>
      <translation>Le conducteur du {train} a réparé, et demande la remise en marche vers {ahead} : grand mouvement, voie normale, pas de SF 05.</translation>
    </message>
    <message>
      <source>Train {train} cannot move. Engine 17 stands ready here: hand it an S 422 for assistance, past your signal towards {other}, and send its C.</source>
      <translation>Le train {train} ne peut plus avancer. La locomotive 17 est prête ici : remettez-lui un S 422 de secours, pour franchir votre signal vers {other}, et envoyez son C.</translation>
    </message>
    <message>
      <source>Engine 17 is back, with all of train {train} and its tail signal. Announce the engine's return, and report the train out. Both stay here.</source>
      <translation>La locomotive 17 est revenue, avec tout le train {train} et son signal de queue. Annoncez son retour, et la sortie du train. Les deux restent ici.</translation>
    </message>
    <message>
      <source>Train {train} has reached your post. You saw no tail signal.</source>
      <translation>Le train {train} a atteint votre poste. Vous n'avez pas vu de signal de queue.</translation>
    </message>
    <message>
      <source>Train {train} has come without its tail signal. Its last wagon is running back towards {rear}.</source>
      <translation>Le train {train} est arrivé sans signal de queue. Son dernier wagon dérive vers {rear}.</translation>
    </message>
    <message>
      <source>The ganger telephones: a broken rail, on the track from {rear} to {ahead}.</source>
      <translation>Le chef d'équipe téléphone : un rail cassé, sur la voie de {rear} vers {ahead}.</translation>
    </message>
    <message>
      <source>The ganger telephones: the rail is mended, and everybody is off the track.</source>
      <translation>Le chef d'équipe téléphone : le rail est réparé, et tout le monde a quitté la voie.</translation>
    </message>
    <message>
      <source>Your signal {name} towards {ahead} does not clear.</source>
      <translation>Votre signal {name} vers {ahead} ne s'ouvre pas.</translation>
    </message>
    <message>
      <source>The fitter telephones: signal {name} works again.</source>
      <translation>Le technicien téléphone : le signal {name} fonctionne de nouveau.</translation>
    </message>
    <message>
      <source>A driver telephones: level crossing {name} at KP {km}, towards {other}, stays open.</source>
      <translation>Un conducteur téléphone : le passage à niveau {name} à la BK {km}, vers {other}, reste ouvert.</translation>
    </message>
    <message>
      <source>The fitter telephones: level crossing {name} works again.</source>
      <translation>Le technicien téléphone : le passage à niveau {name} fonctionne de nouveau.</translation>
    </message>
    <message>
      <source>The shunter has left engine 50 on your running line towards {ahead}.</source>
      <translation>L'agent de manœuvre a laissé la locomotive 50 sur votre voie principale vers {ahead}.</translation>
    </message>
    <message>
      <source>Engine 50 has been put away in the shed.</source>
      <translation>La locomotive 50 a été rentrée à la remise.</translation>
    </message>
    <message>
      <source>Train {train} ran over open level crossing {name} without an S 379.</source>
      <translation>Le train {train} a franchi sans S 379 le passage à niveau {name} ouvert.</translation>
    </message>
    <message>
      <source>Broken rail</source>
      <translation>Rail cassé</translation>
    </message>
    <message>
      <source>{post} {what}: train {train}.</source>
      <translation>{post} {what} : train {train}.</translation>
    </message>
    <message>
      <source>Duty begins and ends with a signature. Without one only emergency messages go out.</source>
      <translation>Le service commence et finit par une signature. Sans elle, seuls les messages d'urgence partent.</translation>
    </message>
    <message>
      <source>A fault or a seal is written down, and only a chief may void a line.</source>
      <translation>Un dérangement ou un scellé s'inscrit, et seul un chef peut déclarer une ligne nulle.</translation>
    </message>
    <message>
      <source>A chief signs each book.</source>
      <translation>Un chef signe chaque carnet.</translation>
    </message>
    <message>
      <source>The posts tell each other the time, and report clocks that differ.</source>
      <translation>Les postes se donnent l'heure et signalent les horloges qui diffèrent.</translation>
    </message>
    <message>
      <source>Only one train may be on a track of a section.</source>
      <translation>Un seul train peut se trouver sur une voie d'une section.</translation>
    </message>
    <message>
      <source>No A or B while the track has an open A, an unused B, or a train without D and Dz.</source>
      <translation>Ni A ni B tant que la voie a un A ouvert, un B inutilisé ou un train sans D et Dz.</translation>
    </message>
    <message>
      <source>B answers an A for that same train, and at once.</source>
      <translation>B répond à un A pour ce même train, et tout de suite.</translation>
    </message>
    <message>
      <source>After an X, wait two minutes or until you are invited.</source>
      <translation>Après un X, attendez deux minutes ou une invitation.</translation>
    </message>
    <message>
      <source>C follows the B, when the train really goes in. D follows the C.</source>
      <translation>C suit le B, quand le train entre réellement. D suit le C.</translation>
    </message>
    <message>
      <source>Send D only when the whole train is out and the signal behind it is at danger.</source>
      <translation>N'envoyez D que si tout le train est sorti et que le signal derrière lui est à l'arrêt.</translation>
    </message>
    <message>
      <source>On single track both directions share one track.</source>
      <translation>En voie unique, les deux sens partagent une seule voie.</translation>
    </message>
    <message>
      <source>An intermediate post accepts no opposing trains on single track, and sends D only after its own C.</source>
      <translation>En voie unique, un poste intermédiaire n'accepte pas de trains opposés, et n'envoie D qu'après son propre C.</translation>
    </message>
    <message>
      <source>E and Ez take back an announcement, but never what has really happened.</source>
      <translation>E et Ez retirent une annonce, mais jamais ce qui s'est réellement passé.</translation>
    </message>
    <message>
      <source>Towards a junction, A names the train's destination.</source>
      <translation>Vers une bifurcation, A indique la destination du train.</translation>
    </message>
    <message>
      <source>Send F for a train that is long overdue, and repeat it every 10 minutes.</source>
      <translation>Envoyez F pour un train qui tarde, et répétez-le toutes les 10 minutes.</translation>
    </message>
    <message>
      <source>After F the post in rear keeps a collar on its lever until D and Dz.</source>
      <translation>Après F, le poste d'amont immobilise son levier jusqu'à D et Dz.</translation>
    </message>
    <message>
      <source>S for a block signal needs the B from the next post.</source>
      <translation>S pour un signal de block exige le B du poste d'aval.</translation>
    </message>
    <message>
      <source>Ba needs a free track, and locks the post's signal until Da and Daz.</source>
      <translation>Ba exige une voie libre, et tient le signal du poste fermé jusqu'à Da et Daz.</translation>
    </message>
    <message>
      <source>A bridge opens only when the track is free.</source>
      <translation>Un pont ne s'ouvre que si la voie est libre.</translation>
    </message>
    <message>
      <source>Sl comes only after the B.</source>
      <translation>Sl ne vient qu'après le B.</translation>
    </message>
    <message>
      <source>Sg comes after the block announcements, and stands until Sa.</source>
      <translation>Sg vient après les annonces de block, et vaut jusqu'à Sa.</translation>
    </message>
    <message>
      <source>C needs the signal's Slz or Sgz, or an S 422.</source>
      <translation>C exige le Slz ou le Sgz du signal, ou un S 422.</translation>
    </message>
    <message>
      <source>From Am to Dm a shunt holds the track like a train.</source>
      <translation>De Am à Dm, une manœuvre occupe la voie comme un train.</translation>
    </message>
    <message>
      <source>A post goes out of service, and comes back, only while its sections are free.</source>
      <translation>Un poste n'est mis hors service, et ne revient, que si ses sections sont libres.</translation>
    </message>
    <message>
      <source>Under CCV one track serves both directions. Without wrong-line signals, C needs an S 422.</source>
      <translation>Sous CCV, une voie sert aux deux sens. Sans signaux de contre-voie, C exige un S 422.</translation>
    </message>
    <message>
      <source>Kr, Ao, I and Io never take the place of A and B.</source>
      <translation>Kr, Ao, I et Io ne remplacent jamais A et B.</translation>
    </message>
    <message>
      <source>An emergency message can always be sent, and is answered by the post that gets it.</source>
      <translation>Un message d'urgence peut toujours être envoyé, et le poste qui le reçoit y répond.</translation>
    </message>
    <message>
      <source>Every track that a move runs over must be free. In doubt it is occupied.</source>
      <translation>Chaque voie parcourue par un mouvement doit être libre. Dans le doute, elle est occupée.</translation>
    </message>
    <message>
      <source>A closed track takes no train until both posts agree that it is free.</source>
      <translation>Une voie hors service ne reçoit aucun train avant que les deux postes la reconnaissent libre.</translation>
    </message>
    <message>
      <source>An emergency message holds its tracks until both posts agree on the all clear.</source>
      <translation>Un message d'urgence retient ses voies jusqu'à ce que les deux postes conviennent que le danger est écarté.</translation>
    </message>
    <message>
      <source>A train in distress gets no D until it may run again or help has gone in.</source>
      <translation>Un train en détresse ne reçoit pas de D avant de pouvoir repartir ou d'être secouru.</translation>
    </message>
    <message>
      <source>Help goes in only to what needs it, on an S 422 with S 378.</source>
      <translation>Le secours ne va que vers ce qui en a besoin, avec un S 422 et un S 378.</translation>
    </message>
    <message>
      <source>A train that comes back frees the track only when it is whole and both posts agree.</source>
      <translation>Un train qui revient ne libère la voie que s'il est complet et que les deux postes sont d'accord.</translation>
    </message>
    <message>
      <source>A train that is reported in a section is there until its D, even without a C.</source>
      <translation>Un train signalé dans une section y reste jusqu'à son D, même sans C.</translation>
    </message>
    <message>
      <source>A train that must be stopped and examined goes on only after the report or the all clear.</source>
      <translation>Un train à arrêter et à visiter ne repart qu'après le rapport ou quand le danger est écarté.</translation>
    </message>
    <message>
      <source>A track stays with its person in charge until he gives it back.</source>
      <translation>Une voie reste à son responsable jusqu'à ce qu'il la rende.</translation>
    </message>
    <message>
      <source>A works train enters a closed track on sight, once both posts agree.</source>
      <translation>Un train de travaux entre à vue sur une voie hors service, si les deux postes sont d'accord.</translation>
    </message>
    <message>
      <source>A train at the post holds its running line against every other train.</source>
      <translation>Un train au poste occupe sa voie principale pour tout autre train.</translation>
    </message>
    <message>
      <source>A station track is given to a train only if it is free and promised to no other.</source>
      <translation>Une voie de gare n'est donnée à un train que si elle est libre et promise à aucun autre.</translation>
    </message>
    <message>
      <source>A train takes another number only while nothing is open under the old one.</source>
      <translation>Un train ne change de numéro que si rien n'est ouvert sous l'ancien.</translation>
    </message>
    <message>
      <source>Every vehicle is at one place, until a movement is reported.</source>
      <translation>Chaque véhicule est à un seul endroit, jusqu'à ce qu'un mouvement soit signalé.</translation>
    </message>
    <message>
      <source>What a divided train leaves behind holds the track until it is taken away.</source>
      <translation>Ce qu'un train scindé laisse derrière lui occupe la voie jusqu'à son enlèvement.</translation>
    </message>
    <message>
      <source>Wagons hold their track until a train that is there takes them.</source>
      <translation>Des wagons occupent leur voie jusqu'à ce qu'un train sur place les emmène.</translation>
    </message>
    <message>
      <source>A wrong report is taken back by the post that made it.</source>
      <translation>Un signalement erroné est retiré par le poste qui l'a fait.</translation>
    </message>
    <message>
      <source>After a restore, compare the listed vehicles with the railway.</source>
      <translation>Après une restauration, comparez les véhicules de la liste avec le terrain.</translation>
    </message>
    <message>
      <source>By telephone the same rules hold as over the link.</source>
      <translation>Par téléphone, les mêmes règles valent que par la liaison.</translation>
    </message>
    <message>
      <source>What was heard by telephone is written only once.</source>
      <translation>Ce qui a été entendu par téléphone ne s'inscrit qu'une fois.</translation>
    </message>
    <message>
      <source>Books that disagree put the section in dispute until both posts sign the same statement.</source>
      <translation>Des carnets qui diffèrent mettent la section en litige jusqu'à ce que les deux postes signent la même déclaration.</translation>
    </message>
    <message>
      <source>A train without a B is irregular, and needs its own D and Dz.</source>
      <translation>Un train sans B est irrégulier, et exige ses propres D et Dz.</translation>
    </message>
    <message>
      <source>First check and copy in what your neighbour heard while the program was not running.</source>
      <translation>Il faut d'abord vérifier et recopier ce que votre voisin a entendu pendant l'arrêt du programme.</translation>
    </message>
    <message>
      <source>Words that could mean two lines must name one of them.</source>
      <translation>Des mots qui peuvent viser deux lignes doivent en désigner une.</translation>
    </message>
    <message>
      <source>A computer that replaces another sends only emergency messages until it has the books back.</source>
      <translation>Un ordinateur qui en remplace un autre n'envoie que des messages d'urgence avant d'avoir récupéré les carnets.</translation>
    </message>
    <message>
      <source>A speed limit is written with its place, so that each driver can be told.</source>
      <translation>Une limitation de vitesse s'inscrit avec son emplacement, pour que chaque conducteur en soit avisé.</translation>
    </message>
    <message>
      <source>A fault stands until that same fault is reported mended.</source>
      <translation>Un dérangement subsiste jusqu'à ce qu'il soit signalé réparé.</translation>
    </message>
    <message>
      <source>A faulty level crossing is written with its place, and each driver gets an order for it.</source>
      <translation>Un passage à niveau dérangé s'inscrit avec son emplacement, et chaque conducteur reçoit un ordre.</translation>
    </message>
    <message>
      <source>The keeper of a level crossing is warned of each train.</source>
      <translation>Le garde d'un passage à niveau est averti de chaque train.</translation>
    </message>
    <message>
      <source>An S 421 is for a permissive signal, and into a section it needs a free track.</source>
      <translation>Un S 421 vaut pour un signal permissif, et exige une voie libre vers une section.</translation>
    </message>
    <message>
      <source>An S 422 is for one signal, once. At a block signal it needs the B.</source>
      <translation>Un S 422 vaut pour un signal, une fois. À un signal de block, il exige le B.</translation>
    </message>
    <message>
      <source>An order's number comes last, after the read-back, and is never given twice.</source>
      <translation>Le numéro d'un ordre vient en dernier, après la répétition, et n'est jamais donné deux fois.</translation>
    </message>
    <message>
      <source>Some orders need the driver's number or name.</source>
      <translation>Certains ordres exigent le numéro ou le nom du conducteur.</translation>
    </message>
    <message>
      <source>A combined form goes by telephone only, after the points are checked.</source>
      <translation>Un formulaire combiné ne se donne que par téléphone, après vérification des aiguillages.</translation>
    </message>
    <message>
      <source>An order says exactly where it holds, on which track, and at what speed.</source>
      <translation>Un ordre dit exactement où il vaut, sur quelle voie et à quelle vitesse.</translation>
    </message>
    <message>
      <source>On an E 376 each ticked rubric has its details, and a spoken one needs a read-back.</source>
      <translation>Sur un E 376, chaque rubrique cochée a ses détails, et un message parlé exige une répétition.</translation>
    </message>
    <message>
      <source>The rubrics of an E 377 must fit each other, and the track on which the train stands.</source>
      <translation>Les rubriques d'un E 377 doivent concorder entre elles, et avec la voie où se trouve le train.</translation>
    </message>
    <message>
      <source>Protection is given only where nothing is coming, and holds until it is lifted.</source>
      <translation>La protection n'est donnée que là où rien n'arrive, et vaut jusqu'à sa levée.</translation>
    </message>
    <message>
      <source>An issued form can be made void, but never changed.</source>
      <translation>Un formulaire délivré peut être déclaré nul, mais jamais modifié.</translation>
    </message>
    <message>
      <source>A numbered message gets its number after the read-back.</source>
      <translation>Un message numéroté reçoit son numéro après la répétition.</translation>
    </message>
    <message>
      <source>An obstacle is called covered only if its whole track is held and nothing is coming.</source>
      <translation>Un obstacle n'est dit couvert que si toute sa voie est retenue et que rien n'arrive.</translation>
    </message>
    <message>
      <source>A radio message counts only after the driver's read-back.</source>
      <translation>Un message radio ne compte qu'après la répétition par le conducteur.</translation>
    </message>
    <message>
      <source>A radio alarm is lifted for all trains at once, or train by train.</source>
      <translation>Une alarme radio est levée pour tous les trains à la fois, ou train par train.</translation>
    </message>
    <message>
      <source>A driver who must wait telephones again after the time that he was given.</source>
      <translation>Un conducteur qui doit attendre rappelle après le délai donné.</translation>
    </message>
    <message>
      <source>Only a chief writes the local instruction.</source>
      <translation>Seul un chef rédige l'instruction locale.</translation>
    </message>
    <message>
      <source>A train may be sent on only when its way is safe.</source>
      <translation>Un train ne peut être expédié que si son parcours est sûr.</translation>
    </message>
    <message>
      <source>Rule {rule}: {text}</source>
      <translation>Règle {rule} : {text}</translation>
    </message>
    <message>
      <source>“{text}” is taken as a comment. Put text with # between quotes.</source>
      <translation>« {text} » est pris pour un commentaire. Mettez le texte avec # entre guillemets.</translation>
    </message>
    <message>
      <source>{time} does not exist on that day: the clocks go forward.</source>
      <translation>{time} n'existe pas ce jour-là : on avance l'heure.</translation>
    </message>
    <message>
      <source>A step is a time, a post and an action, as in: 08:29 4 A 1628 @5</source>
      <translation>Une étape est une heure, un poste et une action, comme : 08:29 4 A 1628 @5</translation>
    </message>
    <message>
      <source>After * comes “cut 4 5”, “mend 4 5”, “restart 4” or “wipe 4”.</source>
      <translation>Après * vient « cut 4 5 », « mend 4 5 », « restart 4 » ou « wipe 4 ».</translation>
    </message>
    <message>
      <source>A script restarts and wipes only posts, not the chief's desk.</source>
      <translation>Un script ne redémarre et n'efface que des postes, pas le bureau du chef.</translation>
    </message>
    <message>
      <source>Post {id} keeps a paper book and is not run. Use “heard”.</source>
      <translation>Le poste {id} tient un carnet papier et n'est pas exécuté. Utilisez « heard ».</translation>
    </message>
    <message>
      <source>Sign on</source>
      <translation>Prendre le service</translation>
    </message>
    <message>
      <source>Sign off</source>
      <translation>Terminer le service</translation>
    </message>
    <message>
      <source>The clock runs at 1 to {most} times.</source>
      <translation>L'horloge tourne de 1 à {most} fois plus vite.</translation>
    </message>
    <message>
      <source>The clock cannot go back, since the books are written.</source>
      <translation>L'horloge ne peut pas reculer, car les carnets sont écrits.</translation>
    </message>
    <message>
      <source>That is not part of an exercise.</source>
      <translation>Cela ne fait pas partie d'un exercice.</translation>
    </message>
    <message>
      <source>Train {train} had not reached your post yet.</source>
      <translation>Le train {train} n'était pas encore à votre poste.</translation>
    </message>
    <message>
      <source>Train {train} was not wholly out of the section.</source>
      <translation>Le train {train} n'était pas entièrement sorti de la section.</translation>
    </message>
    <message>
      <source>Telephone, from {post}: “{text}” Number {number}.</source>
      <translation>Téléphone, de {post} : « {text} » Numéro {number}.</translation>
    </message>
    <message>
      <source>The exercise is over.</source>
      <translation>L'exercice est terminé.</translation>
    </message>
    <message>
      <source>Nothing in sight.</source>
      <translation>Rien en vue.</translation>
    </message>
    <message>
      <source>Bring every train through</source>
      <translation>Faire passer tous les trains</translation>
    </message>
    <message>
      <source>Let nothing dangerous happen</source>
      <translation>Ne laissez rien arriver de dangereux</translation>
    </message>
    <message>
      <source>The instructor's computer does not answer. Check the code, and the network.</source>
      <translation>L'ordinateur de l'instructeur ne répond pas. Vérifiez le code, et le réseau.</translation>
    </message>
    <message>
      <source>The instructor's books differ from these. Join again.</source>
      <translation>Les carnets de l'instructeur diffèrent de ceux-ci. Rejoignez à nouveau l'exercice.</translation>
    </message>
    <message>
      <source>The clock is stopped.</source>
      <translation>L'horloge est arrêtée.</translation>
    </message>
    <message>
      <source>This post waits for no earlier books.</source>
      <translation>Ce poste n'attend pas d'anciens carnets.</translation>
    </message>
    <message>
      <source>The chief's desk has changed its copy. Begin again.</source>
      <translation>Le bureau du chef a modifié sa copie. Recommencez.</translation>
    </message>
    <message>
      <source>The chief's desk does not answer.</source>
      <translation>Le bureau du chef ne répond pas.</translation>
    </message>
    <message>
      <source>A quotation mark is not closed.</source>
      <translation>Un guillemet n'est pas fermé.</translation>
    </message>
    <message>
      <source>“{word}” is no announcement or action.</source>
      <translation>« {word} » n'est ni une annonce ni une action.</translation>
    </message>
    <message>
      <source>The text is longer than {most} characters.</source>
      <translation>Le texte dépasse {most} caractères.</translation>
    </message>
    <message>
      <source>Give the reason.</source>
      <translation>Donnez le motif.</translation>
    </message>
    <message>
      <source>Give the name of the person in charge, in up to {most} characters.</source>
      <translation>Donnez le nom du responsable, en {most} caractères au plus.</translation>
    </message>
    <message>
      <source>{code} takes no “{key}”.</source>
      <translation>{code} ne prend pas de « {key} ».</translation>
    </message>
    <message>
      <source>The aspect is one digit, from 1 to 9.</source>
      <translation>L'indice est un seul chiffre, de 1 à 9.</translation>
    </message>
    <message>
      <source>{code} needs “{key}=”.</source>
      <translation>{code} a besoin de « {key}= ».</translation>
    </message>
    <message>
      <source>Still missing: {field}</source>
      <translation>Il manque : {field}</translation>
    </message>
    <message>
      <source>Only an announcement, an answer or an invitation can be heard.</source>
      <translation>Seules une annonce, une réponse ou une demande de répéter A peuvent être entendues.</translation>
    </message>
    <message>
      <source>“{word}” is only heard from a neighbour. Your own follows from your forms.</source>
      <translation>« {word} » ne s'entend que d'un poste voisin. Pour le vôtre, cela découle de vos formulaires.</translation>
    </message>
    <message>
      <source>Give the neighbour's line number, from 1 to 100.</source>
      <translation>Donnez le numéro d'ordre du poste voisin, de 1 à 100.</translation>
    </message>
    <message>
      <source>“{train}” is no train number: use up to 12 letters and digits.</source>
      <translation>« {train} » n'est pas un numéro de train : 12 lettres et chiffres au plus.</translation>
    </message>
    <message>
      <source>{code} names no train.</source>
      <translation>{code} ne désigne pas de train.</translation>
    </message>
    <message>
      <source>{code} needs the number of the train.</source>
      <translation>{code} a besoin du numéro du train.</translation>
    </message>
    <message>
      <source>Give the name.</source>
      <translation>Donnez le nom.</translation>
    </message>
    <message>
      <source>block post → next block post</source>
      <translation>poste de block → poste de block suivant</translation>
    </message>
    <message>
      <source>post in rear → post ahead</source>
      <translation>poste d'amont → poste d'aval</translation>
    </message>
    <message>
      <source>post ahead → post in rear</source>
      <translation>poste d'aval → poste d'amont</translation>
    </message>
    <message>
      <source>siding or bridge → covering post</source>
      <translation>raccordement ou pont → poste de couverture</translation>
    </message>
    <message>
      <source>signalman → movement official</source>
      <translation>signaleur → agent du mouvement</translation>
    </message>
    <message>
      <source>block post → cabin</source>
      <translation>poste de block → cabine</translation>
    </message>
    <message>
      <source>cabin → block post</source>
      <translation>cabine → poste de block</translation>
    </message>
    <message>
      <source>any post → a post that it works with</source>
      <translation>tout poste → un poste correspondant</translation>
    </message>
    <message>
      <source>block post</source>
      <translation>poste de block</translation>
    </message>
    <message>
      <source>next block post</source>
      <translation>poste de block suivant</translation>
    </message>
    <message>
      <source>post in rear</source>
      <translation>poste d'amont</translation>
    </message>
    <message>
      <source>post ahead</source>
      <translation>poste d'aval</translation>
    </message>
    <message>
      <source>siding or bridge</source>
      <translation>raccordement ou pont</translation>
    </message>
    <message>
      <source>covering post</source>
      <translation>poste de couverture</translation>
    </message>
    <message>
      <source>signalman</source>
      <translation>signaleur</translation>
    </message>
    <message>
      <source>movement official</source>
      <translation>agent du mouvement</translation>
    </message>
    <message>
      <source>cabin</source>
      <translation>cabine</translation>
    </message>
    <message>
      <source>any post</source>
      <translation>tout poste</translation>
    </message>
    <message>
      <source>the post that was told</source>
      <translation>le poste avisé</translation>
    </message>
    <message>
      <source>direction from the announcer</source>
      <translation>sens partant de l'annonceur</translation>
    </message>
    <message>
      <source>direction towards the announcer</source>
      <translation>sens vers l'annonceur</translation>
    </message>
    <message>
      <source>that of the line it refers to</source>
      <translation>celui de la ligne concernée</translation>
    </message>
    <message>
      <source>track which the signal admits to</source>
      <translation>voie à laquelle le signal donne accès</translation>
    </message>
    <message>
      <source>track which stays in use</source>
      <translation>voie qui reste en service</translation>
    </message>
    <message>
      <source>track which it names</source>
      <translation>voie qu'elle désigne</translation>
    </message>
    <message>
      <source>train</source>
      <translation>train</translation>
    </message>
    <message>
      <source>train, if any</source>
      <translation>train, s'il y en a</translation>
    </message>
    <message>
      <source>no train</source>
      <translation>pas de train</translation>
    </message>
    <message>
      <source>the keys of a siding</source>
      <translation>les clés d'une dépendance</translation>
    </message>
    <message>
      <source>the section</source>
      <translation>la section</translation>
    </message>
    <message>
      <source>the track</source>
      <translation>la voie</translation>
    </message>
    <message>
      <source>a shunt</source>
      <translation>une manœuvre</translation>
    </message>
    <message>
      <source>a move into a refuge</source>
      <translation>un garage</translation>
    </message>
    <message>
      <source>shunt</source>
      <translation>manœuvre</translation>
    </message>
    <message>
      <source>move into a refuge</source>
      <translation>garage</translation>
    </message>
    <message>
      <source>the main reception track for goods trains</source>
      <translation>la voie principale de réception des trains de marchandises</translation>
    </message>
    <message>
      <source>the shunting track</source>
      <translation>la voie de manœuvre</translation>
    </message>
    <message>
      <source>Receipt for {code}</source>
      <translation>Accusé de réception de {code}</translation>
    </message>
    <message>
      <source>Understood.</source>
      <translation>Compris.</translation>
    </message>
    <message>
      <source>I agree.</source>
      <translation>Je suis d'accord.</translation>
    </message>
    <message>
      <source>I do not agree.</source>
      <translation>Je ne suis pas d'accord.</translation>
    </message>
    <message>
      <source>Ask for the section</source>
      <translation>Demander la section</translation>
    </message>
    <message>
      <source>Is {term} free for train no. {train}?</source>
      <translation>{term} est-elle libre pour le train n° {train} ?</translation>
    </message>
    <message>
      <source>Is {term} free for train no. {train}, going to {destination}?</source>
      <translation>{term} est-elle libre pour le train n° {train}, allant vers {destination} ?</translation>
    </message>
    <message>
      <source>Yes, {term} is free for train no. {train}.</source>
      <translation>Oui, {term} est libre pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Track occupied. The section is not free for train no. {train}.</source>
      <translation>Voie occupée. La section n'est pas libre pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Train has entered</source>
      <translation>Train entré</translation>
    </message>
    <message>
      <source>Train no. {train} has entered {term}.</source>
      <translation>Le train n° {train} est entré dans {term}.</translation>
    </message>
    <message>
      <source>Train no. {train}, going to {destination}, has entered {term}.</source>
      <translation>Le train n° {train}, allant vers {destination}, est entré dans {term}.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has entered {term}.</source>
      <translation>Compris — le train n° {train} est entré dans {term}.</translation>
    </message>
    <message>
      <source>Understood — train no. {train}, going to {destination}, has entered {term}.</source>
      <translation>Compris — le train n° {train}, allant vers {destination}, est entré dans {term}.</translation>
    </message>
    <message>
      <source>Train has left</source>
      <translation>Train sorti</translation>
    </message>
    <message>
      <source>Train no. {train} has left {term}.</source>
      <translation>Le train n° {train} est sorti de {term}.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has left {term}.</source>
      <translation>Compris — le train n° {train} est sorti de {term}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Mistake.</source>
      <translation>Erreur.</translation>
    </message>
    <message>
      <source>Train standing or overdue</source>
      <translation>Train à l'arrêt ou anormalement retardé</translation>
    </message>
    <message>
      <source>Train no. {train}, let into the section by your post, is not in sight after twice the normal running time.</source>
      <translation>Le train n° {train}, admis dans la section par votre poste, n'est pas en vue après le double du temps normal d'occupation de la section.</translation>
    </message>
    <message>
      <source>Train no. {train} has stood at my block signal for at least 5 minutes.</source>
      <translation>Le train n° {train} est arrêté à mon signal de block depuis 5 minutes au moins.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} is not in sight.</source>
      <translation>Compris — le train n° {train} n'est pas en vue.</translation>
    </message>
    <message>
      <source>Understood — train no. {train} has stood at your block signal for at least 5 minutes.</source>
      <translation>Compris — le train n° {train} est arrêté à votre signal de block depuis 5 minutes au moins.</translation>
    </message>
    <message>
      <source>Stop signal is clear</source>
      <translation>Signal au passage</translation>
    </message>
    <message>
      <source>Stop signal at “clear”.</source>
      <translation>Signal d'arrêt « au passage ».</translation>
    </message>
    <message>
      <source>Stop signal {signal} at “clear”.</source>
      <translation>Signal d'arrêt {signal} « au passage ».</translation>
    </message>
    <message>
      <source>Understood — stop signal at “clear”.</source>
      <translation>Compris — signal d'arrêt « au passage ».</translation>
    </message>
    <message>
      <source>Understood — stop signal {signal} at “clear”.</source>
      <translation>Compris — signal d'arrêt {signal} « au passage ».</translation>
    </message>
    <message>
      <source>Ask for a shunt</source>
      <translation>Demander une manœuvre</translation>
    </message>
    <message>
      <source>Is the next section free for {term}?</source>
      <translation>La section suivante est-elle libre pour effectuer {term} ?</translation>
    </message>
    <message>
      <source>Yes, the section is free for {term}.</source>
      <translation>Oui, la section est libre pour effectuer {term}.</translation>
    </message>
    <message>
      <source>No, the section is not free for {term}.</source>
      <translation>Non, la section n'est pas libre pour effectuer {term}.</translation>
    </message>
    <message>
      <source>Shunt has ended</source>
      <translation>Manœuvre terminée</translation>
    </message>
    <message>
      <source>{term} ended.</source>
      <translation>Fin de {term}.</translation>
    </message>
    <message>
      <source>Understood — {term} ended.</source>
      <translation>Compris — fin de {term}.</translation>
    </message>
    <message>
      <source>Go out of service</source>
      <translation>Se mettre hors service</translation>
    </message>
    <message>
      <source>I am going out of service.</source>
      <translation>Je me mets hors service.</translation>
    </message>
    <message>
      <source>Understood — you are going out of service.</source>
      <translation>Compris — vous vous mettez hors service.</translation>
    </message>
    <message>
      <source>Resume service</source>
      <translation>Reprendre le service</translation>
    </message>
    <message>
      <source>I am resuming service.</source>
      <translation>Je reprends le service.</translation>
    </message>
    <message>
      <source>Understood — you are resuming service.</source>
      <translation>Compris — vous reprenez le service.</translation>
    </message>
    <message>
      <source>Crossing train</source>
      <translation>Train croiseur</translation>
    </message>
    <message>
      <source>Crossing train no. {train} will be sent to you without further notice.</source>
      <translation>Le train croiseur n° {train} vous sera envoyé sans autre avis.</translation>
    </message>
    <message>
      <source>Crossing train no. {train}, going to {destination}, will be sent to you without further notice.</source>
      <translation>Le train croiseur n° {train}, allant vers {destination}, vous sera envoyé sans autre avis.</translation>
    </message>
    <message>
      <source>Understood — crossing train no. {train} will be sent to me without further notice.</source>
      <translation>Compris — le train croiseur n° {train} me sera envoyé sans autre avis.</translation>
    </message>
    <message>
      <source>Understood — crossing train no. {train}, going to {destination}, will be sent to me without further notice.</source>
      <translation>Compris — le train croiseur n° {train}, allant vers {destination}, me sera envoyé sans autre avis.</translation>
    </message>
    <message>
      <source>Wrong-line working</source>
      <translation>Circulation à contre-voie</translation>
    </message>
    <message>
      <source>Wrong-line working.</source>
      <translation>Circulation à contre-voie.</translation>
    </message>
    <message>
      <source>End of wrong-line working.</source>
      <translation>Fin de la circulation à contre-voie.</translation>
    </message>
    <message>
      <source>Understood — wrong-line working.</source>
      <translation>Compris — circulation à contre-voie.</translation>
    </message>
    <message>
      <source>Understood — end of wrong-line working.</source>
      <translation>Compris — fin de la circulation à contre-voie.</translation>
    </message>
    <message>
      <source>I have received your announcement A.</source>
      <translation>J'ai reçu votre annonce A.</translation>
    </message>
    <message>
      <source>I have received your announcement Am.</source>
      <translation>J'ai reçu votre annonce Am.</translation>
    </message>
    <message>
      <source>I have received your announcement B.</source>
      <translation>J'ai reçu votre annonce B.</translation>
    </message>
    <message>
      <source>I have received your announcement Bm.</source>
      <translation>J'ai reçu votre annonce Bm.</translation>
    </message>
    <message>
      <source>Ask leave to work points or bridge</source>
      <translation>Demander à manœuvrer les aiguillages ou le pont</translation>
    </message>
    <message>
      <source>Please give me leave to work the points of my post that your signals cover.</source>
      <translation>Veuillez m'autoriser à manœuvrer les appareils de mon poste couverts par vos signaux.</translation>
    </message>
    <message>
      <source>Please give me leave to unlock the swing bridge.</source>
      <translation>Veuillez m'autoriser à déverrouiller le pont tournant.</translation>
    </message>
    <message>
      <source>Please give me leave to hand the keys of the siding to an operating official who is to shunt there.</source>
      <translation>Veuillez m'autoriser à remettre les clés de la dépendance (ou du raccordement privé) à un agent de l'exploitation chargé d'y effectuer des manœuvres.</translation>
    </message>
    <message>
      <source>I give you leave to work the points of your post that my signals cover.</source>
      <translation>Je vous autorise à manœuvrer les appareils de votre poste couverts par mes signaux.</translation>
    </message>
    <message>
      <source>I give you leave to unlock the swing bridge.</source>
      <translation>Je vous autorise à déverrouiller le pont tournant.</translation>
    </message>
    <message>
      <source>I give you leave to hand the keys of the siding to an operating official who is to shunt there.</source>
      <translation>Je vous autorise à remettre les clés de la dépendance (ou du raccordement privé) à un agent de l'exploitation chargé d'y effectuer des manœuvres.</translation>
    </message>
    <message>
      <source>Track occupied.</source>
      <translation>Voie occupée.</translation>
    </message>
    <message>
      <source>Points or bridge locked again</source>
      <translation>Aiguillages ou pont reverrouillés</translation>
    </message>
    <message>
      <source>I have blocked myself again: the points of my post that your signals cover are back in the normal position.</source>
      <translation>Je me suis rebloqué : les appareils de mon poste couverts par vos signaux sont remis en position normale.</translation>
    </message>
    <message>
      <source>I have blocked myself again: the swing bridge is locked.</source>
      <translation>Je me suis rebloqué : le pont tournant est verrouillé.</translation>
    </message>
    <message>
      <source>I have blocked myself again: the keys of the siding have been returned.</source>
      <translation>Je me suis rebloqué : les clés de la dépendance (ou du raccordement privé) ont été restituées.</translation>
    </message>
    <message>
      <source>Understood, you have blocked yourself again.</source>
      <translation>Compris, vous vous êtes rebloqué.</translation>
    </message>
    <message>
      <source>Ask to receive on an occupied track</source>
      <translation>Demander la réception sur voie occupée</translation>
    </message>
    <message>
      <source>May train no. {train} be received on occupied track no. {track}?</source>
      <translation>Le train n° {train} peut-il être reçu sur la voie occupée n° {track} ?</translation>
    </message>
    <message>
      <source>Yes, you may receive train no. {train} on occupied track no. {track}.</source>
      <translation>Oui, vous pouvez recevoir le train n° {train} sur la voie occupée n° {track}.</translation>
    </message>
    <message>
      <source>No, you may not receive train no. {train} on occupied track no. {track}.</source>
      <translation>Non, vous ne pouvez pas recevoir le train n° {train} sur la voie occupée n° {track}.</translation>
    </message>
    <message>
      <source>Reception track is free</source>
      <translation>Voie de réception libre</translation>
    </message>
    <message>
      <source>{term} no. {track} is free and train no. {train} will be received on it.</source>
      <translation>{term} n° {track} est libre et le train n° {train} y sera reçu.</translation>
    </message>
    <message>
      <source>Understood, {term} no. {track} is free and train no. {train} will be received on it.</source>
      <translation>Compris, {term} n° {track} est libre et le train n° {train} y sera reçu.</translation>
    </message>
    <message>
      <source>Reception track is occupied</source>
      <translation>Voie de réception occupée</translation>
    </message>
    <message>
      <source>Track no. {track} is occupied — train no. {train} will be received on this occupied track.</source>
      <translation>La voie n° {track} est occupée — le train n° {train} sera reçu sur cette voie occupée.</translation>
    </message>
    <message>
      <source>Understood, track no. {track} is occupied; train no. {train} will be received on this occupied track.</source>
      <translation>Compris, la voie n° {track} est occupée ; le train n° {train} sera reçu sur cette voie occupée.</translation>
    </message>
    <message>
      <source>Ask for the slot</source>
      <translation>Demander le slot</translation>
    </message>
    <message>
      <source>I ask your leave to put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Je vous demande l'autorisation de mettre le signal {signal} « au passage » pour le train n° {train}.</translation>
    </message>
    <message>
      <source>I give you leave to put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Je vous autorise à mettre le signal {signal} « au passage » pour le train n° {train}.</translation>
    </message>
    <message>
      <source>No, signal {signal} may not be put at “clear” for train no. {train}.</source>
      <translation>Non, le signal {signal} ne peut pas être mis « au passage » pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Order a signal cleared</source>
      <translation>Faire ouvrir un signal</translation>
    </message>
    <message>
      <source>Put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Mettez le signal {signal} « au passage » pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Understood, I may put signal {signal} at “clear” for train no. {train}.</source>
      <translation>Compris, je peux mettre le signal {signal} « au passage » pour le train n° {train}.</translation>
    </message>
    <message>
      <source>Signal back at danger</source>
      <translation>Signal remis à l'arrêt</translation>
    </message>
    <message>
      <source>I have put signal {signal} back at “danger” after train no. {train} passed.</source>
      <translation>J'ai remis le signal {signal} « à l'arrêt » après le passage du train n° {train}.</translation>
    </message>
    <message>
      <source>Understood, you have put signal {signal} back at “danger” after train no. {train} passed.</source>
      <translation>Compris, vous avez remis le signal {signal} « à l'arrêt » après le passage du train n° {train}.</translation>
    </message>
    <message>
      <source>Close a track</source>
      <translation>Mettre une voie hors service</translation>
    </message>
    <message>
      <source>I am closing the track.</source>
      <translation>Je mets la voie hors service.</translation>
    </message>
    <message>
      <source>Open a track again</source>
      <translation>Remettre une voie en service</translation>
    </message>
    <message>
      <source>May the track be opened again?</source>
      <translation>La voie peut-elle être remise en service ?</translation>
    </message>
    <message>
      <source>Train has come back</source>
      <translation>Le train est revenu</translation>
    </message>
    <message>
      <source>Train no. {train} has come back to my post, complete.</source>
      <translation>Le train n° {train} est revenu complet à mon poste.</translation>
    </message>
    <message>
      <source>End an emergency</source>
      <translation>Mettre fin à une urgence</translation>
    </message>
    <message>
      <source>The danger is over: all is clear.</source>
      <translation>Le danger est écarté : tout est en ordre.</translation>
    </message>
    <message>
      <source>Ask to send in a train on sight</source>
      <translation>Demander l'envoi d'un train à vue</translation>
    </message>
    <message>
      <source>May train no. {train} enter the section from my end, on sight?</source>
      <translation>Le train n° {train} peut-il entrer à vue dans la section, de mon côté ?</translation>
    </message>
    <message>
      <source>Stop the arriving train and examine it.</source>
      <translation>Arrêtez et faites visiter le train qui arrive.</translation>
    </message>
    <message>
      <source>Train divided; the rear part is following the train.</source>
      <translation>Rupture d'attelage, la partie détachée suit le train.</translation>
    </message>
    <message>
      <source>Train divided; the rear part is running back on the wrong line.</source>
      <translation>Rupture d'attelage, la partie détachée roule à contre-voie.</translation>
    </message>
    <message>
      <source>Train in distress.</source>
      <translation>Train en détresse.</translation>
    </message>
    <message>
      <source>Train has passed the signal at danger.</source>
      <translation>Le train a franchi le signal à l'arrêt.</translation>
    </message>
    <message>
      <source>Is there a mistake? Release received without being asked for.</source>
      <translation>Y a-t-il erreur ? Déblocage reçu sans avoir été demandé.</translation>
    </message>
    <message>
      <source>Instrument temporarily out of order.</source>
      <translation>Appareil temporairement dérangé.</translation>
    </message>
    <message>
      <source>Telephone out of order.</source>
      <translation>Téléphone dérangé.</translation>
    </message>
    <message>
      <source>Destination</source>
      <translation>Destination</translation>
    </message>
    <message>
      <source>Aspect digit</source>
      <translation>Indice</translation>
    </message>
    <message>
      <source>End of wrong-line working</source>
      <translation>Fin de la circulation à contre-voie</translation>
    </message>
    <message>
      <source>Its wrong-line order runs as far as</source>
      <translation>Son ordre de contre-voie vaut jusqu'à</translation>
    </message>
    <message>
      <source>Wording</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>New number</source>
      <translation>Nouveau numéro</translation>
    </message>
    <message>
      <source>Joined to train</source>
      <translation>Accouplé au train</translation>
    </message>
    <message>
      <source>Chief</source>
      <translation>Chef</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Formulaire</translation>
    </message>
    <message>
      <source>Line to void</source>
      <translation>Ligne à déclarer nulle (n°)</translation>
    </message>
    <message>
      <source>Role</source>
      <translation>Fonction</translation>
    </message>
    <message>
      <source>Number of the seal</source>
      <translation>Numéro du plomb</translation>
    </message>
    <message>
      <source>closure</source>
      <translation>voie hors service</translation>
    </message>
    <message>
      <source>reopening</source>
      <translation>voie remise en service</translation>
    </message>
    <message>
      <source>return</source>
      <translation>retour</translation>
    </message>
    <message>
      <source>all clear</source>
      <translation>danger écarté</translation>
    </message>
    <message>
      <source>agreed</source>
      <translation>d'accord</translation>
    </message>
    <message>
      <source>not agreed</source>
      <translation>pas d'accord</translation>
    </message>
    <message>
      <source>stop and examine</source>
      <translation>train à visiter</translation>
    </message>
    <message>
      <source>train divided</source>
      <translation>rupture d'attelage</translation>
    </message>
    <message>
      <source>runaway</source>
      <translation>dérive à contre-voie</translation>
    </message>
    <message>
      <source>train in distress</source>
      <translation>train en détresse</translation>
    </message>
    <message>
      <source>signal passed at danger</source>
      <translation>signal franchi à l'arrêt</translation>
    </message>
    <message>
      <source>release not asked for</source>
      <translation>déblocage non demandé</translation>
    </message>
    <message>
      <source>instrument out of order</source>
      <translation>appareil dérangé</translation>
    </message>
    <message>
      <source>telephone out of order</source>
      <translation>téléphone dérangé</translation>
    </message>
    <message>
      <source>the track was not free</source>
      <translation>la voie n'était pas libre</translation>
    </message>
    <message>
      <source>no B or C before it</source>
      <translation>sans B ou C préalable</translation>
    </message>
    <message>
      <source>against an opposing train</source>
      <translation>face à un train de sens contraire</translation>
    </message>
    <message>
      <source>nothing to cancel</source>
      <translation>rien à annuler</translation>
    </message>
    <message>
      <source>no such closure</source>
      <translation>cette voie n'était pas hors service</translation>
    </message>
    <message>
      <source>no such emergency</source>
      <translation>aucune urgence de ce genre</translation>
    </message>
    <message>
      <source>no C before it</source>
      <translation>sans C préalable</translation>
    </message>
    <message>
      <source>the clocks differ</source>
      <translation>les horloges diffèrent</translation>
    </message>
    <message>
      <source>the books disagree</source>
      <translation>les carnets divergent</translation>
    </message>
    <message>
      <source>entered without B</source>
      <translation>entré sans B</translation>
    </message>
    <message>
      <source>no Ba before it</source>
      <translation>sans Ba préalable</translation>
    </message>
    <message>
      <source>no Sg before it</source>
      <translation>sans Sg préalable</translation>
    </message>
    <message>
      <source>no Bm before it</source>
      <translation>sans Bm préalable</translation>
    </message>
    <message>
      <source>no HS before it</source>
      <translation>sans HS préalable</translation>
    </message>
    <message>
      <source>nothing to acknowledge</source>
      <translation>rien à confirmer</translation>
    </message>
    <message>
      <source>emergency message</source>
      <translation>message d'urgence</translation>
    </message>
    <message>
      <source>against the rules</source>
      <translation>contraire aux règles</translation>
    </message>
    <message>
      <source>By the book of {post}, train {train} is in distress. Settle the dispute first.</source>
      <translation>D'après le carnet de {post}, le train {train} est en détresse. Réglez d'abord le litige.</translation>
    </message>
    <message>
      <source>The A for train {train} is from {time}, more than two minutes ago. Answer X.</source>
      <translation>Le A pour le train {train} date de {time}, il y a plus de deux minutes. Répondez X.</translation>
    </message>
    <message>
      <source>This {code} broke rule {rule} when it was made, and can only be refused.</source>
      <translation>L'annonce « {code} » enfreignait la règle {rule} et ne peut qu'être refusée.</translation>
    </message>
    <message>
      <source>This {code} can only be refused. When it was made: {breach}.</source>
      <translation>L'annonce « {code} » ne peut qu'être refusée. Quand elle a été faite : {breach}.</translation>
    </message>
    <message>
      <source>{post} answered X for train {train} at {time}. Ask again after two minutes, or when invited.</source>
      <translation>{post} a répondu X pour le train {train} à {time}. Redemandez après deux minutes, ou dès qu'il vous en prie.</translation>
    </message>
    <message>
      <source>No A for train {train} was answered X.</source>
      <translation>Aucun A pour le train {train} n'a reçu X.</translation>
    </message>
    <message>
      <source>Train {train} is already in the section.</source>
      <translation>Le train {train} est déjà dans la section.</translation>
    </message>
    <message>
      <source>A banking engine enters with its train: send the C of train {train} first.</source>
      <translation>Une allège entre avec son train : envoyez d'abord le C du train {train}.</translation>
    </message>
    <message>
      <source>Train {train} enters on sight: hand it its S 422 with S 378 first.</source>
      <translation>Le train {train} entre à vue : remettez-lui d'abord son S 422 avec S 378.</translation>
    </message>
    <message>
      <source>There is no valid B from {post} for train {train}.</source>
      <translation>Il n'y a pas de B valable de {post} pour le train {train}.</translation>
    </message>
    <message>
      <source>Train {train} has no B or order for that track.</source>
      <translation>Le train {train} n'a ni B ni ordre pour cette voie.</translation>
    </message>
    <message>
      <source>Train {train} is not in the section {section}: there is no C for it.</source>
      <translation>Le train {train} n'est pas dans la section {section} : il n'y a pas de C.</translation>
    </message>
    <message>
      <source>Train {train} went in from this end. If it is back, announce its return.</source>
      <translation>Le train {train} est entré de ce côté. S'il est revenu, annoncez son retour.</translation>
    </message>
    <message>
      <source>Trains cannot cross here. {reason}</source>
      <translation>Les trains ne peuvent pas se croiser ici. {reason}</translation>
    </message>
    <message>
      <source>An intermediate post sends D only after its own C for train {train}.</source>
      <translation>Un poste intermédiaire n'envoie D qu'après son propre C pour le train {train}.</translation>
    </message>
    <message>
      <source>{post} is a junction: give the destination of train {train}.</source>
      <translation>{post} est une bifurcation : donnez la destination du train {train}.</translation>
    </message>
    <message>
      <source>All of the train is out, except the part that this book has in the section.</source>
      <translation>Tout le train est sorti, sauf la partie que ce carnet situe dans la section.</translation>
    </message>
    <message>
      <source>I saw the tail signal, or the train is wholly clear of the main line.</source>
      <translation>J'ai vu le signal de queue, ou le train est entièrement garé.</translation>
    </message>
    <message>
      <source>I saw the tail signal (800 m past my signal if no distant signal repeats it), or the train is wholly clear of the main line.</source>
      <translation>J'ai vu le signal de queue (800 m après mon signal si aucun avertisseur ne le répète), ou le train est entièrement garé.</translation>
    </message>
    <message>
      <source>I saw the tail signal and it is 800 m past my signal, or the train is wholly clear of the main line.</source>
      <translation>J'ai vu le signal de queue et il est 800 m après mon signal, ou le train est entièrement garé.</translation>
    </message>
    <message>
      <source>My signal is back at danger.</source>
      <translation>Mon signal est remis à l'arrêt.</translation>
    </message>
    <message>
      <source>{code} needs a standing {question} and {answer} with {post}.</source>
      <translation>{code} exige un {question} et un {answer} en vigueur avec {post}.</translation>
    </message>
    <message>
      <source>There is nothing from {post} that {code} could acknowledge.</source>
      <translation>Il n'y a rien de {post} dont {code} puisse accuser réception.</translation>
    </message>
    <message>
      <source>There is nothing to cancel for train {train} with {post}.</source>
      <translation>Il n'y a rien à annuler pour le train {train} avec {post}.</translation>
    </message>
    <message>
      <source>There is nothing without a train to cancel with {post}. Name the train.</source>
      <translation>Il n'y a rien sans train à annuler avec {post}. Indiquez le train.</translation>
    </message>
    <message>
      <source>E takes back the {code} only if it names that line.</source>
      <translation>E ne retire l'annonce « {code} » que si elle nomme cette ligne.</translation>
    </message>
    <message>
      <source>An answered {code} stands. Undo it with RS, or with the end of CCV.</source>
      <translation>Une annonce « {code} » qui a reçu réponse reste valable. Mettez-y fin par RS, ou par la fin de CCV.</translation>
    </message>
    <message>
      <source>An answered {code} stands.</source>
      <translation>Une annonce « {code} » qui a reçu réponse reste valable.</translation>
    </message>
    <message>
      <source>Train {train} has been seen since it entered. Only its D or its return ends that.</source>
      <translation>Le train {train} a été vu depuis son entrée. Seul son D ou son retour y met fin.</translation>
    </message>
    <message>
      <source>A post has closed or reopened since. Record that the train entered without B.</source>
      <translation>Un poste s'est mis hors service ou a repris le service depuis. Inscrivez que le train est entré sans B.</translation>
    </message>
    <message>
      <source>The track has been asked or given since, at {time}. Cancel that first, or record that the train entered without B.</source>
      <translation>La voie a été demandée ou donnée depuis, à {time}. Annulez d'abord cela, ou inscrivez que le train est entré sans B.</translation>
    </message>
    <message>
      <source>E does not open a track, even one that was closed by mistake. Ask to open it again.</source>
      <translation>Un E ne remet pas une voie en service, même mise hors service par erreur. Demandez sa remise en service.</translation>
    </message>
    <message>
      <source>E does not end an emergency, even a mistaken one. Send an all clear.</source>
      <translation>E ne met pas fin à une urgence, même annoncée par erreur. Annoncez que le danger est écarté.</translation>
    </message>
    <message>
      <source>The E of {time} with {post} has no Ez yet.</source>
      <translation>Le E de {time} avec {post} n'a pas encore de Ez.</translation>
    </message>
    <message>
      <source>Only a block post can hold a track. Have its signalman write this form, or say that it is for no section.</source>
      <translation>Seul un poste de block peut interdire une voie. Faites établir ce formulaire par son signaleur, ou indiquez qu'il ne concerne aucune section.</translation>
    </message>
    <message>
      <source>{post} is no neighbour of this post.</source>
      <translation>{post} n'est pas voisin de ce poste.</translation>
    </message>
    <message>
      <source>Say which section this is for, or that it is for none.</source>
      <translation>Indiquez la section concernée, ou qu'il n'y en a aucune.</translation>
    </message>
    <message>
      <source>On the track where it stands, running to {post} is on the {regime}.</source>
      <translation>Sur la voie où il se trouve, la marche vers {post} relève du régime de {regime}.</translation>
    </message>
    <message>
      <source>The track cannot be protected yet. {reason}</source>
      <translation>La voie ne peut pas encore être protégée. {reason}</translation>
    </message>
    <message>
      <source>No such closure stands with {post}.</source>
      <translation>Aucune mise hors service de ce genre n'est en vigueur avec {post}.</translation>
    </message>
    <message>
      <source>No such emergency message stands with {post}.</source>
      <translation>Aucun message d'urgence de ce genre n'est en vigueur avec {post}.</translation>
    </message>
    <message>
      <source>Name the track.</source>
      <translation>Indiquez la voie.</translation>
    </message>
    <message>
      <source>No train is in distress towards {post}, and no track is closed. Take down the driver's E 376 first.</source>
      <translation>Vers {post}, aucun train n'est en détresse et aucune voie n'est hors service. Notez d'abord le E 376 du conducteur.</translation>
    </message>
    <message>
      <source>First ask {post} whether train {train} may enter on sight.</source>
      <translation>Demandez d'abord à {post} si le train {train} peut entrer à vue.</translation>
    </message>
    <message>
      <source>The {code} of {time} with {post} still stands. End it first.</source>
      <translation>L'annonce « {code} » de {time} avec {post} est encore en vigueur. Mettez-y d'abord fin.</translation>
    </message>
    <message>
      <source>{post} recorded the distress of train {train}, and decides on its restart.</source>
      <translation>{post} a noté la détresse du train {train}, et décide de sa remise en marche.</translation>
    </message>
    <message>
      <source>{reason} If the two are coupled, name that train as the helper.</source>
      <translation>{reason} Si les deux sont accouplés, indiquez ce train comme train de secours.</translation>
    </message>
    <message>
      <source>This post is out of service. Resume it with RS to both neighbours.</source>
      <translation>Ce poste est hors service. Reprenez le service par RS aux deux voisins.</translation>
    </message>
    <message>
      <source>The {code} of {post} waits for your answer.</source>
      <translation>L'annonce « {code} » de {post} attend votre réponse.</translation>
    </message>
    <message>
      <source>This post is out of service, and its book stops no train. Telephone the posts that work the section, send an emergency message, or resume service first.</source>
      <translation>Ce poste est hors service, et son carnet n'arrête aucun train. Téléphonez aux postes qui desservent la section, envoyez un message d'urgence, ou reprenez d'abord le service.</translation>
    </message>
    <message>
      <source>On that side you work with {neighbour} now, not with {post}.</source>
      <translation>De ce côté, vous travaillez maintenant avec {neighbour}, pas avec {post}.</translation>
    </message>
    <message>
      <source>{post} is not working the joined section: it has not answered HS, or has answered RS.</source>
      <translation>{post} n'exploite pas la section réunie : il n'a pas répondu à HS, ou a répondu à RS.</translation>
    </message>
    <message>
      <source>The {code} of {time} with {post} has no answer yet.</source>
      <translation>L'annonce « {code} » de {time} avec {post} n'a pas encore de réponse.</translation>
    </message>
    <message>
      <source>Wrong-line working is in force towards {post}.</source>
      <translation>La circulation à contre-voie est en vigueur vers {post}.</translation>
    </message>
    <message>
      <source>Only a plain double-track or intermediate post between two neighbours can close.</source>
      <translation>Seul un poste ordinaire à double voie ou un poste intermédiaire, entre deux voisins, peut se mettre hors service.</translation>
    </message>
    <message>
      <source>The sections cannot be joined from here. Cancel the HS with E.</source>
      <translation>Les sections ne peuvent pas être réunies d'ici. Annulez le HS par E.</translation>
    </message>
    <message>
      <source>{post} closed later, and must resume first.</source>
      <translation>{post} s'est mis hors service plus tard, et doit reprendre le service en premier.</translation>
    </message>
    <message>
      <source>The books of {here} and {post} are in dispute. Both must sign what stands.</source>
      <translation>Les carnets de {here} et de {post} sont en litige. Tous deux doivent signer ce qui est en vigueur.</translation>
    </message>
    <message>
      <source>{post} has a record of exchanges that {here} has yet to check and copy in.</source>
      <translation>{post} a noté des échanges que {here} doit encore vérifier et recopier.</translation>
    </message>
    <message>
      <source>this post</source>
      <translation>ce poste</translation>
    </message>
    <message>
      <source>There is a collar on the signal lever towards {post} since {time}, for train {train}. It comes off with D and Dz for that train.</source>
      <translation>Le levier du signal vers {post} est immobilisé depuis {time}, pour le train {train}. Il est libéré par D et Dz pour ce train.</translation>
    </message>
    <message>
      <source>{where}: train {train} had leave to enter on sight. Ask for it again, or cancel it with E.</source>
      <translation>{where} : le train {train} pouvait entrer à vue. Redemandez-le, ou annulez-le par E.</translation>
    </message>
    <message>
      <source>Train {train} has an S 422 to assist towards {post}. Send its C, or void form {serial}.</source>
      <translation>Le train {train} a un S 422 de secours vers {post}. Envoyez son C, ou déclarez nul le formulaire {serial}.</translation>
    </message>
    <message>
      <source>{where}: train {train} has an order to pass the signal, but no B. Take it back and void form {serial}, unless the train is to use it.</source>
      <translation>{where} : le train {train} a un ordre de franchissement, mais pas de B. Retirez-le et déclarez nul le formulaire {serial}, sauf si le train doit l'utiliser.</translation>
    </message>
    <message>
      <source>{where}: closed since {time} ({subject}).</source>
      <translation>{where} : hors service depuis {time} ({subject}).</translation>
    </message>
    <message>
      <source>{where}: reported obstructed by train {train} at {time}.</source>
      <translation>{where} : signalée obstruée par le train {train} à {time}.</translation>
    </message>
    <message>
      <source>{who} stands on the running line from {post} since {time}.</source>
      <translation>{who} stationne depuis {time} sur la voie principale venant de {post}.</translation>
    </message>
    <message>
      <source>{who} stands on the running line towards {post} since {time}.</source>
      <translation>{who} stationne depuis {time} sur la voie principale vers {post}.</translation>
    </message>
    <message>
      <source>{who} stands on track {track} since {time}.</source>
      <translation>{who} stationne depuis {time} sur la voie {track}.</translation>
    </message>
    <message>
      <source>{who} is at {here} since {time}, and has not been put away.</source>
      <translation>{who} est à {here} depuis {time}, sans garage signalé.</translation>
    </message>
    <message>
      <source>{who} is at this post since {time}, and has not been put away.</source>
      <translation>{who} est à ce poste depuis {time}, sans garage signalé.</translation>
    </message>
    <message>
      <source>{who} at {post}</source>
      <translation>{who} à {post}</translation>
    </message>
    <message>
      <source>part {train}</source>
      <translation>partie {train}</translation>
    </message>
    <message>
      <source>rake of wagons {train}</source>
      <translation>rame de wagons {train}</translation>
    </message>
    <message>
      <source>train {train}</source>
      <translation>le train {train}</translation>
    </message>
    <message>
      <source>With {post}</source>
      <translation>Avec {post}</translation>
    </message>
    <message>
      <source>Track {start} → {end}</source>
      <translation>Voie {start} → {end}</translation>
    </message>
    <message>
      <source>Section {one} – {other}</source>
      <translation>Section {one} – {other}</translation>
    </message>
    <message>
      <source>The section {section} is asked for {who} since {time}.</source>
      <translation>La section {section} est demandée pour {who} depuis {time}.</translation>
    </message>
    <message>
      <source>the answer</source>
      <translation>la réponse</translation>
    </message>
    <message>
      <source>The section {section} is occupied by {who} since {time}.</source>
      <translation>La section {section} est occupée par {who} depuis {time}.</translation>
    </message>
    <message>
      <source>The section {section} is given to {who} since {time}.</source>
      <translation>La section {section} est débloquée pour {who} depuis {time}.</translation>
    </message>
    <message>
      <source>C and D, or E</source>
      <translation>C et D, ou E</translation>
    </message>
    <message>
      <source>{who} on track {track}</source>
      <translation>{who} sur la voie {track}</translation>
    </message>
    <message>
      <source>{who} on {track}</source>
      <translation>{who} sur {track}</translation>
    </message>
    <message>
      <source>{state} Missing: {code}.</source>
      <translation>{state} Il manque : {code}.</translation>
    </message>
    <message>
      <source>{state} Missing: {code} from {post}.</source>
      <translation>{state} Il manque : {code} de {post}.</translation>
    </message>
    <message>
      <source>Train {train} already has an order for remote signal {signal}: form {serial}. With an S 378 or S 379 you may hand over only one. Give the other at its signal.</source>
      <translation>Le train {train} a déjà un ordre pour le signal éloigné {signal} : formulaire {serial}. Avec un S 378 ou un S 379, vous ne pouvez en remettre qu'un. Donnez l'autre à son signal.</translation>
    </message>
    <message>
      <source>This computer replaces an earlier one, and sends only emergency messages. Take the books back from the chief's desk, or let a chief decide to go on without them.</source>
      <translation>Cet ordinateur en remplace un autre et n'envoie que des messages d'urgence. Reprenez les carnets au bureau du chef, ou laissez un chef décider de continuer sans eux.</translation>
    </message>
    <message>
      <source>The Aa of a bridge names no train.</source>
      <translation>Le Aa d'un pont ne désigne pas de train.</translation>
    </message>
    <message>
      <source>Signal {signal} is not permissive: it needs an S 422.</source>
      <translation>Le signal {signal} n'est pas permissif : il faut un S 422.</translation>
    </message>
    <message>
      <source>Train {train} already has an S 422 for this signal: form {serial}. Void that first.</source>
      <translation>Le train {train} a déjà un S 422 pour ce signal : formulaire {serial}. Déclarez-le d'abord nul.</translation>
    </message>
    <message>
      <source>Train {train} already has an S 422 for the other track: form {serial}.</source>
      <translation>Le train {train} a déjà un S 422 pour l'autre voie : formulaire {serial}.</translation>
    </message>
    <message>
      <source>The line file does not have signal {signal}, so it may lead into the section towards {post}. {reason}</source>
      <translation>Le fichier de ligne n'a pas le signal {signal} : il peut donc mener à la section vers {post}. {reason}</translation>
    </message>
    <message>
      <source>An order for the wrong line gives the speed over the crossover.</source>
      <translation>Un ordre pour la contre-voie indique la vitesse au passage vers cette voie.</translation>
    </message>
    <message>
      <source>Back from the wrong line without signals, 20 km/h is the most.</source>
      <translation>Au retour de la contre-voie sans signaux, 20 km/h est le maximum.</translation>
    </message>
    <message>
      <source>On the wrong line without signals, 60 km/h is the most.</source>
      <translation>À contre-voie sans signaux fixes, le maximum est de 60 km/h.</translation>
    </message>
    <message>
      <source>An order that restarts a train names the place up to which it may go.</source>
      <translation>Un ordre de remise en marche indique l'endroit jusqu'où le mouvement est autorisé.</translation>
    </message>
    <message>
      <source>The B of train {train} is for the wrong line: the order must say so.</source>
      <translation>Le B du train {train} vaut pour la contre-voie : l'ordre doit le mentionner.</translation>
    </message>
    <message>
      <source>The wrong line to {post} has no fixed signals: hand over an S 422 that says so.</source>
      <translation>La contre-voie vers {post} n'a pas de signaux fixes : remettez un S 422 qui le mentionne.</translation>
    </message>
    <message>
      <source>The B of {post} for train {train} is for the other track. Agree on the track with CCV, and ask again.</source>
      <translation>Le B de {post} pour le train {train} vaut pour l'autre voie. Convenez de la voie par CCV, et redemandez.</translation>
    </message>
    <message>
      <source>An order to run on sight, or on another line, is written at {post}.</source>
      <translation>Un ordre de marcher à vue, ou sur une autre voie, s'écrit à {post}.</translation>
    </message>
    <message>
      <source>Only the link could tell you that the B still stands. Have {post} write this.</source>
      <translation>Seule la liaison peut vous dire si le B vaut encore. Faites écrire ceci par {post}.</translation>
    </message>
    <message>
      <source>Signal {signal} leads into a section. {post} must first have the B for train {train}, and send you a new Sl or Sg.</source>
      <translation>Le signal {signal} donne accès à une section. {post} doit d'abord avoir le B pour le train {train}, et vous envoyer un nouveau Sl ou Sg.</translation>
    </message>
    <message>
      <source>Train {train} has not been accepted from {post} with B.</source>
      <translation>Le train {train} de {post} n'a pas été accepté par B.</translation>
    </message>
    <message>
      <source>Signal {signal} was ordered clear for train {train} at {time}. Missing: Sa and Saz.</source>
      <translation>L'ouverture du signal {signal} a été ordonnée pour le train {train} à {time}. Il manque : Sa et Saz.</translation>
    </message>
    <message>
      <source>The signal may not be cleared for train {train}. Missing: {codes}, or an S 422.</source>
      <translation>Le signal ne peut pas être ouvert pour le train {train}. Il manque : {codes}, ou un S 422.</translation>
    </message>
    <message>
      <source>{place} does not lie towards {post}.</source>
      <translation>{place} n'est pas dans la direction de {post}.</translation>
    </message>
    <message>
      <source>The run cannot end at {place}: the section goes on to {post}.</source>
      <translation>Le parcours ne peut pas finir à {place} : la section va jusqu'à {post}.</translation>
    </message>
    <message>
      <source>“{place}” is no block post of this line. Name the post where the run ends, or list the posts on the way, or say that there is none.</source>
      <translation>« {place} » n'est pas un poste de block de cette ligne. Nommez le poste où finit le parcours, ou énumérez les postes en chemin, ou indiquez qu'il n'y en a pas.</translation>
    </message>
    <message>
      <source>The slip lacks {posts}.</source>
      <translation>Il manque {posts} sur la fiche.</translation>
    </message>
    <message>
      <source>{post} is in service, so the slip must not strike it.</source>
      <translation>{post} est en service : la fiche ne peut pas le biffer.</translation>
    </message>
    <message>
      <source>Trains in the section, going away from here</source>
      <translation>Trains dans la section, partis d'ici</translation>
    </message>
    <message>
      <source>Trains in the section, coming towards here</source>
      <translation>Trains dans la section, venant vers ici</translation>
    </message>
    <message>
      <source>Post that has a shunt in the section</source>
      <translation>Poste qui a une manœuvre dans la section</translation>
    </message>
    <message>
      <source>Wrong-line working: track in use</source>
      <translation>Contre-voie : voie en service</translation>
    </message>
    <message>
      <source>Post that is out of service</source>
      <translation>Poste qui est hors service</translation>
    </message>
    <message>
      <source>The Ba stands: points or bridge are released</source>
      <translation>Le Ba est en vigueur : aiguillages ou pont libérés</translation>
    </message>
    <message>
      <source>Signals ordered clear, as signal:train</source>
      <translation>Signaux à ouvrir, sous la forme signal:train</translation>
    </message>
    <message>
      <source>{train} has been seen in the section. Say where it is now.</source>
      <translation>{train} a été vu dans la section. Dites où il est maintenant.</translation>
    </message>
    <message>
      <source>That cannot stand between this post and {post}.</source>
      <translation>Cela ne peut pas être en vigueur entre ce poste et {post}.</translation>
    </message>
    <message>
      <source>The older Blokpost of {post} can take at most {most} things in one statement.</source>
      <translation>L'ancien Blokpost de {post} accepte au plus {most} éléments dans une déclaration.</translation>
    </message>
    <message>
      <source>“{word}” does not name one thing that stands. Possible: {choices}.</source>
      <translation>« {word} » ne désigne pas une seule chose en vigueur. Possible : {choices}.</translation>
    </message>
    <message>
      <source>Tick what you strike.</source>
      <translation>Cochez ce que vous biffez.</translation>
    </message>
    <message>
      <source>This post has no signal {signal}.</source>
      <translation>Ce poste n'a pas de signal {signal}.</translation>
    </message>
    <message>
      <source>Say first on which track train {train} stands, or that it has gone.</source>
      <translation>Indiquez d'abord sur quelle voie se trouve le train {train}, ou qu'il n'est plus là.</translation>
    </message>
    <message>
      <source>Wrong-line working needs double track.</source>
      <translation>La circulation à contre-voie exige la double voie.</translation>
    </message>
    <message>
      <source>There is no wrong-line working on this section.</source>
      <translation>Il n'y a pas de circulation à contre-voie sur cette section.</translation>
    </message>
    <message>
      <source>Wrong-line working is already in force. End it first.</source>
      <translation>La circulation à contre-voie est déjà en vigueur. Mettez-y d'abord fin.</translation>
    </message>
    <message>
      <source>This was asked for a track that is not in use that way. Refuse it.</source>
      <translation>Ceci a été demandé pour une voie qui n'est pas en service dans ce sens. Refusez.</translation>
    </message>
    <message>
      <source>The driver of train {train} has an order for the wrong line as far as {end}. Stop him here, until that is agreed with {post} or he has a new S 422.</source>
      <translation>Le conducteur du train {train} a un ordre de contre-voie jusqu'à {end}. Arrêtez-le ici, jusqu'à ce que cela soit convenu avec {post} ou qu'il ait un nouveau S 422.</translation>
    </message>
    <message>
      <source>Train {train} takes the wrong line without fixed signals: hand it its S 422 for that first.</source>
      <translation>Le train {train} circule à contre-voie sans signaux fixes : remettez-lui d'abord son S 422 à cet effet.</translation>
    </message>
    <message>
      <source>train {train} from {post} is in the section</source>
      <translation>le train {train} de {post} est dans la section</translation>
    </message>
    <message>
      <source>train {train} from {post} has a B</source>
      <translation>le train {train} de {post} a un B</translation>
    </message>
    <message>
      <source>{post} has a shunt in the section</source>
      <translation>{post} a une manœuvre dans la section</translation>
    </message>
    <message>
      <source>train {train} from {post} may enter on sight</source>
      <translation>le train {train} de {post} peut entrer à vue</translation>
    </message>
    <message>
      <source>closed by {post} under no. {number}</source>
      <translation>voie mise hors service par {post} sous le n° {number}</translation>
    </message>
    <message>
      <source>wrong-line working on track {track}</source>
      <translation>contre-voie sur la voie {track}</translation>
    </message>
    <message>
      <source>{post} is out of service</source>
      <translation>{post} est hors service</translation>
    </message>
    <message>
      <source>{post} has the Ba</source>
      <translation>{post} a le Ba</translation>
    </message>
    <message>
      <source>signal {signal} is ordered clear for train {train}</source>
      <translation>l'ouverture du signal {signal} est ordonnée pour le train {train}</translation>
    </message>
    <message>
      <source>emergency message {code} of {post} under no. {number}</source>
      <translation>message d'urgence {code} de {post} sous le n° {number}</translation>
    </message>
    <message>
      <source>wrong-line working on {track}</source>
      <translation>contre-voie sur {track}</translation>
    </message>
    <message>
      <source>it is not on the line</source>
      <translation>il n'est pas sur la ligne</translation>
    </message>
    <message>
      <source>it is at {post}</source>
      <translation>il est à {post}</translation>
    </message>
    <message>
      <source>Nothing stands between our posts: all is free.</source>
      <translation>Rien n'est en cours entre nos postes : tout est libre.</translation>
    </message>
    <message>
      <source>This stands, and nothing else: {claims}.</source>
      <translation>Ceci est en vigueur, et rien d'autre : {claims}.</translation>
    </message>
    <message>
      <source>{text} Struck: {claims}.</source>
      <translation>{text} Biffé : {claims}.</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>déclaration</translation>
    </message>
    <message>
      <source>Nobody is on duty. Sign on first.</source>
      <translation>Personne n'est de service. Prenez d'abord le service.</translation>
    </message>
    <message>
      <source>Confirm first that the signal is at danger and the train is whole.</source>
      <translation>Confirmez d'abord que le signal est à l'arrêt et que le train est complet.</translation>
    </message>
    <message>
      <source>This announcement is already in the book, on line {number}.</source>
      <translation>Cette annonce figure déjà dans le carnet, à la ligne {number}.</translation>
    </message>
    <message>
      <source>There is nothing from {post} to copy in.</source>
      <translation>Il n'y a rien de {post} à recopier.</translation>
    </message>
    <message>
      <source>Is everything and everybody off the track?</source>
      <translation>La voie est-elle dégagée de tout et de tous ?</translation>
    </message>
    <message>
      <source>The B for train {train} is from {time}. Does {post} still expect it?</source>
      <translation>Le B du train {train} date de {time}. {post} l'attend-il encore ?</translation>
    </message>
    <message>
      <source>{other} stays on this line. Does it stand behind train {train}?</source>
      <translation>{other} reste sur cette voie. Est-ce bien derrière le train {train} ?</translation>
    </message>
    <message>
      <source>Train {other} came first, and has not been put away. Can {train} pass it?</source>
      <translation>Le train {other} est arrivé avant, et n'a pas été garé. Le {train} peut-il le dépasser ?</translation>
    </message>
    <message>
      <source>Train {train} has no {form} for this: {what}. Has its driver been told?</source>
      <translation>Le train {train} n'a pas de {form} pour ceci : {what}. Son conducteur est-il informé ?</translation>
    </message>
    <message>
      <source>Signal {signal} is faulty. Does it really show clear?</source>
      <translation>Le signal {signal} est dérangé. Est-il vraiment au passage ?</translation>
    </message>
    <message>
      <source>Signal {signal} closed untimely. Until {time} it is passed only on an S 422.</source>
      <translation>Le signal {signal} s'est fermé intempestivement. Jusqu'à {time}, il n'est franchi qu'avec un S 422.</translation>
    </message>
    <message>
      <source>This section runs from KP {start} to KP {end}. Are the distances right?</source>
      <translation>Cette section va de la BK {start} à la BK {end}. Les cumulées sont-elles exactes ?</translation>
    </message>
    <message>
      <source>Train {train} entered only at {time}, and the section takes {minutes} min. Is this the train that you saw?</source>
      <translation>Le train {train} n'est entré qu'à {time}, et le temps de parcours de la section est de {minutes} min. Est-ce bien le train que vous avez vu ?</translation>
    </message>
    <message>
      <source>An emergency stands on this track. Is the whole train out of the section?</source>
      <translation>Une urgence est en cours sur cette voie. Le train entier est-il sorti de la section ?</translation>
    </message>
    <message>
      <source>{part} stays in the section. Is all the rest of train {train} out?</source>
      <translation>{part} reste dans la section. Tout le reste du train {train} en est-il sorti ?</translation>
    </message>
    <message>
      <source>At {time} you reported that train {train} has passed the signal at danger. Are you sure that your signal protects it now?</source>
      <translation>À {time}, vous avez signalé que le train {train} a franchi le signal à l'arrêt. Êtes-vous sûr que votre signal le couvre maintenant ?</translation>
    </message>
    <message>
      <source>This book still has a train {train} at this post. Is this another one?</source>
      <translation>Ce carnet a encore un train {train} à ce poste. Celui-ci en est-il un autre ?</translation>
    </message>
    <message>
      <source>Train {other} stands on the running line, in the way of train {train}.</source>
      <translation>Le train {other} stationne sur la voie principale, et gêne le train {train}.</translation>
    </message>
    <message>
      <source>No track is left for train {train}. Here or on their way: {others}.</source>
      <translation>Il ne reste aucune voie pour le train {train}. Ici ou en route : {others}.</translation>
    </message>
    <message>
      <source>Train {train} cannot go on from here. Does it come to help? {reason}</source>
      <translation>Le train {train} ne peut pas continuer d'ici. Vient-il en secours ? {reason}</translation>
    </message>
    <message>
      <source>The track is not empty. Does the gang know? {reason}</source>
      <translation>La voie n'est pas vide. L'équipe le sait-elle ? {reason}</translation>
    </message>
    <message>
      <source>The section is unconfirmed. Has {post} told you by telephone what is in it?</source>
      <translation>La section n'est pas confirmée. {post} vous a-t-il dit par téléphone ce qui s'y trouve ?</translation>
    </message>
    <message>
      <source>Does the driver of train {train} know of this? {reason}</source>
      <translation>Le conducteur du train {train} le sait-il ? {reason}</translation>
    </message>
    <message>
      <source>This says that train {train} never entered the section. Is that certain?</source>
      <translation>Vous déclarez que le train {train} n'est jamais entré dans la section. Est-ce certain ?</translation>
    </message>
    <message>
      <source>Do you know for certain that the danger is over?</source>
      <translation>Êtes-vous certain que le danger est écarté ?</translation>
    </message>
    <message>
      <source>Is the route set for train {train}, and are all its points in position and locked?</source>
      <translation>L'itinéraire du train {train} est-il tracé, avec tous ses aiguillages en position et verrouillés ?</translation>
    </message>
    <message>
      <source>The order says {speed} km/h, because of the speed limit {track}.</source>
      <translation>L'ordre indique {speed} km/h, en raison de la limitation de vitesse {track}.</translation>
    </message>
    <message>
      <source>Level crossing {name} is faulty. Is the train past it?</source>
      <translation>Le passage à niveau {name} est dérangé. Le train l'a-t-il déjà dépassé ?</translation>
    </message>
    <message>
      <source>This post cannot see the track beyond. Has {post} told you that it is free?</source>
      <translation>Ce poste ne voit pas la voie en aval. {post} vous a-t-il dit qu'elle est libre ?</translation>
    </message>
    <message>
      <source>Beyond the signal: {reason}</source>
      <translation>En aval du signal : {reason}</translation>
    </message>
    <message>
      <source>By this book, nothing else is on the track beyond the signal.</source>
      <translation>D'après ce carnet, rien d'autre n'est sur la voie en aval du signal.</translation>
    </message>
    <message>
      <source>This says that {train} never was in the section. Is that certain?</source>
      <translation>Vous déclarez que {train} n'a jamais été dans la section. Est-ce certain ?</translation>
    </message>
    <message>
      <source>This book did not have train {train} towards {post}. It will hold that section.</source>
      <translation>Ce carnet n'avait pas le train {train} vers {post}. Il occupera cette section.</translation>
    </message>
    <message>
      <source>This frees the track of {train}. Is it wholly clear?</source>
      <translation>Ceci libère la voie de {train}. Est-elle entièrement dégagée ?</translation>
    </message>
    <message>
      <source>The books of this post and {post} are in dispute. Both must sign what stands.</source>
      <translation>Les carnets de ce poste et de {post} sont en litige. Tous deux doivent signer ce qui est en vigueur.</translation>
    </message>
    <message>
      <source>{post} has a record of exchanges that are not in this book. Check it against your paper, and copy it in.</source>
      <translation>{post} a noté des échanges qui ne figurent pas dans ce carnet. Comparez-les à votre papier, et recopiez-les.</translation>
    </message>
    <message>
      <source>paper working to copy in</source>
      <translation>travail sur papier à recopier</translation>
    </message>
    <message>
      <source>{where}: staff of train {train} are protected since {time}, by {by}.</source>
      <translation>{where} : le personnel du train {train} est protégé depuis {time}, par {by}.</translation>
    </message>
    <message>
      <source>staff of {train} protected</source>
      <translation>personnel du {train} protégé</translation>
    </message>
    <message>
      <source>staff of train {train} are protected</source>
      <translation>le personnel du train {train} est protégé</translation>
    </message>
    <message>
      <source>{where}: {subject} is in charge since {time}, and must hand it back to {by}.</source>
      <translation>{where} : {subject} en est responsable depuis {time}, et doit la restituer à {by}.</translation>
    </message>
    <message>
      <source>{subject} is in charge</source>
      <translation>responsable : {subject}</translation>
    </message>
    <message>
      <source>A person in charge of a closed track</source>
      <translation>Un responsable d'une voie hors service</translation>
    </message>
    <message>
      <source>{subject} is in charge of the closed track</source>
      <translation>{subject} est responsable de la voie hors service</translation>
    </message>
    <message>
      <source>{where}: closed since {time}, by {by} ({subject}). Missing: an agreed reopening.</source>
      <translation>{where} : hors service depuis {time}, par {by} ({subject}). Il manque : la remise en service, avec accord.</translation>
    </message>
    <message>
      <source>closed: {subject}</source>
      <translation>hors service : {subject}</translation>
    </message>
    <message>
      <source>{where}: reported obstructed by train {train} at {time}. Missing: an agreed reopening.</source>
      <translation>{where} : signalée obstruée par le train {train} à {time}. Il manque : la remise en service, avec accord.</translation>
    </message>
    <message>
      <source>obstructed, reported by {train}</source>
      <translation>obstruction signalée par le {train}</translation>
    </message>
    <message>
      <source>An obstruction that a driver reported</source>
      <translation>Une obstruction signalée par un conducteur</translation>
    </message>
    <message>
      <source>train {train} reports an obstruction</source>
      <translation>le train {train} signale une obstruction</translation>
    </message>
    <message>
      <source>{where}: kept free for train {train} on the next track, since {time}. Missing: that train's D.</source>
      <translation>{where} : maintenue libre depuis {time} pour le train {train} sur la voie adjacente. Il manque : le D de ce train.</translation>
    </message>
    <message>
      <source>kept free for {train}</source>
      <translation>maintenue libre pour {train}</translation>
    </message>
    <message>
      <source>A track kept free for a train beside it</source>
      <translation>Une voie maintenue libre pour un train sur la voie adjacente</translation>
    </message>
    <message>
      <source>train {train} needs the next track free</source>
      <translation>le train {train} a besoin de la voie adjacente libre</translation>
    </message>
    <message>
      <source>{where}: emergency since {time}, from {by}: “{alarm}” Missing: an all clear, agreed with {post}.</source>
      <translation>{where} : urgence depuis {time}, de {by} : « {alarm} » Il manque : « danger écarté », avec l'accord de {post}.</translation>
    </message>
    <message>
      <source>{train}: {alarm}</source>
      <translation>{train} : {alarm}</translation>
    </message>
    <message>
      <source>{siding} has the Ba of {by} since {time}. Missing: Da and Daz.</source>
      <translation>{siding} a le Ba de {by} depuis {time}. Il manque : Da et Daz.</translation>
    </message>
    <message>
      <source>{post} may work its points or bridge</source>
      <translation>{post} peut manœuvrer aiguillages ou pont</translation>
    </message>
    <message>
      <source>Points or a bridge released</source>
      <translation>Aiguillages ou pont libérés</translation>
    </message>
    <message>
      <source>{siding} has the Ba of {post}</source>
      <translation>{siding} a le Ba de {post}</translation>
    </message>
    <message>
      <source>There is a collar on the signal lever towards {post} since {time}.</source>
      <translation>Le levier du signal vers {post} est immobilisé depuis {time}.</translation>
    </message>
    <message>
      <source>collar on the lever</source>
      <translation>levier immobilisé</translation>
    </message>
    <message>
      <source>{where}: train {train} is to enter on sight, as {by} asked at {time}. Missing: its S 422 and C, or E.</source>
      <translation>{where} : le train {train} doit entrer à vue, comme {by} l'a demandé à {time}. Il manque : son S 422 et son C, ou E.</translation>
    </message>
    <message>
      <source>{train}: on sight</source>
      <translation>{train} : à vue</translation>
    </message>
    <message>
      <source>{where}: train {train} has an order of {by} to pass the signal, since {time}.</source>
      <translation>{where} : le train {train} a depuis {time} un ordre de franchissement de {by}.</translation>
    </message>
    <message>
      <source>{train}: order to pass the signal</source>
      <translation>{train} : ordre de franchissement</translation>
    </message>
    <message>
      <source>An order to pass a signal, in a driver's hands</source>
      <translation>Un ordre de franchissement, remis à un conducteur</translation>
    </message>
    <message>
      <source>train {train} has an order of {post} to pass the signal</source>
      <translation>le train {train} a un ordre de franchissement de {post}</translation>
    </message>
    <message>
      <source>signal {subject} ordered clear</source>
      <translation>ouverture du signal {subject} ordonnée</translation>
    </message>
    <message>
      <source>A signal ordered clear</source>
      <translation>Un signal dont l'ouverture est ordonnée</translation>
    </message>
    <message>
      <source>{where}: train {train} is in distress since {time}, recorded by {by}. It moves only on an E 377 or S 422, or with assistance.</source>
      <translation>{where} : le train {train} est en détresse depuis {time}, noté par {by}. Il ne repart qu'avec un E 377 ou un S 422, ou avec un secours.</translation>
    </message>
    <message>
      <source>{train} in distress</source>
      <translation>{train} en détresse</translation>
    </message>
    <message>
      <source>A train in distress</source>
      <translation>Un train en détresse</translation>
    </message>
    <message>
      <source>train {train} is in distress</source>
      <translation>le train {train} est en détresse</translation>
    </message>
    <message>
      <source>{where}: train {train} is in the section without a C, since {time}. Missing: its D.</source>
      <translation>{where} : le train {train} est dans la section sans C, depuis {time}. Il manque : son D.</translation>
    </message>
    <message>
      <source>A train in the section without a C</source>
      <translation>Un train sans C dans la section</translation>
    </message>
    <message>
      <source>train {train} is in the section without a C</source>
      <translation>le train {train} est dans la section sans C</translation>
    </message>
    <message>
      <source>{where}: {train}, a part of a train, stands in the section since {time}. It must be joined to a train, or reported out.</source>
      <translation>{where} : {train}, une partie de train, stationne dans la section depuis {time}. Elle doit être accouplée à un train, ou annoncée sortie.</translation>
    </message>
    <message>
      <source>{train}: part of a train</source>
      <translation>{train} : partie de train</translation>
    </message>
    <message>
      <source>A part of a train</source>
      <translation>Une partie de train</translation>
    </message>
    <message>
      <source>{train}, a part of a train, stands in the section</source>
      <translation>{train}, une partie de train, stationne dans la section</translation>
    </message>
    <message>
      <source>{where}: wagons {train} stand in the section since {time}. They must be fetched.</source>
      <translation>{where} : les wagons {train} stationnent dans la section depuis {time}. Il faut aller les chercher.</translation>
    </message>
    <message>
      <source>{train}: wagons</source>
      <translation>{train} : wagons</translation>
    </message>
    <message>
      <source>Wagons left in the section</source>
      <translation>Des wagons laissés dans la section</translation>
    </message>
    <message>
      <source>wagons {train} stand in the section</source>
      <translation>les wagons {train} stationnent dans la section</translation>
    </message>
    <message>
      <source>Train {train} must be stopped and examined, as {by} asked at {time}. Missing: the report on an E 375, or an agreed all clear.</source>
      <translation>Le train {train} doit être arrêté et visité, comme {by} l'a demandé à {time}. Il manque : le rapport sur un E 375, ou « danger écarté », avec accord.</translation>
    </message>
    <message>
      <source>{train}: stop and examine</source>
      <translation>{train} : arrêter et visiter</translation>
    </message>
    <message>
      <source>Track {track} is promised to train {train} since {time}.</source>
      <translation>La voie {track} est promise au train {train} depuis {time}.</translation>
    </message>
    <message>
      <source>track {name}</source>
      <translation>la voie {name}</translation>
    </message>
    <message>
      <source>track</source>
      <translation>voie</translation>
    </message>
    <message>
      <source>{code} is not exchanged this way with {post}. It goes: {party}.</source>
      <translation>{code} ne s'échange pas ainsi avec {post}. Le sens est : {party}.</translation>
    </message>
    <message>
      <source>{code} needs a detail: {label}.</source>
      <translation>{code} demande une précision : {label}.</translation>
    </message>
    <message>
      <source>{place} does not lie beyond this post.</source>
      <translation>{place} n'est pas au-delà de ce poste.</translation>
    </message>
    <message>
      <source>No {code} for train {train} between here and {post} waits for an answer.</source>
      <translation>Aucune annonce « {code} » pour le train {train} n'attend de réponse entre ici et {post}.</translation>
    </message>
    <message>
      <source>No {code} between here and {post} waits for an answer.</source>
      <translation>Aucune annonce « {code} » n'attend de réponse entre ici et {post}.</translation>
    </message>
    <message>
      <source>Say where the train is.</source>
      <translation>Indiquez où se trouve le train.</translation>
    </message>
    <message>
      <source>Signal {signal} is not one for {code} with {post}. Possible: {signals}.</source>
      <translation>Le signal {signal} ne convient pas pour {code} avec {post}. Possibles : {signals}.</translation>
    </message>
    <message>
      <source>Say to which post.</source>
      <translation>Indiquez à quel poste.</translation>
    </message>
    <message>
      <source>The line file has no level crossing {name} here. Give its KP and its section.</source>
      <translation>Le fichier de ligne n'a pas de passage à niveau {name} ici. Donnez sa BK et sa section.</translation>
    </message>
    <message>
      <source>The line file has no such level crossing with a keeper here.</source>
      <translation>Le fichier de ligne n'a pas de tel passage à niveau gardé ici.</translation>
    </message>
    <message>
      <source>There is no section towards {post}.</source>
      <translation>Il n'y a pas de section vers {post}.</translation>
    </message>
    <message>
      <source>“{text}” is no distance. Write it as 3,6 or 34.973.</source>
      <translation>« {text} » n'est pas une cumulée. Écrivez-la comme 3,6 ou 34.973.</translation>
    </message>
    <message>
      <source>“{text}” is no notice's number. Write line, serial and year, as 52/7/2026.</source>
      <translation>« {text} » n'est pas un numéro d'avis. Écrivez la ligne, le numéro d'ordre et l'année, comme 52/7/2026.</translation>
    </message>
    <message>
      <source>The speed is a number from 1 to {most} km/h.</source>
      <translation>La vitesse est un nombre de 1 à {most} km/h.</translation>
    </message>
    <message>
      <source>Nothing like that is in the register of speed limits and faults.</source>
      <translation>Rien de tel ne figure au registre des limitations de vitesse et des dérangements.</translation>
    </message>
    <message>
      <source>Name the line by its code, its number, or both.</source>
      <translation>Désignez la ligne par son code, son numéro, ou les deux.</translation>
    </message>
    <message>
      <source>That can mean more than one line. Say which: {names}.</source>
      <translation>Cela peut désigner plusieurs lignes. Dites laquelle : {names}.</translation>
    </message>
    <message>
      <source>There is no track “{track}” with {post}. Possible: {tracks}.</source>
      <translation>Il n'y a pas de voie « {track} » avec {post}. Possible : {tracks}.</translation>
    </message>
    <message>
      <source>Name the track that stays in use.</source>
      <translation>Indiquez la voie qui reste en service.</translation>
    </message>
    <message>
      <source>This post has no track {track}. It has: {tracks}.</source>
      <translation>Ce poste n'a pas de voie {track}. Il a : {tracks}.</translation>
    </message>
    <message>
      <source>This book does not have {train} here, or in a section. Say first where it is.</source>
      <translation>Ce carnet n'a {train} ni ici, ni dans une section. Dites d'abord où il est.</translation>
    </message>
    <message>
      <source>A signal does not clear</source>
      <translation>Un signal ne s'ouvre pas</translation>
    </message>
    <message>
      <source>signal {name} does not clear</source>
      <translation>le signal {name} ne s'ouvre pas</translation>
    </message>
    <message>
      <source>A stop signal is dark</source>
      <translation>Un signal d'arrêt est éteint</translation>
    </message>
    <message>
      <source>signal {name} is dark</source>
      <translation>le signal {name} est éteint</translation>
    </message>
    <message>
      <source>A stop signal is doubtful</source>
      <translation>Un signal d'arrêt est douteux</translation>
    </message>
    <message>
      <source>signal {name} is doubtful</source>
      <translation>le signal {name} est douteux</translation>
    </message>
    <message>
      <source>A distant signal is dark or doubtful</source>
      <translation>Un signal avertisseur est éteint ou douteux</translation>
    </message>
    <message>
      <source>distant signal {name} is dark or doubtful</source>
      <translation>le signal avertisseur {name} est éteint ou douteux</translation>
    </message>
    <message>
      <source>A signal's cabinet lacks its forms</source>
      <translation>Il manque des formulaires dans l'armoire d'un signal</translation>
    </message>
    <message>
      <source>the forms in the cabinet of signal {name} are missing or wrong</source>
      <translation>les formulaires de l'armoire du signal {name} manquent ou sont erronés</translation>
    </message>
    <message>
      <source>A signal's telephone does not work</source>
      <translation>Le téléphone d'un signal est dérangé</translation>
    </message>
    <message>
      <source>the telephone of signal {name} does not work</source>
      <translation>le téléphone du signal {name} est dérangé</translation>
    </message>
    <message>
      <source>A level crossing is faulty</source>
      <translation>Un passage à niveau est dérangé</translation>
    </message>
    <message>
      <source>level crossing {name} is faulty</source>
      <translation>le passage à niveau {name} est dérangé</translation>
    </message>
    <message>
      <source>A train has a hot axle box</source>
      <translation>Un train a une boîte chaude</translation>
    </message>
    <message>
      <source>train {train} has a hot axle box</source>
      <translation>le train {train} a une boîte chaude</translation>
    </message>
    <message>
      <source>Something else</source>
      <translation>Autre chose</translation>
    </message>
    <message>
      <source>on the left, seen in its direction</source>
      <translation>à gauche, dans le sens de la marche</translation>
    </message>
    <message>
      <source>on the right, seen in its direction</source>
      <translation>à droite, dans le sens de la marche</translation>
    </message>
    <message>
      <source>at the front</source>
      <translation>en tête</translation>
    </message>
    <message>
      <source>in the middle</source>
      <translation>au milieu</translation>
    </message>
    <message>
      <source>at the rear</source>
      <translation>en queue</translation>
    </message>
    <message>
      <source>Signal dark — driver, give me your date of birth.</source>
      <translation>Signal éteint — conducteur, donnez-moi votre date de naissance.</translation>
    </message>
    <message>
      <source>Signal doubtful — driver, give me your date of birth.</source>
      <translation>Signal douteux — conducteur, donnez-moi votre date de naissance.</translation>
    </message>
    <message>
      <source>Speed limit: {text}</source>
      <translation>Limitation de vitesse : {text}</translation>
    </message>
    <message>
      <source>Speed limit withdrawn: {text}</source>
      <translation>Limitation de vitesse supprimée : {text}</translation>
    </message>
    <message>
      <source>Fault: {text}</source>
      <translation>Dérangement : {text}</translation>
    </message>
    <message>
      <source>Fault mended: {text}</source>
      <translation>Dérangement levé : {text}</translation>
    </message>
    <message>
      <source>{speed} km/h from KP {start} to KP {end}</source>
      <translation>{speed} km/h de la BK {start} à la BK {end}</translation>
    </message>
    <message>
      <source>at short notice</source>
      <translation>imposée à l'improviste</translation>
    </message>
    <message>
      <source>B.A.V. {number}</source>
      <translation>A.C.A. {number}</translation>
    </message>
    <message>
      <source>B.T.S. {number}</source>
      <translation>B.T.S. {number}</translation>
    </message>
    <message>
      <source>on {track}</source>
      <translation>sur {track}</translation>
    </message>
    <message>
      <source>between {one} and {other}</source>
      <translation>entre {one} et {other}</translation>
    </message>
    <message>
      <source>suspended</source>
      <translation>suspendue</translation>
    </message>
    <message>
      <source>suspended up to and including {day}</source>
      <translation>suspendue jusqu'au {day} inclus</translation>
    </message>
    <message>
      <source>box no. {number} from the front, engines included</source>
      <translation>boîte n° {number} à partir de la tête, engins moteurs compris</translation>
    </message>
    <message>
      <source>at KP {km}</source>
      <translation>à la BK {km}</translation>
    </message>
    <message>
      <source>reported by train {train}</source>
      <translation>signalé par le train {train}</translation>
    </message>
    <message>
      <source>{speed} km/h at KP {start}–{end}</source>
      <translation>{speed} km/h, BK {start}–{end}</translation>
    </message>
    <message>
      <source>From {post}: “{text}”</source>
      <translation>De {post} : « {text} »</translation>
    </message>
    <message>
      <source>Every book in use is already signed.</source>
      <translation>Tous les carnets en usage sont déjà signés.</translation>
    </message>
    <message>
      <source>What was taken by telephone differs from the other post's book.</source>
      <translation>Ce qui a été noté par téléphone diffère du carnet de l'autre poste.</translation>
    </message>
    <message>
      <source>A post has lost entries: its books are from a backup, or started empty.</source>
      <translation>Un poste a perdu des inscriptions : ses carnets viennent d'une sauvegarde, ou ont recommencé à vide.</translation>
    </message>
    <message>
      <source>A train has passed the signal at danger, and its number was not given.</source>
      <translation>Un train a franchi le signal à l'arrêt, et son numéro n'a pas été donné.</translation>
    </message>
    <message>
      <source>The two posts worked by telephone before they were paired.</source>
      <translation>Les deux postes ont travaillé par téléphone avant d'être appairés.</translation>
    </message>
    <message>
      <source>A post has a new Blokpost, which does not know of all that stands.</source>
      <translation>Un poste a un nouveau Blokpost, qui ne connaît pas tout ce qui est en vigueur.</translation>
    </message>
    <message>
      <source>A signalman has asked to agree again on what stands.</source>
      <translation>Un signaleur demande de convenir à nouveau de ce qui est en vigueur.</translation>
    </message>
    <message>
      <source>Acknowledge the emergency message first.</source>
      <translation>Accusez d'abord réception du message d'urgence.</translation>
    </message>
    <message>
      <source>This strikes {names}. Make sure, and confirm it.</source>
      <translation>Vous biffez ainsi {names}. Vérifiez, puis confirmez.</translation>
    </message>
    <message>
      <source>{post} cannot resume yet. {reason}</source>
      <translation>{post} ne peut pas encore reprendre le service. {reason}</translation>
    </message>
    <message>
      <source>The driver must read it back first.</source>
      <translation>Le conducteur doit d'abord le répéter.</translation>
    </message>
    <message>
      <source>This book does not hold that track. Close it, or write the E 376, first.</source>
      <translation>Ce carnet ne retient pas cette voie. Mettez-la d'abord hors service, ou établissez le E 376.</translation>
    </message>
    <message>
      <source>Something may still come towards the obstacle. {reason}</source>
      <translation>Un mouvement peut encore se diriger vers l'obstacle. {reason}</translation>
    </message>
    <message>
      <source>Only radio 11, 12 and 14 have a read-back, which is given or not.</source>
      <translation>Seuls les messages radio 11, 12 et 14 ont une répétition, qui est donnée ou non.</translation>
    </message>
    <message>
      <source>No radio 14 to train {train} while a protection stands. {reason}</source>
      <translation>Pas de radio 14 au train {train} tant qu'une protection est en vigueur. {reason}</translation>
    </message>
    <message>
      <source>No such radio message to train {train} waits for its read-back.</source>
      <translation>Aucun message radio de ce genre au train {train} n'attend sa répétition.</translation>
    </message>
    <message>
      <source>Give the radio message, one of: {codes}.</source>
      <translation>Donnez le message radio, l'un de : {codes}.</translation>
    </message>
    <message>
      <source>No radio alarm stands.</source>
      <translation>Aucune alarme radio n'est en vigueur.</translation>
    </message>
    <message>
      <source>Signal {signal} is permissive, so the three minutes do not apply.</source>
      <translation>Le signal {signal} est permissif : les trois minutes ne s'appliquent pas.</translation>
    </message>
    <message>
      <source>Give the waiting time in whole minutes, from 1 to {most}.</source>
      <translation>Donnez le délai d'attente en minutes entières, de 1 à {most}.</translation>
    </message>
    <message>
      <source>Train {train} is already in distress.</source>
      <translation>Le train {train} est déjà en détresse.</translation>
    </message>
    <message>
      <source>No such waiting time is running.</source>
      <translation>Aucun délai d'attente de ce genre ne court.</translation>
    </message>
    <message>
      <source>Several waiting times are running. Say which one is over.</source>
      <translation>Plusieurs délais d'attente courent. Dites lequel est terminé.</translation>
    </message>
    <message>
      <source>Has {post} told you by telephone that his signal covers it too?</source>
      <translation>{post} vous a-t-il dit par téléphone que son signal couvre aussi l'obstacle ?</translation>
    </message>
    <message>
      <source>Only a vehicle holds this track. Is that vehicle the obstacle?</source>
      <translation>Seul un véhicule retient cette voie. Ce véhicule est-il l'obstacle ?</translation>
    </message>
    <message>
      <source>A radio alarm still stands. May this train go on?</source>
      <translation>Une alarme radio est encore en cours. Ce train peut-il repartir ?</translation>
    </message>
    <message>
      <source>May this train go on? {reason}</source>
      <translation>Ce train peut-il repartir ? {reason}</translation>
    </message>
    <message>
      <source>Normally a driver gets at least fifteen minutes. Is less meant?</source>
      <translation>En principe, un conducteur a au moins quinze minutes. Voulez-vous lui en donner moins ?</translation>
    </message>
    <message>
      <source>The number comes from the register, after the read-back.</source>
      <translation>Le numéro vient du registre, après la répétition.</translation>
    </message>
    <message>
      <source>Read it back first, and confirm that it was correct.</source>
      <translation>Faites d'abord répéter, et confirmez que c'était exact.</translation>
    </message>
    <message>
      <source>There is no form {serial} in the register.</source>
      <translation>Il n'y a pas de formulaire {serial} dans le registre.</translation>
    </message>
    <message>
      <source>{name} cannot follow form {serial}.</source>
      <translation>{name} ne peut pas suivre le formulaire {serial}.</translation>
    </message>
    <message>
      <source>The stages go in order: {stages}.</source>
      <translation>Les étapes se suivent dans l'ordre : {stages}.</translation>
    </message>
    <message>
      <source>“{label}” stands on the issued form and cannot change.</source>
      <translation>« {label} » figure sur le formulaire délivré et ne peut pas changer.</translation>
    </message>
    <message>
      <source>Form {serial} is already void, or has a later stage.</source>
      <translation>Le formulaire {serial} est déjà nul, ou a une étape ultérieure.</translation>
    </message>
    <message>
      <source>Protection in force ends only when the driver has it lifted.</source>
      <translation>Une protection ne prend fin que si le conducteur la fait lever.</translation>
    </message>
    <message>
      <source>This report has ended the emergency message to examine the train. Have that message sent again first.</source>
      <translation>Ce rapport a mis fin au message d'urgence demandant la visite du train. Faites d'abord renvoyer ce message.</translation>
    </message>
    <message>
      <source>Form {serial} has not been printed.</source>
      <translation>Le formulaire {serial} n'a pas été imprimé.</translation>
    </message>
    <message>
      <source>Nothing like that stands with {post}.</source>
      <translation>Rien de tel n'est en vigueur avec {post}.</translation>
    </message>
    <message>
      <source>Say what holds the track.</source>
      <translation>Indiquez ce qui retient la voie.</translation>
    </message>
    <message>
      <source>Give the number of the train, or the name of the wagons.</source>
      <translation>Donnez le numéro du train, ou le nom des wagons.</translation>
    </message>
    <message>
      <source>An instruction that is withdrawn takes no text.</source>
      <translation>Une instruction que l'on retire ne prend pas de texte.</translation>
    </message>
    <message>
      <source>This post has no local instruction.</source>
      <translation>Ce poste n'a pas d'instruction locale.</translation>
    </message>
    <message>
      <source>Book {book} has no line {number} among its last hundred.</source>
      <translation>Le carnet {book} n'a pas de ligne {number} parmi les cent dernières.</translation>
    </message>
    <message>
      <source>Say which book.</source>
      <translation>Indiquez quel carnet.</translation>
    </message>
    <message>
      <source>The register holds {most} speed limits and faults. End those that are over.</source>
      <translation>Le registre contient {most} limitations de vitesse et dérangements. Mettez fin à ceux qui sont passés.</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>chef</translation>
    </message>
    <message>
      <source>no longer on the staff</source>
      <translation>ne fait plus partie du personnel</translation>
    </message>
    <message>
      <source>“{name}” is not a chief of this post.</source>
      <translation>« {name} » n'est pas chef de ce poste.</translation>
    </message>
    <message>
      <source>“{name}” is not on the staff of this post.</source>
      <translation>« {name} » ne fait pas partie du personnel de ce poste.</translation>
    </message>
    <message>
      <source>Too many wrong PINs for {name}. Try again at {time}.</source>
      <translation>Trop de codes PIN erronés pour {name}. Réessayez à {time}.</translation>
    </message>
    <message>
      <source>Wrong PIN for {name}.</source>
      <translation>Code PIN erroné pour {name}.</translation>
    </message>
    <message>
      <source>{name} has left the staff of this line.</source>
      <translation>{name} ne fait plus partie du personnel de cette ligne.</translation>
    </message>
    <message>
      <source>{name} is already on duty.</source>
      <translation>{name} est déjà de service.</translation>
    </message>
    <message>
      <source>Read what you take over, and sign for it.</source>
      <translation>Lisez ce que vous reprenez, et signez.</translation>
    </message>
    <message>
      <source>{name} is not passed for this post. Tell the chief.</source>
      <translation>{name} n'est pas habilité pour ce poste. Avertissez le chef.</translation>
    </message>
    <message>
      <source>{name} was passed for this post only until {day}. Tell the chief.</source>
      <translation>{name} n'était habilité pour ce poste que jusqu'au {day}. Avertissez le chef.</translation>
    </message>
    <message>
      <source>There is nothing new to sign for.</source>
      <translation>Il n'y a rien de nouveau à signer.</translation>
    </message>
    <message>
      <source>{name} is on the line's list of staff. Change that, and publish it.</source>
      <translation>{name} figure sur la liste du personnel de la ligne. Modifiez celle-ci, et publiez-la.</translation>
    </message>
    <message>
      <source>The staff must have a chief.</source>
      <translation>Le personnel doit avoir un chef.</translation>
    </message>
    <message>
      <source>There is no collar on that lever.</source>
      <translation>Il n'y a pas de dispositif d'immobilisation sur ce levier.</translation>
    </message>
    <message>
      <source>Only a track that is closed can be handed to a person in charge.</source>
      <translation>Seule une voie hors service peut être confiée à un responsable.</translation>
    </message>
    <message>
      <source>Nobody is in charge of that track.</source>
      <translation>Personne n'est responsable de cette voie.</translation>
    </message>
    <message>
      <source>Only a block post keeps the trains that stand at it.</source>
      <translation>Seul un poste de block tient le compte des trains qui y stationnent.</translation>
    </message>
    <message>
      <source>Train {train} is not at this post.</source>
      <translation>Le train {train} n'est pas à ce poste.</translation>
    </message>
    <message>
      <source>There is already a vehicle {train}.</source>
      <translation>Il y a déjà un véhicule {train}.</translation>
    </message>
    <message>
      <source>Something still stands for train {train} with {post}. End that first.</source>
      <translation>Quelque chose reste en cours pour le train {train} avec {post}. Terminez-le d'abord.</translation>
    </message>
    <message>
      <source>By this book, {other} is not where {train} is. Report first that it is there.</source>
      <translation>D'après ce carnet, {other} n'est pas là où se trouve {train}. Signalez d'abord qu'il y est.</translation>
    </message>
    <message>
      <source>Train {train} entered on its own C, and needs its own D or return, also when it is coupled.</source>
      <translation>Le train {train} est entré sur son propre C, et doit avoir son propre D ou son retour, même accouplé.</translation>
    </message>
    <message>
      <source>This post has not reported {train} in a section, other than by a C.</source>
      <translation>Ce poste n'a pas signalé {train} dans une section, sauf par un C.</translation>
    </message>
    <message>
      <source>Train {train} is not in a section towards this post.</source>
      <translation>Le train {train} n'est pas dans une section vers ce poste.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Write 2026-03-14 or 14/03/2026.</source>
      <translation>« {text} » n'est pas une date. Écrivez 2026-03-14 ou 14/03/2026.</translation>
    </message>
    <message>
      <source>the row has more cells than there are headings</source>
      <translation>la ligne a plus de cellules que de titres</translation>
    </message>
    <message>
      <source>Mon</source>
      <translation>lun</translation>
    </message>
    <message>
      <source>Tue</source>
      <translation>mar</translation>
    </message>
    <message>
      <source>Wed</source>
      <translation>mer</translation>
    </message>
    <message>
      <source>Thu</source>
      <translation>jeu</translation>
    </message>
    <message>
      <source>Fri</source>
      <translation>ven</translation>
    </message>
    <message>
      <source>Sat</source>
      <translation>sam</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>dim</translation>
    </message>
    <message>
      <source>daily</source>
      <translation>tous les jours</translation>
    </message>
    <message>
      <source>public holidays</source>
      <translation>jours fériés</translation>
    </message>
    <message>
      <source>{days} except {others}</source>
      <translation>{days} sauf {others}</translation>
    </message>
    <message>
      <source>the cell holds the error {error}</source>
      <translation>la cellule contient l'erreur {error}</translation>
    </message>
    <message>
      <source>the formula has no saved value. Open the workbook, and save it again.</source>
      <translation>la formule n'a pas de valeur enregistrée. Ouvrez le classeur et enregistrez-le à nouveau.</translation>
    </message>
    <message>
      <source>there is no train number</source>
      <translation>il n'y a pas de numéro de train</translation>
    </message>
    <message>
      <source>{date} is a date, where a time should be</source>
      <translation>{date} est une date, là où il faut une heure</translation>
    </message>
    <message>
      <source>{time}: trains {trains} need more tracks than {origin} has</source>
      <translation>{time} : les trains {trains} demandent plus de voies que n'en a {origin}</translation>
    </message>
    <message>
      <source>{time}: trains {trains} are on one track between {origin} and {end}</source>
      <translation>{time} : les trains {trains} sont sur une même voie entre {origin} et {end}</translation>
    </message>
    <message>
      <source>the arrival</source>
      <translation>l'arrivée</translation>
    </message>
    <message>
      <source>the departure</source>
      <translation>le départ</translation>
    </message>
    <message>
      <source>This column holds times. What are they?</source>
      <translation>Cette colonne contient des heures. Lesquelles ?</translation>
    </message>
    <message>
      <source>leave it out</source>
      <translation>ne pas en tenir compte</translation>
    </message>
    <message>
      <source>none: number the trains from 1</source>
      <translation>aucune : numéroter les trains à partir de 1</translation>
    </message>
    <message>
      <source>Which column holds the train numbers?</source>
      <translation>Quelle colonne contient les numéros de train ?</translation>
    </message>
    <message>
      <source>this column has no heading, and is read as {post} too</source>
      <translation>cette colonne n'a pas d'en-tête et est lue aussi comme {post}</translation>
    </message>
    <message>
      <source>At which post are these tracks?</source>
      <translation>À quel poste se trouvent ces voies ?</translation>
    </message>
    <message>
      <source>its times do not follow the line</source>
      <translation>ses heures ne suivent pas la ligne</translation>
    </message>
    <message>
      <source>it takes {minutes} min from {origin} to {end}, where {normal} is normal</source>
      <translation>il met {minutes} min de {origin} à {end}, au lieu de {normal} normalement</translation>
    </message>
    <message>
      <source>“{text}” are no running days. Write 1-5, the days' names, dates such as 21/7, or a day type from the calendar.</source>
      <translation>« {text} » ne sont pas des jours de circulation. Écrivez 1-5, les noms des jours, des dates comme 21/7, ou un type de jour du calendrier.</translation>
    </message>
    <message>
      <source>“{text}” can be a date or two weekdays. Write {date} or {days}.</source>
      <translation>« {text} » peut être une date ou deux jours de la semaine. Écrivez {date} ou {days}.</translation>
    </message>
    <message>
      <source>its times do not match the file's stations</source>
      <translation>ses heures ne correspondent pas aux gares du fichier</translation>
    </message>
    <message>
      <source>is no GTFS feed: it lacks {name}</source>
      <translation>n'est pas un flux GTFS : il manque {name}</translation>
    </message>
    <message>
      <source>{name} lacks the column {column}</source>
      <translation>il manque la colonne {column} dans {name}</translation>
    </message>
    <message>
      <source>its times are for {zone}, and are taken as they stand</source>
      <translation>les heures sont celles de {zone}, et sont reprises telles quelles</translation>
    </message>
    <message>
      <source>it is not in trips.txt, or its days are in no calendar</source>
      <translation>il n'est pas dans trips.txt, ou ses jours ne sont dans aucun calendrier</translation>
    </message>
    <message>
      <source>it runs on no day</source>
      <translation>il ne circule aucun jour</translation>
    </message>
    <message>
      <source>many trains have this name, so each gets its time added</source>
      <translation>beaucoup de trains portent ce nom, chacun reçoit donc son heure en plus</translation>
    </message>
    <message>
      <source>it calls at only one post of the line</source>
      <translation>il ne dessert qu'un seul poste de la ligne</translation>
    </message>
    <message>
      <source>the buses between our stations are left out</source>
      <translation>les bus entre nos gares sont écartés</translation>
    </message>
    <message>
      <source>has more than {most} trains on this line</source>
      <translation>a plus de {most} trains sur cette ligne</translation>
    </message>
    <message>
      <source>“{name}” is translated as more than one post. Which is it?</source>
      <translation>« {name} » est traduit par plusieurs postes. Lequel est-ce ?</translation>
    </message>
    <message>
      <source>of the stops that are skipped, only those with a name like a post's are listed</source>
      <translation>des arrêts ignorés, seuls ceux dont le nom ressemble à celui d'un poste sont cités</translation>
    </message>
    <message>
      <source>no stop has the name of these posts: {names}</source>
      <translation>aucun arrêt ne porte le nom de ces postes : {names}</translation>
    </message>
    <message>
      <source>“{text}” is not a whole number</source>
      <translation>« {text} » n'est pas un nombre entier</translation>
    </message>
    <message>
      <source>it needs times at two posts or more</source>
      <translation>il lui faut des heures à deux postes au moins</translation>
    </message>
    <message>
      <source>Copy its table into a spreadsheet, and save that as XLSX or CSV.</source>
      <translation>Copiez son tableau dans un tableur et enregistrez-le en XLSX ou CSV.</translation>
    </message>
    <message>
      <source>Ask for the spreadsheet that it was made from, or type the times into one.</source>
      <translation>Demandez le classeur d'origine, ou tapez les heures dans un tableur.</translation>
    </message>
    <message>
      <source>Open it in your spreadsheet program, and save it as XLSX or CSV.</source>
      <translation>Ouvrez-le dans votre tableur et enregistrez-le en XLSX ou CSV.</translation>
    </message>
    <message>
      <source>Ask its publisher for a GTFS feed, railML 2 or a spreadsheet.</source>
      <translation>Demandez à son éditeur un flux GTFS, du railML 2 ou un classeur.</translation>
    </message>
    <message>
      <source>Unpack it, and choose the timetable that is in it.</source>
      <translation>Décompressez-le et choisissez l'horaire qu'il contient.</translation>
    </message>
    <message>
      <source>Choose the timetable itself: a spreadsheet, a GTFS feed, an FPL file or railML 2.</source>
      <translation>Choisissez l'horaire lui-même : un classeur, un flux GTFS, un fichier FPL ou du railML 2.</translation>
    </message>
    <message>
      <source>a text document (Word, ODT or RTF)</source>
      <translation>un document texte (Word, ODT ou RTF)</translation>
    </message>
    <message>
      <source>a presentation or a drawing</source>
      <translation>une présentation ou un dessin</translation>
    </message>
    <message>
      <source>an Apple Numbers or Pages file</source>
      <translation>un fichier Apple Numbers ou Pages</translation>
    </message>
    <message>
      <source>Export it from there as XLSX or CSV.</source>
      <translation>Exportez-le depuis ce programme en XLSX ou CSV.</translation>
    </message>
    <message>
      <source>a picture or a scan</source>
      <translation>une image ou un scan</translation>
    </message>
    <message>
      <source>a web page (HTML)</source>
      <translation>une page web (HTML)</translation>
    </message>
    <message>
      <source>a PDF</source>
      <translation>un PDF</translation>
    </message>
    <message>
      <source>an archive (7z, gzip, RAR or the like)</source>
      <translation>une archive (7z, gzip, RAR ou autre)</translation>
    </message>
    <message>
      <source>a program</source>
      <translation>un programme</translation>
    </message>
    <message>
      <source>a database</source>
      <translation>une base de données</translation>
    </message>
    <message>
      <source>one file of a GTFS feed</source>
      <translation>un seul fichier d'un flux GTFS</translation>
    </message>
    <message>
      <source>Choose the feed's zip file, or its folder.</source>
      <translation>Choisissez le fichier zip du flux, ou son dossier.</translation>
    </message>
    <message>
      <source>a document saved as XML</source>
      <translation>un document enregistré en XML</translation>
    </message>
    <message>
      <source>is {kind}, which Blokpost does not read. {advice}</source>
      <translation>est d'un type que Blokpost ne lit pas : {kind}. {advice}</translation>
    </message>
    <message>
      <source>is empty. Save or download the timetable again.</source>
      <translation>est vide. Enregistrez ou téléchargez à nouveau l'horaire.</translation>
    </message>
    <message>
      <source>XML of another kind (&lt;{name}&gt;)</source>
      <translation>du XML d'un autre type (&lt;{name}&gt;)</translation>
    </message>
    <message>
      <source>is a damaged zip file or workbook. Get a new copy.</source>
      <translation>est un fichier zip ou un classeur endommagé. Procurez-vous une nouvelle copie.</translation>
    </message>
    <message>
      <source>a zip file without a GTFS feed ({names})</source>
      <translation>un fichier zip sans flux GTFS ({names})</translation>
    </message>
    <message>
      <source>is larger than {size} MB or {count} elements. Export only your own line.</source>
      <translation>dépasse {size} Mo ou {count} éléments. N'exportez que votre propre ligne.</translation>
    </message>
    <message>
      <source>declares XML entities or attributes, which no timetable needs. Export it again.</source>
      <translation>déclare des entités ou des attributs XML, dont aucun horaire n'a besoin. Exportez-le à nouveau.</translation>
    </message>
    <message>
      <source>the XML is broken ({cause}). Export it again.</source>
      <translation>le XML est endommagé ({cause}). Exportez à nouveau le fichier.</translation>
    </message>
    <message>
      <source>holds no trains. Export the timetable too, not only the line.</source>
      <translation>ne contient aucun train. Exportez aussi l'horaire, et pas seulement la ligne.</translation>
    </message>
    <message>
      <source>it does not run between two of our posts</source>
      <translation>il ne circule pas entre deux de nos postes</translation>
    </message>
    <message>
      <source>“{text}” is read as train {train}</source>
      <translation>« {text} » est lu comme le train {train}</translation>
    </message>
    <message>
      <source>its days are not known: see “{text}”</source>
      <translation>ses jours sont inconnus : voir « {text} »</translation>
    </message>
    <message>
      <source>there is no train number above this time</source>
      <translation>il n'y a pas de numéro de train au-dessus de cette heure</translation>
    </message>
    <message>
      <source>This is the line as {file} shows it. Remove each halt that is no block post.</source>
      <translation>Voici la ligne telle que {file} la montre. Supprimez chaque point d'arrêt qui n'est pas un poste de block.</translation>
    </message>
    <message>
      <source>No train in this file runs between {one} and {other}.</source>
      <translation>Aucun train de ce fichier ne circule entre {one} et {other}.</translation>
    </message>
    <message>
      <source>{post} has more than {most} tracks. The most used are kept.</source>
      <translation>{post} a plus de {most} voies. Les plus utilisées sont gardées.</translation>
    </message>
    <message>
      <source>The file does not tell single from double track: single is assumed.</source>
      <translation>Le fichier ne distingue pas la voie unique de la double voie : la voie unique est supposée.</translation>
    </message>
    <message>
      <source>Single track is only assumed for {names}.</source>
      <translation>La voie unique n'est que supposée pour {names}.</translation>
    </message>
    <message>
      <source>The file has no running time for {names}.</source>
      <translation>Le fichier n'a pas de temps de parcours pour {names}.</translation>
    </message>
    <message>
      <source>{text} on line {line} is not understood</source>
      <translation>{text} à la ligne {line} n'est pas compris</translation>
    </message>
    <message>
      <source>no row of headings was found. A timetable has a row of train numbers above rows of stations, or a column “train” beside a column for each station.</source>
      <translation>aucune ligne d'en-têtes n'a été trouvée. Un horaire a une ligne de numéros de train au-dessus de lignes de gares, ou une colonne « train » à côté d'une colonne par gare.</translation>
    </message>
    <message>
      <source>these sheets are hidden, or XPLN's own, and are not used: {names}</source>
      <translation>ces feuilles sont masquées, ou propres à XPLN, et ne sont pas utilisées : {names}</translation>
    </message>
    <message>
      <source>Trains: {trains}. Parts of those: {parts}. Left out: {left}.</source>
      <translation>Trains : {trains}. Parties de ceux-ci : {parts}. Écartés : {left}.</translation>
    </message>
    <message>
      <source>“{text}” is not used</source>
      <translation>« {text} » n'est pas utilisé</translation>
    </message>
    <message>
      <source>from here on there is more than can be listed</source>
      <translation>à partir d'ici, il y en a trop pour tout citer</translation>
    </message>
    <message>
      <source>these times stand under no headings</source>
      <translation>ces heures ne sont sous aucun en-tête</translation>
    </message>
    <message>
      <source>This sheet holds times, but no timetable was found on it.</source>
      <translation>Cette feuille contient des heures, mais aucun horaire n'y a été trouvé.</translation>
    </message>
    <message>
      <source>no timetable was found on this sheet</source>
      <translation>aucun horaire n'a été trouvé sur cette feuille</translation>
    </message>
    <message>
      <source>Does “{text}” in the sheet's name give the days of its trains?</source>
      <translation>« {text} » dans le nom de la feuille donne-t-il les jours de ses trains ?</translation>
    </message>
    <message>
      <source>it says nothing of days</source>
      <translation>cela ne dit rien des jours</translation>
    </message>
    <message>
      <source>the column “{heading}” is not used</source>
      <translation>la colonne « {heading} » n'est pas utilisée</translation>
    </message>
    <message>
      <source>two columns mean the same: {headings}</source>
      <translation>deux colonnes ont le même sens : {headings}</translation>
    </message>
    <message>
      <source>“{text}” names days, but is not understood</source>
      <translation>« {text} » cite des jours, mais n'est pas compris</translation>
    </message>
    <message>
      <source>“{text}” is read as: {days}</source>
      <translation>« {text} » est lu comme : {days}</translation>
    </message>
    <message>
      <source>give a date with its year, and the name of its day type</source>
      <translation>donnez une date avec son année, et le nom de son type de jour</translation>
    </message>
    <message>
      <source>There is no train to import. The timetable stays as it was.</source>
      <translation>Il n'y a aucun train à importer. L'horaire reste tel qu'il était.</translation>
    </message>
    <message>
      <source>There is no earlier timetable to put back.</source>
      <translation>Il n'y a pas d'horaire précédent à rétablir.</translation>
    </message>
    <message>
      <source>{place} lies past the limit of {rows} rows, {columns} columns and {cells} cells. Nothing was read.</source>
      <translation>{place} dépasse la limite de {rows} lignes, {columns} colonnes et {cells} cellules. Rien n'a été lu.</translation>
    </message>
    <message>
      <source>its sheets, unpacked, are larger than the limit of {size} MB. Save a copy with only the timetable's sheets.</source>
      <translation>ses feuilles, décompressées, dépassent la limite de {size} Mo. Enregistrez une copie avec les seules feuilles de l'horaire.</translation>
    </message>
    <message>
      <source>is no workbook that can be read, or has a password ({cause})</source>
      <translation>n'est pas un classeur lisible, ou a un mot de passe ({cause})</translation>
    </message>
    <message>
      <source>no train between two stations was found. Describe the line, and import it then.</source>
      <translation>aucun train entre deux gares n'a été trouvé. Décrivez la ligne, puis importez-le.</translation>
    </message>
    <message>
      <source>the trains have no numbers, and are numbered from 1 in the order of the file</source>
      <translation>les trains n'ont pas de numéro et sont numérotés à partir de 1, dans l'ordre du fichier</translation>
    </message>
    <message>
      <source>it is shunting or a local duty, at one station</source>
      <translation>c'est une manœuvre ou un service local, dans une seule gare</translation>
    </message>
    <message>
      <source>the date in this time, {date}, does not give its days</source>
      <translation>la date dans cette heure, {date}, ne fixe pas ses jours de circulation</translation>
    </message>
    <message>
      <source>this time has no station</source>
      <translation>cette heure n'a pas de gare</translation>
    </message>
    <message>
      <source>it arrives before it has left</source>
      <translation>il arrive avant d'être parti</translation>
    </message>
    <message>
      <source>the departure is before the arrival</source>
      <translation>le départ précède l'arrivée</translation>
    </message>
    <message>
      <source>it has more than two times at this post</source>
      <translation>il a plus de deux heures à ce poste</translation>
    </message>
    <message>
      <source>there is no post “{name}” on this line. Is it {post}?</source>
      <translation>il n'y a pas de poste « {name} » sur cette ligne. Est-ce {post} ?</translation>
    </message>
    <message>
      <source>the mark {mark} has no footnote</source>
      <translation>le signe {mark} n'a pas de renvoi</translation>
    </message>
    <message>
      <source>the mark at this time changes nothing for train {train}: {note}</source>
      <translation>le signe à cette heure ne change rien pour le train {train} : {note}</translation>
    </message>
    <message>
      <source>the mark {mark} has several footnotes</source>
      <translation>le signe {mark} a plusieurs renvois</translation>
    </message>
    <message>
      <source>its own days and those of the title have none in common</source>
      <translation>ses propres jours et ceux du titre n'en ont aucun en commun</translation>
    </message>
    <message>
      <source>it is read as running before dawn. For the afternoon, write 13:15</source>
      <translation>il est lu comme un train de nuit. Pour l'après-midi, écrivez 13:15</translation>
    </message>
    <message>
      <source>it has no dates, and so runs every day</source>
      <translation>il n'a pas de dates, et circule donc tous les jours</translation>
    </message>
    <message>
      <source>on its own dates this one goes before the weekly train</source>
      <translation>à ses propres dates, celui-ci l'emporte sur le train hebdomadaire</translation>
    </message>
    <message>
      <source>EMERGENCY, to {post}: {text}</source>
      <translation>URGENCE, à {post} : {text}</translation>
    </message>
    <message>
      <source>EMERGENCY from {post}: {text}</source>
      <translation>URGENCE de {post} : {text}</translation>
    </message>
    <message>
      <source>I have said it</source>
      <translation>Je l'ai dit</translation>
    </message>
    <message>
      <source>Write what he says…</source>
      <translation>Inscrire ce qu'il dit…</translation>
    </message>
    <message>
      <source>Report the entry</source>
      <translation>Annoncer l'entrée</translation>
    </message>
    <message>
      <source>Report it out</source>
      <translation>Annoncer la sortie</translation>
    </message>
    <message>
      <source>Report it overdue</source>
      <translation>Annoncer le retard</translation>
    </message>
    <message>
      <source>Report the signal clear</source>
      <translation>Annoncer le signal ouvert</translation>
    </message>
    <message>
      <source>Report the signal at danger</source>
      <translation>Annoncer le signal à l'arrêt</translation>
    </message>
    <message>
      <source>Report the shunt ended</source>
      <translation>Annoncer la fin de manœuvre</translation>
    </message>
    <message>
      <source>Ask leave</source>
      <translation>Demander l'autorisation</translation>
    </message>
    <message>
      <source>Report locked again</source>
      <translation>Annoncer le verrouillage</translation>
    </message>
    <message>
      <source>Announce its track…</source>
      <translation>Annoncer sa voie…</translation>
    </message>
    <message>
      <source>Report it back</source>
      <translation>Annoncer son retour</translation>
    </message>
    <message>
      <source>Ask him to repeat his A</source>
      <translation>Lui demander de répéter son A</translation>
    </message>
    <message>
      <source>Note that it waits at my signal</source>
      <translation>Noter qu'il attend à mon signal</translation>
    </message>
    <message>
      <source>Note that it has gone</source>
      <translation>Noter qu'il est parti</translation>
    </message>
    <message>
      <source>Say where it stands…</source>
      <translation>Dire où il stationne…</translation>
    </message>
    <message>
      <source>Give it another number…</source>
      <translation>Changer son numéro…</translation>
    </message>
    <message>
      <source>Join…</source>
      <translation>Accoupler…</translation>
    </message>
    <message>
      <source>Sign…</source>
      <translation>Signer…</translation>
    </message>
    <message>
      <source>Settle…</source>
      <translation>Régler…</translation>
    </message>
    <message>
      <source>Lift with 14</source>
      <translation>Lever par 14</translation>
    </message>
    <message>
      <source>Note his read-back</source>
      <translation>Noter sa répétition</translation>
    </message>
    <message>
      <source>Lift the alarm…</source>
      <translation>Lever l'alarme…</translation>
    </message>
    <message>
      <source>End the wait</source>
      <translation>Terminer l'attente</translation>
    </message>
    <message>
      <source>Sign on…</source>
      <translation>Prendre le service…</translation>
    </message>
    <message>
      <source>Check…</source>
      <translation>Vérifier…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Remettre en service…</translation>
    </message>
    <message>
      <source>Give the all clear…</source>
      <translation>Annoncer danger écarté…</translation>
    </message>
    <message>
      <source>Note as lifted…</source>
      <translation>Noter la levée…</translation>
    </message>
    <message>
      <source>Look…</source>
      <translation>Voir…</translation>
    </message>
    <message>
      <source>Cancel with E…</source>
      <translation>Annuler par E…</translation>
    </message>
    <message>
      <source>Name who is in charge…</source>
      <translation>Désigner le responsable…</translation>
    </message>
    <message>
      <source>Take the track back…</source>
      <translation>Reprendre la voie…</translation>
    </message>
    <message>
      <source>Say which…</source>
      <translation>Dire lesquels…</translation>
    </message>
    <message>
      <source>Withdraw…</source>
      <translation>Supprimer…</translation>
    </message>
    <message>
      <source>Note as mended…</source>
      <translation>Noter comme levé…</translation>
    </message>
    <message>
      <source>I have warned him</source>
      <translation>Je l'ai averti</translation>
    </message>
    <message>
      <source>Read…</source>
      <translation>Lire…</translation>
    </message>
    <message>
      <source>Take them over…</source>
      <translation>Les reprendre…</translation>
    </message>
    <message>
      <source>Write {form}…</source>
      <translation>Remplir {form}…</translation>
    </message>
    <message>
      <source>Something holds the track</source>
      <translation>La voie n'est pas libre</translation>
    </message>
    <message>
      <source>Something no longer holds the track</source>
      <translation>Un empêchement est levé</translation>
    </message>
    <message>
      <source>He has restarted a train in distress</source>
      <translation>Il a remis en marche un train en détresse</translation>
    </message>
    <message>
      <source>He has examined a train</source>
      <translation>Il a fait visiter un train</translation>
    </message>
    <message>
      <source>that of its B or its order</source>
      <translation>celle de son B ou de son ordre</translation>
    </message>
    <message>
      <source>that of the released points</source>
      <translation>celle des aiguillages libérés</translation>
    </message>
    <message>
      <source>the one that is held</source>
      <translation>celle qui n'est pas libre</translation>
    </message>
    <message>
      <source>all that was closed</source>
      <translation>tout ce qui était hors service</translation>
    </message>
    <message>
      <source>none: it only informs</source>
      <translation>aucune : pour information seulement</translation>
    </message>
    <message>
      <source>It has left the siding towards {post}</source>
      <translation>Il est sorti du raccordement vers {post}</translation>
    </message>
    <message>
      <source>It is wholly inside the siding</source>
      <translation>Il est entièrement garé dans le raccordement</translation>
    </message>
    <message>
      <source>answer {code}</source>
      <translation>réponse {code}</translation>
    </message>
    <message>
      <source>The books were restored from a backup.</source>
      <translation>Les carnets ont été restaurés d'une sauvegarde.</translation>
    </message>
    <message>
      <source>Dispute with {post}.</source>
      <translation>Litige avec {post}.</translation>
    </message>
    <message>
      <source>Arrived, and not reported as put away: trains {trains}.</source>
      <translation>Arrivés, et non signalés comme garés : trains {trains}.</translation>
    </message>
    <message>
      <source>in dispute</source>
      <translation>en litige</translation>
    </message>
    <message>
      <source>danger</source>
      <translation>danger</translation>
    </message>
    <message>
      <source>occupied</source>
      <translation>occupée</translation>
    </message>
    <message>
      <source>stands at the post</source>
      <translation>stationne au poste</translation>
    </message>
    <message>
      <source>obstructed</source>
      <translation>obstruée</translation>
    </message>
    <message>
      <source>protected</source>
      <translation>protégée</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>hors service</translation>
    </message>
    <message>
      <source>accepted</source>
      <translation>débloquée</translation>
    </message>
    <message>
      <source>being cancelled</source>
      <translation>en annulation</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>verrouillée</translation>
    </message>
    <message>
      <source>out of use</source>
      <translation>non utilisée</translation>
    </message>
    <message>
      <source>unconfirmed</source>
      <translation>non confirmée</translation>
    </message>
    <message>
      <source>free</source>
      <translation>libre</translation>
    </message>
    <message>
      <source>Radio alarm</source>
      <translation>Alarme radio</translation>
    </message>
    <message>
      <source>Lift the radio alarm</source>
      <translation>Lever l'alarme radio</translation>
    </message>
    <message>
      <source>The obstacle is covered by fixed signals</source>
      <translation>L'obstacle est couvert par des signaux fixes</translation>
    </message>
    <message>
      <source>Have the short-circuit cable removed</source>
      <translation>Faire enlever le câble de court-circuit</translation>
    </message>
    <message>
      <source>A driver waits at a signal</source>
      <translation>Un conducteur attend à un signal</translation>
    </message>
    <message>
      <source>A signal closed untimely</source>
      <translation>Un signal s'est fermé intempestivement</translation>
    </message>
    <message>
      <source>A driver tries to repair</source>
      <translation>Un conducteur tente de dépanner</translation>
    </message>
    <message>
      <source>released: may be worked</source>
      <translation>manœuvre permise</translation>
    </message>
    <message>
      <source>locked: do not work</source>
      <translation>verrouillé : ne pas manœuvrer</translation>
    </message>
    <message>
      <source>released only on the track covered by {post}</source>
      <translation>manœuvre permise seulement sur la voie que couvre {post}</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Pont</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Aiguillages</translation>
    </message>
    <message>
      <source>no Ba</source>
      <translation>pas de Ba</translation>
    </message>
    <message>
      <source>Ba at {time}</source>
      <translation>Ba à {time}</translation>
    </message>
    <message>
      <source>Signal {signal}</source>
      <translation>Signal {signal}</translation>
    </message>
    <message>
      <source>at danger</source>
      <translation>à l'arrêt</translation>
    </message>
    <message>
      <source>no slot given</source>
      <translation>pas de slot donné</translation>
    </message>
    <message>
      <source>asked for train {train}</source>
      <translation>demandé pour le train {train}</translation>
    </message>
    <message>
      <source>slot last given at {time}, for train {train}</source>
      <translation>dernier slot donné à {time}, pour le train {train}</translation>
    </message>
    <message>
      <source>ordered clear at {time}, for train {train}</source>
      <translation>ouverture ordonnée à {time}, pour le train {train}</translation>
    </message>
    <message>
      <source>Which section is it in?</source>
      <translation>Dans quelle section est-ce ?</translation>
    </message>
    <message>
      <source>Which post must stop the train?</source>
      <translation>Quel poste doit arrêter le train ?</translation>
    </message>
    <message>
      <source>Who must hear it?</source>
      <translation>Qui doit l'entendre ?</translation>
    </message>
    <message>
      <source>Every post that works with this one</source>
      <translation>Tous les postes en relation avec celui-ci</translation>
    </message>
    <message>
      <source>Not known: hold every section</source>
      <translation>Inconnue : interdire toutes les sections</translation>
    </message>
    <message>
      <source>That no longer applies. Nothing is sent.</source>
      <translation>Cela ne vaut plus. Rien n'est envoyé.</translation>
    </message>
    <message>
      <source>held by a train at the post</source>
      <translation>tenue par un train au poste</translation>
    </message>
    <message>
      <source>{state} since {time}</source>
      <translation>{state} depuis {time}</translation>
    </message>
    <message>
      <source>{train} for {destination}</source>
      <translation>{train} pour {destination}</translation>
    </message>
    <message>
      <source>{train}: radio {code} ({what})</source>
      <translation>{train} : radio {code} ({what})</translation>
    </message>
    <message>
      <source>{train}: accident</source>
      <translation>{train} : accident</translation>
    </message>
    <message>
      <source>running line from {post}</source>
      <translation>voie principale venant de {post}</translation>
    </message>
    <message>
      <source>running line to {post}</source>
      <translation>voie principale vers {post}</translation>
    </message>
    <message>
      <source>which track?</source>
      <translation>quelle voie ?</translation>
    </message>
    <message>
      <source>at the post</source>
      <translation>au poste</translation>
    </message>
    <message>
      <source>every post</source>
      <translation>tous les postes</translation>
    </message>
    <message>
      <source>{count} of {total}</source>
      <translation>{count} sur {total}</translation>
    </message>
    <message>
      <source>Version {number}, published by {name} on {date}.</source>
      <translation>Version {number}, publiée par {name} le {date}.</translation>
    </message>
    <message>
      <source>Not yet read by</source>
      <translation>Pas encore lu par</translation>
    </message>
    <message>
      <source>Read by</source>
      <translation>Lu par</translation>
    </message>
    <message>
      <source>Only on the own list of {posts}</source>
      <translation>Seulement sur la liste propre de {posts}</translation>
    </message>
    <message>
      <source>Expired: {posts}</source>
      <translation>Expirée : {posts}</translation>
    </message>
    <message>
      <source>Expires soon: {posts}</source>
      <translation>Expire bientôt : {posts}</translation>
    </message>
    <message>
      <source>in use</source>
      <translation>valable</translation>
    </message>
    <message>
      <source>withdrawn</source>
      <translation>retirée</translation>
    </message>
    <message>
      <source>has {count} of {total}</source>
      <translation>en a {count} sur {total}</translation>
    </message>
    <message>
      <source>both tracks</source>
      <translation>les deux voies</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Confirmer</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Non</translation>
    </message>
    <message>
      <source>Write his answer…</source>
      <translation>Inscrire sa réponse…</translation>
    </message>
    <message>
      <source>He says yes…</source>
      <translation>Il dit oui…</translation>
    </message>
    <message>
      <source>He says no…</source>
      <translation>Il dit non…</translation>
    </message>
    <message>
      <source>Cancel the {code} of {time}</source>
      <translation>Annuler l'annonce « {code} » de {time}</translation>
    </message>
    <message>
      <source>Take the collar off</source>
      <translation>Ôter l'immobilisation</translation>
    </message>
    <message>
      <source>Order it in on sight…</source>
      <translation>Ordonner la marche à vue…</translation>
    </message>
    <message>
      <source>Send a train in on sight…</source>
      <translation>Envoyer un train à vue…</translation>
    </message>
    <message>
      <source>Give leave to restart…</source>
      <translation>Autoriser la remise en marche…</translation>
    </message>
    <message>
      <source>once the helper is coupled</source>
      <translation>une fois le secours accouplé</translation>
    </message>
    <message>
      <source>a train on sight fetches it</source>
      <translation>évacuation à vue</translation>
    </message>
    <message>
      <source>Send help…</source>
      <translation>Envoyer du secours…</translation>
    </message>
    <message>
      <source>Give the driver his order…</source>
      <translation>Donner l'ordre au conducteur…</translation>
    </message>
    <message>
      <source>Choose the way…</source>
      <translation>Choisir la direction…</translation>
    </message>
    <message>
      <source>a train takes them</source>
      <translation>un train les emmène</translation>
    </message>
    <message>
      <source>End wrong-line working</source>
      <translation>Mettre fin à la contre-voie</translation>
    </message>
    <message>
      <source>leave to work points or bridge</source>
      <translation>autorisation pour aiguillages ou pont</translation>
    </message>
    <message>
      <source>slot for signal</source>
      <translation>slot pour le signal</translation>
    </message>
    <message>
      <source>order to clear signal</source>
      <translation>ordre d'ouvrir le signal</translation>
    </message>
    <message>
      <source>out of service</source>
      <translation>hors service</translation>
    </message>
    <message>
      <source>waits for the answer of {post}</source>
      <translation>attend la réponse de {post}</translation>
    </message>
    <message>
      <source>waits until {post} reports it out</source>
      <translation>attend que {post} annonce la sortie</translation>
    </message>
    <message>
      <source>agreed with {post} at {time}</source>
      <translation>convenu avec {post} à {time}</translation>
    </message>
    <message>
      <source>to {post} at {time}</source>
      <translation>pour {post}, à {time}</translation>
    </message>
    <message>
      <source>from {post} at {time}</source>
      <translation>de {post}, à {time}</translation>
    </message>
    <message>
      <source>stands in the section with {post}, since {time}</source>
      <translation>stationne dans la section côté {post}, depuis {time}</translation>
    </message>
    <message>
      <source>emergency: {what}</source>
      <translation>urgence : {what}</translation>
    </message>
    <message>
      <source>{where}, since {time}</source>
      <translation>{where}, depuis {time}</translation>
    </message>
    <message>
      <source>in distress since {time}</source>
      <translation>en détresse depuis {time}</translation>
    </message>
    <message>
      <source>wholly inside {post}</source>
      <translation>entièrement garé à {post}</translation>
    </message>
    <message>
      <source>stands at my signal</source>
      <translation>arrêté à mon signal</translation>
    </message>
    <message>
      <source>has passed, and is not yet reported out</source>
      <translation>passé, sortie pas encore annoncée</translation>
    </message>
    <message>
      <source>in the section to {post}, since {time}</source>
      <translation>dans la section vers {post}, depuis {time}</translation>
    </message>
    <message>
      <source>in the section from {post}, since {time}</source>
      <translation>dans la section venant de {post}, depuis {time}</translation>
    </message>
    <message>
      <source>in the section with {post}, since {time}</source>
      <translation>dans la section côté {post}, depuis {time}</translation>
    </message>
    <message>
      <source>has not yet left {post}</source>
      <translation>n'a pas encore quitté {post}</translation>
    </message>
    <message>
      <source>refused at {time}, waits at {post}</source>
      <translation>refusé à {time}, attend à {post}</translation>
    </message>
    <message>
      <source>expected on track {track}</source>
      <translation>attendu voie {track}</translation>
    </message>
    <message>
      <source>here, on the running line from {post}</source>
      <translation>ici, sur la voie principale venant de {post}</translation>
    </message>
    <message>
      <source>here, on the running line to {post}</source>
      <translation>ici, sur la voie principale vers {post}</translation>
    </message>
    <message>
      <source>here, on track {track}</source>
      <translation>ici, voie {track}</translation>
    </message>
    <message>
      <source>here, track not known</source>
      <translation>ici, voie inconnue</translation>
    </message>
    <message>
      <source>here</source>
      <translation>ici</translation>
    </message>
    <message>
      <source>wagons</source>
      <translation>wagons</translation>
    </message>
    <message>
      <source>part of train {train}</source>
      <translation>partie du train {train}</translation>
    </message>
    <message>
      <source>part of a train</source>
      <translation>partie de train</translation>
    </message>
    <message>
      <source>faults: {count}</source>
      <translation>dérangements : {count}</translation>
    </message>
    <message>
      <source>speed limits: {count}</source>
      <translation>limitations de vitesse : {count}</translation>
    </message>
    <message>
      <source>no link</source>
      <translation>pas de liaison</translation>
    </message>
    <message>
      <source>wrong-line working</source>
      <translation>circulation à contre-voie</translation>
    </message>
    <message>
      <source>Through train {train} is due at {time}: ask {post} for the section.</source>
      <translation>Le train {train}, sans arrêt, est prévu à {time} : demandez la section à {post}.</translation>
    </message>
    <message>
      <source>Noticeboard</source>
      <translation>Tableau d'affichage</translation>
    </message>
    <message>
      <source>has it</source>
      <translation>reçu</translation>
    </message>
    <message>
      <source>has version {number}</source>
      <translation>a la version {number}</translation>
    </message>
    <message>
      <source>not yet</source>
      <translation>pas encore</translation>
    </message>
    <message>
      <source>older Blokpost: tell it by hand</source>
      <translation>Blokpost plus ancien : à informer soi-même</translation>
    </message>
    <message>
      <source>no link: take it the file</source>
      <translation>pas de liaison : apportez le fichier</translation>
    </message>
    <message>
      <source>paper book: tell it by hand</source>
      <translation>carnet papier : à informer soi-même</translation>
    </message>
    <message>
      <source>A publication could not be stored, and is tried again. {cause}</source>
      <translation>Une publication n'a pas pu être enregistrée, et sera réessayée. {cause}</translation>
    </message>
    <message>
      <source>The key of {post} is withdrawn. Work with it by telephone.</source>
      <translation>La clé de {post} est retirée. Travaillez avec ce poste par téléphone.</translation>
    </message>
    <message>
      <source>A caller at {address} was refused: its key is withdrawn.</source>
      <translation>Un appelant à {address} a été refusé : sa clé est retirée.</translation>
    </message>
    <message>
      <source>The posts have publications of this computer's predecessor. Take them over.</source>
      <translation>Les postes ont des publications du prédécesseur de cet ordinateur. Reprenez-les.</translation>
    </message>
    <message>
      <source>A publication in the name of {post} was refused: {cause}.</source>
      <translation>Une publication au nom de {post} a été refusée : {cause}.</translation>
    </message>
    <message>
      <source>{post} published at the same time as you, and its version holds: {title}</source>
      <translation>{post} a publié en même temps que vous, et sa version prévaut : {title}</translation>
    </message>
    <message>
      <source>{post} has an older Blokpost, which takes no publications. Tell it by hand.</source>
      <translation>{post} a un Blokpost plus ancien, qui ne reçoit pas les publications. Informez-le vous-même.</translation>
    </message>
    <message>
      <source>New from the chief: {title}</source>
      <translation>Nouveau de la part du chef : {title}</translation>
    </message>
    <message>
      <source>New from the chief: {count} publications.</source>
      <translation>Nouveau de la part du chef : {count} publications.</translation>
    </message>
    <message>
      <source>Train {train} is not in today's timetable. Check the number.</source>
      <translation>Le train {train} n'est pas à l'horaire d'aujourd'hui. Vérifiez le numéro.</translation>
    </message>
    <message>
      <source>Train {train} has not yet entered the section from {post}. Has it passed you?</source>
      <translation>Le train {train} n'est pas encore entré dans la section venant de {post}. Est-il passé devant vous ?</translation>
    </message>
    <message>
      <source>Train {train} is for {destination}, and this sends it to {post}.</source>
      <translation>Le train {train} est à destination de {destination}, et ceci l'envoie vers {post}.</translation>
    </message>
    <message>
      <source>Train {train} comes from {origin}, and this turns it back towards {post}.</source>
      <translation>Le train {train} vient de {origin}, et ceci le fait rebrousser vers {post}.</translation>
    </message>
    <message>
      <source>Nothing in the book holds this track.</source>
      <translation>D'après le carnet, rien ne retient cette voie.</translation>
    </message>
    <message>
      <source>Announcement…</source>
      <translation>Annonce…</translation>
    </message>
    <message>
      <source>No {code}: {why}</source>
      <translation>Pas de {code} : {why}</translation>
    </message>
    <message>
      <source>Cancel a line with E…</source>
      <translation>Annuler une ligne par E…</translation>
    </message>
    <message>
      <source>Close this track…</source>
      <translation>Mettre cette voie hors service…</translation>
    </message>
    <message>
      <source>Impose a speed limit…</source>
      <translation>Imposer une limitation de vitesse…</translation>
    </message>
    <message>
      <source>It is withdrawn</source>
      <translation>Elle est supprimée</translation>
    </message>
    <message>
      <source>It is suspended</source>
      <translation>Elle est suspendue</translation>
    </message>
    <message>
      <source>It is in force again</source>
      <translation>Elle est de nouveau en vigueur</translation>
    </message>
    <message>
      <source>Both tracks to and from {post}</source>
      <translation>Les deux voies vers et de {post}</translation>
    </message>
    <message>
      <source>The section with {post}</source>
      <translation>La section avec {post}</translation>
    </message>
    <message>
      <source>{post}, by telephone</source>
      <translation>{post}, par téléphone</translation>
    </message>
    <message>
      <source>This post</source>
      <translation>Ce poste</translation>
    </message>
    <message>
      <source>A train stands here</source>
      <translation>Un train stationne ici</translation>
    </message>
    <message>
      <source>Has ended or gone</source>
      <translation>Terminé ou parti</translation>
    </message>
    <message>
      <source>A train is divided</source>
      <translation>Un train est scindé</translation>
    </message>
    <message>
      <source>Join to another train</source>
      <translation>Accoupler à un autre train</translation>
    </message>
    <message>
      <source>Wagons are left behind</source>
      <translation>Des wagons sont laissés sur place</translation>
    </message>
    <message>
      <source>Take back a mistaken report</source>
      <translation>Retirer un signalement erroné</translation>
    </message>
    <message>
      <source>Check what stands</source>
      <translation>Vérifier ce qui stationne</translation>
    </message>
    <message>
      <source>Close a track at this post</source>
      <translation>Mettre hors service une voie de ce poste</translation>
    </message>
    <message>
      <source>Open a track at this post</source>
      <translation>Remettre en service une voie de ce poste</translation>
    </message>
    <message>
      <source>Give a closed track to a person in charge</source>
      <translation>Confier une voie hors service à un responsable</translation>
    </message>
    <message>
      <source>The person in charge hands the track back</source>
      <translation>Le responsable restitue la voie</translation>
    </message>
    <message>
      <source>Radio message</source>
      <translation>Message radio</translation>
    </message>
    <message>
      <source>Put a collar on the lever</source>
      <translation>Immobiliser le levier</translation>
    </message>
    <message>
      <source>Train entered without B</source>
      <translation>Train entré sans B</translation>
    </message>
    <message>
      <source>Another number</source>
      <translation>Autre numéro</translation>
    </message>
    <message>
      <source>Invitation</source>
      <translation>Invitation</translation>
    </message>
    <message>
      <source>A train stands at the signal</source>
      <translation>Un train est arrêté au signal</translation>
    </message>
    <message>
      <source>Agree again on what stands</source>
      <translation>Convenir à nouveau de la situation</translation>
    </message>
    <message>
      <source>Speed limit</source>
      <translation>Limitation de vitesse</translation>
    </message>
    <message>
      <source>Fault</source>
      <translation>Dérangement</translation>
    </message>
    <message>
      <source>End a speed limit or a fault</source>
      <translation>Mettre fin à une limitation ou à un dérangement</translation>
    </message>
    <message>
      <source>Every track at this post</source>
      <translation>Toutes les voies de ce poste</translation>
    </message>
    <message>
      <source>Write a line</source>
      <translation>Inscrire une ligne</translation>
    </message>
    <message>
      <source>Where train {train} is</source>
      <translation>Là où se trouve le train {train}</translation>
    </message>
    <message>
      <source>At this post, clear of the running lines</source>
      <translation>À ce poste, hors des voies principales</translation>
    </message>
    <message>
      <source>The post then opens again, and what was written here is set aside. Sign on, and agree with each neighbour on what stands. No train passes before that.</source>
      <translation>Le poste se rouvre ensuite, et ce qui a été écrit ici est mis de côté. Prenez votre service et convenez avec chaque voisin de ce qui est en vigueur. Aucun train ne passe avant.</translation>
    </message>
    <message>
      <source>The chief's desk does not answer. Switch it on, and pair this computer there.</source>
      <translation>Le bureau du chef ne répond pas. Allumez-le et appairez-y cet ordinateur.</translation>
    </message>
    <message>
      <source>The chief's desk has no earlier books of this post.</source>
      <translation>Le bureau du chef n'a pas d'anciens carnets de ce poste.</translation>
    </message>
    <message>
      <source>The chief's desk has the earlier books of this post, up to {time}.</source>
      <translation>Le bureau du chef a les anciens carnets de ce poste, jusqu'à {time}.</translation>
    </message>
    <message>
      <source>The books, with this post's own staff and local instruction</source>
      <translation>Les carnets, avec le personnel et l'instruction locale de ce poste</translation>
    </message>
    <message>
      <source>The timetable and calendar</source>
      <translation>L'horaire et le calendrier</translation>
    </message>
    <message>
      <source>No timetable of its own: the chief's desk has no copy of one</source>
      <translation>Pas d'horaire propre : le bureau du chef n'en a pas de copie</translation>
    </message>
    <message>
      <source>What the chief has published: staff, notices, limits and trains</source>
      <translation>Ce que le chef a publié : personnel, avis, limitations et trains</translation>
    </message>
    <message>
      <source>This new computer sends only emergency messages.</source>
      <translation>Ce nouvel ordinateur n'envoie que des messages d'urgence.</translation>
    </message>
    <message>
      <source>must be handed back</source>
      <translation>doit être restituée</translation>
    </message>
    <message>
      <source>ends with its Sa or Da</source>
      <translation>prend fin par Sa ou Da</translation>
    </message>
    <message>
      <source>… and {count} more.</source>
      <translation>… et encore {count}.</translation>
    </message>
    <message>
      <source>no such line</source>
      <translation>pas de ligne</translation>
    </message>
    <message>
      <source>{speaker} wrote: {written}
{hearer} has: {heard}</source>
      <translation>{speaker} a inscrit : {written}
{hearer} a : {heard}</translation>
    </message>
    <message>
      <source>He strikes, and you do not: {claim}</source>
      <translation>Il biffe, et vous non : {claim}</translation>
    </message>
    <message>
      <source>You strike, and he does not: {claim}</source>
      <translation>Vous biffez, et lui non : {claim}</translation>
    </message>
    <message>
      <source>Only he lists: {claim}</source>
      <translation>Lui seul mentionne : {claim}</translation>
    </message>
    <message>
      <source>Only you list: {claim}</source>
      <translation>Vous seul mentionnez : {claim}</translation>
    </message>
    <message>
      <source>link up</source>
      <translation>relié</translation>
    </message>
    <message>
      <source>no link: use the telephone</source>
      <translation>pas de liaison : utilisez le téléphone</translation>
    </message>
    <message>
      <source>{post} has declined our changed line.</source>
      <translation>{post} a refusé notre ligne modifiée.</translation>
    </message>
    <message>
      <source>the name {address} is not found: check its spelling, and this computer's network</source>
      <translation>le nom {address} est introuvable : vérifiez son orthographe et le réseau de cet ordinateur</translation>
    </message>
    <message>
      <source>there is no route to {address}: check this computer's cable, Wi-Fi or VPN</source>
      <translation>il n'y a pas de route vers {address} : vérifiez le câble, le Wi-Fi ou le VPN de cet ordinateur</translation>
    </message>
    <message>
      <source>{address} is a private address outside our network: posts behind different routers need a VPN, and it must be on</source>
      <translation>{address} est une adresse privée hors de notre réseau : des postes derrière des routeurs différents ont besoin d'un VPN, qui doit être actif</translation>
    </message>
    <message>
      <source>{address} is a mobile provider's address, which cannot be called from outside: the posts need a VPN, and it must be on</source>
      <translation>{address} est une adresse d'opérateur mobile, injoignable de l'extérieur : les postes ont besoin d'un VPN, qui doit être actif</translation>
    </message>
    <message>
      <source>nothing answers at {address}: his computer or the VPN is off, or a firewall or router is in the way</source>
      <translation>rien ne répond à {address} : son ordinateur ou le VPN est éteint, ou un pare-feu ou un routeur fait obstacle</translation>
    </message>
    <message>
      <source>nothing listens at {address}: his post is not open, is not paired yet, or has another port</source>
      <translation>rien n'écoute à {address} : son poste n'est pas ouvert, n'est pas encore appairé ou a un autre port</translation>
    </message>
    <message>
      <source>what answers at {address} does not have his key: check the address, or pair again</source>
      <translation>ce qui répond à {address} n'a pas sa clé : vérifiez l'adresse ou appairez à nouveau</translation>
    </message>
    <message>
      <source>our key is not accepted there: it is withdrawn, or his chief must accept the changed line or pair with us</source>
      <translation>notre clé n'y est pas acceptée : elle est retirée, ou son chef doit accepter la ligne modifiée ou appairer son poste au nôtre</translation>
    </message>
    <message>
      <source>link back at {time}: comparing the books</source>
      <translation>liaison rétablie à {time} : comparaison des carnets</translation>
    </message>
    <message>
      <source>link back at {time}: the books agree</source>
      <translation>liaison rétablie à {time} : les carnets concordent</translation>
    </message>
    <message>
      <source>{post} has an older Blokpost, which cannot take this. Telephone: “{text}”</source>
      <translation>{post} a un Blokpost plus ancien, qui ne peut pas recevoir ceci. Téléphonez : « {text} »</translation>
    </message>
    <message>
      <source>Telephone {post}: “{text}”</source>
      <translation>Téléphonez à {post} : « {text} »</translation>
    </message>
    <message>
      <source>{text} Number {number}. Time {time}.</source>
      <translation>{text} Numéro {number}. Heure {time}.</translation>
    </message>
    <message>
      <source>Messages that wait until somebody signs on: {count}.</source>
      <translation>Messages en attente d'une prise de service : {count}.</translation>
    </message>
    <message>
      <source>The link with {post} is refused: {cause}.</source>
      <translation>La liaison avec {post} est refusée : {cause}.</translation>
    </message>
    <message>
      <source>One of the two chiefs must accept the other's line, or change his own.</source>
      <translation>L'un des deux chefs doit accepter la ligne de l'autre, ou modifier la sienne.</translation>
    </message>
    <message>
      <source>{post} offers a changed line.</source>
      <translation>{post} propose une ligne modifiée.</translation>
    </message>
    <message>
      <source>{text} Work by telephone. The link comes back by itself.</source>
      <translation>{text} Travaillez par téléphone. La liaison reviendra d'elle-même.</translation>
    </message>
    <message>
      <source>The computer at {address} calls, and is not paired here yet.</source>
      <translation>L'ordinateur à {address} appelle et n'est pas encore appairé ici.</translation>
    </message>
    <message>
      <source>A caller at {address} was refused: its key is not in the line file.</source>
      <translation>Un appelant à {address} a été refusé : sa clé n'est pas dans le fichier de ligne.</translation>
    </message>
    <message>
      <source>the chief has withdrawn his key</source>
      <translation>le chef a retiré sa clé</translation>
    </message>
    <message>
      <source>his line file differs, and he has declined ours</source>
      <translation>son fichier de ligne diffère, et il a refusé le nôtre</translation>
    </message>
    <message>
      <source>one way only: we hear him, but {cause}</source>
      <translation>un seul sens : nous l'entendons, mais {cause}</translation>
    </message>
    <message>
      <source>no answer yet</source>
      <translation>pas encore de réponse</translation>
    </message>
    <message>
      <source>one way only: he does not reach us. Let Blokpost through this computer's firewall, and check our address in his line file</source>
      <translation>un seul sens : il ne nous atteint pas. Autorisez Blokpost dans le pare-feu de cet ordinateur, et vérifiez notre adresse dans son fichier de ligne</translation>
    </message>
    <message>
      <source>one way only: we cannot reach him. Let Blokpost through his computer's firewall</source>
      <translation>un seul sens : nous ne l'atteignons pas. Autorisez Blokpost dans le pare-feu de son ordinateur</translation>
    </message>
    <message>
      <source>no answer yet: is his post open, has it accepted our key, and is Blokpost let through both firewalls?</source>
      <translation>pas encore de réponse : son poste est-il ouvert, a-t-il accepté notre clé, et Blokpost est-il autorisé dans les deux pare-feu ?</translation>
    </message>
    <message>
      <source>waits for leave to restart (E 377)</source>
      <translation>attend la remise en marche (E 377)</translation>
    </message>
    <message>
      <source>waits to be fetched</source>
      <translation>attend d'être évacué</translation>
    </message>
    <message>
      <source>due at {time}</source>
      <translation>prévu à {time}</translation>
    </message>
    <message>
      <source>bound for {destination}</source>
      <translation>destination {destination}</translation>
    </message>
    <message>
      <source>planned on track {track}</source>
      <translation>prévu sur la voie {track}</translation>
    </message>
    <message>
      <source>was {train}</source>
      <translation>ex-{train}</translation>
    </message>
    <message>
      <source>asked from {start} to {end}</source>
      <translation>section demandée de {start} vers {end}</translation>
    </message>
    <message>
      <source>accepted from {start} to {end}</source>
      <translation>section débloquée de {start} vers {end}</translation>
    </message>
    <message>
      <source>between {start} and {end}</source>
      <translation>entre {start} et {end}</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>inconnu</translation>
    </message>
    <message>
      <source>unknown for {age}</source>
      <translation>inconnu depuis {age}</translation>
    </message>
    <message>
      <source>unknown: never heard</source>
      <translation>inconnu : jamais entendu</translation>
    </message>
    <message>
      <source>paper book</source>
      <translation>carnet papier</translation>
    </message>
    <message>
      <source>nobody on duty</source>
      <translation>personne de service</translation>
    </message>
    <message>
      <source>{one} and {other} are in dispute since {time}.</source>
      <translation>{one} et {other} sont en litige depuis {time}.</translation>
    </message>
    <message>
      <source>The clock of {post} is {difference} min ahead.</source>
      <translation>L'horloge de {post} avance de {difference} min.</translation>
    </message>
    <message>
      <source>The clock of {post} is {difference} min behind.</source>
      <translation>L'horloge de {post} retarde de {difference} min.</translation>
    </message>
    <message>
      <source>at {post}</source>
      <translation>à {post}</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>à l'heure</translation>
    </message>
    <message>
      <source>{count} days</source>
      <translation>{count} jours</translation>
    </message>
    <message>
      <source>{count} hours</source>
      <translation>{count} heures</translation>
    </message>
    <message>
      <source>{folder} is not the folder of a chief's desk.</source>
      <translation>{folder} n'est pas le dossier d'un bureau du chef.</translation>
    </message>
    <message>
      <source>The desk has no copy of post “{id}”. It has: {posts}.</source>
      <translation>Le bureau n'a pas de copie du poste « {id} ». Il a : {posts}.</translation>
    </message>
    <message>
      <source>{time}: the journal of {post} went back from {had} entries to {has}.</source>
      <translation>{time} : le journal de {post} est retombé de {had} à {has} inscriptions.</translation>
    </message>
    <message>
      <source>{time}: the journal of {post} was rewritten within its first {had} entries.</source>
      <translation>{time} : le journal de {post} a été réécrit dans ses {had} premières inscriptions.</translation>
    </message>
    <message>
      <source>{text} Both are kept, the earlier in {folder}.</source>
      <translation>{text} Les deux sont conservés, l'ancien dans {folder}.</translation>
    </message>
    <message>
      <source>{folder} is the folder of a chief's desk. Name a post: {posts}.</source>
      <translation>{folder} est le dossier d'un bureau du chef. Nommez un poste : {posts}.</translation>
    </message>
    <message>
      <source>This day is over. The sheet has what stood at its end.</source>
      <translation>Ce jour est passé. La feuille montre ce qui valait à la fin de la journée.</translation>
    </message>
    <message>
      <source>Made in advance. Closed tracks and faults are those that stand now.</source>
      <translation>Établie à l'avance. Les voies hors service et les dérangements sont ceux de ce moment.</translation>
    </message>
    <message>
      <source>This has only what {post} knows. Not in it: the books of {others}.</source>
      <translation>Ceci ne contient que ce que sait {post}. N'y figurent pas : les carnets de {others}.</translation>
    </message>
    <message>
      <source>{post} keeps a paper book. What is written there is not in this.</source>
      <translation>{post} tient un carnet papier. Ce qui y est écrit ne figure pas ici.</translation>
    </message>
    <message>
      <source>There is no copy of the books of {post}.</source>
      <translation>Il n'y a pas de copie des carnets de {post}.</translation>
    </message>
    <message>
      <source>The copy of {post} is out of date: it ends on {time}.</source>
      <translation>La copie de {post} n'est pas à jour : elle s'arrête le {time}.</translation>
    </message>
    <message>
      <source>The journal of {post} has been changed, and may have lost entries.</source>
      <translation>Le journal de {post} a été modifié, et peut avoir perdu des inscriptions.</translation>
    </message>
    <message>
      <source>{folder} holds books that do not belong together. Name one post's folder.</source>
      <translation>{folder} contient des carnets qui ne vont pas ensemble. Indiquez le dossier d'un seul poste.</translation>
    </message>
    <message>
      <source>relieved by {name}</source>
      <translation>relevé par {name}</translation>
    </message>
    <message>
      <source>no sign-off is written</source>
      <translation>aucune fin de service n'est inscrite</translation>
    </message>
    <message>
      <source>still on duty</source>
      <translation>encore de service</translation>
    </message>
    <message>
      <source>still on duty when the copy ends</source>
      <translation>encore de service à la fin de la copie</translation>
    </message>
    <message>
      <source>{text}, counted until {time}</source>
      <translation>{text}, compté jusqu'au {time}</translation>
    </message>
    <message>
      <source>the computer's clock went back</source>
      <translation>l'horloge de l'ordinateur a reculé</translation>
    </message>
    <message>
      <source>only the hours within the period count</source>
      <translation>seules les heures de la période comptent</translation>
    </message>
    <message>
      <source>over a change of summer time</source>
      <translation>pendant un changement d'heure</translation>
    </message>
    <message>
      <source>from another version of the journal</source>
      <translation>d'une autre version du journal</translation>
    </message>
    <message>
      <source>over {hours} hours: was the sign-off forgotten? Its last line is of {time}</source>
      <translation>plus de {hours} heures : fin de service oubliée ? La dernière ligne date du {time}</translation>
    </message>
    <message>
      <source>{folder} holds the books of post {post} twice. Name one folder.</source>
      <translation>{folder} contient deux fois les carnets du poste {post}. Indiquez un seul dossier.</translation>
    </message>
    <message>
      <source>These books do not describe the line. Give its file with --line.</source>
      <translation>Ces carnets ne décrivent pas la ligne. Indiquez son fichier avec --line.</translation>
    </message>
    <message>
      <source>{folder} holds the books of a post.</source>
      <translation>{folder} contient les carnets d'un poste.</translation>
    </message>
    <message>
      <source>The journal of {post} is not being copied: {cause}</source>
      <translation>Le journal de {post} n'est pas copié : {cause}</translation>
    </message>
    <message>
      <source>The timetable of {post} is not being copied: {cause}</source>
      <translation>L'horaire de {post} n'est pas copié : {cause}</translation>
    </message>
    <message>
      <source>{section} is not free. It can be changed when nothing stands in it.</source>
      <translation>{section} n'est pas libre. La modification attendra que plus rien ne s'y trouve.</translation>
    </message>
    <message>
      <source>Day's sheet for drivers</source>
      <translation>Feuille du jour des conducteurs</translation>
    </message>
    <message>
      <source>KP {start} to {end}</source>
      <translation>BK {start} à {end}</translation>
    </message>
    <message>
      <source>see the notice</source>
      <translation>voir l'avis</translation>
    </message>
    <message>
      <source>{speed} km/h</source>
      <translation>{speed} km/h</translation>
    </message>
    <message>
      <source>cancelled</source>
      <translation>supprimé</translation>
    </message>
    <message>
      <source>extra train</source>
      <translation>train supplémentaire</translation>
    </message>
    <message>
      <source>according to {posts}</source>
      <translation>selon {posts}</translation>
    </message>
    <message>
      <source>left the day before</source>
      <translation>parti la veille</translation>
    </message>
    <message>
      <source>None known here. Mind the box above.</source>
      <translation>Rien de connu ici. Voyez l'encadré en tête.</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Néant.</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Vitesse</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Avis</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Où</translation>
    </message>
    <message>
      <source>What</source>
      <translation>Quoi</translation>
    </message>
    <message>
      <source>Since</source>
      <translation>Depuis</translation>
    </message>
    <message>
      <source>Closed tracks and works</source>
      <translation>Voies hors service et travaux</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Dérangements</translation>
    </message>
    <message>
      <source>The chief's notices</source>
      <translation>Avis du chef</translation>
    </message>
    <message>
      <source>departure</source>
      <translation>départ</translation>
    </message>
    <message>
      <source>Via</source>
      <translation>Via</translation>
    </message>
    <message>
      <source>arrival</source>
      <translation>arrivée</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>No timetable here has a train on this day.</source>
      <translation>Aucun horaire connu ici n'a de train ce jour-là.</translation>
    </message>
    <message>
      <source>Trains</source>
      <translation>Trains</translation>
    </message>
    <message>
      <source>Made on {time}</source>
      <translation>Fait le {time}</translation>
    </message>
    <message>
      <source>This sheet replaces no signal, order or notice. Things can change after it is made.</source>
      <translation>Cette feuille ne remplace aucun signal, ordre ou avis. La situation peut changer après son établissement.</translation>
    </message>
    <message>
      <source>Not complete: ask the signalman about limits, works and faults.</source>
      <translation>Incomplet : demandez au signaleur les limitations, travaux et dérangements.</translation>
    </message>
    <message>
      <source>Debrief</source>
      <translation>Débriefing</translation>
    </message>
    <message>
      <source>Goals</source>
      <translation>Objectifs</translation>
    </message>
    <message>
      <source>Refusals and mistakes</source>
      <translation>Refus et erreurs</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <source>Course of the exercise</source>
      <translation>Déroulement de l'exercice</translation>
    </message>
    <message>
      <source>Exercise</source>
      <translation>Exercice</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Consigne</translation>
    </message>
    <message>
      <source>The delay is the time, on the exercise's clock, that trains waited only for you.</source>
      <translation>Le retard est le temps, à l'horloge de l'exercice, pendant lequel des trains n'attendaient que vous.</translation>
    </message>
    <message>
      <source>Only the first {count} lines of this exercise were kept.</source>
      <translation>Seules les {count} premières lignes de cet exercice ont été gardées.</translation>
    </message>
    <message>
      <source>✓ {goal}</source>
      <translation>✓ {goal}</translation>
    </message>
    <message>
      <source>✕ Not done: {goal}</source>
      <translation>✕ Pas fait : {goal}</translation>
    </message>
    <message>
      <source>These goals are shared with {names}.</source>
      <translation>Vous partagez ces objectifs avec {names}.</translation>
    </message>
    <message>
      <source>A period runs forwards, for at most {most} days.</source>
      <translation>Une période finit après son début, et dure {most} jours au plus.</translation>
    </message>
    <message>
      <source>No book has train {train} in this period.</source>
      <translation>Aucun carnet ne mentionne le train {train} dans cette période.</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Contrôles</translation>
    </message>
    <message>
      <source>Written</source>
      <translation>Inscrit</translation>
    </message>
    <message>
      <source>Book</source>
      <translation>Carnet</translation>
    </message>
    <message>
      <source>All posts' lines, in order</source>
      <translation>Les lignes de tous les postes, dans l'ordre</translation>
    </message>
    <message>
      <source>Particulars</source>
      <translation>Données</translation>
    </message>
    <message>
      <source>Forms issued</source>
      <translation>Formulaires délivrés</translation>
    </message>
    <message>
      <source>Incident dossier</source>
      <translation>Dossier d'incident</translation>
    </message>
    <message>
      <source>All {count} entries are sound. Chain head: {head}</source>
      <translation>Les {count} inscriptions sont intactes. Code de contrôle : {head}</translation>
    </message>
    <message>
      <source>Its books are not in this dossier.</source>
      <translation>Les carnets de ce poste ne figurent pas dans ce dossier.</translation>
    </message>
    <message>
      <source>The copy is complete up to {time}.</source>
      <translation>La copie est complète jusqu'au {time}.</translation>
    </message>
    <message>
      <source>Its clock differed from the desk's by {seconds} s. The first column is corrected.</source>
      <translation>Son horloge différait de {seconds} s de celle du bureau. La première colonne est corrigée.</translation>
    </message>
    <message>
      <source>Exchanges compared: {count}. Differing: {differing}.</source>
      <translation>Échanges comparés : {count}. Différents : {differing}.</translation>
    </message>
    <message>
      <source>Trains of {date} at {post}</source>
      <translation>Trains du {date} à {post}</translation>
    </message>
    <message>
      <source>Trains of {date} on {post}</source>
      <translation>Trains du {date} sur {post}</translation>
    </message>
    <message>
      <source>EXERCISE</source>
      <translation>EXERCICE</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>prévu</translation>
    </message>
    <message>
      <source>actual</source>
      <translation>réel</translation>
    </message>
    <message>
      <source>Hours on duty</source>
      <translation>Heures de service</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Heures</translation>
    </message>
    <message>
      <source>everybody</source>
      <translation>tout le monde</translation>
    </message>
    <message>
      <source>all posts</source>
      <translation>tous les postes</translation>
    </message>
    <message>
      <source>from {first} to {last}</source>
      <translation>du {first} au {last}</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Début</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Fin</translation>
    </message>
    <message>
      <source>Doubtful hours</source>
      <translation>Heures douteuses</translation>
    </message>
    <message>
      <source>Duties</source>
      <translation>Services</translation>
    </message>
    <message>
      <source>Totals</source>
      <translation>Totaux</translation>
    </message>
    <message>
      <source>Daily log</source>
      <translation>Relevé du jour</translation>
    </message>
    <message>
      <source>Begin at the number after the last line that you wrote, and strike those before it.</source>
      <translation>Commencez au numéro qui suit votre dernière ligne, et biffez ceux qui précèdent.</translation>
    </message>
    <message>
      <source>This post has several of those. Give its number: {books}.</source>
      <translation>Ce poste en a plusieurs. Donnez son numéro : {books}.</translation>
    </message>
    <message>
      <source>“{book}” is no book. Give its number, or a type from A to F.</source>
      <translation>« {book} » n'est pas un carnet. Donnez son numéro, ou un type de A à F.</translation>
    </message>
    <message>
      <source>No. {number}</source>
      <translation>N° {number}</translation>
    </message>
    <message>
      <source>Volume {volume}, page {page}</source>
      <translation>Tome {volume}, page {page}</translation>
    </message>
    <message>
      <source>Book {number}</source>
      <translation>Carnet {number}</translation>
    </message>
    <message>
      <source>continued</source>
      <translation>suite</translation>
    </message>
    <message>
      <source>This book has not been signed by a chief.</source>
      <translation>Ce carnet n'a pas été signé par un chef.</translation>
    </message>
    <message>
      <source>Book signed by chief {chief} on {date}.</source>
      <translation>Carnet signé par le chef {chief} le {date}.</translation>
    </message>
    <message>
      <source>Signature:</source>
      <translation>Signature :</translation>
    </message>
    <message>
      <source>(written on another day)</source>
      <translation>(inscrit un autre jour)</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Page</translation>
    </message>
    <message>
      <source>UTC offset</source>
      <translation>Écart UTC</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>Signalman</source>
      <translation>Signaleur</translation>
    </message>
    <message>
      <source>Chain head</source>
      <translation>Code de contrôle</translation>
    </message>
    <message>
      <source>In words</source>
      <translation>En clair</translation>
    </message>
    <message>
      <source>up to {date}</source>
      <translation>jusqu'au {date}</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>Toute la ligne</translation>
    </message>
    <message>
      <source>The day in short</source>
      <translation>La journée en bref</translation>
    </message>
    <message>
      <source>Trains: {count}</source>
      <translation>Trains : {count}</translation>
    </message>
    <message>
      <source>Nothing was written in this period.</source>
      <translation>Rien n'a été inscrit pendant cette période.</translation>
    </message>
    <message>
      <source>The day is not over. Printed at {time}.</source>
      <translation>La journée n'est pas terminée. Imprimé à {time}.</translation>
    </message>
    <message>
      <source>The clocks went back an hour. A time with * is in the hour that came again.</source>
      <translation>L'heure a été reculée. Une heure suivie de * se situe dans l'heure répétée.</translation>
    </message>
    <message>
      <source>The clocks went forward an hour.</source>
      <translation>Les horloges ont été avancées d'une heure.</translation>
    </message>
    <message>
      <source>The desk's copies go no further than: {posts}.</source>
      <translation>Les copies du chef ne vont pas au-delà de : {posts}.</translation>
    </message>
    <message>
      <source>The desk has no books of: {posts}.</source>
      <translation>Le chef n'a pas les carnets de : {posts}.</translation>
    </message>
    <message>
      <source>Its lines from another version of the journal are not counted here.</source>
      <translation>Ses lignes d'une autre version du journal ne sont pas comptées ici.</translation>
    </message>
    <message>
      <source>On duty</source>
      <translation>En service</translation>
    </message>
    <message>
      <source>Nobody.</source>
      <translation>Personne.</translation>
    </message>
    <message>
      <source>Incidents and notes</source>
      <translation>Incidents et notes</translation>
    </message>
    <message>
      <source>Orders</source>
      <translation>Ordres</translation>
    </message>
    <message>
      <source>Still standing at midnight</source>
      <translation>Ce qui subsiste à minuit</translation>
    </message>
    <message>
      <source>Still standing at the time of printing</source>
      <translation>Ce qui subsiste au moment de l'impression</translation>
    </message>
    <message>
      <source>Nothing.</source>
      <translation>Rien.</translation>
    </message>
    <message>
      <source>{name}, from {start} to {end}</source>
      <translation>{name}, de {start} à {end}</translation>
    </message>
    <message>
      <source>{name}, since {start}</source>
      <translation>{name}, depuis {start}</translation>
    </message>
    <message>
      <source>{name}, from {start} until after midnight</source>
      <translation>{name}, de {start} jusqu'après minuit</translation>
    </message>
    <message>
      <source>VOID</source>
      <translation>NUL</translation>
    </message>
    <message>
      <source>Line {number} · {name}</source>
      <translation>Ligne {number} · {name}</translation>
    </message>
    <message>
      <source>Chain head: {head}</source>
      <translation>Code de contrôle : {head}</translation>
    </message>
    <message>
      <source>Ser. no.</source>
      <translation>N° d'ordre</translation>
    </message>
    <message>
      <source>No of the announcement</source>
      <translation>N° de l'annonce</translation>
    </message>
    <message>
      <source>Designation of the train</source>
      <translation>Désignation du train</translation>
    </message>
    <message>
      <source>No of the answer</source>
      <translation>N° de la réponse</translation>
    </message>
    <message>
      <source>odd numbering</source>
      <translation>numérotation impaire</translation>
    </message>
    <message>
      <source>even numbering</source>
      <translation>numérotation paire</translation>
    </message>
    <message>
      <source>continuous numbering</source>
      <translation>numérotation continue</translation>
    </message>
    <message>
      <source>non-continuous odd numbering</source>
      <translation>numérotation impaire discontinue</translation>
    </message>
    <message>
      <source>non-continuous even numbering</source>
      <translation>numérotation paire discontinue</translation>
    </message>
    <message>
      <source>non-continuous even and odd numbering</source>
      <translation>numérotation paire et impaire discontinue</translation>
    </message>
    <message>
      <source>Slot book. — Track no. {track}</source>
      <translation>Carnet de slot. — Voie n° {track}</translation>
    </message>
    <message>
      <source>Book for block no. {origin} to block no. {end}</source>
      <translation>Carnet du block n° {origin} vers le block n° {end}</translation>
    </message>
    <message>
      <source>Departure</source>
      <translation>Départ</translation>
    </message>
    <message>
      <source>Here</source>
      <translation>Ici</translation>
    </message>
    <message>
      <source>Arrival</source>
      <translation>Arrivée</translation>
    </message>
    <message>
      <source>Late</source>
      <translation>Retard</translation>
    </message>
    <message>
      <source>None was {minutes} minutes or more late.</source>
      <translation>Aucun n'avait {minutes} minutes de retard ou plus.</translation>
    </message>
    <message>
      <source>{minutes} minutes or more late: {count}. The worst: train {train}, {most} minutes.</source>
      <translation>Retards de {minutes} minutes ou plus : {count}. Le plus grand : train {train}, {most} minutes.</translation>
    </message>
    <message>
      <source>From {origin} towards {end}, and back</source>
      <translation>De {origin} vers {end}, et retour</translation>
    </message>
    <message>
      <source>From {origin} to {end}</source>
      <translation>De {origin} à {end}</translation>
    </message>
    <message>
      <source>No train was announced as entering or leaving a section.</source>
      <translation>Aucun train n'a été annoncé comme entré dans une section ou sorti de celle-ci.</translation>
    </message>
    <message>
      <source>Departure from the first post, and arrival at the last.</source>
      <translation>Départ du premier poste, arrivée au dernier.</translation>
    </message>
    <message>
      <source>A dash: no line of this day gives that time.</source>
      <translation>Un tiret : aucune ligne de ce jour ne donne cette heure.</translation>
    </message>
    <message>
      <source>Late: in minutes, at the last post known, by the timetable now in force.</source>
      <translation>Retard : en minutes, au dernier poste connu, selon l'horaire actuel.</translation>
    </message>
    <message>
      <source>Only S421 and S422-phone lie in a signal's cabinet.</source>
      <translation>Seuls S421 et S422-phone se trouvent dans l'armoire d'un signal.</translation>
    </message>
    <message>
      <source>A column a train, with times such as 8:29. Days: sat-sun, 21/7, 1/7-31/8, or a day type from the last sheet. Empty is every day.</source>
      <translation>Une colonne par train, avec des heures comme 8:29. Jours : sam-dim, 21/7, 1/7-31/8, ou un type de jour de la dernière feuille. Vide, c'est tous les jours.</translation>
    </message>
    <message>
      <source>Outward</source>
      <translation>Aller</translation>
    </message>
    <message>
      <source>Return</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Jours</translation>
    </message>
    <message>
      <source>Calendar</source>
      <translation>Calendrier</translation>
    </message>
    <message>
      <source>Day type</source>
      <translation>Type de jour</translation>
    </message>
    <message>
      <source>Letters</source>
      <translation>Lettres</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>Said by</source>
      <translation>Dit par</translation>
    </message>
    <message>
      <source>Lamel 324.0, annex I. What is marked * is Blokpost's own, and so are the codes SOS1 to SOS8. Only the Dutch wording is official.</source>
      <translation>Lamelle 324.0, annexe I. Ce qui porte un * est propre à Blokpost, comme les codes SOS1 à SOS8. Seul le texte néerlandais est officiel.</translation>
    </message>
    <message>
      <source>{one} (or exceptionally {other})</source>
      <translation>{one} (ou exceptionnellement {other})</translation>
    </message>
    <message>
      <source>{one} (or {other})</source>
      <translation>{one} (ou {other})</translation>
    </message>
    <message>
      <source>the post that received it</source>
      <translation>le poste qui l'a reçue</translation>
    </message>
    <message>
      <source>Table of the telephone announcements</source>
      <translation>Tableau des annonces téléphoniques</translation>
    </message>
    <message>
      <source>Comes from</source>
      <translation>Vient de</translation>
    </message>
    <message>
      <source>Goes to</source>
      <translation>Va vers</translation>
    </message>
    <message>
      <source>here with {trains}</source>
      <translation>ici avec {trains}</translation>
    </message>
    <message>
      <source>time reckoned</source>
      <translation>heure estimée</translation>
    </message>
    <message>
      <source>Working timetable of {post}</source>
      <translation>Horaire de service de {post}</translation>
    </message>
    <message>
      <source>No train is planned here on this day.</source>
      <translation>Aucun train n'est prévu ici ce jour-là.</translation>
    </message>
    <message>
      <source>{count} exchange(s) compared, {differing} differ.</source>
      <translation>{count} échange(s) comparé(s), {differing} diffèrent.</translation>
    </message>
    <message>
      <source>The file that was there is kept in {folder}.</source>
      <translation>Le fichier qui s'y trouvait est conservé dans {folder}.</translation>
    </message>
    <message>
      <source>Restored. Every section is in dispute until you and its other post have agreed on it.</source>
      <translation>Restauré. Chaque section est en litige jusqu'à votre accord avec l'autre poste.</translation>
    </message>
    <message>
      <source>The list of staff is empty. The journal records this.</source>
      <translation>La liste du personnel est vide. Le journal le mentionne.</translation>
    </message>
    <message>
      <source>{cause} ({rule})</source>
      <translation>{cause} ({rule})</translation>
    </message>
    <message>
      <source>there is no post “{post}”. There are: {posts}.</source>
      <translation>il n'y a pas de poste « {post} ». Il y a : {posts}.</translation>
    </message>
    <message>
      <source>name a signal that has a telephone cabinet: {signals}</source>
      <translation>nommez un signal qui a une armoire téléphonique : {signals}</translation>
    </message>
    <message>
      <source>must hold one object with the form's fields</source>
      <translation>doit contenir un seul objet avec les champs du formulaire</translation>
    </message>
    <message>
      <source>Fingerprint: {digits}</source>
      <translation>Empreinte : {digits}</translation>
    </message>
    <message>
      <source>Fingerprint that post {post} reads out</source>
      <translation>Empreinte que lit le poste {post}</translation>
    </message>
    <message>
      <source>The fingerprint differs. Do not use this code: ask the neighbour for it again.</source>
      <translation>L'empreinte diffère. N'utilisez pas ce code : redemandez-le au voisin.</translation>
    </message>
    <message>
      <source>Post {post} is paired.</source>
      <translation>Le poste {post} est appairé.</translation>
    </message>
    <message>
      <source>Look at the offered line, accept it or decline it. With staff, name a chief and his PIN</source>
      <translation>Regardez, acceptez ou refusez la ligne proposée. S'il y a une liste du personnel, indiquez un chef et son code PIN</translation>
    </message>
    <message>
      <source>No changed line is offered.</source>
      <translation>Aucune ligne modifiée n'est proposée.</translation>
    </message>
    <message>
      <source>Another line is offered now. Look at it first, with “line”.</source>
      <translation>Une autre ligne est proposée maintenant. Regardez-la d'abord, avec « line ».</translation>
    </message>
    <message>
      <source>Nothing has been published.</source>
      <translation>Rien n'a été publié.</translation>
    </message>
    <message>
      <source>Publications taken: {count}.</source>
      <translation>Publications reprises : {count}.</translation>
    </message>
    <message>
      <source>Ask {post} to read out its fingerprint. If it is {digits}, give that.</source>
      <translation>Demandez à {post} de lire son empreinte. Si c'est {digits}, donnez-la.</translation>
    </message>
    <message>
      <source>Line {line} refused ({rule}): {message}</source>
      <translation>Ligne {line} refusée ({rule}) : {message}</translation>
    </message>
    <message>
      <source>Line {line} would ask: {query}</source>
      <translation>La ligne {line} demanderait : {query}</translation>
    </message>
    <message>
      <source>Look at the earlier books, take them back, or let a chief decide to go on without them.</source>
      <translation>Consultez les anciens carnets, reprenez-les, ou laissez un chef décider de continuer sans eux.</translation>
    </message>
    <message>
      <source>An emergency message goes first. Take the books back after it.</source>
      <translation>Un message d'urgence passe d'abord. Reprenez les carnets ensuite.</translation>
    </message>
    <message>
      <source>The demo keeps its books in {folder}.</source>
      <translation>La démo garde ses carnets dans {folder}.</translation>
    </message>
    <message>
      <source>The calendar has no dates yet for: {names}.</source>
      <translation>Le calendrier n'a pas encore de dates pour : {names}.</translation>
    </message>
    <message>
      <source>Not on this line, and skipped: {names}.</source>
      <translation>Hors de cette ligne, et ignorés : {names}.</translation>
    </message>
    <message>
      <source>has no train that runs between two posts of this line</source>
      <translation>n'a aucun train qui circule entre deux postes de cette ligne</translation>
    </message>
    <message>
      <source>Refused, with the rule and the reason, and nothing was written. The line is yours now: F12 raises an alarm, and F1 lists the keys.</source>
      <translation>Refusé, avec la règle et le motif, et rien n'a été inscrit. La ligne est à vous : F12 donne l'alarme, et F1 montre les touches.</translation>
    </message>
    <message>
      <source>You work every post of this line. To ask for the first train, press F4, type {train} and press Enter.</source>
      <translation>Vous desservez tous les postes de cette ligne. Pour demander la section pour le premier train, appuyez sur F4, tapez {train} puis Entrée.</translation>
    </message>
    <message>
      <source>The train is through, and every book has it. Now for a refusal. First ask for another train: F4, {train}, Enter.</source>
      <translation>Le train est passé, et figure dans chaque carnet. Voyons un refus. Demandez d'abord la section pour un autre train : F4, {train}, Entrée.</translation>
    </message>
    <message>
      <source>Now try to send a second train into the same section: F4, {train}, Enter.</source>
      <translation>Essayez maintenant d'envoyer un second train dans la même section : F4, {train}, Entrée.</translation>
    </message>
    <message>
      <source>Choose the post that it goes to.</source>
      <translation>Choisissez le poste vers lequel il va.</translation>
    </message>
    <message>
      <source>As its destination, give {post}.</source>
      <translation>Donnez {post} comme destination.</translation>
    </message>
    <message>
      <source>Say it on the telephone.</source>
      <translation>Dites-le au téléphone.</translation>
    </message>
    <message>
      <source>Answer the other post.</source>
      <translation>Répondez à l'autre poste.</translation>
    </message>
    <message>
      <source>Take the train's next step.</source>
      <translation>Passez à l'étape suivante du train.</translation>
    </message>
    <message>
      <source>Train {train} has to wait. Its row says for what.</source>
      <translation>Le train {train} doit attendre. Sa rangée indique ce qu'il attend.</translation>
    </message>
    <message>
      <source>Press {key}: “{words}”.</source>
      <translation>Appuyez sur {key} : « {words} ».</translation>
    </message>
    <message>
      <source>Click “{words}”.</source>
      <translation>Cliquez sur « {words} ».</translation>
    </message>
    <message>
      <source>Play the voice on the telephone too, and give any line number.</source>
      <translation>Jouez aussi la voix au téléphone, et donnez n'importe quel numéro d'ordre.</translation>
    </message>
    <message>
      <source>The post in rear asks whether the section is free. It is.</source>
      <translation>Le poste d'amont demande si la section est libre. Elle l'est.</translation>
    </message>
    <message>
      <source>The train has entered the section.</source>
      <translation>Le train est entré dans la section.</translation>
    </message>
    <message>
      <source>The train is reported out, and your answer frees the section.</source>
      <translation>La sortie du train est annoncée, et votre réponse libère la section.</translation>
    </message>
    <message>
      <source>Ask the next post for the section ahead.</source>
      <translation>Demandez la section suivante au poste d'aval.</translation>
    </message>
    <message>
      <source>You have the section. Report that the train enters it.</source>
      <translation>Vous avez la section. Annoncez que le train y entre.</translation>
    </message>
    <message>
      <source>Report the train out, and tick each box. No train is as fast as you, so that is queried.</source>
      <translation>Annoncez la sortie du train, et cochez chaque case. Aucun train n'est aussi rapide que vous, d'où la question.</translation>
    </message>
    <message>
      <source>The train ends here.</source>
      <translation>Le train a son terminus ici.</translation>
    </message>
    <message>
      <source>Go to {post}: click its name, or use Page Down and Page Up.</source>
      <translation>Allez à {post} : cliquez sur son nom, ou utilisez Page Down et Page Up.</translation>
    </message>
    <message>
      <source>⚠ alarm</source>
      <translation>⚠ alarme</translation>
    </message>
    <message>
      <source>● answer</source>
      <translation>● répondre</translation>
    </message>
    <message>
      <source>Leave the exercise</source>
      <translation>Quitter l'exercice</translation>
    </message>
    <message>
      <source>Clock</source>
      <translation>Horloge</translation>
    </message>
    <message>
      <source>Review…</source>
      <translation>Bilan…</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Bilan</translation>
    </message>
    <message>
      <source>Refusals and mistakes: {count}</source>
      <translation>Refus et erreurs : {count}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>choose…</source>
      <translation>choisissez…</translation>
    </message>
    <message>
      <source>* required</source>
      <translation>* obligatoire</translation>
    </message>
    <message>
      <source>I have checked it. Go on all the same.</source>
      <translation>J'ai vérifié. Continuer quand même.</translation>
    </message>
    <message>
      <source>Emergency message</source>
      <translation>Message d'urgence</translation>
    </message>
    <message>
      <source>Put aside (Esc)</source>
      <translation>Mettre de côté (Échap)</translation>
    </message>
    <message>
      <source>It stays on the desk, and rings, until you answer.</source>
      <translation>Il reste à l'écran, et sonne, jusqu'à votre réponse.</translation>
    </message>
    <message>
      <source>Blokpost's own entry: the regulation has no announcement for this.</source>
      <translation>Inscription propre à Blokpost : le règlement n'a pas d'annonce pour ceci.</translation>
    </message>
    <message>
      <source>The regulation has no formula for this case: the sentence is Blokpost's own.</source>
      <translation>Le règlement n'a pas de formule pour ce cas : la phrase est propre à Blokpost.</translation>
    </message>
    <message>
      <source>Heard by telephone</source>
      <translation>Entendu par téléphone</translation>
    </message>
    <message>
      <source>Do not send</source>
      <translation>Ne pas envoyer</translation>
    </message>
    <message>
      <source>Write</source>
      <translation>Inscrire</translation>
    </message>
    <message>
      <source>Send</source>
      <translation>Envoyer</translation>
    </message>
    <message>
      <source>From post</source>
      <translation>Du poste</translation>
    </message>
    <message>
      <source>To post</source>
      <translation>Au poste</translation>
    </message>
    <message>
      <source>His line number</source>
      <translation>Son numéro d'ordre</translation>
    </message>
    <message>
      <source>His time</source>
      <translation>Son heure</translation>
    </message>
    <message>
      <source>Train {train} is for {destination}.</source>
      <translation>Le train {train} est à destination de {destination}.</translation>
    </message>
    <message>
      <source>Go on without the books</source>
      <translation>Continuer sans les carnets</translation>
    </message>
    <message>
      <source>Take the books back</source>
      <translation>Reprendre les carnets</translation>
    </message>
    <message>
      <source>Go on without the books…</source>
      <translation>Continuer sans les carnets…</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <source>Only if the chief's desk cannot give them. These books know of no train, closed track or fault from before: ask each neighbour what stands. The decision is written.</source>
      <translation>Seulement si le bureau du chef ne peut pas les fournir. Ces carnets ne connaissent aucun train, voie hors service ou dérangement antérieur : demandez à chaque voisin ce qui est en vigueur. La décision est inscrite.</translation>
    </message>
    <message>
      <source>I have made sure that nothing is in the section.</source>
      <translation>Je me suis assuré que rien ne se trouve dans la section.</translation>
    </message>
    <message>
      <source>I have made sure that nothing else is in the section.</source>
      <translation>Je me suis assuré que rien d'autre ne se trouve dans la section.</translation>
    </message>
    <message>
      <source>Agree with {post}</source>
      <translation>Convenir avec {post}</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Signer</translation>
    </message>
    <message>
      <source>This stands. It is kept unless you strike it.</source>
      <translation>Ceci est en vigueur, et le reste si vous ne le biffez pas.</translation>
    </message>
    <message>
      <source>I have made sure that what I strike is no longer there.</source>
      <translation>J'ai vérifié que ce que je biffe n'est plus là.</translation>
    </message>
    <message>
      <source>Add what neither book has</source>
      <translation>Ajoutez ce qui ne figure dans aucun carnet</translation>
    </message>
    <message>
      <source>His line number, if he has signed the same</source>
      <translation>Son numéro d'ordre, s'il a signé la même chose</translation>
    </message>
    <message>
      <source>Only he has signed</source>
      <translation>Lui seul a signé</translation>
    </message>
    <message>
      <source>Your statement</source>
      <translation>Votre déclaration</translation>
    </message>
    <message>
      <source>the usual one</source>
      <translation>la voie habituelle</translation>
    </message>
    <message>
      <source>strike</source>
      <translation>biffer</translation>
    </message>
    <message>
      <source>Where is {train} instead?</source>
      <translation>Où est alors {train} ?</translation>
    </message>
    <message>
      <source>Neither book holds anything.</source>
      <translation>Rien n'est en cours dans aucun des deux carnets.</translation>
    </message>
    <message>
      <source>The list has changed. Read it again.</source>
      <translation>La liste a changé. Relisez-la.</translation>
    </message>
    <message>
      <source>Telephone {post}, find out together what really stands, and both sign the same. A train that keeps its B must be asked for again.</source>
      <translation>Téléphonez à {post}, établissez ensemble la situation réelle, et signez tous deux la même chose. Un train qui garde son B doit être redemandé.</translation>
    </message>
    <message>
      <source>{who} has signed: {statement}</source>
      <translation>{who} a signé : {statement}</translation>
    </message>
    <message>
      <source>Something has passed between the posts since you signed. Sign again.</source>
      <translation>Un échange a eu lieu entre les postes depuis votre signature. Signez à nouveau.</translation>
    </message>
    <message>
      <source>Make sure of what you strike, and tick that you have.</source>
      <translation>Vérifiez ce que vous biffez, et cochez que vous l'avez fait.</translation>
    </message>
    <message>
      <source>Make sure of what you sign, and tick that you have.</source>
      <translation>Assurez-vous de ce que vous signez, et cochez la case.</translation>
    </message>
    <message>
      <source>You have already signed this. It counts when {post} signs the same.</source>
      <translation>Vous avez déjà signé ceci. Cela vaudra dès que {post} signera la même chose.</translation>
    </message>
    <message>
      <source>Both posts have just signed this. Nothing more is written.</source>
      <translation>Les deux postes viennent de signer ceci. Rien de plus n'est inscrit.</translation>
    </message>
    <message>
      <source>The driver has read it back, and said who he is.</source>
      <translation>Le conducteur l'a répété et s'est identifié.</translation>
    </message>
    <message>
      <source>Train, if its driver called</source>
      <translation>Train, si son conducteur a appelé</translation>
    </message>
    <message>
      <source>Train, or empty for all</source>
      <translation>Train, ou vide pour tous</translation>
    </message>
    <message>
      <source>Train, if any</source>
      <translation>Train, s'il y en a un</translation>
    </message>
    <message>
      <source>The danger</source>
      <translation>Le danger</translation>
    </message>
    <message>
      <source>The obstacle is on</source>
      <translation>Lieu de l'obstacle</translation>
    </message>
    <message>
      <source>Minutes</source>
      <translation>Minutes</translation>
    </message>
    <message>
      <source>Say: “{text}”</source>
      <translation>Dites : « {text} »</translation>
    </message>
    <message>
      <source>Hand over</source>
      <translation>Relève</translation>
    </message>
    <message>
      <source>PIN</source>
      <translation>Code PIN</translation>
    </message>
    <message>
      <source>I have no PIN at hand. Sign me on all the same, marked in the book.</source>
      <translation>Je n'ai pas de code PIN sous la main. Je prends quand même le service, avec mention au carnet.</translation>
    </message>
    <message>
      <source>I have read what I take over, and sign for it.</source>
      <translation>J'ai lu ce que je reprends, et je signe.</translation>
    </message>
    <message>
      <source>What you take over</source>
      <translation>Ce que vous reprenez</translation>
    </message>
    <message>
      <source>Only sign off {name}</source>
      <translation>Seulement terminer le service de {name}</translation>
    </message>
    <message>
      <source>Chief's PIN</source>
      <translation>Code PIN du chef</translation>
    </message>
    <message>
      <source>Sign the books</source>
      <translation>Signer les carnets</translation>
    </message>
    <message>
      <source>Staff</source>
      <translation>Personnel</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <source>{name} (chief)</source>
      <translation>{name} (chef)</translation>
    </message>
    <message>
      <source>The first on the list is a chief. From then on, everybody signs on with a PIN.</source>
      <translation>Le premier de la liste est un chef. Ensuite, chacun prend le service avec un code PIN.</translation>
    </message>
    <message>
      <source>This list is for this post only. The noticeboard has one for the whole line.</source>
      <translation>Cette liste ne vaut que pour ce poste. Le tableau d'affichage en a une pour toute la ligne.</translation>
    </message>
    <message>
      <source>New PIN</source>
      <translation>Nouveau code PIN</translation>
    </message>
    <message>
      <source>New PIN again</source>
      <translation>Répétez le nouveau code PIN</translation>
    </message>
    <message>
      <source>The two PINs differ.</source>
      <translation>Les deux codes PIN diffèrent.</translation>
    </message>
    <message>
      <source>Train, if known</source>
      <translation>Train, si connu</translation>
    </message>
    <message>
      <source>Choose the message with its key, or click. Then say where.</source>
      <translation>Choisissez le message par sa touche, ou cliquez. Puis dites où.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Enter</source>
      <translation>Entrée</translation>
    </message>
    <message>
      <source>Not sent yet.</source>
      <translation>Pas encore envoyé.</translation>
    </message>
    <message>
      <source>Nothing is sent yet. Choose with a key, or click.</source>
      <translation>Rien n'est encore envoyé. Choisissez par une touche, ou cliquez.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Note</translation>
    </message>
    <message>
      <source>Seal broken</source>
      <translation>Plomb brisé</translation>
    </message>
    <message>
      <source>Sealed again</source>
      <translation>Nouveau plomb posé</translation>
    </message>
    <message>
      <source>Invitation heard by telephone</source>
      <translation>Demande de répéter A, entendue par téléphone</translation>
    </message>
    <message>
      <source>{code} to {post}</source>
      <translation>{code} à {post}</translation>
    </message>
    <message>
      <source>Do not write</source>
      <translation>Ne pas inscrire</translation>
    </message>
    <message>
      <source>Station track</source>
      <translation>Voie de gare</translation>
    </message>
    <message>
      <source>Running line</source>
      <translation>Voie principale</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Suivant</translation>
    </message>
    <message>
      <source>Section towards</source>
      <translation>Section vers</translation>
    </message>
    <message>
      <source>Void a line</source>
      <translation>Déclarer une ligne nulle</translation>
    </message>
    <message>
      <source>Void</source>
      <translation>Déclarer nul</translation>
    </message>
    <message>
      <source>The line stays legible. The state of a section changes only through E.</source>
      <translation>La ligne reste lisible. L'état d'une section ne change que par E.</translation>
    </message>
    <message>
      <source>Void form {serial}</source>
      <translation>Déclarer nul le formulaire {serial}</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Message</translation>
    </message>
    <message>
      <source>where this book has the train</source>
      <translation>là où ce carnet situe le train</translation>
    </message>
    <message>
      <source>Answer yes or no, or write what you hear. The next get F7 / F8 and F9 / F10.</source>
      <translation>Répondre oui ou non, ou inscrire ce que vous entendez. Les suivants reçoivent F7 / F8 et F9 / F10.</translation>
    </message>
    <message>
      <source>The chosen train's next step on its way: A, and then C</source>
      <translation>L'étape suivante du train choisi : A, puis C</translation>
    </message>
    <message>
      <source>Report the chosen train out with D</source>
      <translation>Annoncer la sortie du train choisi par D</translation>
    </message>
    <message>
      <source>Choose a train. The one that you last worked is chosen</source>
      <translation>Choisir un train. Le dernier traité est choisi</translation>
    </message>
    <message>
      <source>A number and Enter: choose that train, or ask for a new one</source>
      <translation>Un numéro et Entrée : choisir ce train, ou demander la section pour un nouveau</translation>
    </message>
    <message>
      <source>All that is open for the chosen train</source>
      <translation>Tout ce qui est possible pour le train choisi</translation>
    </message>
    <message>
      <source>Ask for a train, or make any other announcement</source>
      <translation>Demander la section pour un train, ou faire une autre annonce</translation>
    </message>
    <message>
      <source>Write an announcement heard by telephone</source>
      <translation>Inscrire une annonce entendue par téléphone</translation>
    </message>
    <message>
      <source>Emergency message: F1 to F8 for the message, then where it is</source>
      <translation>Message d'urgence : F1 à F8 pour le message, puis l'endroit</translation>
    </message>
    <message>
      <source>Local instruction</source>
      <translation>Instruction locale</translation>
    </message>
    <message>
      <source>Cancel the last line sent…</source>
      <translation>Annuler la dernière ligne envoyée…</translation>
    </message>
    <message>
      <source>A train stands here…</source>
      <translation>Un train stationne ici…</translation>
    </message>
    <message>
      <source>Extra or cancelled train</source>
      <translation>Train supplémentaire ou supprimé</translation>
    </message>
    <message>
      <source>Keys and actions</source>
      <translation>Touches et actions</translation>
    </message>
    <message>
      <source>Press or type</source>
      <translation>Touche ou saisie</translation>
    </message>
    <message>
      <source>What it does</source>
      <translation>Effet</translation>
    </message>
    <message>
      <source>Blokpost {version} works no signals and is not certified safety equipment.</source>
      <translation>Blokpost {version} ne commande aucun signal et n'est pas un équipement de sécurité certifié.</translation>
    </message>
    <message>
      <source>Write the local instruction</source>
      <translation>Rédiger l'instruction locale</translation>
    </message>
    <message>
      <source>Written by chief {chief} on {date}.</source>
      <translation>Rédigée par le chef {chief} le {date}.</translation>
    </message>
    <message>
      <source>A chief writes it from the menu Post.</source>
      <translation>Un chef la rédige depuis le menu Poste.</translation>
    </message>
    <message>
      <source>{count} of at most {most} characters. Saving it empty withdraws it.</source>
      <translation>{count} caractères sur {most} au plus. L'enregistrer vide la retire.</translation>
    </message>
    <message>
      <source>The text is not saved. Throw it away?</source>
      <translation>Le texte n'est pas enregistré. L'abandonner ?</translation>
    </message>
    <message>
      <source>Throw away</source>
      <translation>Jeter</translation>
    </message>
    <message>
      <source>Go on writing</source>
      <translation>Continuer à écrire</translation>
    </message>
    <message>
      <source>Report train {train} out to {post}</source>
      <translation>Annoncer la sortie du train {train} à {post}</translation>
    </message>
    <message>
      <source>Send D</source>
      <translation>Envoyer D</translation>
    </message>
    <message>
      <source>Tell {post} that train {train} has come back</source>
      <translation>Annoncer à {post} que le train {train} est revenu</translation>
    </message>
    <message>
      <source>Number of the train that you saw</source>
      <translation>Numéro du train que vous avez vu</translation>
    </message>
    <message>
      <source>not known</source>
      <translation>inconnue</translation>
    </message>
    <message>
      <source>It stands on track</source>
      <translation>Il stationne sur la voie</translation>
    </message>
    <message>
      <source>You chose train {meant}, and typed {train}. Look again.</source>
      <translation>Vous avez choisi le train {meant}, et tapé {train}. Regardez à nouveau.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Accepter</translation>
    </message>
    <message>
      <source>What changes</source>
      <translation>Ce qui change</translation>
    </message>
    <message>
      <source>The post closes and opens again. Its books stay as they are.</source>
      <translation>Le poste se ferme et se rouvre. Ses carnets restent tels quels.</translation>
    </message>
    <message>
      <source>The chief has agreed to this.</source>
      <translation>Le chef a donné son accord.</translation>
    </message>
    <message>
      <source>Decline</source>
      <translation>Refuser</translation>
    </message>
    <message>
      <source>New from the chief</source>
      <translation>Nouveau de la part du chef</translation>
    </message>
    <message>
      <source>I have read what is new, and sign for it.</source>
      <translation>J'ai lu ce qui est nouveau, et je signe.</translation>
    </message>
    <message>
      <source>You can read it again on the noticeboard.</source>
      <translation>Vous pouvez le relire au tableau d'affichage.</translation>
    </message>
    <message>
      <source>About</source>
      <translation>Concerne</translation>
    </message>
    <message>
      <source>Its code</source>
      <translation>Code de cette ligne</translation>
    </message>
    <message>
      <source>Its number</source>
      <translation>N° de cette ligne</translation>
    </message>
    <message>
      <source>Has the train left the siding, or is it inside?</source>
      <translation>Le train est-il sorti du raccordement, ou garé ?</translation>
    </message>
    <message>
      <source>Banking engine of</source>
      <translation>Allège du train</translation>
    </message>
    <message>
      <source>the usual</source>
      <translation>la formule habituelle</translation>
    </message>
    <message>
      <source>He did not say</source>
      <translation>Il ne l'a pas dit</translation>
    </message>
    <message>
      <source>a line that is not in this book</source>
      <translation>une ligne qui ne figure pas dans ce carnet</translation>
    </message>
    <message>
      <source>This book has no train here, or in a section.</source>
      <translation>D'après ce carnet, il n'y a aucun train au poste ni dans une section.</translation>
    </message>
    <message>
      <source>This book has no part or wagons in a section, and no train at this post.</source>
      <translation>D'après ce carnet, il n'y a ni partie de train ni wagons dans une section, et aucun train à ce poste.</translation>
    </message>
    <message>
      <source>This post has reported nothing in a section without a C. A C is cancelled with E.</source>
      <translation>Ce poste n'a rien signalé sans C dans une section. Un C s'annule par E.</translation>
    </message>
    <message>
      <source>No track at this post is closed.</source>
      <translation>Aucune voie de ce poste n'est hors service.</translation>
    </message>
    <message>
      <source>No closed track is without a person in charge. Close the track first.</source>
      <translation>Aucune voie hors service n'est sans responsable. Mettez d'abord la voie hors service.</translation>
    </message>
    <message>
      <source>No speed limit or fault stands.</source>
      <translation>Aucune limitation de vitesse ni aucun dérangement n'est en cours.</translation>
    </message>
    <message>
      <source>This post has given no track to a person in charge.</source>
      <translation>Ce poste n'a confié aucune voie à un responsable.</translation>
    </message>
    <message>
      <source>Name of the rear part</source>
      <translation>Nom de la partie arrière</translation>
    </message>
    <message>
      <source>Part or wagons</source>
      <translation>Partie ou wagons</translation>
    </message>
    <message>
      <source>Now coupled to</source>
      <translation>Accouplé à</translation>
    </message>
    <message>
      <source>By this book no other train is there. First send one in to fetch it.</source>
      <translation>D'après ce carnet, aucun autre train ne s'y trouve. Envoyez-en d'abord un pour l'évacuation.</translation>
    </message>
    <message>
      <source>By this book no other train is at this post.</source>
      <translation>D'après ce carnet, il n'y a aucun autre train à ce poste.</translation>
    </message>
    <message>
      <source>Where they stand</source>
      <translation>Où ils stationnent</translation>
    </message>
    <message>
      <source>Name for these wagons</source>
      <translation>Nom de ces wagons</translation>
    </message>
    <message>
      <source>Person in charge</source>
      <translation>Responsable</translation>
    </message>
    <message>
      <source>No: each train needs an S 381</source>
      <translation>Non : il faut un S 381 à chaque train</translation>
    </message>
    <message>
      <source>Yes, by a B.T.S.</source>
      <translation>Oui, par un B.T.S.</translation>
    </message>
    <message>
      <source>Yes, by a B.A.V.</source>
      <translation>Oui, par un A.C.A.</translation>
    </message>
    <message>
      <source>Who says so</source>
      <translation>Qui le signale</translation>
    </message>
    <message>
      <source>Published</source>
      <translation>Publiée</translation>
    </message>
    <message>
      <source>Number, as 52/7/2026</source>
      <translation>Numéro, comme 52/7/2026</translation>
    </message>
    <message>
      <source>First day, if later</source>
      <translation>Premier jour, si plus tard</translation>
    </message>
    <message>
      <source>Last day, if known</source>
      <translation>Dernier jour, si connu</translation>
    </message>
    <message>
      <source>What is wrong</source>
      <translation>Ce qui ne va pas</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Côté</translation>
    </message>
    <message>
      <source>Place in the train</source>
      <translation>Place dans le train</translation>
    </message>
    <message>
      <source>Or the box's number from the front</source>
      <translation>Ou le numéro de la boîte depuis la tête</translation>
    </message>
    <message>
      <source>Which</source>
      <translation>Lequel</translation>
    </message>
    <message>
      <source>What happens</source>
      <translation>Ce qui se passe</translation>
    </message>
    <message>
      <source>A train at this post…</source>
      <translation>Train à ce poste…</translation>
    </message>
    <message>
      <source>Wagons…</source>
      <translation>Wagons…</translation>
    </message>
    <message>
      <source>A train in a section…</source>
      <translation>Train dans une section…</translation>
    </message>
    <message>
      <source>Look outside, and ask your neighbours. Is this all that stands here?</source>
      <translation>Regardez dehors, et interrogez les postes voisins. Est-ce tout ce qui stationne ici ?</translation>
    </message>
    <message>
      <source>Add what is missing:</source>
      <translation>Ajoutez ce qui manque :</translation>
    </message>
    <message>
      <source>I have compared this list with the railway.</source>
      <translation>J'ai comparé cette liste avec le terrain.</translation>
    </message>
    <message>
      <source>No vehicle, and no closed track.</source>
      <translation>Aucun véhicule, et aucune voie hors service.</translation>
    </message>
    <message>
      <source>In this book: {count}</source>
      <translation>Dans ce carnet : {count}</translation>
    </message>
    <message>
      <source>Trains that have gone</source>
      <translation>Trains qui sont partis</translation>
    </message>
    <message>
      <source>Tick them all</source>
      <translation>Tout cocher</translation>
    </message>
    <message>
      <source>At this post, on no named track: {count}. Tick those that have gone.</source>
      <translation>À ce poste, sans voie connue : {count}. Cochez ceux qui sont partis.</translation>
    </message>
    <message>
      <source>Tick the trains that have gone.</source>
      <translation>Cochez les trains qui sont partis.</translation>
    </message>
    <message>
      <source>{code} heard from {post}</source>
      <translation>{code} entendu de {post}</translation>
    </message>
    <message>
      <source>Write, and answer {code}</source>
      <translation>Inscrire et répondre {code}</translation>
    </message>
    <message>
      <source>Notice heard by telephone</source>
      <translation>Avis entendu par téléphone</translation>
    </message>
    <message>
      <source>He says</source>
      <translation>Il dit</translation>
    </message>
    <message>
      <source>Train, part or wagons</source>
      <translation>Train, partie ou wagons</translation>
    </message>
    <message>
      <source>He has told me this himself, and I have repeated it.</source>
      <translation>Il me l'a dit lui-même, et je l'ai répété.</translation>
    </message>
    <message>
      <source>Copy in the record of {post}</source>
      <translation>Recopier le relevé de {post}</translation>
    </message>
    <message>
      <source>{post} wrote this while your computer was not working. Check every line and every number against your paper.</source>
      <translation>{post} a noté ceci pendant que votre ordinateur ne fonctionnait pas. Comparez chaque ligne et chaque numéro à votre papier.</translation>
    </message>
    <message>
      <source>It does not match</source>
      <translation>Ce n'est pas conforme</translation>
    </message>
    <message>
      <source>It matches: copy in</source>
      <translation>C'est conforme : recopier</translation>
    </message>
    <message>
      <source>If it does not match, you both sign what stands.</source>
      <translation>Si ce n'est pas conforme, vous signez tous deux ce qui est en vigueur.</translation>
    </message>
    <message>
      <source>This has only just changed. Read it, then press again.</source>
      <translation>Ceci vient de changer. Lisez, puis appuyez à nouveau.</translation>
    </message>
    <message>
      <source>That is hidden behind another window. Nothing is sent.</source>
      <translation>C'est caché derrière une autre fenêtre. Rien n'est envoyé.</translation>
    </message>
    <message>
      <source>That was out of view. Read it, then press again.</source>
      <translation>C'était hors de vue. Lisez, puis appuyez à nouveau.</translation>
    </message>
    <message>
      <source>It is published.</source>
      <translation>C'est publié.</translation>
    </message>
    <message>
      <source>The book already has this. Nothing more is written.</source>
      <translation>Ceci figure déjà au carnet. Rien de plus n'est inscrit.</translation>
    </message>
    <message>
      <source>Written: {text}</source>
      <translation>Inscrit : {text}</translation>
    </message>
    <message>
      <source>Written.</source>
      <translation>Inscrit.</translation>
    </message>
    <message>
      <source>{text} Written as irregular: {breach}.</source>
      <translation>{text} Inscrit comme irrégulier : {breach}.</translation>
    </message>
    <message>
      <source>Heard from {post}: “{text}”</source>
      <translation>Entendu de {post} : « {text} »</translation>
    </message>
    <message>
      <source>To {post}: “{text}”</source>
      <translation>À {post} : « {text} »</translation>
    </message>
    <message>
      <source>Not allowed ({rule}). {message}</source>
      <translation>Non autorisé ({rule}). {message}</translation>
    </message>
    <message>
      <source>forms, rule {number}</source>
      <translation>formulaires, règle {number}</translation>
    </message>
    <message>
      <source>rule {rule}</source>
      <translation>règle {rule}</translation>
    </message>
    <message>
      <source>On the German border</source>
      <translation>À la frontière allemande</translation>
    </message>
    <message>
      <source>Other papers</source>
      <translation>Autres documents</translation>
    </message>
    <message>
      <source>&amp;Post</source>
      <translation>&amp;Poste</translation>
    </message>
    <message>
      <source>&amp;Announce</source>
      <translation>&amp;Annoncer</translation>
    </message>
    <message>
      <source>&amp;Trains and tracks</source>
      <translation>&amp;Trains et voies</translation>
    </message>
    <message>
      <source>&amp;Forms</source>
      <translation>&amp;Formulaires</translation>
    </message>
    <message>
      <source>&amp;Books</source>
      <translation>&amp;Carnets</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>Affic&amp;hage</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>A&amp;ide</translation>
    </message>
    <message>
      <source>Sign on or hand over…</source>
      <translation>Prise de service ou relève…</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>Horaire</translation>
    </message>
    <message>
      <source>Line and pairing…</source>
      <translation>Ligne et appairage…</translation>
    </message>
    <message>
      <source>Join an exercise</source>
      <translation>Rejoindre un exercice</translation>
    </message>
    <message>
      <source>Close this post</source>
      <translation>Fermer ce poste</translation>
    </message>
    <message>
      <source>Heard by telephone…</source>
      <translation>Entendu par téléphone…</translation>
    </message>
    <message>
      <source>Notice heard by telephone…</source>
      <translation>Avis entendu par téléphone…</translation>
    </message>
    <message>
      <source>Emergency message…</source>
      <translation>Message d'urgence…</translation>
    </message>
    <message>
      <source>Blokpost's own entries</source>
      <translation>Inscriptions propres à Blokpost</translation>
    </message>
    <message>
      <source>Drivers: messages and waiting times</source>
      <translation>Conducteurs : communications et délais</translation>
    </message>
    <message>
      <source>Register of forms</source>
      <translation>Registre des formulaires</translation>
    </message>
    <message>
      <source>Blank forms, books and wall chart</source>
      <translation>Formulaires et carnets vierges, tableau mural</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Historique</translation>
    </message>
    <message>
      <source>Export the log</source>
      <translation>Exporter le relevé</translation>
    </message>
    <message>
      <source>Back up now</source>
      <translation>Sauvegarder maintenant</translation>
    </message>
    <message>
      <source>Folder for backups…</source>
      <translation>Dossier des sauvegardes…</translation>
    </message>
    <message>
      <source>Folder for daily logs…</source>
      <translation>Dossier des relevés du jour…</translation>
    </message>
    <message>
      <source>Saved as {file}.</source>
      <translation>Enregistré sous {file}.</translation>
    </message>
    <message>
      <source>The backup is being made. You can go on working.</source>
      <translation>La sauvegarde est en cours. Vous pouvez continuer à travailler.</translation>
    </message>
    <message>
      <source>Night theme</source>
      <translation>Thème de nuit</translation>
    </message>
    <message>
      <source>Sound the bell</source>
      <translation>Faire retentir la sonnerie</translation>
    </message>
    <message>
      <source>Test the bell</source>
      <translation>Tester la sonnerie</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Texte plus grand</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Texte plus petit</translation>
    </message>
    <message>
      <source>The bell was played by {player}. If you heard nothing, check the volume.</source>
      <translation>La sonnerie a été jouée par {player}. Si vous n'avez rien entendu, vérifiez le volume.</translation>
    </message>
    <message>
      <source>No program could play the bell, so there is only the system's beep.</source>
      <translation>Aucun programme n'a pu jouer la sonnerie. Il ne reste que le bip du système.</translation>
    </message>
    <message>
      <source>Action line</source>
      <translation>Ligne de saisie</translation>
    </message>
    <message>
      <source>Train number</source>
      <translation>Numéro de train</translation>
    </message>
    <message>
      <source>▼ {count} alarms</source>
      <translation>▼ {count} alarmes</translation>
    </message>
    <message>
      <source>{count} to answer</source>
      <translation>{count} à confirmer</translation>
    </message>
    <message>
      <source>▲ Only the first</source>
      <translation>▲ Seulement la première</translation>
    </message>
    <message>
      <source>Line
no.</source>
      <translation>N°
d'ordre</translation>
    </message>
    <message>
      <source>Ann.
no.</source>
      <translation>N°
ann.</translation>
    </message>
    <message>
      <source>Announ-
cement</source>
      <translation>Annonce</translation>
    </message>
    <message>
      <source>Answer
no.</source>
      <translation>N°
rép.</translation>
    </message>
    <message>
      <source>Books</source>
      <translation>Carnets</translation>
    </message>
    <message>
      <source>Emergency (F12)</source>
      <translation>Urgence (F12)</translation>
    </message>
    <message>
      <source>On duty: {name}</source>
      <translation>De service : {name}</translation>
    </message>
    <message>
      <source>Sign on (F2)</source>
      <translation>Prendre le service (F2)</translation>
    </message>
    <message>
      <source>Last message</source>
      <translation>Dernier message</translation>
    </message>
    <message>
      <source>There is no last line that E could cancel.</source>
      <translation>Il n'y a pas de dernière ligne que E puisse annuler.</translation>
    </message>
    <message>
      <source>Telephone {post} and say:</source>
      <translation>Téléphonez à {post} et dites :</translation>
    </message>
    <message>
      <source>Telephone {post} and say these {count} things:</source>
      <translation>Téléphonez à {post} et dites ces {count} choses :</translation>
    </message>
    <message>
      <source>His older Blokpost cannot take this.</source>
      <translation>Son Blokpost, plus ancien, ne peut pas recevoir ceci.</translation>
    </message>
    <message>
      <source>{code} to {post} · no. {number} · {time}</source>
      <translation>{code} à {post} · n° {number} · {time}</translation>
    </message>
    <message>
      <source>{code} from {post} · no. {number} · {time}</source>
      <translation>{code} de {post} · n° {number} · {time}</translation>
    </message>
    <message>
      <source>No train</source>
      <translation>Sans train</translation>
    </message>
    <message>
      <source>answer on the card below</source>
      <translation>répondez sur la fiche ci-dessous</translation>
    </message>
    <message>
      <source>More…</source>
      <translation>Plus…</translation>
    </message>
    <message>
      <source>answer for train {train}</source>
      <translation>répondre pour le train {train}</translation>
    </message>
    <message>
      <source>Train {train}</source>
      <translation>Train {train}</translation>
    </message>
    <message>
      <source>{train} at {time}</source>
      <translation>{train} à {time}</translation>
    </message>
    <message>
      <source>Later: {trains}</source>
      <translation>Plus tard : {trains}</translation>
    </message>
    <message>
      <source>No train concerns this post now. F4 announces one.</source>
      <translation>Aucun train ne concerne ce poste. F4 en annonce un.</translation>
    </message>
    <message>
      <source>Nobody is on duty. Sign on with F2.</source>
      <translation>Personne n'est de service. Prenez le service avec F2.</translation>
    </message>
    <message>
      <source>to answer</source>
      <translation>à répondre</translation>
    </message>
    <message>
      <source>urgent</source>
      <translation>urgent</translation>
    </message>
    <message>
      <source>Announce…</source>
      <translation>Annoncer…</translation>
    </message>
    <message>
      <source>Heard…</source>
      <translation>Entendu…</translation>
    </message>
    <message>
      <source>{key} does nothing now.</source>
      <translation>{key} ne fait rien pour l'instant.</translation>
    </message>
    <message>
      <source>No train is chosen. Choose one with ↑ and ↓, or by its number.</source>
      <translation>Aucun train n'est choisi. Choisissez-en un avec ↑ et ↓, ou par son numéro.</translation>
    </message>
    <message>
      <source>F2 sends the chosen train on, and F3 reports it out.</source>
      <translation>F2 expédie le train choisi, et F3 annonce sa sortie.</translation>
    </message>
    <message>
      <source>This still stands. Close the post all the same?</source>
      <translation>Ceci est encore en cours. Fermer le poste quand même ?</translation>
    </message>
    <message>
      <source>Go on working</source>
      <translation>Continuer le service</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. The books are intact: what they show was written. Check your last action, and restart Blokpost if this comes back. The details are in {file}.</source>
      <translation>Un problème inattendu est survenu. Les carnets sont intacts : ce qu'ils montrent est inscrit. Vérifiez votre dernière action, et relancez Blokpost si cela se reproduit. Les détails sont dans {file}.</translation>
    </message>
    <message>
      <source>There is no screen to open a window on. A post also runs with --headless.</source>
      <translation>Il n'y a pas d'écran pour ouvrir une fenêtre. Un poste fonctionne aussi avec --headless.</translation>
    </message>
    <message>
      <source>A system library is missing ({cause}). “python3 packaging/bootstrap.py install” names them all.</source>
      <translation>Une bibliothèque système manque ({cause}). « python3 packaging/bootstrap.py install » les nomme toutes.</translation>
    </message>
    <message>
      <source>A sheet of stock for the signal's cabinet, with cut marks</source>
      <translation>Une feuille de réserve pour l'armoire du signal, avec traits de coupe</translation>
    </message>
    <message>
      <source>Save PDF…</source>
      <translation>Enregistrer le PDF…</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <source>Something has changed. Read it again.</source>
      <translation>Quelque chose a changé. Relisez.</translation>
    </message>
    <message>
      <source>I have checked all of this.</source>
      <translation>J'ai vérifié tout cela.</translation>
    </message>
    <message>
      <source>Before you go on</source>
      <translation>Avant de continuer</translation>
    </message>
    <message>
      <source>There is more below.</source>
      <translation>Il y a une suite.</translation>
    </message>
    <message>
      <source>Which part</source>
      <translation>Quelle partie</translation>
    </message>
    <message>
      <source>as the signal or the train says</source>
      <translation>selon le signal ou le train</translation>
    </message>
    <message>
      <source>between here and {post}</source>
      <translation>entre ici et {post}</translation>
    </message>
    <message>
      <source>no block section</source>
      <translation>aucune section de block</translation>
    </message>
    <message>
      <source>Keypad</source>
      <translation>Clavier à l'écran</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Aperçu</translation>
    </message>
    <message>
      <source>Close (Esc)</source>
      <translation>Fermer (Échap)</translation>
    </message>
    <message>
      <source>Next stage…</source>
      <translation>Étape suivante…</translation>
    </message>
    <message>
      <source>Read back</source>
      <translation>Répéter</translation>
    </message>
    <message>
      <source>Speak to the driver</source>
      <translation>Parler au conducteur</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>Inscrire</translation>
    </message>
    <message>
      <source>Issue</source>
      <translation>Délivrer</translation>
    </message>
    <message>
      <source>Give the number</source>
      <translation>Donner le numéro</translation>
    </message>
    <message>
      <source>Check this first, and tick that you have.</source>
      <translation>Vérifiez d'abord, et cochez que vous l'avez fait.</translation>
    </message>
    <message>
      <source>Written in the book as form {serial}.</source>
      <translation>Inscrit au carnet comme formulaire {serial}.</translation>
    </message>
    <message>
      <source>Throw this draft away?</source>
      <translation>Jeter ce brouillon ?</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <source>No: print the original again</source>
      <translation>Non : réimprimer l'original</translation>
    </message>
    <message>
      <source>Yes: print a duplicate</source>
      <translation>Oui : imprimer un duplicata</translation>
    </message>
    <message>
      <source>This form has been printed once. Did that paper come out well?</source>
      <translation>Ce formulaire a déjà été imprimé. Ce papier est-il bien sorti ?</translation>
    </message>
    <message>
      <source>Form {serial} is printed.</source>
      <translation>Le formulaire {serial} est imprimé.</translation>
    </message>
    <message>
      <source>The printer did not take the job. Nothing is lost: print again, or save the PDF.</source>
      <translation>L'imprimante n'a pas accepté la tâche. Rien n'est perdu : réimprimez, ou enregistrez le PDF.</translation>
    </message>
    <message>
      <source>The printer is stopped, or takes no jobs. Start it again, or choose another.</source>
      <translation>L'imprimante est arrêtée, ou refuse les tâches. Relancez-la, ou choisissez-en une autre.</translation>
    </message>
    <message>
      <source>Nothing was printed. Nothing is lost: print again, or save the PDF.</source>
      <translation>Rien n'a été imprimé. Rien n'est perdu : imprimez à nouveau, ou enregistrez le PDF.</translation>
    </message>
    <message>
      <source>Printing</source>
      <translation>Impression</translation>
    </message>
    <message>
      <source>Printer</source>
      <translation>Imprimante</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Exemplaires</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>Imprimer</translation>
    </message>
    <message>
      <source>This computer has no printer. Save the PDF, and print it elsewhere.</source>
      <translation>Cet ordinateur n'a pas d'imprimante. Enregistrez le PDF et imprimez-le ailleurs.</translation>
    </message>
    <message>
      <source>That printer is no longer there. Choose another, or save the PDF.</source>
      <translation>Cette imprimante n'est plus là. Choisissez-en une autre, ou enregistrez le PDF.</translation>
    </message>
    <message>
      <source>The printer is busy with it.</source>
      <translation>L'imprimante s'en occupe.</translation>
    </message>
    <message>
      <source>No paper came out</source>
      <translation>Aucun papier n'est sorti</translation>
    </message>
    <message>
      <source>It came out</source>
      <translation>Il est sorti</translation>
    </message>
    <message>
      <source>Did the paper come out?</source>
      <translation>Le papier est-il sorti ?</translation>
    </message>
    <message>
      <source>The print system cannot tell. Look at the printer.</source>
      <translation>Le système d'impression ne peut pas le dire. Regardez l'imprimante.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Rechercher</translation>
    </message>
    <message>
      <source>Search by train, signal, name, number or date</source>
      <translation>Chercher par train, signal, nom, numéro ou date</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N°</translation>
    </message>
    <message>
      <source>Void…</source>
      <translation>Déclarer nul…</translation>
    </message>
    <message>
      <source>Only the latest {count} are shown.</source>
      <translation>Seuls les {count} derniers sont affichés.</translation>
    </message>
    <message>
      <source>has a later stage</source>
      <translation>a une étape ultérieure</translation>
    </message>
    <message>
      <source>received</source>
      <translation>reçu</translation>
    </message>
    <message>
      <source>Turn {nth} of {count}</source>
      <translation>Échange {nth} sur {count}</translation>
    </message>
    <message>
      <source>The driver says</source>
      <translation>Le conducteur dit</translation>
    </message>
    <message>
      <source>You say</source>
      <translation>Vous dites</translation>
    </message>
    <message>
      <source>Your first shift</source>
      <translation>Votre premier service</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Jour</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Tome</translation>
    </message>
    <message>
      <source>From hour</source>
      <translation>Heure de début</translation>
    </message>
    <message>
      <source>Until hour</source>
      <translation>Heure de fin</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automatique</translation>
    </message>
    <message>
      <source>By day</source>
      <translation>Par jour</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Exporter…</translation>
    </message>
    <message>
      <source>By page</source>
      <translation>Par page</translation>
    </message>
    <message>
      <source>By train</source>
      <translation>Par train</translation>
    </message>
    <message>
      <source>Graph</source>
      <translation>Graphique</translation>
    </message>
    <message>
      <source>The day before</source>
      <translation>La veille</translation>
    </message>
    <message>
      <source>The day after</source>
      <translation>Le lendemain</translation>
    </message>
    <message>
      <source>Play back…</source>
      <translation>Revoir…</translation>
    </message>
    <message>
      <source>Lines: {count}</source>
      <translation>Lignes : {count}</translation>
    </message>
    <message>
      <source>Playback</source>
      <translation>Relecture</translation>
    </message>
    <message>
      <source>PDF: the day in short, and the books</source>
      <translation>PDF : la journée en bref, et les carnets</translation>
    </message>
    <message>
      <source>CSV: for Excel</source>
      <translation>CSV : pour Excel</translation>
    </message>
    <message>
      <source>XLSX: a workbook</source>
      <translation>XLSX : un classeur</translation>
    </message>
    <message>
      <source>JSON: for other programs</source>
      <translation>JSON : pour d'autres programmes</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>Premier jour</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Dernier jour</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Enregistrer sous…</translation>
    </message>
    <message>
      <source>all trains</source>
      <translation>tous les trains</translation>
    </message>
    <message>
      <source>From time</source>
      <translation>À partir de</translation>
    </message>
    <message>
      <source>Until time</source>
      <translation>Jusqu'à</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>The daily backup failed. {cause}</source>
      <translation>La sauvegarde quotidienne a échoué. {cause}</translation>
    </message>
    <message>
      <source>The daily log was not written. {cause}</source>
      <translation>Le relevé du jour n'a pas été écrit. {cause}</translation>
    </message>
    <message>
      <source>Publish</source>
      <translation>Publier</translation>
    </message>
    <message>
      <source>dd/mm/yyyy</source>
      <translation>jj/mm/aaaa</translation>
    </message>
    <message>
      <source>A chief signs for this publication.</source>
      <translation>Un chef signe cette publication.</translation>
    </message>
    <message>
      <source>What the earlier computer published stays in force, and comes to this one. Its key is withdrawn for good, at every post.</source>
      <translation>Ce que l'ancien ordinateur a publié reste en vigueur, et arrive sur celui-ci. Sa clé est retirée pour de bon, à tous les postes.</translation>
    </message>
    <message>
      <source>Take over the publications</source>
      <translation>Reprendre les publications</translation>
    </message>
    <message>
      <source>The earlier computer is out of use.</source>
      <translation>L'ancien ordinateur n'est plus utilisé.</translation>
    </message>
    <message>
      <source>Take them over</source>
      <translation>Les reprendre</translation>
    </message>
    <message>
      <source>Every post will refuse the computer of {post}. A post that is off does so once it has heard of this. It cannot be undone, even if the computer is found.</source>
      <translation>Tous les postes refuseront l'ordinateur de {post}. Un poste éteint le fera dès qu'il l'aura appris. C'est irréversible, même si l'ordinateur est retrouvé.</translation>
    </message>
    <message>
      <source>The neighbours work with {post} by telephone, until you have set up a new computer and paired it.</source>
      <translation>Les voisins travaillent avec {post} par téléphone, jusqu'à ce que vous ayez configuré et appairé un nouvel ordinateur.</translation>
    </message>
    <message>
      <source>The trains run on. Nothing is published until a new desk has been paired.</source>
      <translation>Les trains continuent de circuler. Rien n'est publié tant qu'un nouveau bureau du chef n'est pas appairé.</translation>
    </message>
    <message>
      <source>Withdraw the key of {post}</source>
      <translation>Retirer la clé de {post}</translation>
    </message>
    <message>
      <source>Withdraw the key</source>
      <translation>Retirer la clé</translation>
    </message>
    <message>
      <source>The computer of {post} is lost, or out of use for good.</source>
      <translation>L'ordinateur de {post} est perdu, ou ne servira plus jamais.</translation>
    </message>
    <message>
      <source>At the posts</source>
      <translation>Aux postes</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Modifier…</translation>
    </message>
    <message>
      <source>Withdraw it…</source>
      <translation>Retirer…</translation>
    </message>
    <message>
      <source>Publications</source>
      <translation>Publications</translation>
    </message>
    <message>
      <source>Choose a line to read it.</source>
      <translation>Choisissez une ligne pour la lire.</translation>
    </message>
    <message>
      <source>Withdraw this at every post?</source>
      <translation>Retirer ceci à tous les postes ?</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Passed for</source>
      <translation>Habilité pour</translation>
    </message>
    <message>
      <source>To look at</source>
      <translation>À vérifier</translation>
    </message>
    <message>
      <source>Add a person…</source>
      <translation>Ajouter une personne…</translation>
    </message>
    <message>
      <source>Put on the line's list…</source>
      <translation>Mettre sur la liste de la ligne…</translation>
    </message>
    <message>
      <source>Has left…</source>
      <translation>Est parti…</translation>
    </message>
    <message>
      <source>One list for all posts. An expired competence warns, and never stops a train.</source>
      <translation>Une seule liste pour tous les postes. Une habilitation expirée donne un avertissement, et n'arrête jamais un train.</translation>
    </message>
    <message>
      <source>{name} can then sign on at no post. What he wrote stays in the books.</source>
      <translation>{name} ne pourra plus prendre le service à aucun poste. Ce qu'il a écrit reste dans les carnets.</translation>
    </message>
    <message>
      <source>{name} has left</source>
      <translation>{name} est parti</translation>
    </message>
    <message>
      <source>Its key</source>
      <translation>Clé</translation>
    </message>
    <message>
      <source>Computers</source>
      <translation>Ordinateurs</translation>
    </message>
    <message>
      <source>Withdraw its key…</source>
      <translation>Retirer sa clé…</translation>
    </message>
    <message>
      <source>Choose a computer that is lost or stolen, and withdraw its key.</source>
      <translation>Choisissez un ordinateur perdu ou volé, et retirez sa clé.</translation>
    </message>
    <message>
      <source>From a post, only the key of the chief's desk can be withdrawn.</source>
      <translation>Depuis un poste, seule la clé du bureau du chef peut être retirée.</translation>
    </message>
    <message>
      <source>This computer's fingerprint: {digits}</source>
      <translation>Empreinte de cet ordinateur : {digits}</translation>
    </message>
    <message>
      <source>Empty: he keeps his PIN</source>
      <translation>Vide : il garde son code PIN</translation>
    </message>
    <message>
      <source>4 to 12 digits</source>
      <translation>4 à 12 chiffres</translation>
    </message>
    <message>
      <source>the posts ticked below</source>
      <translation>les postes cochés ci-dessous</translation>
    </message>
    <message>
      <source>up to and including</source>
      <translation>jusqu'au</translation>
    </message>
    <message>
      <source>{date}, or no last day</source>
      <translation>{date}, ou sans fin</translation>
    </message>
    <message>
      <source>{name} is already on the list.</source>
      <translation>{name} figure déjà sur la liste.</translation>
    </message>
    <message>
      <source>What you publish here goes to every post. One that is off gets it later.</source>
      <translation>Ce que vous publiez ici va à tous les postes. Un poste éteint le reçoit plus tard.</translation>
    </message>
    <message>
      <source>On this line the chief publishes from his desk. Here you can read it all.</source>
      <translation>Sur cette ligne, c'est le bureau du chef qui publie. Ici, vous pouvez tout lire.</translation>
    </message>
    <message>
      <source>I have seen this</source>
      <translation>Vu</translation>
    </message>
    <message>
      <source>The timetable or calendar on this computer is not published yet.</source>
      <translation>L'horaire ou le calendrier de cet ordinateur n'est pas encore publié.</translation>
    </message>
    <message>
      <source>Publish it…</source>
      <translation>Publier…</translation>
    </message>
    <message>
      <source>Save as a file…</source>
      <translation>Enregistrer dans un fichier…</translation>
    </message>
    <message>
      <source>Take from a file…</source>
      <translation>Reprendre d'un fichier…</translation>
    </message>
    <message>
      <source>For a post without a link:</source>
      <translation>Pour un poste sans liaison :</translation>
    </message>
    <message>
      <source>It replaces the timetable and calendar of every post: {files}.</source>
      <translation>Ceci remplace l'horaire et le calendrier de tous les postes : {files}.</translation>
    </message>
    <message>
      <source>Publish the timetable and calendar</source>
      <translation>Publier l'horaire et le calendrier</translation>
    </message>
    <message>
      <source>The file has nothing new.</source>
      <translation>Le fichier ne contient rien de nouveau.</translation>
    </message>
    <message>
      <source>Fingerprint</source>
      <translation>Empreinte</translation>
    </message>
    <message>
      <source>Take the publications</source>
      <translation>Reprendre les publications</translation>
    </message>
    <message>
      <source>The file is signed in the name of {post}, whose key this computer does not know. Ring {post}, and have its fingerprint read out. It is on the noticeboard there, under Computers.</source>
      <translation>Le fichier est signé au nom de {post}, dont cet ordinateur ne connaît pas la clé. Appelez {post}, et faites lire son empreinte. Elle figure là-bas au tableau d'affichage, sous Ordinateurs.</translation>
    </message>
    <message>
      <source>These very digits were read out to me.</source>
      <translation>Ce sont bien ces chiffres qui m'ont été lus.</translation>
    </message>
    <message>
      <source>Notice to the signalmen</source>
      <translation>Avis aux signaleurs</translation>
    </message>
    <message>
      <source>B.T.S. or B.A.V.</source>
      <translation>B.T.S. ou A.C.A.</translation>
    </message>
    <message>
      <source>Meant for</source>
      <translation>Destiné à</translation>
    </message>
    <message>
      <source>Tick at least one post.</source>
      <translation>Cochez au moins un poste.</translation>
    </message>
    <message>
      <source>It replaces the one that the post has now.</source>
      <translation>Elle remplace celle que le poste a maintenant.</translation>
    </message>
    <message>
      <source>An extra train runs</source>
      <translation>Un train supplémentaire circule</translation>
    </message>
    <message>
      <source>A train is cancelled</source>
      <translation>Un train est supprimé</translation>
    </message>
    <message>
      <source>Leaves at</source>
      <translation>Part à</translation>
    </message>
    <message>
      <source>As planned now: {calls}</source>
      <translation>Prévu actuellement : {calls}</translation>
    </message>
    <message>
      <source>B.T.S.</source>
      <translation>B.T.S.</translation>
    </message>
    <message>
      <source>B.A.V.</source>
      <translation>A.C.A.</translation>
    </message>
    <message>
      <source>Suspended until</source>
      <translation>Suspendue jusqu'au</translation>
    </message>
    <message>
      <source>The post is opening, and takes no keys yet.
Until the line is shown, take no track as free.</source>
      <translation>Le poste s’ouvre et n’accepte pas encore de touches.
Tant que la ligne n’est pas affichée, ne considérez aucune voie comme libre.</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>Configuration</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Langue</translation>
    </message>
    <message>
      <source>Sample line</source>
      <translation>Ligne d'exemple</translation>
    </message>
    <message>
      <source>Try the demo</source>
      <translation>Essayer la démo</translation>
    </message>
    <message>
      <source>A whole sample line on this computer, with a guide for the first train.</source>
      <translation>Toute une ligne d'exemple sur cet ordinateur, avec un guide pour le premier train.</translation>
    </message>
    <message>
      <source>Practise</source>
      <translation>S'exercer</translation>
    </message>
    <message>
      <source>Work one post between simulated neighbours.</source>
      <translation>Desservez un poste entre des voisins simulés.</translation>
    </message>
    <message>
      <source>With the code from your instructor.</source>
      <translation>Avec le code de votre instructeur.</translation>
    </message>
    <message>
      <source>Join a line on this network</source>
      <translation>Rejoindre une ligne sur ce réseau</translation>
    </message>
    <message>
      <source>Another post has described it. Blokpost looks for that post.</source>
      <translation>Un autre poste l'a décrite. Blokpost cherche ce poste.</translation>
    </message>
    <message>
      <source>Open a line file</source>
      <translation>Ouvrir un fichier de ligne</translation>
    </message>
    <message>
      <source>From your chief, or the pairing file of a neighbour.</source>
      <translation>De votre chef, ou le fichier d'appairage d'un voisin.</translation>
    </message>
    <message>
      <source>Describe the line</source>
      <translation>Décrire la ligne</translation>
    </message>
    <message>
      <source>At the first post: type its stations in order.</source>
      <translation>Au premier poste : tapez les gares dans l'ordre.</translation>
    </message>
    <message>
      <source>Make the line from a timetable</source>
      <translation>Créer la ligne d'après un horaire</translation>
    </message>
    <message>
      <source>At the first post: choose the file and two stations.</source>
      <translation>Au premier poste : choisissez le fichier et deux gares.</translation>
    </message>
    <message>
      <source>Blokpost keeps the block books. It works no signals and is not certified safety equipment.</source>
      <translation>Blokpost tient les carnets de block. Il ne commande aucun signal et n'est pas un équipement de sécurité certifié.</translation>
    </message>
    <message>
      <source>Drawing of the line</source>
      <translation>Dessin de la ligne</translation>
    </message>
    <message>
      <source>Welcome to Blokpost</source>
      <translation>Bienvenue dans Blokpost</translation>
    </message>
    <message>
      <source>Pair with the neighbours</source>
      <translation>Appairer avec les voisins</translation>
    </message>
    <message>
      <source>Open the post</source>
      <translation>Ouvrir le poste</translation>
    </message>
    <message>
      <source>Type the stations in their order along the line, each with Enter. Then click a station or a section in the drawing for its tracks, running time, sidings, branches and signals.</source>
      <translation>Tapez les gares dans leur ordre sur la ligne, chacune suivie d'Entrée. Cliquez ensuite sur une gare ou une section du dessin pour ses voies, son temps de parcours, ses raccordements, bifurcations et signaux.</translation>
    </message>
    <message>
      <source>Name of the line</source>
      <translation>Nom de la ligne</translation>
    </message>
    <message>
      <source>Next station</source>
      <translation>Gare suivante</translation>
    </message>
    <message>
      <source>A chief's desk watches the line</source>
      <translation>Un bureau du chef suit la ligne</translation>
    </message>
    <message>
      <source>Station or section</source>
      <translation>Gare ou section</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Chief's desk</source>
      <translation>Bureau du chef</translation>
    </message>
    <message>
      <source>Remove {post}</source>
      <translation>Supprimer {post}</translation>
    </message>
    <message>
      <source>All single track</source>
      <translation>Voie unique partout</translation>
    </message>
    <message>
      <source>All double track</source>
      <translation>Double voie partout</translation>
    </message>
    <message>
      <source>Click a station or a section in the drawing to change it.</source>
      <translation>Cliquez sur une gare ou une section du dessin pour la modifier.</translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation>Lecture de {file}…</translation>
    </message>
    <message>
      <source>The line begins at</source>
      <translation>La ligne commence à</translation>
    </message>
    <message>
      <source>The line ends at</source>
      <translation>La ligne se termine à</translation>
    </message>
    <message>
      <source>Choose the two ends of your line from the stations in {file}.</source>
      <translation>Choisissez les deux extrémités de votre ligne parmi les gares de {file}.</translation>
    </message>
    <message>
      <source>Choose a station in each list.</source>
      <translation>Choisissez une gare dans chaque liste.</translation>
    </message>
    <message>
      <source>The trains of {file} are not in force. You can import them at the post.</source>
      <translation>Les trains de {file} ne sont pas en vigueur. Vous pouvez les importer au poste.</translation>
    </message>
    <message>
      <source>Trains read from {file}: {count}.</source>
      <translation>Trains lus dans {file} : {count}.</translation>
    </message>
    <message>
      <source>Faults: {count}. Their trains are left out.</source>
      <translation>Erreurs : {count}. Leurs trains sont écartés.</translation>
    </message>
    <message>
      <source>Rows or trips that are left out: {count}.</source>
      <translation>Lignes ou courses écartées : {count}.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Answer these questions, or go on without the trains.</source>
      <translation>Répondez à ces questions, ou continuez sans les trains.</translation>
    </message>
    <message>
      <source>This post already has a computer. That one is out of use for good.</source>
      <translation>Ce poste a déjà un ordinateur. Celui-là est définitivement hors d'usage.</translation>
    </message>
    <message>
      <source>Waiting for the other computer…</source>
      <translation>En attente de l'autre ordinateur…</translation>
    </message>
    <message>
      <source>Ask the person at the other computer to read out his code.</source>
      <translation>Demandez à la personne à l'autre ordinateur de lire son code.</translation>
    </message>
    <message>
      <source>It is the same</source>
      <translation>C'est le même</translation>
    </message>
    <message>
      <source>It differs</source>
      <translation>Il est différent</translation>
    </message>
    <message>
      <source>On the other computer, start Blokpost and choose “Join a line on this network”.</source>
      <translation>Sur l'autre ordinateur, lancez Blokpost et choisissez « Rejoindre une ligne sur ce réseau ».</translation>
    </message>
    <message>
      <source>The computer at {address} asks to be {post}.</source>
      <translation>L'ordinateur à l'adresse {address} demande à être {post}.</translation>
    </message>
    <message>
      <source>Nothing was paired.</source>
      <translation>Rien n'a été appairé.</translation>
    </message>
    <message>
      <source>already has a computer</source>
      <translation>a déjà un ordinateur</translation>
    </message>
    <message>
      <source>not paired yet</source>
      <translation>pas encore appairé</translation>
    </message>
    <message>
      <source>Which post is this computer?</source>
      <translation>Quel poste est cet ordinateur ?</translation>
    </message>
    <message>
      <source>Compare the code</source>
      <translation>Comparez le code</translation>
    </message>
    <message>
      <source>Looking for a line… At a post that has it, open the set-up's last page with “Find the other posts on this network” ticked.</source>
      <translation>Recherche d'une ligne… À un poste qui l'a déjà, ouvrez la dernière page de la configuration, en cochant « Chercher les autres postes sur ce réseau ».</translation>
    </message>
    <message>
      <source>Choose the line</source>
      <translation>Choisissez la ligne</translation>
    </message>
    <message>
      <source>This post's code</source>
      <translation>Code de ce poste</translation>
    </message>
    <message>
      <source>The neighbour's code</source>
      <translation>Code du voisin</translation>
    </message>
    <message>
      <source>Paste the neighbour's code here</source>
      <translation>Collez ici le code du voisin</translation>
    </message>
    <message>
      <source>He has read these same digits out to me.</source>
      <translation>Il m'a lu ces mêmes chiffres.</translation>
    </message>
    <message>
      <source>Pair</source>
      <translation>Appairer</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Voisins</translation>
    </message>
    <message>
      <source>Connection</source>
      <translation>Liaison</translation>
    </message>
    <message>
      <source>Test the connection</source>
      <translation>Tester la liaison</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <source>1. Give each neighbour this code, or the pairing file, which also holds the line.</source>
      <translation>1. Donnez à chaque voisin ce code, ou le fichier d'appairage, qui contient aussi la ligne.</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <translation>Enregistrer le fichier…</translation>
    </message>
    <message>
      <source>2. Take in his, and compare the fingerprint by telephone.</source>
      <translation>2. Introduisez le sien, et comparez l'empreinte par téléphone.</translation>
    </message>
    <message>
      <source>Open his file…</source>
      <translation>Ouvrir son fichier…</translation>
    </message>
    <message>
      <source>On this network</source>
      <translation>Sur ce réseau</translation>
    </message>
    <message>
      <source>With files and codes</source>
      <translation>Par fichiers et codes</translation>
    </message>
    <message>
      <source>Test, while the neighbour tests too or has his post open.</source>
      <translation>Testez pendant que le voisin teste aussi, ou que son poste est ouvert.</translation>
    </message>
    <message>
      <source>This is the code of this post itself.</source>
      <translation>C'est le code de ce poste lui-même.</translation>
    </message>
    <message>
      <source>Post {post}, at {address}
Fingerprint: {digits}</source>
      <translation>Poste {post}, à {address}
Empreinte : {digits}</translation>
    </message>
    <message>
      <source>not paired: by telephone</source>
      <translation>non appairé : par téléphone</translation>
    </message>
    <message>
      <source>paired</source>
      <translation>appairé</translation>
    </message>
    <message>
      <source>✓ connected</source>
      <translation>✓ relié</translation>
    </message>
    <message>
      <source>Open the post to answer it.</source>
      <translation>Ouvrez le poste pour y répondre.</translation>
    </message>
    <message>
      <source>intermediate post</source>
      <translation>poste intermédiaire</translation>
    </message>
    <message>
      <source>D (odd)</source>
      <translation>D (impair)</translation>
    </message>
    <message>
      <source>E (even)</source>
      <translation>E (pair)</translation>
    </message>
    <message>
      <source>Track names, first the one to {post}</source>
      <translation>Noms des voies, d'abord vers {post}</translation>
    </message>
    <message>
      <source>Running time (min)</source>
      <translation>Temps de parcours (min)</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Voies</translation>
    </message>
    <message>
      <source>Add a station here</source>
      <translation>Ajouter une gare ici</translation>
    </message>
    <message>
      <source>New station</source>
      <translation>Nouvelle gare</translation>
    </message>
    <message>
      <source>Add a siding</source>
      <translation>Ajouter un raccordement</translation>
    </message>
    <message>
      <source>Siding</source>
      <translation>Raccordement</translation>
    </message>
    <message>
      <source>Add a bridge</source>
      <translation>Ajouter un pont</translation>
    </message>
    <message>
      <source>Add a level crossing</source>
      <translation>Ajouter un passage à niveau</translation>
    </message>
    <message>
      <source>Kilometre point</source>
      <translation>Borne kilométrique</translation>
    </message>
    <message>
      <source>Keeper</source>
      <translation>Gardé</translation>
    </message>
    <message>
      <source>Remove this row</source>
      <translation>Supprimer cette ligne</translation>
    </message>
    <message>
      <source>Paper book</source>
      <translation>Carnet papier</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Remove {name}, with all that belongs to it?</source>
      <translation>Supprimer {name}, avec tout ce qui en dépend ?</translation>
    </message>
    <message>
      <source>Station tracks</source>
      <translation>Voies de gare</translation>
    </message>
    <message>
      <source>Add a signal</source>
      <translation>Ajouter un signal</translation>
    </message>
    <message>
      <source>Add a branch</source>
      <translation>Ajouter une bifurcation</translation>
    </message>
    <message>
      <source>Add a cabin</source>
      <translation>Ajouter une cabine</translation>
    </message>
    <message>
      <source>Cabin</source>
      <translation>Cabine</translation>
    </message>
    <message>
      <source>Add a movement official</source>
      <translation>Ajouter un agent du mouvement</translation>
    </message>
    <message>
      <source>Movement official</source>
      <translation>Agent du mouvement</translation>
    </message>
    <message>
      <source>block signal towards {post}</source>
      <translation>signal de block vers {post}</translation>
    </message>
    <message>
      <source>entry signal from {post}</source>
      <translation>signal d'entrée depuis {post}</translation>
    </message>
    <message>
      <source>Slot from</source>
      <translation>Slot de</translation>
    </message>
    <message>
      <source>Worked by cabin</source>
      <translation>Manœuvré par la cabine</translation>
    </message>
    <message>
      <source>Distant worked by</source>
      <translation>Avertisseur à</translation>
    </message>
    <message>
      <source>number/distance</source>
      <translation>numéro/cumulée</translation>
    </message>
    <message>
      <source>Permissive</source>
      <translation>Permissif</translation>
    </message>
    <message>
      <source>Start Blokpost when this computer starts.</source>
      <translation>Lancer Blokpost au démarrage de cet ordinateur.</translation>
    </message>
    <message>
      <source>This workstation is</source>
      <translation>Cet ordinateur est</translation>
    </message>
    <message>
      <source>This post has a network link with its neighbours.</source>
      <translation>Ce poste est relié à ses voisins par le réseau.</translation>
    </message>
    <message>
      <source>Find the other posts on this network, and let them find this one.</source>
      <translation>Chercher les autres postes sur ce réseau, et se laisser trouver par eux.</translation>
    </message>
    <message>
      <source>Address at which they reach it</source>
      <translation>Adresse à laquelle ils le joignent</translation>
    </message>
    <message>
      <source>Make a new key. Every neighbour must then pair again.</source>
      <translation>Créer une nouvelle clé. Chaque voisin devra s'appairer à nouveau.</translation>
    </message>
    <message>
      <source>Choose or type a day type. Click a day, or press Enter on it, to give or take it.</source>
      <translation>Choisissez ou tapez un type de jour. Cliquez sur un jour, ou appuyez sur Entrée, pour le donner ou le retirer.</translation>
    </message>
    <message>
      <source>Give the day type a short name, such as blue.</source>
      <translation>Donnez au type de jour un nom court, comme bleu.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Écartés</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Pourquoi</translation>
    </message>
    <message>
      <source>A workbook to fill in…</source>
      <translation>Un classeur à remplir…</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Plus</translation>
    </message>
    <message>
      <source>Add to those in force</source>
      <translation>Ajouter à ceux en vigueur</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <translation>Choisir un fichier…</translation>
    </message>
    <message>
      <source>Calendar…</source>
      <translation>Calendrier…</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Questions</translation>
    </message>
    <message>
      <source>Other stations</source>
      <translation>Autres gares</translation>
    </message>
    <message>
      <source>Replace them</source>
      <translation>Les remplacer</translation>
    </message>
    <message>
      <source>Use this timetable</source>
      <translation>Utiliser cet horaire</translation>
    </message>
    <message>
      <source>Questions to answer first: {count}.</source>
      <translation>Questions à régler d'abord : {count}.</translation>
    </message>
    <message>
      <source>No timetable is in force. Choose the file that you have, or fill in a workbook.</source>
      <translation>Aucun horaire n'est en vigueur. Choisissez le fichier que vous avez, ou remplissez un classeur.</translation>
    </message>
    <message>
      <source>In force: {files}. A timetable only suggests; it never permits anything.</source>
      <translation>En vigueur : {files}. Un horaire ne fait que suggérer ; il n'autorise jamais rien.</translation>
    </message>
    <message>
      <source>not on this line</source>
      <translation>hors de cette ligne</translation>
    </message>
    <message>
      <source>These names in the file are skipped, unless you say which post they are.</source>
      <translation>Ces noms du fichier sont ignorés, sauf si vous dites de quel poste il s'agit.</translation>
    </message>
    <message>
      <source>Print this post's timetable for {day}…</source>
      <translation>Imprimer l'horaire de ce poste pour le {day}…</translation>
    </message>
    <message>
      <source>Save that as a PDF…</source>
      <translation>L'enregistrer en PDF…</translation>
    </message>
    <message>
      <source>Stop using {file}</source>
      <translation>Ne plus utiliser {file}</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>Oublier mes réponses</translation>
    </message>
    <message>
      <source>Put the earlier timetable back</source>
      <translation>Rétablir l'horaire précédent</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Heures</translation>
    </message>
    <message>
      <source>Trains on this day: {count}.</source>
      <translation>Trains ce jour-là : {count}.</translation>
    </message>
    <message>
      <source>Answer these before the file is used. Your answers are remembered.</source>
      <translation>Répondez à ces questions avant d'utiliser le fichier. Vos réponses sont retenues.</translation>
    </message>
    <message>
      <source>Time at this post</source>
      <translation>Heure à ce poste</translation>
    </message>
    <message>
      <source>For today, and at this post only. For all posts, publish it on the noticeboard.</source>
      <translation>Pour aujourd'hui, et à ce poste seulement. Pour tous les postes, publiez-le au tableau d'affichage.</translation>
    </message>
    <message>
      <source>Cancel this train</source>
      <translation>Supprimer ce train</translation>
    </message>
    <message>
      <source>Let it run after all</source>
      <translation>Le faire circuler quand même</translation>
    </message>
    <message>
      <source>Train {train} runs today.</source>
      <translation>Le train {train} circule aujourd'hui.</translation>
    </message>
    <message>
      <source>Train {train} does not run today.</source>
      <translation>Le train {train} ne circule pas aujourd'hui.</translation>
    </message>
    <message>
      <source>Trainee</source>
      <translation>Stagiaire</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <source>Everyone</source>
      <translation>Tout le monde</translation>
    </message>
    <message>
      <source>Only refusals and mistakes</source>
      <translation>Seulement les refus et erreurs</translation>
    </message>
    <message>
      <source>Play back this moment</source>
      <translation>Revoir ce moment</translation>
    </message>
    <message>
      <source>Save the PDFs…</source>
      <translation>Enregistrer les PDF…</translation>
    </message>
    <message>
      <source>PDFs saved in {folder}: {count}</source>
      <translation>PDF enregistrés dans {folder} : {count}</translation>
    </message>
    <message>
      <source>The code on the instructor's screen</source>
      <translation>Le code sur l'écran de l'instructeur</translation>
    </message>
    <message>
      <source>Your post</source>
      <translation>Votre poste</translation>
    </message>
    <message>
      <source>worked by {name}</source>
      <translation>desservi par {name}</translation>
    </message>
    <message>
      <source>The slip</source>
      <translation>L'erreur</translation>
    </message>
    <message>
      <source>Make something go wrong</source>
      <translation>Provoquer un incident</translation>
    </message>
    <message>
      <source>now, or at 08:15</source>
      <translation>maintenant, ou à 08:15</translation>
    </message>
    <message>
      <source>Make it happen</source>
      <translation>Déclencher</translation>
    </message>
    <message>
      <source>Now, and still to come</source>
      <translation>En cours, et à venir</translation>
    </message>
    <message>
      <source>now</source>
      <translation>en cours</translation>
    </message>
    <message>
      <source>Lead an exercise</source>
      <translation>Diriger un exercice</translation>
    </message>
    <message>
      <source>This line, with its timetable</source>
      <translation>Cette ligne, avec son horaire</translation>
    </message>
    <message>
      <source>Go on with the last exercise</source>
      <translation>Reprendre le dernier exercice</translation>
    </message>
    <message>
      <source>An exercise file…</source>
      <translation>Un fichier d'exercice…</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Heure de début</translation>
    </message>
    <message>
      <source>Start the exercise</source>
      <translation>Lancer l'exercice</translation>
    </message>
    <message>
      <source>Trainees join from their own computers, and the program works the other posts. An exercise has its own books, and real working goes on beside it.</source>
      <translation>Les stagiaires participent depuis leur ordinateur, et le programme dessert les autres postes. Un exercice a ses propres carnets, et le service réel continue à côté.</translation>
    </message>
    <message>
      <source>The timetable has no train on that day.</source>
      <translation>L'horaire n'a aucun train ce jour-là.</translation>
    </message>
    <message>
      <source>Save as an exercise file…</source>
      <translation>Enregistrer comme fichier d'exercice…</translation>
    </message>
    <message>
      <source>The line</source>
      <translation>La ligne</translation>
    </message>
    <message>
      <source>Start the clock</source>
      <translation>Lancer l'horloge</translation>
    </message>
    <message>
      <source>Speed of the clock</source>
      <translation>Vitesse de l'horloge</translation>
    </message>
    <message>
      <source>Set the clock</source>
      <translation>Régler</translation>
    </message>
    <message>
      <source>Code to join</source>
      <translation>Code</translation>
    </message>
    <message>
      <source>Worked by</source>
      <translation>Desservi par</translation>
    </message>
    <message>
      <source>Give back to the program</source>
      <translation>Rendre au programme</translation>
    </message>
    <message>
      <source>Choose a post in the list first.</source>
      <translation>Choisissez d'abord un poste dans la liste.</translation>
    </message>
    <message>
      <source>the program</source>
      <translation>le programme</translation>
    </message>
    <message>
      <source>not signed on yet</source>
      <translation>avant la prise de service</translation>
    </message>
    <message>
      <source>⚠ {name}: silent</source>
      <translation>⚠ {name} : sans liaison</translation>
    </message>
    <message>
      <source>Pause the clock</source>
      <translation>Arrêter l'horloge</translation>
    </message>
    <message>
      <source>Trainees are connected. Stop the exercise? You can go on with it later.</source>
      <translation>Des stagiaires sont connectés. Arrêter l'exercice ? Vous pourrez le reprendre plus tard.</translation>
    </message>
    <message>
      <source>Stop the exercise</source>
      <translation>Arrêter l'exercice</translation>
    </message>
    <message>
      <source>What else stands</source>
      <translation>Ce qui subsiste par ailleurs</translation>
    </message>
    <message>
      <source>Delay</source>
      <translation>Retard</translation>
    </message>
    <message>
      <source>Graph and books</source>
      <translation>Graphique et carnets</translation>
    </message>
    <message>
      <source>The entry before</source>
      <translation>Inscription précédente</translation>
    </message>
    <message>
      <source>The next entry</source>
      <translation>Inscription suivante</translation>
    </message>
    <message>
      <source>PLAYBACK</source>
      <translation>RELECTURE</translation>
    </message>
    <message>
      <source>Noticeboard and staff…</source>
      <translation>Tableau d'affichage et personnel…</translation>
    </message>
    <message>
      <source>Full screen</source>
      <translation>Plein écran</translation>
    </message>
    <message>
      <source>Accept this line?</source>
      <translation>Accepter cette ligne ?</translation>
    </message>
    <message>
      <source>Back to now</source>
      <translation>Revenir au présent</translation>
    </message>
    <message>
      <source>Now: {text}</source>
      <translation>En ce moment : {text}</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Effacer</translation>
    </message>
    <message>
      <source>Folder:</source>
      <translation>Dossier :</translation>
    </message>
    <message>
      <source>Kind of file:</source>
      <translation>Type de fichier :</translation>
    </message>
    <message>
      <source>Which pages:</source>
      <translation>Quelles pages :</translation>
    </message>
    <message>
      <source>On both sides</source>
      <translation>Recto verso</translation>
    </message>
    <message>
      <source>Bound on the long side</source>
      <translation>Sur le bord long</translation>
    </message>
    <message>
      <source>Bound on the short side</source>
      <translation>Sur le bord court</translation>
    </message>
    <message>
      <source>{arrow} {count} more</source>
      <translation>{arrow} encore {count}</translation>
    </message>
  </context>
</TS>
