-- Sample data for SandboxClock.START. The passwords and keys are public, and the hashes take a few rounds only, so
-- that scenarios run fast. Real PBKDF2 hashes need hundreds of thousands.
SET @now = 1894701600;
SET @days = 86400;

INSERT INTO users VALUES
    ('ada', 'pbkdf2$2$5147d8f66c75be8771e0381a971a0678$e3160e090c59439d5fba753cc5567d92d404eb14ca29a3c8c77b222babbbe6aa',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 2),
    ('bob', 'pbkdf2$2$36b7b9585d5731f67225d672c789df1d$cfbcd77a4f272cf93922a9c03684df09ff78088b62f8af4a16ed7af50d9e9867',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 1),
    ('cem', 'pbkdf2$2$46f4c3a8ea5938302ec0e9012b5e4e1a$5886eacd681713a8e7a31e4c0ccdb1485fd8e9e305aff009c019b1923096a538',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 2),
    ('dana', 'pbkdf2$16$23c96ee79e65d806ca8bc6c54fcb9fb2$e452218d932122e41a5c2a2a149f9e6ca69e9ee70e5f99be54907f4b38b30349',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 3),
    ('eve', 'pbkdf2$2$eef39cae7d8db90b4c6d82e75e718138$76e01d5632a07ed8f28f7aba799e9d0b5c073753988df06e044b9944b0b45f6d',
        'S', 0, 0, @now - 30 * @days, @now - 20 * @days, 2),
    ('finn', 'pbkdf2$2$681f823bcd67fa6f3aa7a4a168091074$3bf3daf0eeb7be2b192dfd9b299503375dc91b07939d07f87bc9e8961444a067',
        'A', 0, 0, @now - 30 * @days, 0, 2),
    ('gus', 'pbkdf2$4$6c9266d76a1a065e6d8a27707d4d64ba$d3f17293742bf68f3f5da6c495430d0a92f43a01c89255d8268321296269b0b3',
        'A', 0, 0, @now - 60 * @days, @now - 45 * @days, 2),
    ('ida', 'pbkdf2$2$daf686c9a1f7c45c3847413e41af9cf4$f8a86dba007e067a90debbac9382f44f0c8f10cc419592f43f6bd97d26b34508',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 2),
    ('kit', 'pbkdf2$2$6bf4559d35590343ad3bf42d3060fa53$78a39ef592a4af5b4a6cb83ad6343e354e9db3c41520913397ae8d0010be2e26',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 2),
    ('zoë', 'pbkdf2$2$68089bbf52cb7021fc1826d51866b2fa$0afe733724d4a5652c2c35c1d7edc12eb6798c798709ab9a1515895c23dfb638',
        'A', 0, 0, @now - 30 * @days, @now - 1 * @days, 2);

INSERT INTO friends VALUES
    ('ada', 'bob'), ('bob', 'ada'), ('ada', 'zoë'), ('zoë', 'ada'), ('bob', 'cem'), ('cem', 'bob');

INSERT INTO envelope_keys VALUES
    (1, X'4bb114e247bd2537799ce1dcdf825d040bb4e284ec1c9a8fe4d5d95df36cf673', @now - 30 * @days),
    (2, X'a90b467b97d9fc114e70b642957174716e5a4d39c6168a961a103e5763c2547f', 0);

INSERT INTO campaigns VALUES
    (1, 'Loyal players', @now - 14 * @days, @now + 14 * @days, 100),
    (2, 'Come back', @now - 14 * @days, @now + 350 * @days, 100),
    (3, 'Spring sale', @now + 60 * @days, @now + 74 * @days, 100);

INSERT INTO offers VALUES
    (11, 1, 5, 2, 0, NULL, 'Dragon mount', 1999, 'Griffin mount', 1499),
    (12, 1, 3, 1, 0, NULL, '500 gems', 499, '1200 gems', 999),
    (13, 1, 3, 0, 0, 'DE', 'Castle map pack', 705, 'Forest map pack', 705),
    (21, 2, 8, 0, 30, NULL, 'Starter chest', 0, 'Treasure chest', 499),
    (31, 3, 9, 0, 0, NULL, 'Season pass', 2500, 'Season pass plus', 3500);

INSERT INTO remote.profile VALUES
    ('ada', 'Ada', 'en', 'GB', 0, NULL),
    ('bob', 'Bob', 'en', 'GB', 0, NULL),
    ('cem', 'Cem', 'de', 'DE', 1, NULL),
    ('dana', 'Dana', 'en', 'US', -5, NULL),
    ('eve', 'Eve', 'en', 'GB', 0, NULL),
    ('finn', 'Finn', 'en', 'IE', 0, NULL),
    ('gus', 'Gus', 'en', 'GB', 0, NULL),
    ('ida', 'Ida', 'en', 'GB', 0, NULL),
    ('kit', 'Kit', 'en', 'US', -5, 'dana'),
    ('zoë', 'Zoë', 'de-AT', 'AT', 1, NULL);

INSERT INTO remote.loyalty SELECT id, CASE id WHEN 'dana' THEN 2 WHEN 'ida' THEN 1 ELSE 0 END FROM users;

INSERT INTO remote.inbox SELECT id, CASE id WHEN 'ida' THEN 3 ELSE 0 END FROM users;
