package dev.earshot.gateway.account;

import dev.earshot.kit.Ids;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A person who belongs to an account. */
@Entity
@Table(name = "account_user")
class User {
    @Id
    String id;

    @Column(name = "account_id")
    String accountId;

    String email;

    @Column(name = "password_hash")
    String passwordHash;

    boolean administrator;

    @Column(name = "created_at")
    Instant createdAt;

    protected User() {}

    User(Account account, String email, String passwordHash, boolean administrator, Instant now) {
        this.id = Ids.next("usr");
        this.accountId = account.id;
        this.email = email;
        this.passwordHash = passwordHash;
        this.administrator = administrator;
        this.createdAt = now;
    }
}
