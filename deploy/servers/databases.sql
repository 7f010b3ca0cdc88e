-- A database for each service, which makes its own tables. Run this once on a server of your own, too.
CREATE DATABASE earshot_gateway TEMPLATE template0 ENCODING 'UTF8';
CREATE DATABASE earshot_dataset TEMPLATE template0 ENCODING 'UTF8';
CREATE DATABASE earshot_audience TEMPLATE template0 ENCODING 'UTF8';
CREATE DATABASE earshot_research TEMPLATE template0 ENCODING 'UTF8';
CREATE DATABASE earshot_worker TEMPLATE template0 ENCODING 'UTF8';
